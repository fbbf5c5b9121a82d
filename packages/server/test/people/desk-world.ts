import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect } from 'vitest';
import { createRealClient } from '../support/client.js';
import { acme, globex, startTestGateway } from '../support/gateway.js';
import { createPartnerKey } from '../support/partner-key.js';
import { createPuppet } from '../support/puppet.js';
import { hasPostgres } from '../support/storage.js';
import { conversationOf } from './world.js';

/** One issuer, key and audience for everyone, so that only claims tell people apart. */
export const key = createPartnerKey();

const staffOf = (role) => ({
  identity: { ...key.identity, requiredClaims: { role } },
  queuesClaim: 'queues',
  patientClaims: { MRN: 'mrn' },
  allowedOrigins: ['https://portal.example'],
});

export const staffToken = (name, claims = {}) =>
  key.sign({ sub: `${name}@staff`, name, role: 'acme-staff', queues: ['nurses'], ...claims });

/** Patients use `gateway` and staff use `other`, which is a second node where there is Postgres. */
export function useDeskWorld() {
  const world = { puppet: createPuppet(), clockOffsetMs: 0 };
  const shared = {
    identity: key.identity,
    handOff: { button: true, queues: ['nurses', 'billing'] },
  };
  const settings = {
    partners: [
      { ...acme, ...shared, staff: staffOf('acme-staff') },
      { ...globex, ...shared, staff: staffOf('globex-staff') },
      { identifier: 'initech', publicKey: 'pk' },
    ],
    agent: world.puppet.agent,
    now: () => Date.now() + world.clockOffsetMs,
    logLevel: 'error',
  };
  beforeAll(async () => {
    world.gateway = await startTestGateway(settings);
    world.other = hasPostgres
      ? await startTestGateway({ ...settings, ...world.gateway.storage })
      : world.gateway;
  });
  afterAll(async () => {
    if (hasPostgres) await world.other.stop();
    await world.gateway.close();
  });

  /** A patient who has sent a file, and now waits for a nurse. */
  world.waitingPatient = async (claims = {}, options = {}) => {
    const sub = randomUUID();
    const idTokenProvider = () => key.sign({ sub, ...claims });
    const client = createRealClient(world.gateway, { idTokenProvider, ...options });
    await client.authenticate();
    await client.ask('my secret rash', { files: [{ filename: 'rash.txt', content: btoa('red') }] });
    await client.handOff();
    await expect.poll(() => conversationOf(client).handledBy).toBe('waiting');
    return { client, sub, id: conversationOf(client).id };
  };

  world.call = async (token, name, body = {}, { partner = 'acme', headers, node } = {}) => {
    const response = await fetch(`${(node ?? world.other).url}/sdk/staff/${partner}/${name}`, {
      method: 'POST',
      headers: { ...(token && { authorization: `Bearer ${await token}` }), ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  };
  return world;
}
