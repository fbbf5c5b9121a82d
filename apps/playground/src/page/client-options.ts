import type { ClientOptions } from '@sunroom/react';
import { PATHS, PATIENTS, type Setup } from '../demo.js';
import type { Choices } from './choices.js';

export async function fetchToken(path: string): Promise<string> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`The demo identity provider answered ${response.status}.`);
  return response.text();
}

export function clientOptions(setup: Setup, { auth, patient }: Choices): ClientOptions {
  const hostUser = auth === 'tokenExchange' ? patient : null;
  return {
    websocketUrl: location.origin,
    partnerIdentifier: setup.partnerIdentifier,
    publicKey: setup.publicKey,
    authType: auth,
    userKey: hostUser,
    idTokenProvider: () => hostUser && fetchToken(`${PATHS.token}?patient=${hostUser}`),
    authUpgradeProfileSync: hostUser ? { user_profile: PATIENTS[hostUser] } : undefined,
  };
}
