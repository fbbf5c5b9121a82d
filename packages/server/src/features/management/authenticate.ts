import { createHash } from 'node:crypto';
import { readPublicKey, type ApiKey } from '@sunroom/admin';
import { compactVerify, decodeJwt, decodeProtectedHeader, errors } from 'jose';
import { z } from 'zod';
import type { Partner } from '../../domain/partners/settings.js';
import type { Services } from '../../platform/services.js';
import { ApiError } from '../api/api-error.js';
import { findKeys, revocations, type KeyDeps } from './api-keys.js';

const MAX_LIFETIME_SECONDS = 3600;
/** How far the caller's clock may run ahead. Expiry gets no such grace. */
const CLOCK_SKEW_SECONDS = 30;
const ALLOW_REUSE = 'give the API key the setting allowTokenReuse';

const tokenSchema = z.object({
  header: z.object({
    alg: z.enum(['ES256', 'EdDSA']),
    kid: z.string(),
    nonce: z.string().min(1).optional(),
  }),
  claims: z.object({
    sub: z.string(),
    // The second is what cdpcurl writes.
    iss: z.enum(['cdp', 'coinbase-cloud']),
    uris: z.array(z.string()),
    nbf: z.number(),
    exp: z.number(),
  }),
});

type Token = z.output<typeof tokenSchema>;

interface ApiAddress {
  basePath: string;
  publicUrl?: string | undefined;
}

export type AuthenticationDeps = KeyDeps & Pick<Services, 'now'> & { settings: ApiAddress };

export interface ApiCaller {
  partner: Partner;
  key: ApiKey;
  uri: string;
  /** Uses the token up. It is a step of its own so that a refusal before it writes nothing. */
  spendToken(): Promise<void>;
}

/** Verifies the request's API-key token, or throws `unauthorized`. */
export async function authenticate(deps: AuthenticationDeps, request: Request): Promise<ApiCaller> {
  const jwt = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (!jwt) throw unauthorized('Send a JWT, signed with an API key, as "Authorization: Bearer".');
  const token = readToken(jwt);
  const { partner, key } = await findSigner(deps, jwt, token);

  // The caller holds the key, so from here on a refusal may say exactly what is wrong.
  if ((await revocations(deps.db, partner)).has(key.publicKeyPem)) {
    throw unauthorized('This API key has been revoked.');
  }
  checkClaims(token, deps.now() / 1000);
  if (token.header.nonce === undefined && !key.allowTokenReuse) {
    throw unauthorized(
      `The token has no header.nonce, so it could be used twice. Add one, or ${ALLOW_REUSE}.`,
    );
  }
  const uri = signedUri(token, key, request.method, addressedUrl(deps.settings, request));

  async function spendToken(): Promise<void> {
    // Two honest requests in one second can have the very same token, so it cannot stand in.
    if (token.header.nonce === undefined) return;
    const nonce = `api-key ${key.id} ${token.header.nonce}`;
    if (await useOnce(deps, partner, nonce, new Date(token.claims.exp * 1000))) return;
    throw unauthorized('This token has been used. Sign a new one for each request.');
  }
  return { partner, key, uri, spendToken };
}

/** True the first time that any node sees `id` for this partner, until `expiresAt`. */
export async function useOnce(
  { db }: Pick<Services, 'db'>,
  partner: Partner,
  id: string,
  expiresAt: Date,
): Promise<boolean> {
  const digest = createHash('sha256').update(`${partner.identifier} ${id}`).digest('base64');
  const inserted = await db
    .insertInto('used_nonces')
    .values({ digest, expires_at: expiresAt })
    .onConflict((conflict) => conflict.doNothing())
    .returning('digest')
    .executeTakeFirst();
  return inserted !== undefined;
}

function readToken(jwt: string): Token {
  let parts: unknown;
  try {
    parts = { header: decodeProtectedHeader(jwt), claims: decodeJwt(jwt) };
  } catch (cause) {
    throw unauthorized('The bearer token is not a JWT.', cause);
  }
  const { data, error } = tokenSchema.safeParse(parts);
  if (data) return data;
  const fields = error.issues.map(({ path }) => path.slice(0, 2).join('.'));
  throw unauthorized(`Missing or wrong in the token: ${[...new Set(fields)].join(', ')}.`);
}

async function findSigner(
  deps: KeyDeps,
  jwt: string,
  { header }: Token,
): Promise<{ partner: Partner; key: ApiKey }> {
  for (const candidate of await findKeys(deps, header.kid)) {
    const { key, algorithm } = readPublicKey(candidate.key.publicKeyPem);
    try {
      await compactVerify(jwt, key, { algorithms: [algorithm] });
      return candidate;
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error;
    }
  }
  throw unauthorized('The token was not signed by a known API key. Check the key id and secret.');
}

function checkClaims({ header, claims }: Token, nowSeconds: number): void {
  if (claims.sub !== header.kid)
    throw unauthorized("The token's sub and kid must be the key's id.");
  if (claims.exp <= nowSeconds) throw unauthorized('The token has expired.');
  if (claims.nbf > nowSeconds + CLOCK_SKEW_SECONDS) {
    throw unauthorized("The token is not valid yet. Check the caller's clock.");
  }
  if (claims.exp > nowSeconds + MAX_LIFETIME_SECONDS + CLOCK_SKEW_SECONDS) {
    throw unauthorized(`The token must expire within ${MAX_LIFETIME_SECONDS} seconds.`);
  }
}

/** The one of the token's `uris` that names this request. */
function signedUri({ claims }: Token, key: ApiKey, method: string, url: URL): string {
  const uri = `${method} ${url.host}${url.pathname}`;
  if (claims.uris.includes(uri)) return uri;

  // Without its port, the token would also pass at another gateway on the same host.
  const portless = `${method} ${url.hostname}${url.pathname}`;
  const lacksOnlyPort = claims.uris.includes(portless);
  if (lacksOnlyPort && key.allowTokenReuse) return portless;
  const remedy = lacksOnlyPort
    ? `For a client that leaves out the port, ${ALLOW_REUSE}.`
    : "Behind a proxy, set the gateway's publicUrl.";
  throw unauthorized(
    `The token was signed for another request: its uris must hold "${uri}". ${remedy}`,
  );
}

/** The request as its caller addressed it. `publicUrl`, unlike `Host`, is not theirs to choose. */
function addressedUrl(settings: ApiAddress, request: Request): URL {
  const url = new URL(request.url);
  if (!settings.publicUrl) return url;
  return new URL(settings.publicUrl + url.pathname.slice(settings.basePath.length));
}

function unauthorized(message: string, cause?: unknown): ApiError {
  return new ApiError('unauthorized', message, { cause });
}
