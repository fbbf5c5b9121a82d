import { sql, type Expression } from 'kysely';
import type { TurnMessage, TurnToolCall } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { MessageRow } from '../../contracts/tables/conversations.js';
import type { CallRow, CallStatus } from '../../contracts/tables/tools.js';
import { TURN_ENDED } from '../../domain/conversations/approvals.js';
import { defer, type Later } from '../../platform/database/pipeline.js';
import type { Run } from '../run/run.js';

/** Of messages, and of calls: more than a model's context holds, and few enough for every turn. */
const HISTORY_LENGTH = 200;

type PastCall = Pick<
  CallRow,
  'reply_to' | 'idempotency_key' | 'name' | 'input' | 'status' | 'result' | 'error'
> & { superseded: boolean };

type PastMessage = Pick<
  MessageRow,
  'id' | 'role' | 'text' | 'filenames' | 'action' | 'kind' | 'author'
> & {
  refused: boolean;
  unanswered: boolean;
};

/** The newest messages before a position, oldest first. */
export async function requestHistory(
  tx: Db,
  key: string,
  before: Expression<number>,
): Promise<Later<TurnMessage[]>> {
  const newest = tx
    .selectFrom('messages')
    .where('conversation_key', '=', key)
    .where('position', '<', before)
    .where('kind', 'is distinct from', 'notice')
    .orderBy('position', 'desc')
    .orderBy('ordinal', 'desc')
    .limit(HISTORY_LENGTH);
  const findMessages = newest
    .select(['id', 'role', 'text', 'filenames', 'action', 'refused', 'kind', 'author'])
    .select(
      // A regeneration marks the turns before it as removed.
      sql<boolean>`id in (select reply_to from turns
        where conversation_key = ${key} and status in ('failed', 'cancelled'))`.as('unanswered'),
    );
  const findCalls = tx
    .selectFrom('tool_calls')
    .select(['reply_to', 'idempotency_key', 'name', 'input', 'status', 'result', 'error'])
    .select(
      sql<boolean>`turn_id in (select id from turns
        where conversation_key = ${key} and status = 'removed')`.as('superseded'),
    )
    .where('conversation_key', '=', key)
    .where('reply_to', 'in', newest.select('id'))
    .orderBy('sequence', 'desc')
    .limit(HISTORY_LENGTH);

  const messages = await defer(tx, findMessages);
  const calls = await defer(tx, findCalls);
  return () => toHistory(messages().toReversed(), oneAttemptEach(calls().toReversed()));
}

function toHistory(messages: PastMessage[], calls: PastCall[]): TurnMessage[] {
  return messages
    .filter(({ role, text, author }) => role === 'user' || text !== '' || author)
    .map(({ filenames, unanswered, refused, kind, author, ...row }) => {
      const toolCalls = calls.filter(({ reply_to }) => reply_to === row.id).map(toToolCall);
      return {
        ...row,
        filenames: filenames ?? [],
        ...(toolCalls.length > 0 && { toolCalls }),
        ...(unanswered && { unanswered }),
        ...(refused && { refused }),
        ...(author && { author }),
        ...(kind === 'for_staff' && { forStaff: true }),
      };
    });
}

export async function markRefused(run: Run, messageIds: readonly string[]): Promise<void> {
  await run.inOrder(() =>
    run.write(({ tx }) =>
      tx
        .updateTable('messages')
        .set({ refused: true })
        .where('conversation_key', '=', run.key)
        .where('role', '=', 'user')
        .where(sql<boolean>`id = any(${messageIds})`)
        .execute(),
    ),
  );
}

/** How much an attempt says of what the tool has done. */
const WEIGHT: Partial<Record<CallStatus, number>> = { succeeded: 2, running: 1, unknown: 1 };

/** A retry repeats calls. The last attempt stands for all, unless an earlier one did more. */
function oneAttemptEach(attempts: PastCall[]): PastCall[] {
  const weightOf = ({ status }: PastCall): number => WEIGHT[status] ?? 0;
  const byKey = new Map<string, PastCall>();
  for (const attempt of attempts) {
    const earlier = byKey.get(attempt.idempotency_key);
    if (earlier && weightOf(earlier) > weightOf(attempt)) continue;
    byKey.set(attempt.idempotency_key, attempt);
  }
  return [...byKey.values()];
}

function toToolCall(call: PastCall): TurnToolCall {
  const { name, input: args, superseded } = call;
  return { name, args, ...outcomeOf(call), ...(superseded && { superseded }) };
}

function outcomeOf({ name, status, result, error }: PastCall): Partial<TurnToolCall> {
  if (status === 'succeeded') return { result: result?.value };
  if (error) return { error };
  if (status === 'asking' || status === 'approved') return { error: TURN_ENDED };
  const message = `${name} was cut short, and may have succeeded.`;
  return { error: { code: 'outcome_unknown', message } };
}
