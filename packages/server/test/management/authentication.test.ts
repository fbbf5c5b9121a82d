import { createPrivateKey, randomUUID } from 'node:crypto';
import { createSigner, generateApiKey } from '@sunroom/admin';
import { SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { resolveSettings } from '../../src/app/settings.js';
import { sql } from '../../src/index.js';
import { startTestGateway } from '../support/gateway.js';
import { hasPostgres } from '../support/storage.js';
import {
  accountPolicy,
  backEnd,
  createApiKey,
  managedPartner,
  startManagedGateway,
} from '../support/management.js';

const policies = '/policy-engine/policies';
const acmeKey = createApiKey(undefined, 'ES256', 'ops');
const globexKey = createApiKey(undefined, 'ES256', 'ops');
const hooksKey = createApiKey(['webhooks']);
const reusableKey = createApiKey(['policies'], 'ES256');
let gateway, acme, globex, host;

beforeAll(async () => {
  gateway = await startManagedGateway({
    partners: [
      managedPartner('acme', acmeKey, {
        apiKeys: [
          acmeKey.setting,
          hooksKey.setting,
          { ...reusableKey.setting, allowTokenReuse: true },
        ],
      }),
      managedPartner('globex', globexKey),
    ],
  });
  acme = backEnd(gateway.url, 'acme', acmeKey);
  globex = backEnd(gateway.url, 'globex', globexKey);
  host = new URL(gateway.url).host;
});
afterAll(() => gateway.close());

const seconds = (offset) => Math.floor(Date.now() / 1000) + offset;

function claimsOf(changes) {
  const uris = [`POST ${host}/platform/v2${policies}`];
  return { sub: 'ops', iss: 'cdp', uris, nbf: seconds(0), exp: seconds(600), ...changes };
}

function token(claims = {}, header = {}, key = createPrivateKey(acmeKey.keySecret)) {
  return new SignJWT(claimsOf(claims))
    .setProtectedHeader({ alg: 'ES256', kid: 'ops', nonce: randomUUID(), ...header })
    .sign(key);
}

/** Every row that the management API can write. */
async function contents(...ignored) {
  const tables = [
    ...['policies', 'user_policies', 'users', 'webhook_subscriptions', 'webhook_deliveries'],
    ...['api_keys', 'revoked_keys', 'idempotency_keys', 'used_nonces', 'policy_decisions'],
  ].filter((table) => !ignored.includes(table));
  const read = (table) =>
    sql`select * from ${sql.id(table)} order by 1`.execute(gateway.context.db);
  return (await Promise.all(tables.map(read))).map(({ rows }) => rows);
}

const create = (bearer, client = acme) =>
  client.call('POST', policies, {
    token: bearer,
    body: accountPolicy(),
    headers: { 'x-idempotency-key': randomUUID() },
  });

it('takes the token that the refused ones below are variations of', async () => {
  const before = await contents();
  expect((await create(await token())).status).toBe(201);
  expect(await contents()).not.toEqual(before);
});

describe("the tokens of CDP's other clients", () => {
  const portless = [`POST 127.0.0.1/platform/v2${policies}`];
  const signedBy = ({ keyId, keySecret }, claims, header) =>
    token({ sub: keyId, ...claims }, { kid: keyId, ...header }, createPrivateKey(keySecret));

  it("takes cdpcurl's, once", async () => {
    const once = await token({ iss: 'coinbase-cloud', aud: 'cdp_service' }, { nonce: '4611686' });
    expect([(await create(once)).status, (await create(once)).status]).toEqual([201, 401]);
  });

  it.each([
    ["the authentication guide's sample", { iat: seconds(0) }],
    ['the Rust SDK', { iat: seconds(0), aud: [], uris: portless }],
  ])('takes those of %s, from a key with allowTokenReuse', async (_, claims) => {
    const { secret, publicKeyPem } = generateApiKey('ES256');
    const body = { publicKeyPem, scopes: ['policies'], allowTokenReuse: true };
    const registered = (await acme.call('POST', '/api-keys', { body })).body;
    expect(registered.allowTokenReuse).toBe(true);
    for (const key of [reusableKey, { keyId: registered.id, keySecret: secret }]) {
      const bearer = await signedBy(key, claims, { nonce: undefined });
      expect([(await create(bearer)).status, (await create(bearer)).status]).toEqual([201, 201]);
    }
  });

  it('still holds such a key to a nonce that it gives, and to the host and path', async () => {
    const once = await signedBy(reusableKey);
    expect([(await create(once)).status, (await create(once)).status]).toEqual([201, 401]);
    for (const uri of [`a.example/platform/v2${policies}`, '127.0.0.1/platform/v2/api-keys']) {
      expect((await create(await signedBy(reusableKey, { uris: [`POST ${uri}`] }))).status).toBe(
        401,
      );
    }
  });
});

describe('refuses, and changes nothing for, a token', () => {
  const signedFor = (uri) => token({ uris: [uri] });
  const stranger = createPrivateKey(generateApiKey('ES256').secret);

  it.each([
    ['that has expired', () => token({ exp: seconds(-1) }), /expired/],
    ['that is not valid yet', () => token({ nbf: seconds(300) }), /not valid yet/],
    ['that lasts for a day', () => token({ exp: seconds(86_400) }), /must expire within/],
    ['with no expiry', () => token({ exp: undefined }), /claims.exp/],
    ['with no nonce', () => token({}, { nonce: undefined }), /header.nonce.*allowTokenReuse/],
    ['with no uris', () => token({ uris: undefined }), /claims.uris/],
    ['of another issuer', () => token({ iss: 'other' }), /claims.iss/],
    ['with another subject', () => token({ sub: 'other' }), /sub and kid/],
    ['for another method', () => signedFor(`GET ${host}/platform/v2${policies}`), /another req/],
    ['for another path', () => signedFor(`POST ${host}/platform/v2/api-keys`), /another req/],
    ['for another host', () => signedFor(`POST a.example/platform/v2${policies}`), /another req/],
    ['for another port', () => signedFor(`POST 127.0.0.1:1/platform/v2${policies}`), /another req/],
    ['for no port', () => signedFor(`POST 127.0.0.1/platform/v2${policies}`), /allowTokenReuse/],
    ['signed by a stranger', () => token({}, {}, stranger), /known API key/],
    ['of an unknown key', () => token({}, { kid: randomUUID() }), /known API key/],
    ['with a NUL for a key id', () => token({}, { kid: '\0' }), /known API key/],
    [
      "under another partner's key id",
      () =>
        token(
          { sub: hooksKey.keyId },
          { kid: hooksKey.keyId },
          createPrivateKey(globexKey.keySecret),
        ),
      /known API key/,
    ],
    [
      'that uses the public key as an HMAC secret',
      () => token({}, { alg: 'HS256' }, Buffer.from(acmeKey.setting.publicKeyPem)),
      /header.alg/,
    ],
    ['that is unsigned', () => new UnsecuredJWT(claimsOf()).encode(), /header.alg/],
    ['that is no JWT', () => 'pk-acme', /not a JWT/],
    ['that is missing', () => '', /Authorization: Bearer/],
  ])('%s', async (_, sign, message) => {
    const before = await contents();
    const { status, body } = await create(await sign());
    expect(status).toBe(401);
    expect(body).toEqual({
      errorType: 'unauthorized',
      errorMessage: expect.stringMatching(message),
      correlationId: expect.any(String),
    });
    expect(await contents()).toEqual(before);
  });

  it('that is replayed, even at the same moment', async () => {
    const once = await token();
    const answers = await Promise.all(Array.from({ length: 6 }, () => create(once)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 401, 401, 401, 401, 401]);

    const before = await contents();
    expect((await create(once)).body.errorMessage).toMatch(/has been used/);
    expect(await contents()).toEqual(before);
  });

  it('that lacks the scope', async () => {
    const before = await contents();
    const { status, body } = await create(undefined, backEnd(gateway.url, 'acme', hooksKey));
    expect([status, body.errorType]).toEqual([403, 'forbidden']);
    expect(await contents()).toEqual(before);
  });

  it('of another partner', async () => {
    const policy = await acme.admin.policies.create(accountPolicy());
    const input = { eventTypes: ['user.created'], target: { url: gateway.url }, isEnabled: false };
    const { subscriptionId } = await acme.admin.webhooks.create(input);
    const userId = await acme.createUser();
    const ownUserId = await globex.createUser();
    const ownPolicy = await globex.admin.policies.create(accountPolicy());
    // Its tokens are good, and so are spent; its idempotency keys are its own.
    const before = await contents('used_nonces', 'idempotency_keys');

    const { admin } = globex;
    for (const attempt of [
      () => admin.policies.get(policy.id),
      () => admin.policies.update(policy.id, accountPolicy()),
      () => admin.policies.delete(policy.id),
      () => admin.policies.evaluate({ input: { tool: 'search', userId } }),
      () => admin.webhooks.get(subscriptionId),
      () => admin.webhooks.update(subscriptionId, input),
      () => admin.webhooks.events(subscriptionId).list(),
      () => admin.webhooks.delete(subscriptionId),
      () => admin.users.get(userId),
      () => admin.users.export(userId),
      () => admin.users.erase(userId),
      () => admin.users.setPolicy(userId, ownPolicy.id),
      () => admin.users.setPolicy(ownUserId, policy.id),
      () => admin.keys.revoke(hooksKey.keyId),
    ]) {
      await expect(attempt(), String(attempt)).rejects.toMatchObject({
        code: 'not_found',
        message: expect.not.stringContaining('route'),
      });
    }
    expect((await admin.policies.list()).policies).toEqual([ownPolicy]);
    expect((await admin.webhooks.list()).subscriptions).toEqual([]);
    expect((await admin.users.list()).users.map((user) => user.userId)).toEqual([ownUserId]);
    expect(await contents('used_nonces', 'idempotency_keys')).toEqual(before);
  });
});

it('guards every documented route with a key and its scope', async () => {
  const walletsKey = generateApiKey();
  const { id } = await acme.admin.keys.create({
    publicKeyPem: walletsKey.publicKeyPem,
    scopes: ['wallets'],
  });
  const wallets = backEnd(gateway.url, 'acme', { keyId: id, keySecret: walletsKey.secret });
  const { body: document } = await acme.call('GET', '/openapi.json', { token: '' });
  const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path.replace(/{\w+}/g, id)]),
  );
  expect(routes.length).toBeGreaterThan(19);
  for (const [method, path] of routes) {
    expect((await acme.call(method, path, { token: '' })).status, path).toBe(401);
    expect((await wallets.call(method, path)).status, path).toBe(403);
  }
});

