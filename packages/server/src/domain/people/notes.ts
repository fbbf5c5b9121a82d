import { randomUUID } from 'node:crypto';
import type { Author } from '@sunroom/core';
import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Services } from '../../platform/services.js';
import type { Change } from '../conversations/change.js';

export interface StaffMember {
  /** The partner's own id for them. Users never see it. */
  id: string;
  name: string;
}

export interface NewNote {
  kind: 'note' | 'hand_off';
  text: string | null;
  staff?: StaffMember | undefined;
  idempotencyKey?: string | undefined;
}

export interface NoteRow {
  id: string;
  kind: NewNote['kind'];
  text: string | null;
  staff_id: string | null;
  author: Author | null;
  created_at: Date;
  /** The message that it follows in the transcript. Null at the start. */
  after_message_id: string | null;
}

/** Resolves to the note's id, which for a repeat is that of the first. */
export async function addNote(
  { now }: Pick<Services, 'now'>,
  change: Change,
  conversation: Conversation,
  { kind, text, staff, idempotencyKey }: NewNote,
): Promise<string> {
  const { id } = await change.tx
    .insertInto('staff_notes')
    .values({
      conversation_key: conversation.key,
      id: randomUUID(),
      position: conversation.version,
      kind,
      text: JSON.stringify(text),
      staff_id: staff?.id ?? null,
      author: JSON.stringify(staff ? { name: staff.name } : null),
      idempotency_key: idempotencyKey ?? null,
      created_at: new Date(now()),
    })
    .onConflict((conflict) =>
      conflict.columns(['conversation_key', 'idempotency_key']).doUpdateSet({ kind }),
    )
    .returning('id')
    .executeTakeFirstOrThrow();
  // The log serves users' sockets, so it gets nothing of the note.
  change.save(conversation, { kind: 'noted' });
  return id;
}

/** Oldest first. */
export function readNotes(db: Db, key: string): Promise<NoteRow[]> {
  const messageBefore = sql<string | null>`(
    select id from messages where conversation_key = ${key} and position <= note.position
    order by position desc, ordinal desc limit 1)`;
  return db
    .selectFrom('staff_notes as note')
    .select(['id', 'kind', 'text', 'staff_id', 'author', 'created_at'])
    .select(messageBefore.as('after_message_id'))
    .where('conversation_key', '=', key)
    .orderBy('position')
    .execute();
}
