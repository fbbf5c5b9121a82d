import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { SignedInStaff } from '../../domain/identity/staff-token.js';
import type { RateLimiter } from '../../domain/limits/index.js';
import type { Partner } from '../../domain/partners/settings.js';
import { ID_PATTERN, type StaffActor } from '../../features/staff/access.js';
import { readInput } from '../../features/staff/inputs.js';
import { factsOf, nameOf } from '../../features/staff/patient-facts.js';
import type { Staff } from '../../features/staff/service.js';

/** Under the 30 s after which many proxies give up on a silent request. */
const LONGEST_WATCH_MS = 25_000;

/** One request by a member of staff whose token has been checked. */
export interface StaffCall {
  service: Staff;
  limiter: Pick<RateLimiter, 'takeMessage'>;
  now(): number;
  partner: Partner;
  member: SignedInStaff;
  actor: StaffActor;
  address: string;
  /** Aborts when the caller hangs up or the gateway closes. */
  ending: AbortController;
}

type Handler = (call: StaffCall, body: unknown) => Promise<object | void>;

function handler<Shape extends z.ZodRawShape>(
  shape: Shape,
  handle: (call: StaffCall, input: z.output<z.ZodObject<Shape>>) => Promise<object | void>,
): Handler {
  // Strict, so that nobody believes that a body can say who is acting.
  const schema = z.strictObject(shape);
  return (call, body) => handle(call, readInput(schema, body));
}

const conversationId = z.string().regex(ID_PATTERN, 'must be an id');
const written = { conversationId, text: z.string(), key: z.string().regex(/^[\w-]{1,64}$/) };

const named = ({ id, name }: SignedInStaff): { id: string; name: string } => ({ id, name });

/** Keys are shared by the whole partner, so each member of staff gets their own range of them. */
function ownKey({ id }: SignedInStaff, key: string): string {
  return `staff:${createHash('sha256').update(id).digest('base64url')}:${key}`;
}

function countMessage({ limiter, partner, member, address }: StaffCall): Promise<void> {
  const owner = JSON.stringify(['staff', partner.identifier, member.id]);
  return limiter.takeMessage({ partner: partner.identifier, owner, address });
}

/** All that the inbox can ask, by the last part of its path. */
export const staffCalls: Record<string, Handler> = {
  session: handler({}, async ({ member, partner }) => ({
    staff: named(member),
    ownQueues: member.queues ?? null,
    queues: partner.handOff.queues ?? null,
    waitTimeoutMs: partner.handOff.waitTimeoutMs,
  })),

  watch: handler(
    {
      conversationId: conversationId.optional(),
      seen: z.object({ queues: z.string(), conversation: z.int().nullable() }).optional(),
      waitMs: z.int().min(0).max(LONGEST_WATCH_MS).default(LONGEST_WATCH_MS),
    },
    async ({ service, actor, ending }, { waitMs, ...watch }) => {
      const timer = setTimeout(() => ending.abort(), waitMs);
      try {
        return await service.inbox.watch(actor, watch, ending.signal);
      } finally {
        clearTimeout(timer);
      }
    },
  ),

  list: handler({ having: z.enum(['people', 'agent']) }, async (call, { having }) => ({
    ...(await call.service.inbox.list(call.actor, having)),
    nowMs: call.now(),
  })),

  conversation: handler(
    { conversationId },
    async ({ service: { read }, actor, partner }, input) => {
      const id = input.conversationId;
      const conversation = await read.conversation(actor, id);
      const user = await read.user(actor, id);
      const facts = user && factsOf(user, partner.staff?.patientClaims);
      return {
        conversation,
        notes: await read.notes(actor, id),
        patient: facts && { ...facts, name: nameOf(facts) },
      };
    },
  ),

  messages: handler(
    { conversationId, before: z.string().optional() },
    async ({ service, actor }, { conversationId: id, before }) => {
      const { messages, turns, has_more } = await service.read.transcript(actor, id, { before });
      return { type: 'conversation.messages', conversation_id: id, messages, turns, has_more };
    },
  ),

  file: handler(
    { conversationId, messageId: z.string(), place: z.int().min(0) },
    ({ service, actor }, input) =>
      service.read.file(actor, input.conversationId, input.messageId, input.place),
  ),

  take: handler(
    { conversationId, stepIn: z.boolean().optional(), takeOver: z.boolean().optional() },
    ({ service, actor, member }, { conversationId: id, ...how }) =>
      service.act.take(actor, id, { ...how, staff: named(member) }),
  ),

  reply: handler(written, async (call, { key, ...message }) => {
    const { service, actor, member } = call;
    await countMessage(call);
    const { messageId } = await service.act.post(actor, {
      ...message,
      author: { name: member.name },
      staffId: member.id,
      idempotencyKey: ownKey(member, key),
    });
    return { id: messageId };
  }),

  note: handler(written, async (call, { conversationId: id, text, key }) => {
    const { service, actor, member } = call;
    await countMessage(call);
    const note = { text, staff: named(member), idempotencyKey: ownKey(member, key) };
    return { id: (await service.act.note(actor, id, note)).noteId };
  }),

  typing: handler({ conversationId, isTyping: z.boolean() }, (call, input) =>
    call.service.act.typing(call.actor, input.conversationId, {
      staffId: call.member.id,
      isTyping: input.isTyping,
    }),
  ),

  'pass-on': handler(
    { conversationId, queue: z.string().optional(), reason: z.string().optional() },
    ({ service, actor, member }, { conversationId: id, ...request }) =>
      service.act.handOff(actor, id, { ...request, staff: named(member) }),
  ),

  'hand-back': handler({ conversationId }, ({ service, actor, member }, input) =>
    service.act.handBack(actor, input.conversationId, { staffId: member.id }),
  ),
};
