import { sql } from 'kysely';
import type { ConversationEvent, LogEntry } from '../../contracts/conversation-events.js';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { sealed } from '../../platform/database/encryption/values.js';
import { defer } from '../../platform/database/pipeline.js';
import { DatabaseUnavailableError } from '../../platform/database/unavailable.js';
import type { Services } from '../../platform/services.js';
import { announceToQueue } from './queue-news.js';

/** Long enough for a node to catch up after losing the database for a while. */
const LOG_MINUTES = 5;

export const CHANGE_TOPIC = 'conversation';

/** All of them. A statement that names its columns can be prepared, unlike `select *`. */
export const CONVERSATION_COLUMNS = [
  'key',
  'partner',
  'id',
  'user_id',
  'session_id',
  'title',
  'deleted',
  'created_at',
  'updated_at',
  'version',
  'active_turn_id',
  'node_id',
  'run_id',
  'run_writes',
  'awaiting',
  'handled_by',
  'queue',
  'waiting_since',
  'staff_id',
  'staff_name',
  'overdue_at',
  'posted_count',
  'read_count',
  'people_version',
] as const;

interface Pending {
  events: ConversationEvent[];
  listChanged: boolean;
}

/**
 * One transaction on conversations. Whatever changes a conversation first locks its row, so its
 * changes have one order on every node.
 */
export class Change {
  readonly pending = new Map<Conversation, Pending>();
  readonly committed: (() => void)[] = [];

  constructor(readonly tx: Db) {}

  lock(key: string): Promise<Conversation | undefined> {
    return this.tx
      .selectFrom('conversations')
      .select(CONVERSATION_COLUMNS)
      .where('key', '=', key)
      .forUpdate()
      .executeTakeFirst();
  }

  /** Writes the locked row when the work ends, and logs these events for its followers. */
  save(conversation: Conversation, ...events: ConversationEvent[]): void {
    this.pendingFor(conversation).events.push(...events);
  }

  /** The same, but drops the events so far, whose text must not reach the log. */
  saveOnly(conversation: Conversation, event: ConversationEvent): void {
    this.pendingFor(conversation).events = [event];
  }

  /** Tells the owner's sockets its title and time, or that it is gone. */
  updateList(conversation: Conversation): void {
    this.pendingFor(conversation).listChanged = true;
  }

  afterCommit(effect: () => void): void {
    this.committed.push(effect);
  }

  private pendingFor(conversation: Conversation): Pending {
    const pending = this.pending.get(conversation) ?? { events: [], listChanged: false };
    this.pending.set(conversation, pending);
    return pending;
  }
}

/** What another node has done. `listedFor` is the owner, if their list has changed. */
export interface ChangeNotice {
  nodeId: string;
  key: string;
  version: number;
  listedFor: string | null;
}

/** Gets this node's own changes after their commit, with no query. */
export interface ChangeObserver {
  logged(key: string, entry: LogEntry): void;
  listChanged(conversation: Conversation): void;
  /** A commit may or may not have happened. */
  commitUnknown(): void;
}

export type Transact = <Result>(work: (change: Change) => Promise<Result>) => Promise<Result>;

export const ownerOf = (conversation: Conversation): string | null =>
  conversation.user_id ?? conversation.session_id;

export function createTransact(
  { db, bus }: Pick<Services, 'db' | 'bus'>,
  nodeId: string,
  observer: ChangeObserver,
): Transact {
  async function write(tx: Db, row: Conversation, { events, listChanged }: Pending): Promise<void> {
    if (events.length > 0) row.version += 1;
    const { key, version } = row;
    const notice: ChangeNotice = {
      nodeId,
      key,
      version,
      listedFor: listChanged ? ownerOf(row) : null,
    };
    const title = sealed('conversations.title', { key }, JSON.stringify(row.title));
    const entry = events.length > 0 ? JSON.stringify(events) : null;
    const logged = sealed('conversation_log.events', { conversation_key: key }, entry);
    const statement = sql`
      with saved as (
        update conversations set
          user_id = ${row.user_id}, session_id = ${row.session_id},
          title = ${title}, deleted = ${row.deleted},
          updated_at = ${row.updated_at}, version = ${version},
          active_turn_id = ${row.active_turn_id}, node_id = ${row.node_id}, run_id = ${row.run_id},
          run_writes = ${row.run_writes}, awaiting = ${row.awaiting}
        where key = ${key}
      ), logged as (
        insert into conversation_log (conversation_key, version, events)
        select ${key}::uuid, ${version}::integer, ${logged}::text::json
        where ${events.length > 0}
      )
      select ${bus.notice(CHANGE_TOPIC, JSON.stringify(notice))}`;
    await defer(tx, statement);
    await announceToQueue(bus, tx, row);
  }

  return async (work) => {
    try {
      const { change, result } = await db.transaction().execute(async (tx) => {
        const change = new Change(tx);
        const result = await work(change);
        for (const [row, pending] of change.pending) await write(tx, row, pending);
        return { change, result };
      });
      for (const [row, { events, listChanged }] of change.pending) {
        if (events.length > 0) observer.logged(row.key, { version: row.version, events });
        if (listChanged) observer.listChanged(row);
      }
      for (const effect of change.committed) effect();
      return result;
    } catch (error) {
      if (error instanceof DatabaseUnavailableError) observer.commitUnknown();
      throw error;
    }
  };
}

export function onChangeElsewhere(
  { bus }: Pick<Services, 'bus'>,
  nodeId: string,
  handler: (notice: ChangeNotice) => void,
): void {
  bus.subscribe(CHANGE_TOPIC, (detail) => {
    if (!detail.includes(nodeId)) handler(JSON.parse(detail) as ChangeNotice);
  });
}

export async function pruneLog(db: Db): Promise<void> {
  await db
    .deleteFrom('conversation_log')
    .where('created_at', '<', sql<Date>`now() - make_interval(mins => ${LOG_MINUTES})`)
    .execute();
}
