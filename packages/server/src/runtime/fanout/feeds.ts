import { sql } from 'kysely';
import type { LogEntry } from '../../contracts/conversation-events.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { onChangeElsewhere } from '../../domain/conversations/change.js';
import { readChunks, type ReplyTexts } from '../../domain/conversations/reply-texts.js';
import { messageOfStream, workStreamOf } from '../../domain/conversations/work.js';
import { rowOf } from '../../platform/database/encryption/values.js';
import { Job } from '../../platform/job.js';
import type { Services } from '../../platform/services.js';
import { Follower, type Subscriber } from './follower.js';
import { onTyping } from './typing.js';

/** Past this, a socket stops following the conversation that it used longest ago. */
const MAX_FOLLOWED = 1000;

interface Feed {
  followers: Set<Follower>;
  /** The newest version known to exist. */
  version: number;
  /** Entries that came while a follower was paused, kept to save it a query. */
  buffered: LogEntry[];
}

/** A conversation's version, and one of its entries. `version` is null once it is erased. */
interface LogRow {
  key: string;
  newest: number | null;
  version: number | null;
  events: LogEntry['events'] | null;
}

/**
 * Brings changes to the sockets that follow a conversation. This node's own go straight there.
 * Those of other nodes are read from the log when a notice says so, so a lost notice only delays.
 */
export class Feeds {
  private readonly feeds = new Map<string, Feed>();
  private readonly followed = new Map<Subscriber, Map<string, Follower>>();
  private readonly lagging = new Set<string>();
  private readonly catchUp: Job;

  constructor(
    private readonly deps: Pick<Services, 'db' | 'bus' | 'log'>,
    nodeId: string,
    private readonly texts: ReplyTexts,
  ) {
    this.catchUp = new Job('catch up', deps.log, async () => {
      await this.pullEntries();
      await this.pullText();
    });
    onChangeElsewhere(deps, nodeId, ({ key, version }) => {
      const feed = this.feeds.get(key);
      if (!feed) return;
      feed.version = Math.max(feed.version, version);
      this.tidyFeed(key, feed);
    });
    onTyping(deps, (news) => {
      for (const follower of this.feeds.get(news.key)?.followers ?? []) follower.tellTyping(news);
    });
    deps.bus.subscribe('text', (from) => from !== nodeId && this.catchUp.run());
  }

  /**
   * Follows a conversation whose row is locked, so that no change can slip in between.
   * The follower stays paused until `resume`.
   */
  follow(subscriber: Subscriber, { key, id, version }: Conversation): Follower {
    const own = this.followed.get(subscriber) ?? new Map<string, Follower>();
    this.followed.set(subscriber, own);
    const feed = this.feeds.get(key) ?? { followers: new Set(), version, buffered: [] };
    this.feeds.set(key, feed);

    const known = own.get(key);
    const follower =
      known && !known.ended ? known : new Follower(subscriber, this.texts, id, version);
    follower.paused = true;
    follower.answeredAt = version;
    feed.followers.add(follower);
    feed.version = Math.max(feed.version, version);
    own.delete(key);
    own.set(key, follower);

    for (const [oldestKey, oldest] of own) {
      if (own.size <= MAX_FOLLOWED) break;
      own.delete(oldestKey);
      this.remove(oldestKey, oldest);
    }
    return follower;
  }

  resume(key: string, follower: Follower): void {
    const feed = this.feeds.get(key);
    if (!feed) return;
    follower.paused = false;
    follower.addLiveText();
    for (const entry of feed.buffered) follower.apply(entry);
    if (![...feed.followers].some(({ paused }) => paused)) feed.buffered = [];
    this.tidyFeed(key, feed);
    if (this.streamsElsewhere(follower)) this.catchUp.run();
  }

  followedKeys(subscriber: Subscriber): string[] {
    return [...(this.followed.get(subscriber)?.keys() ?? [])];
  }

  unfollowAll(subscriber: Subscriber): void {
    for (const [key, follower] of this.followed.get(subscriber) ?? []) this.remove(key, follower);
    this.followed.delete(subscriber);
  }

  deliver(key: string, entry: LogEntry): void {
    const feed = this.feeds.get(key);
    if (!feed) return;
    feed.version = Math.max(feed.version, entry.version);
    for (const follower of feed.followers) follower.apply(entry);
    if ([...feed.followers].some(({ paused }) => paused)) feed.buffered.push(entry);
    this.tidyFeed(key, feed);
  }

