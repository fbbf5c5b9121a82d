import type { Conversation as StaffConversation } from '@sunroom/admin';
import { sql, type Expression, type SqlBool } from 'kysely';
import { toTurnUser } from '../../domain/identity/users.js';
import { reportRead, type ReadDeps } from '../../domain/reads.js';
import type { Services } from '../../platform/services.js';
import type { StaffActor } from './access.js';
import { describeForStaff } from './listing.js';
import type { StaffNews } from './news.js';
import { factsOf, nameOf, type PatientName } from './patient-facts.js';

const LISTED = { people: 200, agent: 50 };

export interface InboxRow extends StaffConversation {
  patient: PatientName | null;
  /** The patient has written since whoever has the conversation last did. */
  needsReply: boolean;
}

/** Each changes whenever what it stands for does, and is the same on every node. */
export interface Marks {
  queues: string;
  /** Null for none, and for one that is gone or has left the actor's queues. */
  conversation: number | null;
}

export interface Watch {
  conversationId?: string | undefined;
  /** The marks of what the caller has read. */
  seen?: Marks | undefined;
}

function visibleTo({ partner, queues }: StaffActor): Expression<SqlBool> {
  const inQueues = queues ? sql`and queue = any(${queues}::text[])` : sql``;
  return sql`partner = ${partner} and not deleted ${inQueues}`;
}

/** The live list of the staff's inbox. */
export class StaffInbox {
  constructor(
    private readonly deps: ReadDeps & Pick<Services, 'db'>,
    private readonly news: StaffNews,
  ) {}

  /** With `people`, the reader's own and then the longest waits. With `agent`, the newest. */
  async list(
    actor: StaffActor,
    having: keyof typeof LISTED,
  ): Promise<{ rows: InboxRow[]; hasMore: boolean }> {
    const { db } = this.deps;
    const { partner, reader } = actor;
    const visible = db.selectFrom('conversations').selectAll().where(visibleTo(actor));
    const query =
      having === 'agent'
        ? visible.where('handled_by', '=', 'agent').orderBy('updated_at', 'desc')
        : visible
            .where('handled_by', '<>', sql.lit('agent'))
            .orderBy(sql`staff_id is distinct from ${'id' in reader ? reader.id : ''}`)
            .orderBy(sql`handled_by <> 'waiting'`)
            .orderBy('waiting_since');
    const found = await query
      .orderBy('key')
      .limit(LISTED[having] + 1)
      .execute();
    const listed = found.slice(0, LISTED[having]);

    const users = await db
      .selectFrom('users')
      .selectAll()
      .where('id', '=', sql<string>`any(${listed.flatMap(({ user_id }) => user_id ?? [])})`)
      .execute();
    const names = new Map(
      users.map((user) => [user.id, nameOf(factsOf(toTurnUser(user, 'tokenExchange')))]),
    );
    const rows = (await describeForStaff(db, listed)).map((row, index) => ({
      ...row,
      patient: names.get(row.userId ?? '') ?? null,
      needsReply: row.handledBy === 'staff' && listed[index]?.overdue_at != null,
    }));
    const subjects = rows.map(({ userId, conversationId }) => ({ userId, conversationId }));
    await reportRead(this.deps, { partner, reader, what: 'conversations', subjects });
    return { rows, hasMore: found.length > listed.length };
  }

  /**
   * Resolves to the marks once they differ from those seen, or when `signal` aborts. They come from
   * the database, so nothing is missed between two calls, whichever nodes take them.
   */
  async watch(actor: StaffActor, watch: Watch, signal: AbortSignal): Promise<Marks> {
    const { conversationId, seen } = watch;
    let wake = (): void => {};
    const onNews = (): void => wake();
    const stops = [this.news.watchQueues(actor, onNews)];
    signal.addEventListener('abort', onNews);
    try {
      let isFollowing = false;
      for (;;) {
        const news = new Promise<void>((resolve) => (wake = resolve));
        const marks = await this.readMarks(actor, conversationId);
        const isSame = marks.queues === seen?.queues && marks.conversation === seen.conversation;
        if (!isSame || signal.aborted) return marks;
        if (conversationId !== undefined && marks.conversation !== null && !isFollowing) {
          stops.push(await this.news.follow(actor, conversationId, onNews));
          isFollowing = true;
          // It may have changed before the following began.
          continue;
        }
        await news;
      }
    } finally {
      signal.removeEventListener('abort', onNews);
      for (const stop of stops) stop();
    }
  }

  private async readMarks(actor: StaffActor, id: string | undefined): Promise<Marks> {
    const { rows } = await sql<Marks>`
      select (
        select encode(sha256(convert_to(
          coalesce(string_agg(key || ':' || version, ',' order by key), ''), 'utf8')), 'base64')
        from conversations where ${visibleTo(actor)} and handled_by <> 'agent'
      ) as queues, (
        select version from conversations where ${visibleTo(actor)} and id = ${id ?? null}
      ) as conversation`.execute(this.deps.db);
    return rows[0] ?? { queues: '', conversation: null };
  }
}
