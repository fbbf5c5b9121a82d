import * as z from 'zod/mini';
import { decodeFrame, type Decoded, type FrameOf } from './decode.js';
import { workList } from './work.js';
import { peopleFields, peopleState } from './people-frames.js';

const text = z.string();
const empty: z.ZodMiniType<object> = z.object({});
const maybeText = z.nullish(text);
const maybeNumber = z.nullish(z.number());
const maybeFlag = z.nullish(z.boolean());
const contentParts = z.nullish(z.array(z.object({ text: maybeText, filename: maybeText })));

/** A refusal. `retry_after` is in seconds. */
const failure = {
  /** Which of the gateway's limits was passed. */
  limit: z.nullish(z.object({ name: text, max: z.number(), resets_at: maybeText })),
  error: maybeText,
  code: maybeText,
  retry_after: maybeNumber,
  retryable: maybeFlag,
};
const answer = { request_id: maybeText };
const inConversation = { conversation_id: text };
const inReply = { ...inConversation, turn_id: maybeText, message_id: maybeText };
const ofTurn = { ...inConversation, turn_id: text };

const item = z.looseObject({ type: text, id: maybeText });

const user = { user_id: text, email: maybeText, phone: maybeText, evm_address: maybeText };

/** The ways in that a partner has on. `/sdk/config` has the same under the same name. */
export const signInOffer = z.object({
  /** Where a code can be sent: `email`, `sms`. */
  channels: z.array(text),
  /** Whether someone who is not signed in may chat. */
  visitors: z.boolean(),
  /** Whether the user may ask for a person. */
  hand_off: maybeFlag,
});

const conversation = z.object({
  id: text,
  title: maybeText,
  name: maybeText,
  updated_at: maybeText,
  /** Missing until something is posted to it, or it is handed off. */
  people: z.nullish(peopleState),
});

const storedMessage = z.object({
  id: maybeText,
  message_id: maybeText,
  role: maybeText,
  message_role: maybeText,
  text: maybeText,
  message: maybeText,
  content: contentParts,
  created_at: maybeText,
  feedback: maybeFlag,
  turn_id: maybeText,
  /** Of an assistant's message: `streaming`, `complete`, `interrupted`, `cancelled` or `failed`. */
  status: maybeText,
  work: z.nullish(workList),
  output_items: z.nullish(z.array(item)),
  action: z.nullish(z.object({ artifact_id: text, name: text, data: z.optional(z.unknown()) })),
  ...peopleFields,
});

const storedTurn = z.object({
  turn_id: text,
  /** The user's message that it answers. */
  reply_to: text,
  /** `open` (queued, running or awaiting approval), `completed`, `failed` or `cancelled`. */
  status: text,
  /** Its open `mcp_approval_request` items. */
  approvals: z.nullish(z.array(item)),
  ...failure,
});

