import {
  MAX_PAGE_ERROR_CHARACTERS,
  MAX_PAGE_RESULT_CHARACTERS,
  SunroomError,
  type ClientFrameOf,
  type ServerFrameOf,
} from '@sunroom/core';
import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Refusal } from './approvals.js';
import type { Change } from './change.js';

const MAX_RESULT_DEPTH = 64;

type PageReport = Pick<ClientFrameOf<'tool.result'>, 'status' | 'output'>;
export type PageOutcome = { value: unknown } | { error: Refusal };

/** A page's answer goes into the call's row, where the run finds it and finishes the call. */
export const isUnanswered = sql<boolean>`status = 'running' and not page_answered`;

export function pageLeft(name: string): Refusal {
  const message = `The user's page was closed or left while ${name} ran. It may have succeeded.`;
  return { code: 'outcome_unknown', message };
}

/** Nothing that a page reports is trusted: what is past a limit becomes a failure. */
export function readReport(name: string, { status, output }: PageReport): PageOutcome {
  const failed = (words: string): PageOutcome => ({
    error: { code: 'tool_failed', message: `${name} failed in the user's page: ${words}` },
  });
  if (status === 'unknown') return { error: pageLeft(name) };
  if (status === 'failed') return failed((output ?? '').slice(0, MAX_PAGE_ERROR_CHARACTERS));
  const json = output ?? 'null';
  if (json.length > MAX_PAGE_RESULT_CHARACTERS)
    return failed(
      `The result passes the limit of ${MAX_PAGE_RESULT_CHARACTERS} characters of JSON.`,
    );
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    return failed('The result is not JSON.');
  }
  return isDeeperThan(MAX_RESULT_DEPTH, value)
    ? failed(`The result is nested more than ${MAX_RESULT_DEPTH} deep.`)
    : { value };
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}

/** Gives the calls that wait for this page to its client. No other client gets them after that. */
export async function claimCalls(
  change: Change,
  conversation: Conversation,
  { page_id, client_id }: ClientFrameOf<'tool.claim'>,
): Promise<ServerFrameOf<'tool.calls'>['calls']> {
  const waiting = await change.tx
    .updateTable('tool_calls')
    .set({ claimed_by: sql`coalesce(claimed_by, ${client_id})` })
    .where('conversation_key', '=', conversation.key)
    .where('page_id', '=', page_id)
    .where(isUnanswered)
    .returning(['id', 'sequence', 'turn_id', 'name', 'arguments', 'claimed_by'])
    .execute();
  // The tab has loaded another page since it took these, so their results will never come.
  for (const { id, name } of waiting.filter((call) => call.claimed_by !== client_id))
    await storeOutcome(change, conversation, id, { error: pageLeft(name) });
  return waiting
    .filter((call) => call.claimed_by === client_id)
    .sort((a, b) => Number(a.sequence) - Number(b.sequence))
    .map(({ id, turn_id, name, arguments: json }) => ({
      call_id: id,
      turn_id,
      name,
      arguments: JSON.parse(json) as unknown,
    }));
}

/** Takes a result from the client that claimed the call. A repeat, or a late one, changes nothing. */
export async function answerCall(
  change: Change,
  conversation: Conversation,
  frame: ClientFrameOf<'tool.result'>,
): Promise<void> {
  const call = await change.tx
    .selectFrom('tool_calls')
    .select(['name', isUnanswered.as('isAwaited')])
    .where('conversation_key', '=', conversation.key)
    .where('id', '=', frame.call_id)
    .where('claimed_by', '=', frame.client_id)
    .executeTakeFirst();
  if (!call) throw new SunroomError('not_found', 'This client has claimed no such call.');
  if (call.isAwaited)
    await storeOutcome(change, conversation, frame.call_id, readReport(call.name, frame));
}

export async function storeOutcome(
  change: Change,
  conversation: Conversation,
  callId: string,
  outcome: PageOutcome,
): Promise<void> {
  await change.tx
    .updateTable('tool_calls')
    .set('page_answered', true)
    .set(
      'error' in outcome
        ? { error: JSON.stringify(outcome.error) }
        : { result: JSON.stringify(outcome) },
    )
    .where('conversation_key', '=', conversation.key)
    .where('id', '=', callId)
    .execute();
  // The notice of this wakes the run, if another node has it.
  change.save(conversation);
}

/** The page in which the user approved stands in, should the sender's be gone by then. */
export async function noteApprovingPage(
  tx: Db,
  { key }: Conversation,
  turnId: string,
  page: ClientFrameOf<'chat'>['page'],
): Promise<void> {
  if (!page) return;
  await tx
    .updateTable('turns')
    .set({ approving_page: JSON.stringify(page) })
    .where('conversation_key', '=', key)
    .where('id', '=', turnId)
    .execute();
}
