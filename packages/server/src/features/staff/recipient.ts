import { SunroomError } from '@sunroom/core';
import type { Db } from '../../contracts/database.js';
import { notFound } from '../../domain/conversations/access.js';
import { findOrAddUser, findUserId, type NamedUser } from '../../domain/identity/accounts.js';
import type { Partner } from '../../domain/partners/settings.js';
import type { Services } from '../../platform/services.js';
import { isUuid } from '../api/fields.js';

/** A user who has never signed in gets the account that their first token will open. */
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
