import type { ClientFrameOf, Item, WireMessage, WireTurn } from '@sunroom/core';
import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { MessageRow } from '../../contracts/tables/conversations.js';
import type { MessagePeopleColumns } from '../../contracts/tables/people.js';
import { notFound } from './access.js';
import { SHOWN_COLUMNS } from './call-work.js';
import { pageSize } from './listing.js';
import { workOfPage } from './page-work.js';
import { PEOPLE_COLUMNS, peopleOfMessage, type PeopleOfMessage } from './people-fields.js';
import type { ReplyTexts } from './reply-texts.js';
import { approvalItem, itemsOfMessage } from './tool-items.js';
import { readWork, workStreamOf } from './work.js';

type PageRequest = Pick<ClientFrameOf<'conversation.load'>, 'limit' | 'before' | 'turn_ids'>;
type ShownMessage = PeopleOfMessage &
  Omit<
    MessageRow,
    keyof MessagePeopleColumns | 'conversation_key' | 'position' | 'ordinal' | 'context' | 'work'
  >;

type PageMessage = WireMessage & Pick<MessageRow, 'id' | 'turn_id' | 'text'>;

export interface Page {
  messages: PageMessage[];
  turns: WireTurn[];
  has_more: boolean;
  /** How much the page holds of the work of the message that streams. Not for the client. */
  workLength: number;
}

/** Past every position. */
const END = 2 ** 31 - 1;
/** About what a message takes in a page beside its content: ids, a time, and its share of a turn. */
const MESSAGE_OVERHEAD_BYTES = 400;
/** How many pages' worth the newest page may grow to, to reach back to a turn that is followed. */
const REACH_PAGES = 8;

export function toWireMessage(row: ShownMessage, items: Item[] = []): PageMessage {
  const { id, role, text, turn_id, feedback, filenames, action } = row;
  return {
    id,
    role,
    text,
    turn_id,
    feedback,
    created_at: row.created_at.toISOString(),
    ...(role === 'assistant' && { status: row.status, output_items: items }),
    ...(filenames && { content: filenames.map((filename) => ({ filename })) }),
    ...(action && {
      action: { artifact_id: action.artifactId, name: action.name, data: action.data },
    }),
    ...peopleOfMessage(row),
  };
}

/** Reads a page of a conversation that `tx` has locked. */
export async function readPage(
  tx: Db,
  texts: Pick<ReplyTexts, 'readSoFar'>,
  key: string,
  request: PageRequest,
  { maxBytes, withWork }: { maxBytes: number; withWork: boolean },
): Promise<Page> {
  const end = request.before ? (await findMessage(tx, key, request.before)).position : END;
  const start = await findStart(tx, key, { end, maxBytes }, request);
  const inConversation = tx.selectFrom('messages').where('conversation_key', '=', key);

  const rows = await inConversation
    .select(['id', 'role', 'status', 'text', 'turn_id', 'feedback', 'filenames', 'action'])
    .select(['created_at', 'work'])
    .select(PEOPLE_COLUMNS)
    .where('position', '>=', start)
    .where('position', '<', end)
    .orderBy('position')
    .orderBy('ordinal')
    .execute();
  const older = await inConversation.select('id').where('position', '<', start).limit(1).execute();

  const asked = sql<string>`any(${rows.filter((row) => row.role === 'user').map((row) => row.id)})`;
  const turns = await tx
    .selectFrom('turns')
    .select(['id', 'reply_to', 'status', 'failure'])
    .where('conversation_key', '=', key)
    .where('reply_to', '=', asked)
    .where('status', '!=', 'removed')
    .orderBy('sequence')
    .execute();
  const calls = await tx
    .selectFrom('tool_calls')
    .select(SHOWN_COLUMNS)
    .where('conversation_key', '=', key)
    .where('reply_to', '=', asked)
    .orderBy('sequence')
    .execute();
  let lines = '';
  for (const row of rows) {
    if (row.status !== 'streaming') continue;
    row.text = await texts.readSoFar(tx, row.id);
    if (withWork) lines = await texts.readSoFar(tx, workStreamOf(row.id));
    row.work = readWork(lines, row.text.length);
  }
  const work = withWork ? workOfPage(rows, calls) : undefined;

  return {
    messages: rows.map((row) => ({
      ...toWireMessage(row, itemsOfMessage(calls, row.id)),
      work: work?.get(row.id),
    })),
    turns: turns.map(({ id, reply_to, status, failure }) => ({
      turn_id: id,
      reply_to,
      status,
      approvals: calls
        .filter((call) => call.turn_id === id && call.status === 'asking')
        .map(approvalItem),
      ...failure,
    })),
    has_more: older.length > 0,
    workLength: lines.length,
  };
}

async function findMessage(
  tx: Db,
  key: string,
  id: string,
): Promise<Pick<MessageRow, 'position' | 'role'>> {
  const messages = tx
    .selectFrom('messages')
    .select(['position', 'role'])
    .where('conversation_key', '=', key);
  const message =
    (await messages.where('id', '=', id).executeTakeFirst()) ??
    // The id of the hidden prompt that a client without `people` gets before a posted message.
    (await messages.where('turn_id', '=', id).where('kind', 'is not', null).executeTakeFirst());
  if (!message) throw notFound('message');
  return message;
}

/**
 * Pages start at a position, so that none separates a user's message from its replies. This walks
 * back one position at a time, to measure no more than it takes, and always takes the first.
 */
async function findStart(
  tx: Db,
  key: string,
  { end, maxBytes }: { end: number; maxBytes: number },
  { limit, turn_ids }: PageRequest,
): Promise<number> {
  const { rows } = await sql<{ start: number }>`
    with recursive followed as (
      select position from turns
      join messages on (messages.conversation_key, messages.id) = (turns.conversation_key, reply_to)
      where ${end === END} and turns.conversation_key = ${key}
        and (turns.status = 'open' or turns.id = any(${turn_ids ?? []}))
    ), walk (position, count, bytes, fits) as (
      select ${end}::integer, 0::bigint, 0::bigint, true
      union all
      select next.position, walk.count + next.count, walk.bytes + next.bytes, next_fits
      from walk, lateral (
        select position, count(*), sum(
          ${sql.lit(MESSAGE_OVERHEAD_BYTES)} + octet_length(concat(text, filenames, action, work)) + (
            select coalesce(sum(octet_length(arguments) + octet_length(concat(wording))), 0)
            from tool_calls
            where conversation_key = ${key} and reply_to = messages.id
          )
        )::bigint as bytes
        from messages where conversation_key = ${key} and position = (
          select max(position) from messages
          where conversation_key = ${key} and position < walk.position
        )
        group by position
      ) as next, lateral (
        select walk.count = 0
          or walk.count < ${pageSize(limit)} and walk.bytes + next.bytes <= ${maxBytes}
      ) as judged (next_fits)
      where next_fits or walk.position > (select min(position) from followed)
        and walk.bytes + next.bytes <= ${REACH_PAGES * maxBytes}
    )
    select min(position) as start from walk
    where fits or position in (select position from followed)`.execute(tx);
  return rows[0]?.start ?? end;
}
