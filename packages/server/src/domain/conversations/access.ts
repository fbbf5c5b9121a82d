import { randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { AuthMethod } from '../../contracts/agent.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';
import { CONVERSATION_COLUMNS, type Change } from './change.js';

/** Who is asking. Every way from a client's id to a conversation goes through this file. */
export interface Actor {
  partner: string;
  socketId: string;
  sessionId: string;
  /** Whether the session can outlive its socket, and so can own a visitor's conversations. */
  resumable: boolean;
  user: { id: string; authMethod: AuthMethod } | null;
  /** The user signed in on this socket with `migrate_history: false`. */
  keepsHistoryApart: boolean;
}

/** The same for what is missing and what is someone else's. */
export function notFound(what: string): SunroomError {
  return new SunroomError('not_found', `There is no such ${what}.`);
}

function mayUse(actor: Actor, { deleted, user_id, session_id }: Conversation): boolean {
  if (deleted) return false;
  if (user_id !== null) return user_id === actor.user?.id;
  return session_id === null || session_id === actor.sessionId;
}

/**
 * A client that cannot resume has a new session on each socket. What it kept out of the account
 * follows it there, once the same user has signed in.
 */
async function moveToNewSession(
  change: Change,
  { user, resumable, sessionId }: Actor,
  conversation: Conversation,
): Promise<void> {
  const { session_id } = conversation;
  if (!user || resumable || session_id === null || session_id === sessionId) return;
  const earlier = await change.tx
    .selectFrom('sessions')
    .select('id')
    .where((row) => row.and({ id: session_id, user_id: user.id, credential_hash: null }))
    .executeTakeFirst();
  if (!earlier) return;
  conversation.session_id = sessionId;
  change.save(conversation);
}

/** One query that must see the conversation locked. It shares the lock's round trip. */
export type ReadUnderLock = (change: Change) => Promise<void>;

async function lockIfPresent(
  change: Change,
  actor: Actor,
  id: string,
  read?: ReadUnderLock,
): Promise<Conversation | undefined> {
  const lock = change.tx
    .selectFrom('conversations')
    .select(CONVERSATION_COLUMNS)
    .where('partner', '=', actor.partner)
    .where('id', '=', id)
    .forUpdate();
  const locked = read && (await defer(change.tx, lock));
  await read?.(change);
  const [conversation] = locked ? locked() : await lock.execute();
  if (!conversation) return undefined;
  await moveToNewSession(change, actor, conversation);
  if (!mayUse(actor, conversation)) throw notFound('conversation');
  return conversation;
}

export async function lockOwn(
  change: Change,
  actor: Actor,
  id: string,
  read?: ReadUnderLock,
): Promise<Conversation> {
  const conversation = await lockIfPresent(change, actor, id, read);
  if (!conversation) throw notFound('conversation');
  return conversation;
}

export async function lockOrCreate(
  deps: Pick<Services, 'emit' | 'now'>,
  change: Change,
  actor: Actor,
  { id, title }: { id: string; title: string | null },
  read?: ReadUnderLock,
): Promise<Conversation> {
  const { partner } = actor;
  const userId = actor.user?.id ?? null;
  const key = randomUUID();
  const now = new Date(deps.now());
  const createIfMissing = change.tx
    .insertInto('conversations')
    .values({
      key,
      partner,
      id,
      user_id: userId,
      session_id: userId === null && actor.resumable ? actor.sessionId : null,
      title: JSON.stringify(title),
      created_at: now,
      updated_at: now,
    })
    .onConflict((conflict) => conflict.doNothing());
  await defer(change.tx, createIfMissing);
  const conversation = await lockIfPresent(change, actor, id, read);
  // It was there, and has expired between the two statements.
  if (!conversation) return lockOrCreate(deps, change, actor, { id, title }, read);
  if (conversation.key !== key) return conversation;

  change.updateList(conversation);
  await deps.emit(change.tx, {
    type: 'conversation.created',
    partner,
    userId,
    conversationId: id,
  });
  return conversation;
}

/** Gives a visitor's conversation to a user for good. Others who know its id stop following it. */
export function adopt(
  change: Change,
  conversation: Conversation,
  userId: string,
  socketId: string,
): void {
  conversation.user_id = userId;
  conversation.session_id = null;
  removeVisitors(change, conversation, userId, socketId);
  change.updateList(conversation);
}

/** Ends what visitors see of it. As an entry in the log, this holds even if notices are lost. */
export function removeVisitors(
  change: Change,
  conversation: Conversation,
  userId: string,
  socketId: string,
): void {
  change.save(conversation, { kind: 'adopted', userId, by: socketId });
}

/**
 * What a user writes must not be open to whoever holds the id. A conversation that is a session's
 * already stays so: it reaches the account at sign-in, or never.
 */
export function claimIfOwnerless(change: Change, conversation: Conversation, actor: Actor): void {
  const { user, sessionId, socketId } = actor;
  if (!user || conversation.user_id !== null || conversation.session_id !== null) return;
  if (!actor.keepsHistoryApart) return adopt(change, conversation, user.id, socketId);
  conversation.session_id = sessionId;
  removeVisitors(change, conversation, user.id, socketId);
}

/** The conversations of a visitor's session, and the ownerless ones among `heldKeys`. */
export function lockVisitorHistory(
  { tx }: Change,
  sessionId: string,
  heldKeys: string[],
): Promise<Conversation[]> {
  return tx
    .selectFrom('conversations')
    .selectAll()
    .where('user_id', 'is', null)
    .where('deleted', '=', false)
    .where(
      sql<boolean>`(session_id = ${sessionId} or session_id is null and key = any(${heldKeys}))`,
    )
    .orderBy('key')
    .forUpdate()
    .execute();
}
