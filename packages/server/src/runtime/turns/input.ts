import type { Source } from '@sunroom/core';
import { sql } from 'kysely';
import type { TurnMessage, TurnUser } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { MessageRow, SendingPage } from '../../contracts/tables/conversations.js';
import type { CallRow } from '../../contracts/tables/tools.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Run } from '../run/run.js';
import type { TurnUsers } from '../run/turn-users.js';
import { readCheckpoint } from './checkpoint.js';
import { MessageFiles } from './files.js';
import { requestHistory } from './history.js';

export interface TurnInput {
  asked: Pick<MessageRow, 'id' | 'position' | 'text' | 'action' | 'context'>;
  /** Undefined if the message has none. */
  files: MessageFiles | undefined;
  user: TurnUser | null;
  page: SendingPage | null;
  history: TurnMessage[];
  locale: string | null;
  /** The calls that asked for approval in the replies that this turn replaces. */
  replacedCalls: CallRow[];
  /** These three are from before the turn was resumed. */
  earlierCalls: CallRow[];
  earlierSources: Source[];
  checkpoint: unknown;
}

/** Gives the input, once the transaction that asked for it has committed. */
export type ReadInput = () => Promise<TurnInput>;

/** Asks for what the agent is given in the transaction that claims the turn, at no round trip. */
export async function requestInput(tx: Db, run: Run, users: TurnUsers): Promise<ReadInput> {
  const { key, turnId, conversation } = run;
  const findAsked = tx
    .selectFrom('turns')
    .innerJoin('messages as asked', (join) =>
      join.on('asked.conversation_key', '=', key).onRef('asked.id', '=', 'reply_to'),
    )
    .where('turns.conversation_key', '=', key)
    .where('turns.id', '=', turnId);
  const found = await defer(
    tx,
    findAsked.select([
      'asked.id',
      'position',
      'text',
      'action',
      'context',
      'filenames',
      'turns.page',
      'turns.locale',
      sql<boolean>`exists (select from tool_calls where conversation_key = ${key}
        and reply_to = asked.id and asked_in is not null)`.as('hasAsked'),
    ]),
  );
  const user = await users.admit(tx, conversation, turnId);
  const position = findAsked.select('position').$asScalar();
  const history = conversation.version === 0 ? () => [] : await requestHistory(tx, key, position);

  return async () => {
    const [message] = found();
    if (!message) throw new Error('The message that the turn answers is gone.');
    const { filenames, page, locale, hasAsked, ...asked } = message;
    return {
      asked,
      page,
      user: user(),
      files: filenames ? await MessageFiles.of(run, asked.id) : undefined,
      history: history(),
      locale,
      replacedCalls: hasAsked ? await readReplacedCalls(run, asked.id) : [],
      earlierSources: conversation.awaiting ? await readSources(run) : [],
      earlierCalls: conversation.awaiting ? await readCalls(run) : [],
      checkpoint: conversation.awaiting ? await readCheckpoint(run) : undefined,
    };
  };
}

function readReplacedCalls(run: Run, replyTo: string): Promise<CallRow[]> {
  return run.query((db) =>
    db
      .selectFrom('tool_calls')
      .selectAll()
      .where('conversation_key', '=', run.key)
      .where('reply_to', '=', replyTo)
      .where('turn_id', '!=', run.turnId)
      .where('asked_in', 'is not', null)
      .orderBy('sequence')
      .execute(),
  );
}

async function readSources(run: Run): Promise<Source[]> {
  const messages = await run.query((db) =>
    db
      .selectFrom('messages')
      .select('work')
      .where('conversation_key', '=', run.key)
      .where('turn_id', '=', run.turnId)
      .orderBy('ordinal')
      .execute(),
  );
  return messages.flatMap(({ work }) => work ?? []).filter((piece) => piece.type === 'source');
}

function readCalls(run: Run): Promise<CallRow[]> {
  return run.query((db) =>
    db
      .selectFrom('tool_calls')
      .selectAll()
      .where('conversation_key', '=', run.key)
      .where('turn_id', '=', run.turnId)
      .orderBy('sequence')
      .execute(),
  );
}
