import type { Partner } from '../partners/settings.js';
import { issueAccessToken, type TokenIssuer } from './access-tokens.js';
import { openPartnerKeys } from './partner-keys.js';
import { verifyPartnerToken, type VerifiedToken } from './partner-token.js';
import { refuseStaffTokens } from './staff-token.js';
import { userForToken, type AccountDeps } from './users.js';
import { issueVisitorToken } from './visitor-tokens.js';

/** Turns one partner's own tokens into the gateway's. */
export interface TokenExchange {
  /** Rejects with a `TokenRefusal`, or with a `KeyEndpointError` if the keys cannot be had. */
  verify(token: string): Promise<VerifiedToken>;
  /** A visitor's token, or an access token for an account that this makes if need be. */
  issue(verified: VerifiedToken): Promise<string>;
}

/** By identifier, for each partner that has an `identity` setting. */
export async function openTokenExchanges(
  deps: TokenIssuer & AccountDeps,
  partners: readonly Partner[],
): Promise<Map<string, TokenExchange>> {
  const { signingKeys, now } = deps;
  const exchanges = new Map<string, TokenExchange>();
  for (const partner of partners) {
    const { identifier, identity } = partner;
    if (!identity) continue;
    const assertions = { partner: identifier, signingKeys: () => signingKeys };
    const keys = await openPartnerKeys(identity, now, assertions);
    const refuseStaff = refuseStaffTokens(identity, partners);
    exchanges.set(identifier, {
      async verify(token) {
        const verified = await verifyPartnerToken(token, identity, keys, now());
        refuseStaff(verified.claims);
        return verified;
      },
      async issue(verified) {
        if (verified.isVisitor) return issueVisitorToken(deps, partner, verified.subject);
        const user = await userForToken(deps, partner, verified);
        return issueAccessToken(deps, partner, user.id);
      },
    });
  }
  return exchanges;
}
