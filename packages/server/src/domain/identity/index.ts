import type { SunroomError } from '@sunroom/core';
import type { JSONWebKeySet, JWTPayload } from 'jose';
import type { AuthMethod, TurnUser } from '../../contracts/agent.js';
import type { Channel, Recipient } from '../../contracts/users.js';
import type { CounterDeps } from '../limits/counters.js';
import type { LimitSettings } from '../limits/settings.js';
import { admitPartner, type Admission, type KnownPartners } from '../partners/admission.js';
import type { Partner } from '../partners/settings.js';
import {
  checkAccessToken,
  revokeSessionTokens,
  type AccessGrant,
  type TokenIssuer,
} from './access-tokens.js';
import { ageOfOpenCode, sendCode, verifyCode, type CodeAnswer, type CodeRequest } from './codes.js';
import { createSenders, type SenderDeps } from './senders/index.js';
import { loadSigningKeys, storedKey, type SigningKeySettings } from './signing-keys.js';
import { openStaffTokenChecks, type StaffTokenCheck } from './staff-token.js';
import { openTokenExchanges, type TokenExchange } from './token-exchange.js';
import { loadUser, syncProfile, type AccountDeps, type SignedIn } from './users.js';
import { readVisitorToken } from './visitor-tokens.js';

/** The ways in that a client may offer. */
export interface SignInOffer {
  channels: Channel[];
  visitors: boolean;
}

/**
 * Who is who. A refusal is thrown as a `SunroomError` that is fit for the wire; anything else that
 * is thrown is a temporary fault. None of this may be called inside a transaction.
 */
export interface Identity {
  admitPartner(identifier: string | null | undefined, admission: Admission): Partner;
  signInOffer(partner: Partner): SignInOffer;
  /** With a `sessionId`, that session's sign-out will revoke the token. */
  checkAccessToken(partner: Partner, token: string, sessionId?: string): Promise<AccessGrant>;
  /** The id in a token that was exchanged for an anonymous one. Undefined for any other token. */
  readVisitorToken(partner: Partner, token: string): Promise<string | undefined>;
  /** Revokes every access token that the session has used. */
  revokeSessionTokens(sessionId: string): Promise<void>;
  /** A token for a remote agent. Its type keeps the gateway from ever accepting it. */
  signForAgent(audience: string, claims: JWTPayload): Promise<string>;
  /** What a remote agent checks that token with. */
  publicKeys: JSONWebKeySet;
  sendCode(request: CodeRequest): Promise<void>;
  /** In milliseconds. Undefined unless the address has a code that can still be entered. */
  ageOfOpenCode(partner: Partner, recipient: Recipient): Promise<number | undefined>;
  verifyCode(answer: CodeAnswer): Promise<SignedIn>;
  syncProfile(partner: Partner, userId: string, frame: object): Promise<SunroomError[]>;
  loadUser(userId: string, authMethod: AuthMethod): Promise<TurnUser | null>;
}

type IdentityDeps = AccountDeps &
  CounterDeps &
  SenderDeps & {
    settings: KnownPartners & LimitSettings & SigningKeySettings & TokenIssuer['settings'];
  };

export async function openIdentity(deps: IdentityDeps): Promise<{
  identity: Identity;
  exchanges: ReadonlyMap<string, TokenExchange>;
  staffTokens: ReadonlyMap<string, StaffTokenCheck>;
}> {
  const { db, emit, log, metrics, now, settings } = deps;
  const signingKeys = await loadSigningKeys(settings, () => storedKey(db));
  const senders = await createSenders({ log, metrics, settings });
  const tokens = { db, emit, now, settings, signingKeys };
  const codes = { ...tokens, metrics, senders };
  const exchanges = await openTokenExchanges(tokens, settings.partners);
  const staffTokens = await openStaffTokenChecks(tokens, settings.partners);

  const identity: Identity = {
    admitPartner: admitPartner.bind(null, { log, settings }),
    signInOffer: (partner) => ({
      channels: senders.channelsOf(partner),
      visitors: partner.visitors,
      ...(partner.handOff.button && { hand_off: true }),
    }),
    checkAccessToken: checkAccessToken.bind(null, { db, signingKeys }),
    readVisitorToken: readVisitorToken.bind(null, signingKeys),
    revokeSessionTokens: revokeSessionTokens.bind(null, { db }),
    signForAgent: (audience, claims) => signingKeys.sign('agent+jwt', audience, claims),
    publicKeys: signingKeys.published,
    sendCode: sendCode.bind(null, codes),
    ageOfOpenCode: ageOfOpenCode.bind(null, codes),
    verifyCode: verifyCode.bind(null, codes),
    syncProfile: syncProfile.bind(null, { db, emit }),
    loadUser: loadUser.bind(null, { db }),
  };
  return { identity, exchanges, staffTokens };
}