describe('keys', () => {
  async function register(client, scopes) {
    const { secret, publicKeyPem } = generateApiKey();
    const { id } = await client.admin.keys.create({ publicKeyPem, scopes });
    return backEnd(gateway.url, client.identifier, { keyId: id, keySecret: secret, publicKeyPem });
  }

  it('work from their registration until they are revoked, and never again', async () => {
    const partner = gateway.nextPartner();
    const added = await register(partner, ['policies']);
    expect(await added.admin.policies.list()).toEqual({ policies: [] });

    await partner.admin.keys.revoke(added.key.keyId);
    await expect(added.admin.policies.list()).rejects.toThrow(/revoked/);
    await expect(
      partner.admin.keys.create({ publicKeyPem: added.key.publicKeyPem, scopes: ['policies'] }),
    ).rejects.toMatchObject({ code: 'already_exists' });
    const { apiKeys } = await partner.admin.keys.list();
    expect(apiKeys.map(({ source, revokedAt }) => [source, Boolean(revokedAt)])).toEqual([
      ['settings', false],
      ['api', true],
    ]);
  });

  it('can be revoked when they stand in the settings', async () => {
    const partner = gateway.nextPartner();
    await partner.admin.keys.revoke(partner.key.keyId);
    await expect(partner.admin.keys.list()).rejects.toThrow(/revoked/);
  });

  it('cannot hand out a scope that they lack', async () => {
    const limited = await register(gateway.nextPartner(), ['keys']);
    const before = await contents('used_nonces');
    await expect(register(limited, ['users'])).rejects.toMatchObject({ code: 'forbidden' });
    expect(await contents('used_nonces')).toEqual(before);
  });

  it('are checked in the settings', () => {
    const resolve = (...partners) => resolveSettings({ partners, agent: async function* () {} });
    const leaked = { setting: { ...acmeKey.setting, publicKeyPem: acmeKey.keySecret } };
    expect(() => resolve(managedPartner('a', leaked))).toThrow(/apiKeys\[0].publicKeyPem.*secret/);
    expect(() => resolve(managedPartner('a', acmeKey), managedPartner('b', acmeKey))).toThrow(
      /partners\[1].apiKeys\[0] is used twice/,
    );
    const walletPublicKeyPem = generateApiKey('EdDSA').publicKeyPem;
    expect(() => resolve(managedPartner('a', acmeKey, { walletPublicKeyPem }))).toThrow(
      /walletPublicKeyPem must be a P-256 key/,
    );
  });
});

it.runIf(hasPostgres)('binds tokens to publicUrl, and spends them for every node', async () => {
  const publicUrl = 'https://chat.acme.example/ai';
  const start = () => startTestGateway({ ...gateway.settings, publicUrl, basePath: '/inner' });
  const nodes = await Promise.all([start(), start()]);
  onTestFinished(() => Promise.all(nodes.map((node) => node.stop())));
  const [first, second] = nodes.map(({ url }) => backEnd(url, 'acme', acmeKey));

  await expect(first.admin.policies.list()).rejects.toThrow(/GET chat.acme.example\/ai\/platform/);
  const once = await createSigner(acmeKey)('POST', `${publicUrl}/platform/v2${policies}`);
  expect((await create(once, first)).status).toBe(201);
  expect((await create(once, second)).status).toBe(401);
});
