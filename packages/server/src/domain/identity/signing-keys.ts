import {
  createHmac,
  createPublicKey,
  generateKeyPairSync,
  hkdfSync,
  type KeyObject,
} from 'node:crypto';
import {
  calculateJwkThumbprint,
  errors,
  jwtVerify,
  SignJWT,
  type JSONWebKeySet,
  type JWTPayload,
} from 'jose';
import type { Db } from '../../contracts/database.js';
import { readSigningKey } from '../../platform/pem.js';

/** Keeps a token made for one purpose from being taken for another. */
type TokenType = 'at+jwt' | 'visitor+jwt' | 'key-assertion+jwt' | 'agent+jwt';

export interface SigningKeySettings {
  /** As PEM. The first signs, and all verify. */
  signingKeys?: readonly [string, ...string[]] | undefined;
  now(): number;
}

export interface SigningKeys {
  /** The public halves. */
  published: JSONWebKeySet;
  sign(type: TokenType, audience: string, claims: JWTPayload): Promise<string>;
  /** Rejects with one of jose's errors. */
  verify<Claims>(type: TokenType, partner: string, token: string): Promise<Claims & JWTPayload>;
  /** A keyed hash, for values that are few enough to be guessed from a plain one. */
  digest(...values: string[]): string;
}

/** The keys of the settings, or else the one that `fallback` gives. */
export async function loadSigningKeys(
  { signingKeys, now }: SigningKeySettings,
  fallback: () => Promise<string>,
): Promise<SigningKeys> {
  const [currentPem, ...retiredPems] = signingKeys ?? [await fallback()];
  const privateKey = readSigningKey(currentPem);
  const kid = await calculateJwkThumbprint(privateKey);
  const publicKeys = new Map<string | undefined, KeyObject>();
  for (const key of [privateKey, ...retiredPems.map(readSigningKey)]) {
    publicKeys.set(await calculateJwkThumbprint(key), createPublicKey(key));
  }
  const secret = privateKey.export({ type: 'pkcs8', format: 'der' });
  const digestKey = Buffer.from(hkdfSync('sha256', secret, '', 'sunroom digest', 32));

  function findKey(header: { kid?: string }): KeyObject {
    const key = publicKeys.get(header.kid);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key;
  }

  return {
    published: {
      keys: [...publicKeys].map(([id, key]) => ({
        ...key.export({ format: 'jwk' }),
        ...{ kid: id, alg: 'ES256', use: 'sig' },
      })),
    },
    sign: (typ, audience, claims) =>
      new SignJWT({ ...claims, iss: 'sunroom', aud: audience })
        .setProtectedHeader({ alg: 'ES256', typ, kid })
        .sign(privateKey),
    async verify<Claims>(typ: TokenType, audience: string, token: string) {
      const options = { algorithms: ['ES256'], typ, audience, currentDate: new Date(now()) };
      return (await jwtVerify<Claims>(token, findKey, options)).payload;
    },
    digest: (...values) =>
      createHmac('sha256', digestKey).update(JSON.stringify(values)).digest('base64url'),
  };
}

/** The database's own key, which the first node to ask for it makes. */
export async function storedKey(db: Db): Promise<string> {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
  await db
    .insertInto('signing_key')
    .values({ pem })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await db.selectFrom('signing_key').select('pem').executeTakeFirstOrThrow()).pem;
}
