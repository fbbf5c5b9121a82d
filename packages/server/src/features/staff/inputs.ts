import { SunroomError } from '@sunroom/core';
import { z } from 'zod';
import { MAX_TITLE_CHARACTERS } from '../../domain/limits/message-size.js';
import { shortName } from '../../domain/partners/people-settings.js';

const MAX_NOTE_CHARACTERS = 20_000;

const filled = (schema: z.ZodString): z.ZodString => schema.regex(/\S/, 'must not be blank');
const name = filled(shortName);
const userId = z.string().regex(/^[^\p{Cc}\p{Cs}]{1,1024}$/u, 'must be an id');
const noteText = filled(z.string().max(MAX_NOTE_CHARACTERS));
const staff = z.strictObject({ id: shortName, name });

export const messageSchema = z.strictObject({
  text: z.string().default(''),
  /** They follow the text. */
  cards: z
    .array(
      z.strictObject({
        itemType: z.string().min(1),
        content: z.unknown().refine((content) => content != null, 'is required'),
      }),
    )
    .max(100)
    .default([]),
  /** `content` is base64. */
  files: z
    .array(z.strictObject({ filename: z.string().min(1).max(1000), content: z.string() }))
    .default([]),
  author: z.strictObject({ name }),
  /** Posts as the member of staff who has the conversation, and fails if they do not. */
  staffId: shortName.optional(),
  /** A repeat posts nothing, and gets the first one's ids. */
  idempotencyKey: shortName.optional(),
});

export const postSchema = messageSchema.extend({
  conversationId: z.string().optional(),
  /** The gateway's id for the user, or the partner's own. Alone, it starts a conversation. */
  userId: userId.optional(),
  /** The partner's own id, also where that is a UUID. */
  subject: userId.optional(),
  /** Names a conversation that this message starts. */
  title: z.string().max(MAX_TITLE_CHARACTERS).optional(),
});

export const takeSchema = z.strictObject({
  staff,
  /** Also takes it from the agent, whose running turn is stopped. */
  stepIn: z.boolean().default(false),
  /** Also takes it from a colleague. */
  takeOver: z.boolean().default(false),
});

export const handOffSchema = z.strictObject({
  queue: shortName.optional(),
  reason: noteText.optional(),
  /** Who passes it on. It then fails if a colleague has the conversation. */
  staff: staff.optional(),
});

/** With `staffId`, it fails if a colleague has the conversation. */
export const handBackSchema = z.strictObject({ staffId: shortName.optional() });

export const typingSchema = z.strictObject({
  staffId: shortName,
  isTyping: z.boolean().default(true),
});

export const noteSchema = z.strictObject({
  text: noteText,
  staff,
  idempotencyKey: shortName.optional(),
});

export const listSchema = z.strictObject({
  handledBy: z.enum(['agent', 'waiting', 'staff']).optional(),
  queue: shortName.optional(),
  staffId: shortName.optional(),
  feedback: z.enum(['positive', 'negative']).optional(),
  userId: userId.optional(),
  subject: userId.optional(),
  pageSize: z.coerce.number<number>().int().min(1).max(100).default(20),
  pageToken: z.string().optional(),
});

export type PostedMessageInput = z.input<typeof postSchema>;

/** Throws `invalid_argument`, naming the fields that are wrong and none of their values. */
export function readInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message));
  throw new SunroomError('invalid_argument', `The input is not valid. ${faults.join('; ')}`);
}
