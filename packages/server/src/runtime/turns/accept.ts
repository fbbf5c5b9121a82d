import { SunroomError, type ClientFrameOf } from '@sunroom/core';
import { sql } from 'kysely';
import type { TurnAction } from '../../contracts/agent.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { notFound, type Actor } from '../../domain/conversations/access.js';
import {
  closeApproval,
  NEW_MESSAGE_SENT,
  openApprovals,
} from '../../domain/conversations/approvals.js';
import type { Change } from '../../domain/conversations/change.js';
import { checkStoredForm } from '../../domain/conversations/forms.js';
import { titleFrom } from '../../domain/conversations/listing.js';
import { readLocale } from '../../domain/conversations/locale.js';
import { toWireMessage } from '../../domain/conversations/page.js';
import type { ReplyTexts } from '../../domain/conversations/reply-texts.js';
import {
  attachFiles,
  takeFiles,
  type Attachment,
  type NamedUpload,
} from '../../domain/files/attachments.js';
import type { Uploader } from '../../domain/files/quota.js';
import type { Limits } from '../../domain/limits/settings.js';
import { passToStaff } from '../../domain/people/hand-over.js';
import type { PeopleDeps } from '../../domain/people/state.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';
import type { Turns } from './turns.js';

export type AcceptDeps = PeopleDeps & {
  turns: Pick<Turns, 'endEarly'>;
  texts: Pick<ReplyTexts, 'readSoFar'>;
  settings: { limits: Limits };
};

export interface UserMessage {
  text: string;
  uploader: Uploader;
  uploads: NamedUpload[];
  action: TurnAction | null;
}

export interface TurnRequest {
  id: string;
  actor: Actor;
  /** Missing for a frame that `regenerates`. */
  message: UserMessage | undefined;
  frame: ClientFrameOf<'chat'>;
  /** From `lookUpIds`, with the conversation locked. */
  known: KnownIds | undefined;
}

/** What a conversation has under the ids that a chat names. */
export interface KnownIds {
  isRepeat: boolean;
  isReply: boolean;
  /** The position of the user's message that the chat replaces or regenerates. */
  rewrites: number | null;
  /** That message went to staff. */
  wasForStaff: boolean;
}

/** Undefined if there is no such conversation. */
export async function lookUpIds(
  { tx }: Change,
  { id, actor, frame }: Pick<TurnRequest, 'id' | 'actor' | 'frame'>,
): Promise<KnownIds | undefined> {
  const rewritten = frame.regenerates || frame.replaces || null;
  const { rows } = await sql<KnownIds>`
    select
      exists (select from messages
        where conversation_key = key and id = ${rewritten} and kind = 'for_staff') as "wasForStaff",
      exists (select from turns where conversation_key = key and id = ${id}) as "isRepeat",
      exists (select from messages where conversation_key = key and id = ${id}) as "isReply",
      (select position from messages
       where conversation_key = key and id = ${rewritten} and role = 'user') as rewrites
    from conversations
    where partner = ${actor.partner} and id = ${frame.conversation_id}`.execute(tx);
  return rows[0];
}

/** Stores a message and puts its turn in line. Resolves to false for a repeat, which does nothing. */
export async function acceptTurn(
  deps: AcceptDeps,
  change: Change,
  conversation: Conversation,
  request: TurnRequest,
): Promise<boolean> {
  const { id, actor, message, frame, known } = request;
  if (known?.isRepeat) return false;
  if (known?.isReply && message) {
    throw new SunroomError('invalid_argument', 'The message_id is that of a reply.');
  }
  if (message?.action)
    await checkStoredForm(change.tx, deps.texts, conversation.key, message.action);
  const isForStaff = conversation.handled_by !== 'agent';
  // Staff may have read it, so an edit only follows it as a new message.
  const mayRewrite = !isForStaff && !known?.wasForStaff;
  if (!message && !mayRewrite) {
    throw new SunroomError('invalid_argument', 'The agent does not answer in place of a person.');
  }
  const replyTo = message ? id : (frame.regenerates ?? '');
  const addTurn = change.tx.insertInto('turns').values({
    conversation_key: conversation.key,
    id,
    sequence: conversation.version,
    reply_to: replyTo,
    status: 'open',
    auth_method: actor.user?.authMethod ?? null,
    session_id: actor.sessionId,
    locale: readLocale(frame.locale),
    page: frame.page && JSON.stringify(frame.page),
  });
  await defer(change.tx, addTurn);

  const kept = {
    conversationKey: conversation.key,
    messageId: frame.replaces ?? '',
    places: (mayRewrite && frame.keep_files) || [],
  };
  const files = message ? await takeFiles(change.tx, deps.settings.limits, message, kept) : [];
  const wasIdle = conversation.active_turn_id === null;
  const rewritten = message ? frame.replaces : replyTo;
  if (rewritten && mayRewrite) await removeFrom(deps, change, conversation, rewritten, request);
  // The sender has cut its transcript, and must load it again.
  else if (rewritten) change.save(conversation, { kind: 'rewritten' });
  if (message) await addMessage(deps, change, conversation, { ...message, files }, request);
  else if (frame.context !== undefined) await renewContext(change, conversation, replyTo, frame);

  for (const call of conversation.awaiting ? await openApprovals(change, conversation) : []) {
    await closeApproval(deps, change, conversation, call, NEW_MESSAGE_SENT);
  }
  if (message && isForStaff)
    await passToStaff(deps, change, conversation, {
      turnId: id,
      messageId: id,
      text: message.text,
    });
  // With no turn active none was open, so this one is first in line.
  else if (wasIdle) conversation.active_turn_id = id;
  conversation.updated_at = new Date(deps.now());
  change.updateList(conversation);
  return true;
}

