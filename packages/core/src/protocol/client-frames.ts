import * as z from 'zod/mini';
import { ID_PATTERN } from '../ids.js';
import { decodeFrame, type Decoded, type FrameOf } from './decode.js';

const text = z.string();
const empty: z.ZodMiniType<object> = z.object({});
const maybeText = z.nullish(text);
const id = text.check(z.regex(ID_PATTERN));
const maybeId = z.nullish(id);
const request = { request_id: id };
const aboutConversation = { ...request, conversation_id: id };
const count = z.int().check(z.gte(0));
const pageSize = z.nullish(z.int().check(z.gte(1)));
// The client makes it, and stores it before it is sent, so that a lost answer loses no session.
const nextCredential = z.nullish(text.check(z.regex(/^[\w-]{43,128}$/)));

// Left unchecked here, because a bad profile must not stop a sign-in. See `checkProfileSync`.
const signIn = {
  migrate_history: z.nullish(z.boolean()),
  /** Takes the place of the session's credential, if the sign-in succeeds. */
  next_resume_token: nextCredential,
  user_profile: z.optional(z.unknown()),
  user_address: z.optional(z.unknown()),
  insurances: z.optional(z.unknown()),
  dependents: z.optional(z.unknown()),
};

const codeAddress = {
  connection: z.enum(['email', 'sms']),
  email: maybeText,
  phone_number: maybeText,
};

const inputContent = z.discriminatedUnion('type', [
  z.object({ type: z.literal('input_text'), text }),
  z.object({
    type: z.literal('input_file'),
    filename: text,
    file_data: text,
    /** With `files`: a finished upload of this session's. `file_data` is then empty. */
    file_id: maybeText,
    file_url: maybeText,
  }),
]);

const chatItem = z.discriminatedUnion('type', [
  z.object({ type: z.literal('message'), role: z.literal('user'), content: z.array(inputContent) }),
  z.object({
    type: z.literal('mcp_approval_response'),
    approval_request_id: text,
    approve: z.boolean(),
    reason: maybeText,
    /** For an approval that came with a `schema`. */
    values: z.optional(z.unknown()),
  }),
]);

export const clientFrameSchemas = {
  'sdk.session.create': z.object({
    api_key: text,
    capabilities: z.nullish(z.array(text)),
    resume_token: maybeText,
    /** Of a sign-in whose answer never came. It is tried before `resume_token`. */
    next_resume_token: nextCredential,
    /** Asks for `resume.pending_code`. */
    resume_code: z.nullish(z.boolean()),
  }),
  'auth.upgrade': z.object({ token: text, ...signIn }),
  'auth.refresh': z.object({ token: text }),
  'auth.signout': empty,
  /** A repeat of `request_id` sends no second code. */
  'passwordless.start': z.object({ ...codeAddress, request_id: maybeId }),
  'passwordless.verify': z.object({ otp: text, ...codeAddress, ...signIn }),

  /** With `conversation_id`, the conversation takes that id, and a repeat changes nothing. */
  'conversation.create': z.object({
    name: maybeText,
    request_id: maybeText,
    conversation_id: maybeId,
  }),
  'conversation.list': z.object({ ...request, limit: pageSize, cursor: maybeText }),
  'conversation.load': z.object({
    ...aboutConversation,
    limit: pageSize,
    /** A message's id: the page ends just before it. */
    before: maybeId,
    /** The newest page reaches back far enough to hold these turns. */
    turn_ids: z.nullish(z.array(id)),
  }),
  'conversation.rename': z.object({ ...aboutConversation, title: text }),
  'conversation.delete': z.object(aboutConversation),
  /** Which conversation a resumed session returns to. */
  'conversation.focus': z.object({ conversation_id: z.nullable(id) }),
  /** The user has seen the posted messages up to this `post_number`. */
  'conversation.read': z.object({ ...aboutConversation, up_to: z.int32().check(z.gte(0)) }),
  /** Lists the conversations that are unread or with a person, and also those that it names. */
  'conversation.unread': z.object({ ...request, conversation_ids: z.array(id) }),
  /** Asks for a person. It creates the conversation if it has to. */
  'conversation.handoff': z.object(aboutConversation),
  /** Stops waiting for one. */
  'conversation.handback': z.object(aboutConversation),
  /** Asks for the piece at the byte `offset` of a message's file. */
  'file.read': z.object({
    ...aboutConversation,
    message_id: id,
    place: z.int32().check(z.gte(0)),
    offset: z.int32().check(z.gte(0)),
  }),
  'message.feedback': z.object({
    ...aboutConversation,
    message_id: id,
    feedback: z.nullable(z.boolean()),
  }),

  chat: z.object({
    conversation_id: id,
    items: z.array(chatItem),
    /** Made by the client: the id of the user's message, and of the turn that it starts. */
    message_id: maybeId,
    /** Names a conversation that this frame creates. */
    title: maybeText,
    /** A user's message that this one replaces, along with everything after it. */
    replaces: maybeId,
    /** Which of the replaced message's files come before this one's own, by their places. */
    keep_files: z.nullish(z.array(z.int().check(z.gte(0)))),
    /** With no items: a user's message whose replies give way to this turn's. */
    regenerates: maybeId,
    locale: maybeText,
    context: z.optional(z.unknown()),
    action: z.nullish(z.object({ artifact_id: text, name: text, data: z.optional(z.unknown()) })),
    /** With `tools`: the tab that sends this, and the tools that it can run. */
    page: z.nullish(z.object({ id, tools: z.array(text) })),
  }),
  /** Asks for the calls that wait for this tab. `client_id` is new each time a page loads. */
  'tool.claim': z.object({ ...aboutConversation, page_id: id, client_id: id }),
  'tool.result': z.object({
    ...aboutConversation,
    call_id: id,
    client_id: id,
    status: z.enum(['succeeded', 'failed', 'unknown']),
    /** The result as JSON, or what went wrong. */
    output: maybeText,
  }),
  'response.cancel': z.object({
    conversation_id: id,
    turn_id: id,
    /** How much of the turn the user saw: its last message then, if any, and that text's length. */
    seen: z.nullish(
      z.object({
        message_id: maybeText,
        length: count,
        /** With `content`: the length of all its reasoning, and the number of its last source. */
        work: z.nullish(z.object({ reasoning: count, sources: count })),
      }),
    ),
  }),
  ping: empty,
};

export type ClientFrame = FrameOf<typeof clientFrameSchemas>;
export type ClientFrameOf<Type extends ClientFrame['type']> = Extract<ClientFrame, { type: Type }>;
export type ChatItem = z.output<typeof chatItem>;

export function decodeClientFrame(data: unknown): Decoded<ClientFrame> {
  return decodeFrame(clientFrameSchemas, data);
}
