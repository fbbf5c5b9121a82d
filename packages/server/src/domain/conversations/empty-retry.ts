import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Conversation, MessageStatus } from '../../contracts/tables/conversations.js';
import type { Change } from './change.js';

/**
 * A retry's first message shows what the user answered in the replies that it replaces. An open
 * turn that is about to end with no message gets an empty one for that, if there is any to show.
 */
export async function keepEarlierConsent(
  change: Change,
  conversation: Conversation,
  turnId: string,
  status: MessageStatus,
): Promise<void> {
  const { key, version } = conversation;
  const { rows } = await sql`
    insert into messages
      (conversation_key, id, turn_id, position, ordinal, role, status, text, created_at)
    select ${key}::uuid, ${randomUUID()}, turns.id, asked.position, ${version}::integer,
      'assistant', ${status}, '""', now()
    from turns
    join messages as asked on asked.conversation_key = ${key} and asked.id = turns.reply_to
    where turns.conversation_key = ${key} and turns.id = ${turnId} and turns.status = 'open'
      and exists (select from tool_calls
        where conversation_key = ${key} and reply_to = asked.id and asked_in is not null)
      and not exists (select from messages
        where conversation_key = ${key} and position = asked.position and role = 'assistant')
    returning id`.execute(change.tx);
  if (rows.length > 0) change.save(conversation, { kind: 'rewritten' });
}
