import { sql } from 'kysely';
import type { Services } from '../platform/services.js';
import { QUEUE_TOPIC } from './conversations/queue-news.js';
import { unlinkOldUsage } from './usage/store.js';

const HOUR_MS = 60 * 60_000;
/** Small enough that other work gets its turn on the embedded database's one connection. */
const BATCH = 200;

export type ExpiryDeps = Pick<Services, 'db' | 'bus' | 'log' | 'now'> & {
  settings: { anonymousRetentionHours: number; retentionDays?: number | undefined };
};

/** Deletes one batch of what has expired, and says whether more is left. Nodes may overlap. */
export async function deleteExpired(deps: ExpiryDeps): Promise<boolean> {
  const { db, settings, log, now } = deps;
  const { anonymousRetentionHours, retentionDays } = settings;
  const hoursAgo = (hours: number): Date => new Date(Math.max(0, now() - hours * HOUR_MS));

  const counts = [await deleteIdle(deps, 'visitors', hoursAgo(anonymousRetentionHours))];
  if (retentionDays) counts.push(await deleteIdle(deps, 'everyone', hoursAgo(retentionDays * 24)));
  const count = counts.reduce((sum, deleted) => sum + deleted);
  if (count > 0) log.info({ count }, 'Deleted expired conversations');
  counts.push(await unlinkOldUsage(db, 'visitors', hoursAgo(anonymousRetentionHours), BATCH));
  if (retentionDays)
    counts.push(await unlinkOldUsage(db, 'everyone', hoursAgo(retentionDays * 24), BATCH));
  if (counts.includes(BATCH)) return true;

  for (const table of ['codes', 'token_uses', 'rate_counters', 'token_counts', 'slots'] as const) {
    // The margin is for nodes whose clocks differ: to one of them, a revoked token may still live.
    await db.deleteFrom(table).where('expires_at', '<=', hoursAgo(0.25)).execute();
  }
  return false;
}

/**
 * Each of the two has an index, and the order makes Postgres use it. Otherwise it expects a scan to
 * find its batch early, since many conversations are old, and many are visitors'.
 */
async function deleteIdle(
  { db, bus }: ExpiryDeps,
  whose: 'visitors' | 'everyone',
  since: Date,
): Promise<number> {
  const idle = db
    .selectFrom('conversations')
    .select('key')
    .where('active_turn_id', 'is', null)
    .where('updated_at', '<=', since)
    .$if(whose === 'visitors', (query) => query.where('user_id', 'is', null))
    .orderBy('updated_at')
    .limit(BATCH)
    .forUpdate()
    .skipLocked();
  const deleted = await db
    .deleteFrom('conversations')
    .where('key', '=', sql<string>`any(array${idle})`)
    .returning('queue')
    .execute();
  if (deleted.some(({ queue }) => queue !== null)) await bus.publish(db, QUEUE_TOPIC);
  return deleted.length;
}
