import { SunroomError } from '@sunroom/core';
import type { Db } from '../../contracts/database.js';
import { notFound } from '../../domain/conversations/access.js';
import { findOrAddUser } from '../../domain/identity/accounts.js';
import type { Partner } from '../../domain/partners/settings.js';
import type { Services } from '../../platform/services.js';
import { isUuid } from '../api/fields.js';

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

/** The same, but a user who has never signed in gets the account that their first token will open. */
export async function findOrCreateUserId(
  deps: Pick<Services, 'emit' | 'now'>,
  tx: Db,
  { identifier: partner, identity }: Partner,
  named: NamedUser,
): Promise<string> {
  const known = await findUserId(tx, partner, named);
  if (known) return known;
  const subject = named.subject ?? named.userId;
  // Without tokens, nobody could ever sign in to the account.
  if (!identity || subject === undefined) throw notFound('user');
  // It may be the gateway's id of an erased user, and then the message would reach nobody.
  if (named.subject === undefined && isUuid(subject)) {
    const message =
      'There is no such user. If the UUID is your own id for them, give it as "subject".';
    throw new SunroomError('not_found', message);
  }

  const unproved = { email_verified: false, phone_verified: false };
  const account = { partner, source: 'token', subject, ...unproved } as const;
  return (await findOrAddUser(deps, tx, account)).id;
}