async function addMessage(
  { now }: Pick<Services, 'now'>,
  change: Change,
  conversation: Conversation,
  { text, files, action }: UserMessage & { files: Attachment[] },
  { id, actor, frame }: TurnRequest,
): Promise<void> {
  const filenames = files.length > 0 ? files.map((file) => file.filename) : null;
  const row = {
    id,
    turn_id: id,
    role: 'user',
    status: 'complete',
    feedback: null,
    created_at: new Date(now()),
  } as const;
  const insert = change.tx.insertInto('messages').values({
    ...row,
    conversation_key: conversation.key,
    position: conversation.version,
    ordinal: 0,
    text: JSON.stringify(text),
    filenames: JSON.stringify(filenames),
    action: JSON.stringify(action),
    context: JSON.stringify(frame.context ?? null),
  });
  await defer(change.tx, insert);
  if (filenames)
    await attachFiles(change.tx, { conversationKey: conversation.key, messageId: id }, files);
  conversation.title ??= titleFrom(text);
  const message = toWireMessage({ ...row, text, filenames, action });
  change.save(conversation, { kind: 'message-added', by: actor.socketId, message });
}

async function renewContext(
  { tx }: Change,
  { key }: Conversation,
  messageId: string,
  { context }: ClientFrameOf<'chat'>,
): Promise<void> {
  const renew = tx
    .updateTable('messages')
    .set({ context: JSON.stringify(context) })
    .where('conversation_key', '=', key)
    .where('id', '=', messageId);
  await defer(tx, renew);
}

/**
 * An edit removes a user's message and all after it. A regeneration removes only its replies.
 * Neither removes what passed between the user and people.
 */
async function removeFrom(
  deps: AcceptDeps,
  change: Change,
  conversation: Conversation,
  messageId: string,
  { id, actor, message, known }: TurnRequest,
): Promise<void> {
  const { tx } = change;
  const { key } = conversation;
  const position = known?.rewrites ?? null;
  if (position === null) throw notFound('message from the user');
  const inRange = sql`kind is null and position ${message ? sql`>=` : sql`=`} ${position}`;

  const affected = sql<boolean>`conversation_key = ${key} and id <> ${id} and reply_to in (
    select id from messages where conversation_key = ${key} and ${inRange})`;
  const findOpen = tx.selectFrom('turns').select('id').where(affected).where('status', '=', 'open');
  // With no turn active none is open.
  for (const turn of conversation.active_turn_id === null ? [] : await findOpen.execute())
    await deps.turns.endEarly(change, conversation, turn.id, { status: 'cancelled' });
  await defer(
    tx,
    tx.updateTable('turns').set({ status: 'removed', failure: null }).where(affected),
  );

  const remove = tx
    .deleteFrom('messages')
    .where('conversation_key', '=', key)
    .where(sql<boolean>`${inRange}`)
    .$if(!message, (query) => query.where('role', '=', 'assistant'));
  await defer(tx, remove);
  // The new attempt may be accepted.
  const forgetRefusal = tx
    .updateTable('messages')
    .set({ refused: false })
    .where('conversation_key', '=', key)
    .where('id', '=', messageId);
  await defer(tx, forgetRefusal);
  // A sender that does not know `people` has cut those messages too, and must load them again.
  const by = conversation.people_version > 0 ? undefined : actor.socketId;
  change.save(conversation, { kind: 'rewritten', by });
}
