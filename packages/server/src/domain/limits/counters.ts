import { sql } from 'kysely';
import { hashed } from '../../platform/database/encryption/values.js';
import type { Services } from '../../platform/services.js';
import { rateLimited, type Bound } from './bounds.js';

export type CounterDeps = Pick<Services, 'db' | 'metrics' | 'now'>;

/**
 * Counts one use against every bound, in one statement, or rejects with `rate_limited`. A window
 * starts at its first use. A refused use counts nowhere, so that one user who is past their own
 * limit cannot use up their partner's.
 */
export async function countUse(
  deps: CounterDeps,
  bounds: Bound[],
  windowMs: number,
): Promise<void> {
  const nowMs = deps.now();
  const at = new Date(nowMs);
  const keys = bounds.map(({ key }) => hashed(key));
  const { rows } = await sql<{ place: number; expires_at: Date }>`
    with wanted as (
      select key, max, number::int - 1 as place
      from unnest(${keys}::text[], ${bounds.map(({ max }) => max)}::int[])
        with ordinality as given (key, max, number)
    ), spent as (
      select place, expires_at from rate_counters join wanted using (key)
      where expires_at > ${at} and count >= max
    ), counted as (
      insert into rate_counters as old (key, count, expires_at)
      select key, 1, ${new Date(nowMs + windowMs)} from wanted
      where not exists (select from spent)
      order by key -- One order of locking for everyone: no deadlock.
      on conflict (key) do update set
        count = case when old.expires_at > ${at} then old.count + 1 else 1 end,
        expires_at = case when old.expires_at > ${at} then old.expires_at else excluded.expires_at end
      returning key, count, expires_at
    )
    select place, expires_at from spent
    union all -- These were spent by another node while this statement ran.
    select place, expires_at from counted join wanted using (key) where count > max
    order by expires_at desc limit 1
  `.execute(deps.db);

  const [spent] = rows;
  const reached = spent && bounds[spent.place];
  if (spent && reached) throw rateLimited(deps, reached, spent.expires_at.getTime() - nowMs);
}

export async function refundUse({ db }: Pick<Services, 'db'>, { key }: Bound): Promise<void> {
  await db
    .updateTable('rate_counters')
    .set((row) => ({ count: row('count', '-', 1) }))
    .where('key', '=', key)
    .where('count', '>', 0)
    .execute();
}
