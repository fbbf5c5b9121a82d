import { randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import { errors } from 'jose';
import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { Services } from '../../platform/services.js';
import type { Partner } from '../partners/settings.js';
import { isAnonymous } from './claims.js';
import type { SigningKeys } from './signing-keys.js';
import type { SignedIn } from './users.js';

export interface TokenIssuer extends Pick<Services, 'now'> {
  signingKeys: SigningKeys;
  settings: { accessTokenSeconds: number };
}

export interface AccessGrant {
  user: SignedIn;
  tokenId: string;
  expiresAtMs: number;
}

interface AccessClaims {
  sub: string;
  jti: string;
  exp: number;
}

export function issueAccessToken(
  { signingKeys, settings, now }: TokenIssuer,
  partner: Partner,
  userId: string,
): Promise<string> {
  const iat = Math.floor(now() / 1000);
  const claims = { sub: userId, jti: randomUUID(), iat, exp: iat + settings.accessTokenSeconds };
  return signingKeys.sign('at+jwt', partner.identifier, claims);
}

/** With a `sessionId`, it also ties a good token to that session. */
export async function checkAccessToken(
  { db, signingKeys }: { db: Db; signingKeys: SigningKeys },
  partner: Partner,
  token: string,
  sessionId?: string,
): Promise<AccessGrant> {
  const { sub, jti, exp } = await signingKeys
    .verify<AccessClaims>('at+jwt', partner.identifier, token)
    .catch((error: unknown) => {
      throw refused(error instanceof errors.JWTExpired ? 'has expired' : 'is not valid here');
    });

  const row = await db
    .selectFrom('users')
    .select(['id', 'email', 'phone', 'claims'])
    .where('id', '=', sub)
    .where(sql<boolean>`not exists (select from token_uses where token_id = ${jti} and revoked)`)
    .executeTakeFirst();
  // The first release gave accounts, and tokens for them, to anonymous users too.
  if (!row || isAnonymous(row.claims ?? {})) throw refused('has been revoked');
  const { claims, ...user } = row;
  const grant = { user, tokenId: jti, expiresAtMs: exp * 1000 };
  if (sessionId !== undefined) await tieToken(db, grant, sessionId);
  return grant;
}

/** From now on, the session's sign-out revokes the token. Only for one that it has accepted. */
export async function tieToken(db: Db, grant: AccessGrant, sessionId: string): Promise<void> {
  const { tokenId, expiresAtMs } = grant;
  await db
    .insertInto('token_uses')
    .values({ session_id: sessionId, token_id: tokenId, expires_at: new Date(expiresAtMs) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function revokeSessionTokens(
  { db }: Pick<Services, 'db'>,
  sessionId: string,
): Promise<void> {
  await db
    .updateTable('token_uses')
    .set({ revoked: true })
    .where('session_id', '=', sessionId)
    .execute();
}

function refused(reason: string): SunroomError {
  return new SunroomError('token_refused', `The access token ${reason}. Exchange a new one.`);
}
