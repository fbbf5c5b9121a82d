import { createHash, randomUUID } from 'node:crypto';
import { sql, type Insertable } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { IdentityTables } from '../../contracts/tables/identity.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';

export type Account = Omit<Insertable<IdentityTables['users']>, 'id' | 'created_at'>;

/** The user with this partner, source and subject, whose row `tx` then holds. */
export async function findOrAddUser(
  { emit, now }: Pick<Services, 'emit' | 'now'>,
  tx: Db,
  account: Account,
): Promise<{ id: string; isNew: boolean }> {
  const { partner, source, subject } = account;
  // While a database is being encrypted, a subject has two forms, and no one index covers both.
  const lock = createHash('sha256').update(`${partner} ${source} ${subject}`).digest();
  await defer(tx, sql`select pg_advisory_xact_lock(${String(lock.readBigInt64BE())}::bigint)`);
  const known = await tx
    .selectFrom('users')
    .select('id')
    .where((row) => row.and({ partner, source, subject }))
    .forKeyShare()
    .executeTakeFirst();
  if (known) return { id: known.id, isNew: false };

  const id = randomUUID();
  await defer(tx, tx.insertInto('users').values({ ...account, id, created_at: new Date(now()) }));
  await emit(tx, { type: 'user.created', partner, userId: id });
  return { id, isNew: true };
}
