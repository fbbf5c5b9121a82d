import { randomUUID } from 'node:crypto';
import { createTurnRecord, type EndpointThread, type TurnRecord } from '@sunroom/core';
import { sql } from 'kysely';
import type { Turn } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { UserRef } from '../../contracts/hooks.js';

/** What a remote agent has said in a conversation, kept so that any node can carry on with it. */
export interface RemoteMemory {
  /** The user's message that the turn answers. */
  askedId: string;
  /** An earlier turn has answered the same message. */
  isRetry: boolean;
  thread: EndpointThread;
  /** This turn's. It has something in it only when the turn resumes after a restart. */
  record: TurnRecord;
  /** The earlier turns', by the user's message. */
  earlier: Map<string, TurnRecord>;
  save(): Promise<void>;
}

export async function loadMemory(db: Db, turn: Turn, protocol: string): Promise<RemoteMemory> {
  const { key, reply_to, isRetry } = await db
    .selectFrom('conversations')
    .innerJoin('turns', 'turns.conversation_key', 'conversations.key')
    .select(['key', 'reply_to'])
    .select(
      sql<boolean>`exists (select from turns other where other.conversation_key = key
        and other.reply_to = turns.reply_to and other.id <> turns.id)`.as('isRetry'),
    )
    .where('partner', '=', turn.partner)
    .where('conversations.id', '=', turn.conversationId)
    .where('turns.id', '=', turn.id)
    .executeTakeFirstOrThrow();
  // Not the conversation's id, which a client chooses: another partner's user could choose the
  // same, and be given what the agent keeps under it.
  const stored = await db
    .insertInto('remote_threads')
    .values({ conversation_key: key, id: randomUUID(), waits_for: '[]' })
    .onConflict((conflict) =>
      conflict.column('conversation_key').doUpdateSet({ conversation_key: key }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
  const retried = db
    .selectFrom('turns')
    .select('id')
    .where('conversation_key', '=', key)
    .where('status', '=', 'removed');
  const rows = await db
    .selectFrom('remote_turns')
    .select(['turn_id', 'reply_to', 'record'])
    .where('conversation_key', '=', key)
    .where('protocol', '=', protocol)
    .where('turn_id', 'not in', retried)
    .where('reply_to', 'in', [reply_to, ...turn.messages.map(({ id }) => id)])
    .execute();

  const thread = { id: stored.id, waitsFor: stored.waits_for };
  const resumed = turn.earlierCalls.length > 0 && rows.find((row) => row.turn_id === turn.id);
  const record = resumed ? resumed.record : createTurnRecord();
  return {
    askedId: reply_to,
    isRetry,
    thread,
    record,
    earlier: new Map(rows.map((row) => [row.reply_to, row.record])),
    save: () =>
      db.transaction().execute(async (tx) => {
        // An edit or a deletion may have taken the message, and a retry the turn.
        const current = await tx
          .selectFrom('messages')
          .select('id')
          .where('conversation_key', '=', key)
          .where('id', '=', reply_to)
          .where((where) => where(where.val(turn.id), 'not in', retried))
          .forKeyShare()
          .executeTakeFirst();
        if (!current) return;
        const said = { protocol, record: JSON.stringify(record) };
        await tx
          .insertInto('remote_turns')
          .values({ conversation_key: key, turn_id: turn.id, reply_to, ...said })
          .onConflict((conflict) =>
            conflict.columns(['conversation_key', 'turn_id']).doUpdateSet(said),
          )
          .execute();
        await tx
          .updateTable('remote_threads')
          .set({ id: thread.id, waits_for: JSON.stringify(thread.waitsFor) })
          .where('conversation_key', '=', key)
          .execute();
      }),
  };
}

/** A section of a user's export, if a remote agent has answered them. */
export async function exportMemory(db: Db, { userId }: UserRef): Promise<Record<string, unknown>> {
  const rows = await db
    .selectFrom('remote_turns')
    .innerJoin('conversations', 'conversations.key', 'remote_turns.conversation_key')
    .select(['conversations.id as conversation_id', 'reply_to', 'protocol', 'record'])
    .where('user_id', '=', userId)
    .execute();
  return rows.length > 0 ? { remote_turns: rows } : {};
}
