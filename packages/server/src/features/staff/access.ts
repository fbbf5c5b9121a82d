import { SunroomError } from '@sunroom/core';
import type { Db } from '../../contracts/database.js';
import type { Reader } from '../../contracts/reads.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { notFound } from '../../domain/conversations/access.js';

/** Who is asking on the partner's side. Every way from their id to a conversation is in this file. */
export interface StaffActor {
  partner: string;
  reader: Reader;
  /** If set, they see only what is in these queues, and so nothing that the agent has. */
  queues?: readonly string[] | undefined;
}

/** What may name a conversation or a message. Postgres refuses some other characters. */
export const ID_PATTERN = /^[\w.:-]{1,128}$/;

export function maySeeQueue({ queues }: StaffActor, queue: string | null): boolean {
  return !queues || (queue !== null && queues.includes(queue));
}

/** In a transaction, it also locks the row. Rejects with `not_found` for what they may not see. */
export async function findForStaff(db: Db, actor: StaffActor, id: string): Promise<Conversation> {
  if (typeof id !== 'string' || !ID_PATTERN.test(id)) throw notFound('conversation');
  const conversation = await db
    .selectFrom('conversations')
    .selectAll()
    .where((row) => row.and({ partner: actor.partner, id, deleted: false }))
    .$if(db.isTransaction, (query) => query.forUpdate())
    .executeTakeFirst();
  if (!conversation || !maySeeQueue(actor, conversation.queue)) throw notFound('conversation');
  return conversation;
}

/** Throws `conflict` unless this member of staff has the conversation. */
export function checkHeldBy({ staff_id }: Conversation, staffId: string): void {
  if (staff_id === staffId) return;
  throw new SunroomError(
    'conflict',
    staff_id === null ? 'Take the conversation first.' : 'Someone else has this conversation.',
  );
}

/** Throws `conflict` if a colleague has it. With no `staffId`, it is the partner that acts. */
export function checkNotHeldByOther(conversation: Conversation, staffId: string | undefined): void {
  if (staffId !== undefined && conversation.staff_id !== null) checkHeldBy(conversation, staffId);
}
