import { createHash, randomUUID } from 'node:crypto';
import { sql, type Insertable } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { IdentityTables } from '../../contracts/tables/identity.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';

export type Account = Omit<Insertable<IdentityTables['users']>, 'id' | 'created_at'>;

export interface NamedUser {
  userId?: string | undefined;
  subject?: string | undefined;
}

/** The gateway's id for a user who is named by that id, or by the partner's own. */
export async function findUserId(
  db: Db,
  partner: string,
  { userId, subject = userId }: NamedUser,
): Promise<string | undefined> {
  const users = db.selectFrom('users').select('id').where('partner', '=', partner);
  // The lock keeps an erasure from coming between this and what is stored for the user.
  const held = users.$if(db.isTransaction, (query) => query.forKeyShare());
  const byId = userId && (await held.where('id', '=', userId).executeTakeFirst());
  if (byId) return byId.id;
  if (subject === undefined) return undefined;
  const bySubject = held.where((row) => row.and({ subject, source: 'token' }));
  return (await bySubject.executeTakeFirst())?.id;
}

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
