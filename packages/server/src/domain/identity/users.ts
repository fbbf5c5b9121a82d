import { checkProfileSync, SunroomError } from '@sunroom/core';
import type { Selectable } from 'kysely';
import type { AuthMethod, TurnUser } from '../../contracts/agent.js';
import type { IdentityTables } from '../../contracts/tables/identity.js';
import type { Recipient } from '../../contracts/users.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';
import type { Partner } from '../partners/settings.js';
import { findOrAddUser, type Account } from './accounts.js';
import { contactsOfToken, contactsOfUser, isVerified, usableAddress } from './contacts.js';
import type { VerifiedToken } from './partner-token.js';
import { EMPTY_PROFILE, MAX_DEPENDENTS, mergeProfile } from './profile.js';
import { normalizeEmail, normalizePhone } from './recipient.js';

export interface SignedIn {
  id: string;
  email: string | null;
  phone: string | null;
}

export type AccountDeps = Pick<Services, 'db' | 'emit' | 'now'>;

/** What `toTurnUser` needs. */
export const USER_COLUMNS = [
  'id',
  'source',
  'subject',
  'email',
  'phone',
  'claims',
  'profile',
] as const;

export type UserRow = Pick<Selectable<IdentityTables['users']>, (typeof USER_COLUMNS)[number]>;

const signedInColumns = ['id', 'email', 'phone'] as const;

export function userForToken(
  deps: AccountDeps,
  partner: Partner,
  { subject, claims }: VerifiedToken,
): Promise<SignedIn> {
  const { email, phone } = contactsOfToken(claims);
  return upsertUser(deps, {
    partner: partner.identifier,
    source: 'token',
    subject,
    email: email.address,
    phone: phone.address,
    email_verified: isVerified(email),
    phone_verified: isVerified(phone),
    claims: JSON.stringify(claims),
  });
}

export async function userForCode(
  deps: AccountDeps,
  partner: Partner,
  { channel, to }: Recipient,
): Promise<SignedIn> {
  const isEmail = channel === 'email';
  if (partner.passwordless.linkAccounts) {
    const kind = isEmail ? 'email' : 'phone';
    const holders = await deps.db
      .selectFrom('users')
      .select([...signedInColumns, 'claims'])
      .where('partner', '=', partner.identifier)
      .where('source', '=', 'token')
      .where(kind, '=', to)
      .execute();
    const [linked, another] = holders.filter((user) => isVerified(contactsOfUser(user)[kind]));
    // A family may share an address, and then a code does not say which of them this is.
    if (linked && !another) return { id: linked.id, email: linked.email, phone: linked.phone };
  }
  return upsertUser(deps, {
    partner: partner.identifier,
    source: channel,
    subject: to,
    email: isEmail ? to : null,
    phone: isEmail ? null : to,
    email_verified: isEmail,
    phone_verified: !isEmail,
  });
}

function upsertUser(deps: AccountDeps, account: Account): Promise<SignedIn> {
  const { partner, source, subject, ...details } = account;
  return deps.db.transaction().execute(async (tx) => {
    const { id, isNew } = await findOrAddUser(deps, tx, account);
    if (!isNew) await defer(tx, tx.updateTable('users').set(details).where('id', '=', id));
    return { id, email: details.email ?? null, phone: details.phone ?? null };
  });
}

/** Stores the good records among the profile fields of `frame`, and resolves to what was wrong. */
export async function syncProfile(
  { db, emit }: Pick<Services, 'db' | 'emit'>,
  partner: Partner,
  userId: string,
  frame: object,
): Promise<SunroomError[]> {
  const planIds = partner.plans.map(({ id }) => id);
  const { data, problems } = checkProfileSync(frame, { planIds });

  if (Object.keys(data).length > 0) {
    await db.transaction().execute(async (tx) => {
      const user = await tx
        .selectFrom('users')
        .select('profile')
        .where('id', '=', userId)
        .forNoKeyUpdate()
        .executeTakeFirst();
      if (!user) return;
      const merged = mergeProfile(user.profile ?? EMPTY_PROFILE, data);
      if (merged.dependents.splice(MAX_DEPENDENTS).length > 0) {
        problems.push({
          path: 'dependents',
          reason: `would be more than ${MAX_DEPENDENTS} in all`,
        });
      }
      const profile = JSON.stringify(merged);
      await tx.updateTable('users').set({ profile }).where('id', '=', userId).execute();
      await emit(tx, { type: 'profile.synced', partner: partner.identifier, userId });
    });
  }
  return problems.map(
    ({ path, reason }) => new SunroomError('invalid_profile', `Left out: ${path} ${reason}.`),
  );
}

/** The user as an agent sees them, in a session signed in by `authMethod`. Null once erased. */
export async function loadUser(
  { db }: Pick<Services, 'db'>,
  id: string,
  authMethod: AuthMethod,
): Promise<TurnUser | null> {
  const user = await db
    .selectFrom('users')
    .select(USER_COLUMNS)
    .where('id', '=', id)
    .executeTakeFirst();
  return user ? toTurnUser(user, authMethod) : null;
}

export function toTurnUser(user: UserRow, authMethod: AuthMethod): TurnUser {
  const claims = user.claims ?? {};
  const { email, phone } = contactsOfUser(user);
  return {
    id: user.id,
    authMethod,
    subject: user.source === 'token' ? user.subject : null,
    // A code that opens a linked account does not renew what an old token said, such as a role.
    claims: authMethod === 'tokenExchange' ? claims : {},
    email: usableAddress(email),
    phone: usableAddress(phone),
    emailVerified: isVerified(email),
    phoneVerified: isVerified(phone),
    ...(user.profile ?? structuredClone(EMPTY_PROFILE)),
  };
}

export interface UserQuery {
  /** The identifier claim of the partner's token. */
  subject?: string;
  email?: string;
  phone?: string;
}

/** The ids of the partner's users who match everything that is given. */
export async function findUsers(
  { db }: Pick<Services, 'db'>,
  partner: string,
  { subject, email, phone }: UserQuery,
): Promise<string[]> {
  // An empty query would match everyone, and the caller may be about to erase what it finds.
  if ((subject ?? email ?? phone) === undefined) {
    throw new SunroomError('invalid_argument', 'Give a subject, an email or a phone.');
  }
  let query = db
    .selectFrom('users')
    .select([...signedInColumns, 'claims'])
    .where('partner', '=', partner);
  if (subject !== undefined) query = query.where((row) => row.and({ subject, source: 'token' }));
  if (email !== undefined) query = query.where('email', '=', normalizeEmail(email) ?? '');
  if (phone !== undefined) query = query.where('phone', '=', normalizePhone(phone) ?? '');
  // An unverified address may be a stranger's, who would get this user's export or erase them.
  return (await query.orderBy('created_at').execute())
    .filter((user) => email === undefined || usableAddress(contactsOfUser(user).email))
    .filter((user) => phone === undefined || usableAddress(contactsOfUser(user).phone))
    .map(({ id }) => id);
}
