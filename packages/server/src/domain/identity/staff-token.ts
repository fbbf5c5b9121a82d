import type { JWTPayload } from 'jose';
import type { Partner, PartnerIdentity, PartnerStaff } from '../partners/settings.js';
import { hasStaffMark, mayShareSigner } from '../partners/staff-tokens.js';
import { claimAt } from './claims.js';
import { openPartnerKeys } from './partner-keys.js';
import { fitsIdentity, TokenRefusal, verifyPartnerToken } from './partner-token.js';
import type { SigningKeys } from './signing-keys.js';

const MAX_NAME_CHARACTERS = 128;
const ALL_QUEUES = '*';

export interface SignedInStaff {
  id: string;
  /** Patients see it. */
  name: string;
  /** Undefined if they may see everything of their partner's. */
  queues: string[] | undefined;
}

/** Rejects with a `TokenRefusal`, or with a `KeyEndpointError` if the keys cannot be had. */
export type StaffTokenCheck = (token: string) => Promise<SignedInStaff>;

const refused = (why: string): TokenRefusal =>
  new TokenRefusal(401, `Token validation failed: ${why}`);

/** For tokens that `identity` has verified: throws for one that would also open an inbox. */
export function refuseStaffTokens(
  identity: PartnerIdentity,
  partners: readonly Partner[],
): (claims: JWTPayload) => void {
  const rivals = partners.flatMap(({ staff }) =>
    staff && mayShareSigner(staff.identity, identity) ? [staff.identity] : [],
  );
  return (claims) => {
    if (!rivals.some((rival) => fitsIdentity(claims, rival))) return;
    throw refused("it fits staff.identity, and a staff token cannot be used as a patient's");
  };
}

/** By identifier, for each partner that has a `staff` setting. */
export async function openStaffTokenChecks(
  { signingKeys, now }: { signingKeys: SigningKeys; now: () => number },
  partners: readonly Partner[],
): Promise<Map<string, StaffTokenCheck>> {
  const checks = new Map<string, StaffTokenCheck>();
  for (const { identifier, name = identifier, staff } of partners) {
    if (!staff) continue;
    const assertions = { partner: identifier, signingKeys: () => signingKeys };
    const keys = await openPartnerKeys(staff.identity, now, assertions);
    // Only the audience tells these from staff, and a token can name several audiences.
    const rivals = partners.flatMap(({ identity }) =>
      identity &&
      mayShareSigner(staff.identity, identity) &&
      !hasStaffMark(staff.identity, identity)
        ? [identity]
        : [],
    );

    checks.set(identifier, async (token) => {
      const verified = await verifyPartnerToken(token, staff.identity, keys, now());
      const { subject, claims } = verified;
      if (verified.isVisitor) throw refused('it is an anonymous token');
      if (rivals.some((rival) => fitsIdentity(claims, rival))) {
        throw refused("it is also a patient's. Name a role in staff.identity.requiredClaims");
      }
      if (subject.length > MAX_NAME_CHARACTERS) {
        throw refused(`${staff.identity.userClaim} is over ${MAX_NAME_CHARACTERS} characters`);
      }
      return {
        id: subject,
        // Never the id in its place: that may be a private address.
        name: asName(claimAt(claims, staff.nameClaim)) || asName(name),
        queues: queuesOf(claims, staff),
      };
    });
  }
  return checks;
}

function asName(value: unknown): string {
  if (typeof value !== 'string') return '';
  return value
    .slice(0, MAX_NAME_CHARACTERS)
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim();
}

function queuesOf(claims: JWTPayload, { queuesClaim }: PartnerStaff): string[] | undefined {
  if (queuesClaim === undefined) return undefined;
  const queues = [claimAt(claims, queuesClaim)]
    .flat()
    .filter((queue): queue is string => queue !== '' && queue === asName(queue));
  // A claim that was forgotten must not open every queue.
  if (queues.length === 0) throw refused(`the claim ${queuesClaim} names no queue`);
  return queues.includes(ALL_QUEUES) ? undefined : queues;
}