export const serverFrameSchemas = {
  'session.started': z.object({ session_id: maybeText, capabilities: z.nullish(z.array(text)) }),
  'sdk.session.created': z.object({
    partner_id: maybeText,
    config: z.optional(z.unknown()),
    sign_in: z.nullish(signInOffer),
    resume: z.nullish(
      z.object({
        /** The credential to offer next time; the one offered, if its session lives. */
        token: text,
        /** Set if the session was signed in by a code. */
        user: z.nullish(z.object(user)),
        /** The session is a token user's, and shows nothing before their `auth.upgrade`. */
        locked: maybeFlag,
        /** The code that the session last asked for, while it can still be entered. */
        pending_code: z.nullish(
          z.object({ connection: z.enum(['email', 'sms']), to: text, age_ms: z.number() }),
        ),
        active_conversation_id: maybeText,
      }),
    ),
  }),
  'sdk.session.create_failed': z.object(failure),
  'auth.upgraded': z.object({ ...user, active_conversation_id: maybeText }),
  'auth.upgrade_failed': z.object(failure),
  'auth.refreshed': empty,
  'auth.refresh_failed': z.object(failure),
  'auth.signed_out': empty,
  'passwordless.otp_sent': z.object({ connection: maybeText }),
  'passwordless.otp_sent_failed': z.object(failure),
  'passwordless.verify_failed': z.object(failure),

  'conversation.created': z.object({ ...answer, conversation }),
  'conversation.migrated': z.object({
    old_conversation_id: text,
    new_conversation_id: text,
    conversation: z.nullish(z.partial(conversation)),
  }),
  'conversation.messages': z.object({
    ...answer,
    ...inConversation,
    messages: z.array(storedMessage),
    conversation: z.nullish(conversation),
    turns: z.nullish(z.array(storedTurn)),
    has_more: maybeFlag,
  }),
  'conversation.listed': z.object({
    ...answer,
    conversations: z.array(conversation),
    next_cursor: maybeText,
  }),
  'conversation.updated': z.object({ conversation }),
  'conversation.deleted': z.object(inConversation),
  'conversation.stale': z.object(inConversation),

  'chat.ack': z.object({ ...inConversation, message_id: text }),
  'chat.message.added': z.object({ ...inConversation, message: storedMessage }),
  'chat.message.posted': z.object({ ...inConversation, message: storedMessage }),
  /** `posted` is the conversation's count then, since this frame may come after the message. */
  'staff.typing': z.object({ ...inConversation, typing: z.boolean(), posted: z.number() }),
  /** `data` is base64. `next_offset` is missing from the last piece. */
  'file.data': z.object({ ...answer, data: text, next_offset: maybeNumber }),
  'chat.message.started': z.object({ ...inReply, role: maybeText }),
  'response.output_item.added': z.object({ ...inReply, item }),
  'response.output_item.done': z.object({ ...inReply, item }),
  /** `offset` is the length, in UTF-16 units, of the message's text before this delta. */
  'response.output_text.delta': z.object({ ...inReply, delta: text, offset: maybeNumber }),
  'response.output_text.done': z.object({ ...inReply, text: maybeText }),
  'response.work': z.object({ ...inReply, work: workList }),
  'response.content_part.done': z.object({
    ...inReply,
    part: z.nullish(z.object({ text: maybeText })),
  }),
  // A base server may pass its model's frames of these names on, so `turn_id` may be missing.
  'response.completed': z.object({
    conversation_id: maybeText,
    turn_id: maybeText,
    for_staff: maybeFlag,
  }),
  'response.cancelled': z.object({ conversation_id: maybeText, turn_id: maybeText }),
  'response.failed': z.object({ conversation_id: maybeText, turn_id: maybeText, ...failure }),
  'approval.closed': z.object({ ...ofTurn, approval_request_id: text }),
  /** A call for a page has begun or been given up. `tool.claim` says whether it is this page's. */
  'tool.notice': z.object(inConversation),
  'tool.calls': z.object({
    ...answer,
    calls: z.array(z.object({ call_id: text, turn_id: text, name: text, arguments: z.unknown() })),
  }),

  'request.done': z.object(answer),
  pong: empty,
  /** Part of a long frame's JSON. Joined up to the one that is `last`, they are that frame. */
  piece: z.object({ data: text, last: maybeFlag }),
  /** `request_id` or `message_id` names the request or the `chat` that was refused. */
  error: z.object({ ...failure, ...answer, conversation_id: maybeText, message_id: maybeText }),
};

export const failureSchema = z.object(failure);

export type ServerFrame = FrameOf<typeof serverFrameSchemas>;
export type ServerFrameOf<Type extends ServerFrame['type']> = Extract<ServerFrame, { type: Type }>;
export type WireFailure = z.output<z.ZodMiniObject<typeof failure>>;
export type SignInOffer = z.output<typeof signInOffer>;
export type WireUser = z.output<z.ZodMiniObject<typeof user>>;
export type WireConversation = z.output<typeof conversation>;
export type WireMessage = z.output<typeof storedMessage>;
export type WireTurn = z.output<typeof storedTurn>;

export function decodeServerFrame(data: unknown): Decoded<ServerFrame> {
  return decodeFrame(serverFrameSchemas, data);
}
