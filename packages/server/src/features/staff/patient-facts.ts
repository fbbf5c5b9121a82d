import type { TurnUser } from '../../contracts/agent.js';
import { claimAt } from '../../domain/identity/claims.js';

type KnownUser = Omit<TurnUser, 'authMethod'>;

export interface Fact {
  kind: string;
  /** For the kind `claim`, its name. */
  label?: string;
  value: string;
}

/** What staff are told of a patient. The gateway sorts it, so that no page can get that wrong. */
export interface PatientFacts {
  /** From the partner's signed token, or proved by a code. */
  verified: Fact[];
  /** From the browser, or an address that nobody has proved. */
  claimed: Fact[];
}

export interface PatientName {
  text: string;
  isVerified: boolean;
}

function join(separator: string, ...values: unknown[]): string {
  return values
    .filter((value) => ['string', 'number', 'boolean'].includes(typeof value) && value !== '')
    .join(separator);
}

const fact = (kind: string, value: unknown): Fact => ({ kind, value: join('', value) });
const known = (facts: Fact[]): Fact[] => facts.filter(({ value }) => value !== '');

/** `shownClaims` maps a label to the claim of the patient's token that is shown under it. */
export function factsOf(user: KnownUser, shownClaims: Record<string, string> = {}): PatientFacts {
  const { claims, profile, address } = user;
  const contacts = (areVerified: boolean): Fact[] => [
    fact('email', !!user.emailVerified === areVerified ? user.email : null),
    fact('phone', !!user.phoneVerified === areVerified ? user.phone : null),
  ];
  const street = [address?.address_line_1, address?.address_line_2, address?.city];
  return {
    verified: known([
      fact('name', join('', claims.name) || join(' ', claims.given_name, claims.family_name)),
      fact('birthDate', claims.birthdate),
      ...contacts(true),
      fact('id', user.subject),
      ...Object.entries(shownClaims).map(([label, claim]) => ({
        ...fact('claim', join(', ', ...[claimAt(claims, claim)].flat())),
        label,
      })),
    ]),
    claimed: known([
      fact('name', join(' ', profile?.first_name, profile?.last_name)),
      fact('birthDate', profile?.date_of_birth),
      fact('gender', profile?.gender),
      ...contacts(false),
      fact('phone', profile?.phone === user.phone ? null : profile?.phone),
      fact('address', join(', ', ...street, join(' ', address?.state, address?.zip_code))),
      ...user.insurances.map(({ partner_plan_id, member_id, group_id }) =>
        fact('insurance', join(' · ', partner_plan_id, member_id, group_id)),
      ),
      ...user.dependents.map(({ first_name, last_name, date_of_birth }) =>
        fact('dependent', join(' · ', join(' ', first_name, last_name), date_of_birth)),
      ),
    ]),
  };
}

/** What to call them in a list: a name, or else whatever they are known by. */
export function nameOf({ verified, claimed }: PatientFacts): PatientName | null {
  for (const kind of ['name', 'email', 'phone', 'id']) {
    const found = [...verified, ...claimed].find((one) => one.kind === kind);
    if (found) return { text: found.value, isVerified: verified.includes(found) };
  }
  return null;
}
