import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allScopes, createAdminClient, generateApiKey } from '@sunroom/admin';
import { defineTool, demoSettings, sql, startGateway } from '@sunroom/server';
import { exportSPKI, generateKeyPair, SignJWT } from 'jose';
import { z } from 'zod';
import { createPuppet } from './agent.ts';
import { startLink } from './link.ts';
import { startSite } from './site.ts';

const CLAIMS = { issuer: 'https://clinic.example', audience: 'sunroom' };

/** The demo gateway, and a host app whose users it accepts. */
export async function startWorld() {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const signToken = (user, life = '1h') =>
    new SignJWT({ sub: user, email: `${user}@example.com`, email_verified: true })
      .setProtectedHeader({ alg: 'ES256' })
      .setIssuer(CLAIMS.issuer)
      .setAudience(CLAIMS.audience)
      .setIssuedAt()
      .setExpirationTime(life)
      .sign(privateKey);

  const demo = demoSettings({ paceMs: 0 });
  const [partner] = demo.partners;
  const puppet = createPuppet(demo.agent);
  const codes = [];
  let db;
  function setup(given) {
    db = given.db;
    // The demo's policy refuses any tool that it does not name.
    const judges = given.hooks.toolCall;
    const exempt = (judge) => (call) =>
      call.name === 'in_page' ? { action: 'accept' } : judge(call);
    judges.splice(0, Infinity, ...judges.map(exempt));
  }
  const identity = { ...CLAIMS, publicKeyPem: await exportSPKI(publicKey) };
  const key = generateApiKey();
  const staffed = {
    identifier: 'staffed',
    publicKey: 'pk-staffed',
    identity,
    handOff: { button: true },
    apiKeys: [{ id: 'desk', publicKeyPem: key.publicKeyPem, scopes: [...allScopes] }],
  };
  const dataDir = await mkdtemp(join(tmpdir(), 'sunroom-e2e-'));
  const gateway = await startGateway({
    ...demo,
    port: 0,
    dataDir,
    partners: [{ ...partner, identity }, staffed],
    agent: puppet.agent,
    tools: {
      ...demo.tools,
      in_page: defineTool({
        description: '',
        inputSchema: z.object({ reload: z.boolean() }),
        runsIn: 'client',
      }),
    },
    plugins: [...demo.plugins, { name: 'world', setup }],
    sendCode: async (message) => void codes.push(message),
    rateLimits: false,
    drainTimeoutMs: 0,
    logLevel: 'silent',
  });
  const link = await startLink(gateway.url);
  const site = await startSite(link.url, signToken);

  return {
    signToken,
    post: (message) => gateway.postMessage(partner.identifier, message),
    puppet,
    codes,
    link,
    site,
    config: {
      websocketUrl: link.url,
      partnerIdentifier: partner.identifier,
      publicKey: partner.publicKey,
    },
    /** A partner whose users may ask for a person, and its help desk. */
    staffed: { partnerIdentifier: staffed.identifier, publicKey: staffed.publicKey },
    admin: createAdminClient({
      url: gateway.url.replace(/^ws/, 'http'),
      keyId: 'desk',
      keySecret: key.secret,
    }),
    cancelAllVisits: () => sql`delete from demo_visits`.execute(db),
    async close() {
      site.close();
      link.close();
      await gateway.close();
      await rm(dataDir, { recursive: true });
    },
  };
}