  deliverText(key: string, messageId: string, delta: string, stop: number): void {
    const followers = this.feeds.get(key)?.followers;
    if (followers) for (const follower of followers) follower.addText(messageId, delta, stop);
  }

  deliverWork(key: string, messageId: string, lines: string, stop: number): void {
    const followers = this.feeds.get(key)?.followers;
    if (followers) for (const follower of followers) follower.addWork(messageId, lines, stop);
  }

  /** For when changes may have gone unnoticed. */
  checkAll(): void {
    for (const key of this.feeds.keys()) this.lagging.add(key);
    this.catchUp.run();
  }

  stop(): Promise<void> {
    return this.catchUp.stop();
  }

  /** Drops the followers that have ended, and reads the log for those that are behind. */
  private tidyFeed(key: string, feed: Feed): void {
    for (const follower of feed.followers) {
      if (follower.ended) this.remove(key, follower);
      else if (!follower.paused && follower.version < feed.version) this.lagging.add(key);
    }
    if (this.lagging.has(key)) this.catchUp.run();
  }

  private remove(key: string, follower: Follower): void {
    follower.end();
    const feed = this.feeds.get(key);
    feed?.followers.delete(follower);
    if (feed?.followers.size === 0) this.feeds.delete(key);
  }

  private async pullEntries(): Promise<void> {
    const asked = new Map<string, number>();
    for (const key of this.lagging) {
      const versions = [...(this.feeds.get(key)?.followers ?? [])].map(({ version }) => version);
      if (versions.length > 0) asked.set(key, Math.min(...versions));
    }
    this.lagging.clear();
    if (asked.size === 0) return;

    const { rows } = await sql<LogRow>`
      select key, conversations.version as newest, log.version, events,
        ${rowOf('conversation_log', 'log')}
      from unnest(${[...asked.keys()]}::uuid[], ${[...asked.values()]}::integer[]) as asked (key, seen)
      left join conversations using (key)
      left join conversation_log as log on conversation_key = key and log.version > seen
      order by log.version`
      .execute(this.deps.db)
      .catch((error: unknown) => {
        for (const key of asked.keys()) this.lagging.add(key);
        throw error;
      });

    for (const { key, version, events } of rows) {
      if (version === null || events === null) continue;
      for (const follower of this.feeds.get(key)?.followers ?? []) {
        follower.apply({ version, events });
      }
    }
    for (const [key, newest] of new Map(rows.map((row) => [row.key, row.newest]))) {
      this.reloadIfLogPruned(key, asked.get(key) ?? 0, newest);
    }
  }

  /** A follower that is still behind needs entries that the log no longer has. */
  private reloadIfLogPruned(key: string, askedAfter: number, newest: number | null): void {
    const feed = this.feeds.get(key);
    if (!feed) return;
    feed.version = Math.max(feed.version, newest ?? 0);
    for (const follower of feed.followers) {
      const { paused, ended, version } = follower;
      if (paused || ended || version < askedAfter) continue;
      // A missing row that was never seen to change may be one whose creation has yet to commit.
      if (version < (newest ?? feed.version)) follower.requireReload();
    }
    this.tidyFeed(key, feed);
  }

  private streamsElsewhere({ streaming }: Follower): boolean {
    return streaming !== undefined && !this.texts.findLocal(streaming.messageId);
  }

  private async pullText(): Promise<void> {
    const lengths = new Map<string, number>();
    const keys = new Map<string, string>();
    const want = (stream: string, length: number): void => {
      lengths.set(stream, Math.min(length, lengths.get(stream) ?? length));
    };
    for (const [key, { followers }] of this.feeds) {
      for (const follower of followers) {
        if (!follower.streaming || !this.streamsElsewhere(follower)) continue;
        const { messageId, length, workLength } = follower.streaming;
        want(messageId, length);
        if (follower.takesWork) want(workStreamOf(messageId), workLength);
        keys.set(messageId, key);
      }
    }
    if (lengths.size === 0) return;
    const chunks = await readChunks(this.deps.db, lengths);
    // Text first, so that a status is not cleared by the text that came before it.
    for (const { message_id, text, stop } of chunks) {
      const key = keys.get(message_id);
      if (key) this.deliverText(key, message_id, text, stop);
    }
    for (const { message_id: stream, text, stop } of chunks) {
      if (keys.has(stream)) continue;
      const messageId = messageOfStream(stream);
      this.deliverWork(keys.get(messageId) ?? '', messageId, text, stop);
    }
  }
}
