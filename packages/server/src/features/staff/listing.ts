import type { Conversation as StaffConversation } from '@sunroom/admin';
import { SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { z } from 'zod';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { findUserId } from '../../domain/identity/accounts.js';
import { isUuid } from '../api/fields.js';
import type { StaffActor } from './access.js';
import type { listSchema } from './inputs.js';

export interface ConversationPage {
  conversations: StaffConversation[];
  nextPageToken?: string;
}

/** Adds to each the reason of the hand-off that it is in. */
export async function describeForStaff(db: Db, rows: Conversation[]): Promise<StaffConversation[]> {
  const queued = rows.filter(({ queue }) => queue !== null).map(({ key }) => key);
  const handOffs = await db
    .selectFrom('staff_notes')
    .distinctOn('conversation_key')
    .select(['conversation_key', 'text'])
    .where('conversation_key', '=', sql<string>`any(${queued}::uuid[])`)
    .where('kind', '=', 'hand_off')
    .orderBy('conversation_key')
    .orderBy('position', 'desc')
    .execute();
  const reasons = new Map(handOffs.map((note) => [note.conversation_key, note.text]));
  return rows.map((row) => ({
    conversationId: row.id,
    userId: row.user_id,
    title: row.title,
    handledBy: row.handled_by,
    queue: row.queue,
    reason: reasons.get(row.key) ?? null,
    staff: row.staff_id === null ? null : { id: row.staff_id, name: row.staff_name ?? '' },
    waitingSince: row.waiting_since?.toISOString() ?? null,
    unreadCount: row.posted_count - row.read_count,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
  }));
}

/** Those that wait come longest wait first, and any others newest first. */
export async function listForStaff(
  db: Db,
  actor: StaffActor,
  {
    handledBy,
    queue,
    staffId,
    feedback,
    pageSize,
    pageToken,
    ...user
  }: z.output<typeof listSchema>,
): Promise<ConversationPage> {
  const { partner, queues } = actor;
  const [column, order] =
    handledBy === 'waiting'
      ? (['waiting_since', 'asc'] as const)
      : (['updated_at', 'desc'] as const);
  const wanted = { partner, deleted: false, handled_by: handledBy, queue, staff_id: staffId };
  let query = db
    .selectFrom('conversations')
    .selectAll()
    .where((row) => row.and(wanted))
    .orderBy(column, order)
    .orderBy('key', order)
    .limit(pageSize + 1);
  if (queues) query = query.where('queue', '=', sql<string>`any(${queues}::text[])`);
  // As a literal, this lets Postgres use the small index of those that are with people.
  if ((queues ?? queue ?? staffId) !== undefined || (handledBy ?? 'agent') !== 'agent') {
    query = query.where('handled_by', '<>', sql.lit('agent'));
  }
  if (feedback) {
    const rated = db.selectFrom('messages').where('feedback', '=', feedback === 'positive');
    query = query.where('key', 'in', rated.select('conversation_key'));
  }
  if ((user.userId ?? user.subject) !== undefined) {
    query = query.where('user_id', '=', (await findUserId(db, partner, user)) ?? '');
  }
  if (pageToken) {
    const { time, key } = readToken(pageToken);
    const beyond = order === 'asc' ? sql`>` : sql`<`;
    query = query.where(sql<boolean>`(${sql.ref(column)}, key) ${beyond} (${time}, ${key})`);
  }

  const found = await query.execute();
  const rows = found.slice(0, pageSize);
  const last = found.length > pageSize ? rows.at(-1) : undefined;
  return {
    conversations: await describeForStaff(db, rows),
    ...(last && { nextPageToken: `${last[column]?.getTime()}_${last.key}` }),
  };
}

function readToken(token: string): { time: Date; key: string } {
  const [, time, key = ''] = /^(\d{1,13})_(.*)$/.exec(token) ?? [];
  if (isUuid(key)) return { time: new Date(Number(time)), key };
  const message = 'pageToken must be the nextPageToken of an earlier page.';
  throw new SunroomError('invalid_argument', message);
}
