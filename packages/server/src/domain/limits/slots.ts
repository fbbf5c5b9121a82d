import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Hooks } from '../../contracts/hooks.js';
import { hashed } from '../../platform/database/encryption/values.js';
import type { Services } from '../../platform/services.js';
import { rateLimited, type Bound } from './bounds.js';

const RENEW_MS = 10_000;
/** How long the slots of a node that has died still count. */
const LEASE_MS = 30_000;
const RETRY_AFTER_MS = 5000;

export type SlotDeps = Pick<Services, 'db' | 'log' | 'metrics' | 'now'> & {
  hooks: Pick<Hooks, 'close'>;
  settings: { databaseUrl?: string | undefined };
};

export interface Slots {
  /** Takes one slot under each bound, or rejects with `rate_limited`. Resolves to their release. */
  hold(bounds: Bound[]): Promise<() => void>;
}

/**
 * Counts things that last, such as sockets. A node knows its own counts. With a shared database it
 * publishes them and reads the others' in one statement, which serves all who are waiting.
 */
export function createSlots(deps: SlotDeps): Slots {
  const { db, settings, log, now, hooks } = deps;
  const node = randomUUID();
  const held = new Map<string, number>();
  const changed = new Set<string>();
  let isShared = settings.databaseUrl !== undefined;
  let lastExchange: Promise<unknown> = Promise.resolve();
  let nextExchange: Promise<Map<string, number>> | undefined;

  function add(key: string, step: 1 | -1): number {
    const count = (held.get(key) ?? 0) + step;
    if (count > 0) held.set(key, count);
    else held.delete(key);
    if (isShared) changed.add(key);
    return count;
  }

  /** Resolves to what the other nodes hold, for the keys that have changed here. */
  function exchange(): Promise<Map<string, number>> {
    if (nextExchange) return nextExchange;
    nextExchange = lastExchange.then(async () => {
      nextExchange = undefined;
      const keys = [...changed];
      const counts = keys.map((key) => held.get(key) ?? 0);
      changed.clear();
      const { rows } = await sql<{ place: number; count: number }>`
        with own as (
          select key, count, number from unnest(${keys.map(hashed)}::text[], ${counts}::int[])
            with ordinality as given (key, count, number)
        ), published as (
          insert into slots (key, node, count, expires_at)
          select key, ${node}, count, ${new Date(now() + LEASE_MS)} from own
          on conflict (key, node) do update set count = excluded.count, expires_at = excluded.expires_at
        )
        select number::int - 1 as place, sum(slots.count)::int as count from slots join own using (key)
        where node <> ${node} and expires_at > ${new Date(now())} group by number
      `.execute(db);
      return new Map(rows.map(({ place, count }) => [keys[place] ?? '', count]));
    });
    // Renewal, or the end of the lease, corrects what a failed exchange left out.
    lastExchange = nextExchange.catch((err: unknown) =>
      log.warn({ err }, 'Could not share counts'),
    );
    return nextExchange;
  }

  function publish(): void {
    if (changed.size > 0) void exchange();
  }

  function renew(): void {
    for (const key of held.keys()) changed.add(key);
    publish();
  }
  const renewal = isShared ? setInterval(renew, RENEW_MS).unref() : undefined;
  hooks.close.push(async () => {
    clearInterval(renewal);
    isShared = false;
    await lastExchange;
  });

  return {
    async hold(bounds) {
      const ownCounts = new Map(bounds.map(({ key }) => [key, add(key, 1)]));
      function release(): void {
        for (const key of ownCounts.keys()) add(key, -1);
        ownCounts.clear();
        publish();
      }
      try {
        const elsewhere = isShared ? await exchange() : undefined;
        const reached = bounds.find(
          ({ key, max }) => (ownCounts.get(key) ?? 0) + (elsewhere?.get(key) ?? 0) > max,
        );
        if (reached) throw rateLimited(deps, reached, RETRY_AFTER_MS);
        return release;
      } catch (error) {
        release();
        throw error;
      }
    },
  };
}
