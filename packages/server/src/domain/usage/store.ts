import { sql } from 'kysely';
import type { TurnUsage } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Budget } from './budgets.js';

const NO_IDS = { user_id: null, conversation_id: null, turn_id: null };

export interface UsageRecord extends TurnUsage {
  id: string;
  at: Date;
  conversation: Conversation;
  turnId: string;
  budgets: Budget[];
}

/** Stores the record and counts it against its budgets, in one statement that is safe to repeat. */
export async function storeUsage(db: Db, record: UsageRecord): Promise<void> {
  const { id, at, conversation, turnId, inputTokens, outputTokens, estimated = false } = record;
  // The name may come from another service, and its column takes only plain text.
  const model = record.model.replace(/[\p{Cc}\p{Cs}]/gu, '');
  const budgets = record.budgets.map(({ key, resetsAt }) => ({ key, expires_at: resetsAt }));
  // An erasure stops its user's turns, whose tokens then come too late to be in anyone's name.
  await sql`
    with owner as (
      select id from users where id = ${conversation.user_id} for key share
    ), ids as (
      select ${conversation.id}::text as conversation_id, ${turnId}::text as turn_id
      where ${conversation.user_id === null} or exists (select from owner)
    ), stored as (
      insert into turn_usage (id, partner, created_at, user_id, conversation_id, turn_id,
        model, input_tokens, output_tokens, estimated)
      values (${id}, ${conversation.partner}, ${at}, (select id from owner),
        (select conversation_id from ids), (select turn_id from ids),
        ${model}, ${inputTokens}, ${outputTokens}, ${estimated})
      on conflict (id) do nothing
      returning input_tokens + output_tokens as tokens
    )
    insert into token_counts as counted (key, tokens, expires_at)
    select key, tokens, expires_at
    from stored, json_to_recordset(${JSON.stringify(budgets)}::text::json)
      as budgets (key text, expires_at timestamptz)
    order by key -- One order of locking for everyone: no deadlock.
    on conflict (key) do update set tokens = counted.tokens + excluded.tokens
  `.execute(db);
}

export async function exportUsage(db: Db, userId: string): Promise<object[]> {
  const rows = await db
    .selectFrom('turn_usage')
    .select(['created_at', 'conversation_id', 'turn_id', 'model', 'estimated'])
    .select(['input_tokens', 'output_tokens'])
    .where('user_id', '=', userId)
    .orderBy('created_at')
    .execute();
  return rows.map((row) => ({
    ...row,
    input_tokens: Number(row.input_tokens),
    output_tokens: Number(row.output_tokens),
  }));
}

/** The tokens stay in the partner's sums, in nobody's name. */
export async function unlinkUsageOf(tx: Db, userId: string): Promise<void> {
  await tx.updateTable('turn_usage').set(NO_IDS).where('user_id', '=', userId).execute();
}

/** The same for up to `limit` records from before a time. Resolves to their number. */
export async function unlinkOldUsage(
  db: Db,
  whose: 'visitors' | 'everyone',
  before: Date,
  limit: number,
): Promise<number> {
  const old = db
    .selectFrom('turn_usage')
    .select('id')
    .where('turn_id', 'is not', null)
    .where('created_at', '<=', before)
    .$if(whose === 'visitors', (query) => query.where('user_id', 'is', null))
    .orderBy('created_at')
    .limit(limit)
    .forUpdate()
    .skipLocked();
  const { numUpdatedRows } = await db
    .updateTable('turn_usage')
    .set(NO_IDS)
    .where('id', '=', sql<string>`any(array${old})`)
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
