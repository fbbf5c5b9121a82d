import type { z } from 'zod';
import { readPartnerKey } from '../../platform/pem.js';

// Which tokens could be both a member of staff's and someone else's, judged from the settings alone.

/** The part of an `identity` setting that says which tokens it takes. */
export interface TokenRules {
  issuer: readonly string[];
  audience: readonly string[];
  requiredClaims: Record<string, unknown>;
  publicKeyPem?: readonly string[] | undefined;
}

interface PartnerRules {
  identifier: string;
  identity?: TokenRules | undefined;
  staff?: { identity: TokenRules } | undefined;
}

/** Patients' tokens have these too, or patients can write them, so they mark nobody as staff. */
const SAYS_NO_ROLE =
  /^(iss|aud|typ|ver|token_use|amr|acr|aal|is_anonymous|\w+_verified|(user|unsafe)_metadata\..*)$/;

function overlap(some: unknown, others: unknown): boolean {
  const values = [others].flat().map(String);
  return [some].flat().some((value) => values.includes(String(value)));
}

/** False only where it is certain that no token is signed for both. */
export function mayShareSigner(one: TokenRules, other: TokenRules): boolean {
  if (!overlap(one.issuer, other.issuer)) return false;
  if (!one.publicKeyPem || !other.publicKeyPem) return true;
  const keys = other.publicKeyPem.map((pem) => readPartnerKey(pem));
  return one.publicKeyPem.some((pem) => keys.some((key) => key.equals(readPartnerKey(pem))));
}

/** Whether staff must have a claim that nothing asks or allows of a patient. */
export function hasStaffMark(staff: TokenRules, patients: TokenRules): boolean {
  return Object.entries(staff.requiredClaims).some(
    ([name, values]) =>
      !SAYS_NO_ROLE.test(name) && !overlap(values, patients.requiredClaims[name] ?? []),
  );
}

function needDifferentClaims(one: TokenRules, other: TokenRules): boolean {
  return Object.entries(one.requiredClaims).some(
    ([name, values]) =>
      name in other.requiredClaims && !overlap(values, other.requiredClaims[name]),
  );
}

/** Refuses a `staff.identity` that would let in any partner's patients, or another's staff. */
export function staffAreToldApart(partners: readonly PartnerRules[], check: z.RefinementCtx): void {
  // The keys below may be unreadable, which has been reported.
  if (check.issues.length > 0) return;
  partners.forEach((partner, index) => {
    const rules = partner.staff?.identity;
    if (!rules) return;
    const refuse = (message: string): void =>
      check.addIssue({ code: 'custom', path: [index, 'staff', 'identity'], message });
    const isAlike = (other: TokenRules): boolean =>
      overlap(rules.audience, other.audience) && mayShareSigner(rules, other);

    partners.forEach(({ identifier, identity, staff }, otherIndex) => {
      if (identity && isAlike(identity) && !hasStaffMark(rules, identity)) {
        refuse(
          `would take the tokens of the patients of "${identifier}". Give it an audience of its own, or requiredClaims that only staff have, such as a role`,
        );
      }
      const theirs = otherIndex < index && staff?.identity;
      if (theirs && isAlike(theirs) && !needDifferentClaims(rules, theirs)) {
        refuse(
          `would take the tokens of the staff of "${identifier}". Give each an audience of its own, or different values in requiredClaims`,
        );
      }
    });
  });
}
