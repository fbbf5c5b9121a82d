import { SunroomError, type WireConversation } from '@sunroom/core';
import { sql, type SelectQueryBuilder } from 'kysely';
import type { Db, Tables } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { MAX_TITLE_CHARACTERS } from '../limits/message-size.js';
import type { Actor } from './access.js';
import { peopleOfConversation } from './people-fields.js';

const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 200;
const AUTOMATIC_TITLE_CHARACTERS = 60;

export const pageSize = (asked: number | null | undefined): number =>
  Math.min(asked ?? DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE);

export function toWireConversation(row: Conversation): WireConversation {
  const { id, title } = row;
  const updated_at = row.updated_at.toISOString();
  return { id, title, name: title, updated_at, ...peopleOfConversation(row) };
}

/** The start of a message, to name a conversation that has no title. */
export function titleFrom(text: string): string | null {
  if (text.startsWith('{hidden_message}')) return null;
  const start = text.slice(0, MAX_TITLE_CHARACTERS).trim();
  const characters = [...start.replace(/\s+/g, ' ')];
  if (characters.length <= AUTOMATIC_TITLE_CHARACTERS) return characters.join('') || null;
  const cut = characters.slice(0, AUTOMATIC_TITLE_CHARACTERS + 1);
  return `${cut.slice(0, cut.lastIndexOf(' ')).join('')}…`;
}

function ownNewestFirst(
  db: Db,
  actor: Actor,
): SelectQueryBuilder<Tables, 'conversations', Conversation> {
  return db
    .selectFrom('conversations')
    .selectAll()
    .where(actor.user ? 'user_id' : 'session_id', '=', actor.user?.id ?? actor.sessionId)
    .where('deleted', '=', false)
    .orderBy('updated_at', 'desc')
    .orderBy('id', 'desc');
}

/** Those that are unread or with a person, and any of `ids`. */
export async function listUnread(db: Db, actor: Actor, ids: string[]): Promise<WireConversation[]> {
  const named = ids.slice(0, MAX_PAGE_SIZE);
  const rows = await ownNewestFirst(db, actor)
    .where(sql<boolean>`(posted_count > read_count or handled_by <> 'agent' or id = any(${named}))`)
    .limit(MAX_PAGE_SIZE + named.length)
    .execute();
  return rows.map(toWireConversation);
}

/** A user's conversations, or a visitor's, newest first. */
export async function listConversations(
  db: Db,
  actor: Actor,
  { limit, cursor }: { limit?: number | null; cursor?: string | null },
  maxBytes: number,
): Promise<{ conversations: WireConversation[]; next_cursor: string | null }> {
  const size = pageSize(limit);
  let query = ownNewestFirst(db, actor).limit(size + 1);
  if (cursor) {
    const [, time, id] = /^(\d{1,13})\/([\w.:-]+)$/.exec(cursor) ?? [];
    if (!id) throw new SunroomError('invalid_argument', 'The cursor is not one from this list.');
    query = query.where(sql<boolean>`(updated_at, id) < (${new Date(Number(time))}, ${id})`);
  }
  const rows = await query.execute();

  const conversations = [];
  let bytes = 0;
  for (const conversation of rows.slice(0, size).map(toWireConversation)) {
    bytes += Buffer.byteLength(JSON.stringify(conversation));
    if (bytes > maxBytes && conversations.length > 0) break;
    conversations.push(conversation);
  }
  const last = rows.length > conversations.length ? rows[conversations.length - 1] : undefined;
  return { conversations, next_cursor: last ? `${last.updated_at.getTime()}/${last.id}` : null };
}
