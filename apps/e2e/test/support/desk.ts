import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@sunroom/core';
import { demoSettings, startGateway } from '@sunroom/server';
import { exportSPKI, generateKeyPair, SignJWT } from 'jose';
import { startLink } from './link.ts';
import { startSite } from './site.ts';

const issuer = 'https://clinic.example';

/** The demo gateway with staff, a portal that takes the inbox's script from it, and patients. */
export async function startClinic() {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const publicKeyPem = await exportSPKI(publicKey);
  const sign = (claims) =>
    new SignJWT({ iss: issuer, ...claims })
      .setProtectedHeader({ alg: 'ES256' })
      .setExpirationTime('1h')
      .sign(privateKey);

  const demo = demoSettings({ paceMs: 0 });
  const partner = {
    ...demo.partners[0],
    identity: { issuer, audience: 'patients', publicKeyPem },
    staff: { identity: { issuer, audience: 'staff', publicKeyPem }, patientClaims: { MRN: 'mrn' } },
    handOff: { queues: ['Nurses', 'Billing'] },
  };
  const dataDir = await mkdtemp(join(tmpdir(), 'sunroom-desk-'));
  const gateway = await startGateway({
    ...demo,
    port: 0,
    dataDir,
    partners: [partner],
    async *agent(turn) {
      if (!turn.text.startsWith('Nurse')) return yield* demo.agent(turn);
      await turn.handOff({ reason: turn.text.replace(/^Nurse.*?\. /, '') });
      yield 'I have asked a **nurse** to join us.';
    },
    drainTimeoutMs: 0,
    logLevel: 'silent',
  });
  const link = await startLink(gateway.url);
  const site = await startSite(link.url, (name) => sign({ aud: 'staff', sub: name, name }));
  const patients = [];

  return {
    link,

    async addPatient(claims, options = {}) {
      const client = createClient({
        websocketUrl: gateway.url,
        partnerIdentifier: partner.identifier,
        publicKey: partner.publicKey,
        ...(claims && { idTokenProvider: () => sign({ aud: 'patients', ...claims }) }),
        ...options,
      });
      patients.push(client);
      if (claims) await client.authenticate();
      return client;
    },

    async openDesk(page, name) {
      const head = `<script type="module" src="${link.url}/sunroom-desk.js"></script>`;
      const body = `<sunroom-desk gateway-url="${link.url}" partner-identifier="${partner.identifier}"></sunroom-desk>`;
      await page.goto(site.addPage({ head, body }));
      await page.locator('sunroom-desk').evaluate((desk, user) => {
        desk.tokenProvider = async () => (await fetch(`/token?user=${user}`)).text();
      }, name);
    },

    async close() {
      for (const client of patients) client.destroy();
      site.close();
      link.close();
      await gateway.close();
      await rm(dataDir, { recursive: true });
    },
  };
}
