import {
  decodeJwt,
  decodeProtectedHeader,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
  type JWTVerifyOptions,
} from 'jose';
import type { PartnerIdentity } from '../partners/settings.js';
import { claimAt, flagAt, hasClaim, isAnonymous } from './claims.js';
import { trustIn } from './contacts.js';
import type { PartnerKeys } from './partner-keys.js';

/** Never `none`, and never an HMAC, for which a public key would serve as the secret. */
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`))
  .concat('EdDSA', 'Ed25519');
const TOLERANCE_S = 60;
const MAX_LIFE_S = 7 * 24 * 60 * 60;
const MAX_SUBJECT_LENGTH = 512;

/** Why a token is refused. The message never quotes the token. */
export class TokenRefusal extends Error {
  override readonly name = 'TokenRefusal';

  constructor(
    readonly status: 400 | 401,
    message: string,
  ) {
    super(message);
  }
}

export interface VerifiedToken {
  subject: string;
  claims: JWTPayload;
  /** The provider has not signed this person in, so they get no account. */
  isVisitor: boolean;
}

/** Rejects with a `TokenRefusal`, or a `KeyEndpointError` if there is no telling. */
export async function verifyPartnerToken(
  token: string,
  identity: PartnerIdentity,
  keys: PartnerKeys,
  nowMs: number,
): Promise<VerifiedToken> {
  checkForm(token);
  const options = {
    algorithms: ALGORITHMS,
    issuer: identity.issuer,
    requiredClaims: ['exp'],
    clockTolerance: TOLERANCE_S,
    currentDate: new Date(nowMs),
  };
  let outcome = await verify(token, await keys.current(), options);
  if ('error' in outcome && isKeyMismatch(outcome.error)) {
    outcome = await verify(token, await keys.renewed(), options);
  }
  if ('error' in outcome) throw failed(explain(outcome.error));

  const { claims } = outcome;
  checkAudience(claims, identity);
  checkLife(claims, nowMs / 1000);
  checkRequiredClaims(claims, identity);
  const isVisitor = isAnonymous(claims);
  // A visitor has no email, or whatever else the partner knows its users by.
  return { subject: subjectOf(claims, isVisitor ? 'sub' : identity.userClaim), claims, isVisitor };
}

/** Whether the claims of a token that is verified already are those that `identity` asks for. */
export function fitsIdentity(claims: JWTPayload, identity: PartnerIdentity): boolean {
  const { issuer, audience, audienceClaims, requiredClaims } = identity;
  return (
    hasClaim(claims, 'iss', issuer) &&
    audienceClaims.some((name) => hasClaim(claims, name, audience)) &&
    Object.entries(requiredClaims).every(([name, wanted]) =>
      hasClaim(claims, name, [wanted].flat()),
    )
  );
}

function failed(check: string): TokenRefusal {
  return new TokenRefusal(401, `Token validation failed: ${check}`);
}

function checkForm(token: string): void {
  let algorithm: string | undefined;
  try {
    decodeJwt(token);
    algorithm = decodeProtectedHeader(token).alg;
  } catch {
    throw new TokenRefusal(400, 'Malformed token: expected a JWT, as header.payload.signature');
  }
  if (!ALGORITHMS.includes(algorithm ?? '')) {
    throw failed(`the algorithm (alg) must be one of ${ALGORITHMS.join(', ')}`);
  }
}

type Outcome = { claims: JWTPayload } | { error: unknown };

async function verify(
  token: string,
  findKey: JWTVerifyGetKey,
  options: JWTVerifyOptions,
): Promise<Outcome> {
  try {
    return { claims: (await jwtVerify(token, findKey, options)).payload };
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) return { error };
    for await (const key of error) {
      const outcome = await verify(token, () => key, options);
      if (!('error' in outcome && isKeyMismatch(outcome.error))) return outcome;
    }
    return { error: new errors.JWSSignatureVerificationFailed() };
  }
}

function isKeyMismatch(error: unknown): boolean {
  return (
    error instanceof errors.JWKSNoMatchingKey ||
    error instanceof errors.JWSSignatureVerificationFailed
  );
}

const wrongClaims: Partial<Record<string, string>> = {
  iss: "the issuer (iss) is not the partner's",
  nbf: 'the token is not valid yet (nbf)',
};

function explain(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'the token has expired (exp)';
  if (error instanceof errors.JWTClaimValidationFailed) {
    if (error.reason === 'missing') return `the claim ${error.claim} is missing`;
    const known = error.reason === 'check_failed' && wrongClaims[error.claim];
    return known || `the claim ${error.claim} has the wrong type`;
  }
  if (error instanceof errors.JWKSNoMatchingKey) {
    return "none of the partner's keys has the token's key id (kid) and algorithm";
  }
  if (error instanceof errors.JWSSignatureVerificationFailed) {
    return "the signature does not match the partner's key";
  }
  return "the signature cannot be checked: it is damaged, or the partner's key is weak or unusable";
}

function checkAudience(claims: JWTPayload, { audience, audienceClaims }: PartnerIdentity): void {
  if (audienceClaims.some((name) => hasClaim(claims, name, audience))) return;
  const names = audienceClaims.join(' or ');
  const other = ['client_id', 'azp'].find((name) => hasClaim(claims, name, audience));
  const hint = other ? `; ${other} has it, but is not in identity.audienceClaims` : '';
  throw failed(
    audienceClaims.some((name) => claimAt(claims, name) !== undefined)
      ? `the audience (${names}) is not the partner's${hint}`
      : `the claim ${names} is missing${hint}`,
  );
}

function checkRequiredClaims(claims: JWTPayload, { requiredClaims }: PartnerIdentity): void {
  for (const [name, wanted] of Object.entries(requiredClaims)) {
    if (hasClaim(claims, name, [wanted].flat())) continue;
    const fault = claimAt(claims, name) === undefined ? 'is missing' : 'has another value';
    throw failed(`the claim ${name}, which identity.requiredClaims names, ${fault}`);
  }
}

function checkLife({ iat, exp = Infinity }: JWTPayload, nowS: number): void {
  if (iat !== undefined && iat > nowS + TOLERANCE_S) {
    throw failed('the token was issued in the future (iat)');
  }
  if (exp - (iat ?? nowS) > MAX_LIFE_S) throw failed('the lifetime (exp) is over 7 days');
}

function subjectOf(claims: JWTPayload, claim: string): string {
  const value = claims[claim];
  // A larger number has lost digits in parsing, and could stand for several users.
  const subject = Number.isSafeInteger(value) ? String(value) : value;
  if (
    typeof subject !== 'string' ||
    !subject.trim() ||
    subject.length > MAX_SUBJECT_LENGTH ||
    /[\p{Cc}\p{Cs}]/u.test(subject)
  ) {
    throw new TokenRefusal(
      400,
      `Missing required identifier claim: ${claim} must be an integer, or printable text of 1 to ${MAX_SUBJECT_LENGTH} characters`,
    );
  }
  if (trustIn(claims, claim) === 'unverified') {
    const why =
      flagAt(claims, `${claim}_verified`) === false
        ? `${claim}_verified is false`
        : 'it is not verified (xms_edov in Entra, user_metadata.email_verified in Supabase)';
    throw failed(`${claim} identifies the user, but ${why}`);
  }
  return subject;
}
