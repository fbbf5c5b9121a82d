import * as z from 'zod/mini';

const text = z.string();
const maybeText = z.nullable(text);
const member = z.object({ id: text, name: text });

const summary = {
  conversationId: text,
  title: maybeText,
  handledBy: z.enum(['agent', 'waiting', 'staff']),
  queue: maybeText,
  reason: maybeText,
  staff: z.nullable(member),
  waitingSince: maybeText,
  unreadCount: z.number(),
  updatedAt: text,
};

const patientName = z.nullable(z.object({ text, isVerified: z.boolean() }));
const facts = z.array(z.object({ kind: text, label: z.optional(text), value: text }));
const stored = z.object({ id: text });
const done = z.object({});

/** What the gateway answers to each call. */
export const answers = {
  session: z.object({
    staff: member,
    /** Null if they see everything. */
    ownQueues: z.nullable(z.array(text)),
    /** Null if the partner takes any name. */
    queues: z.nullable(z.array(text)),
    waitTimeoutMs: z.number(),
  }),
  watch: z.object({ queues: text, conversation: z.nullable(z.number()) }),
  list: z.object({
    rows: z.array(
      z.object({ ...summary, userId: maybeText, patient: patientName, needsReply: z.boolean() }),
    ),
    hasMore: z.boolean(),
    nowMs: z.number(),
  }),
  conversation: z.object({
    conversation: z.object(summary),
    notes: z.array(
      z.object({
        noteId: text,
        type: text,
        text: maybeText,
        staff: z.nullable(member),
        afterMessageId: maybeText,
        createdAt: text,
      }),
    ),
    /** Null for a visitor. */
    patient: z.nullable(z.object({ name: patientName, verified: facts, claimed: facts })),
  }),
  /** One of the chat's own frames, which the core decodes. */
  messages: z.unknown(),
  file: z.object({ filename: text, content: text }),
  reply: stored,
  note: stored,
  take: done,
  typing: done,
  'pass-on': done,
  'hand-back': done,
};

export const refusal = z.object({
  error: text,
  code: text,
  retryable: z.boolean(),
  retry_after: z.optional(z.number()),
});

export type CallName = keyof typeof answers;
export type Answer<Name extends CallName> = z.output<(typeof answers)[Name]>;
export type Session = Answer<'session'>;
export type ListRow = Answer<'list'>['rows'][number];
export type Details = Answer<'conversation'>;
export type Note = Details['notes'][number];
export type Fact = z.output<typeof facts>[number];
