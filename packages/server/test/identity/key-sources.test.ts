import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { discoverKeySetUrl } from '../../src/domain/identity/key-endpoint.js';
import { sunroom } from '../support/command.js';
import { scratchFolder } from '../support/files.js';
import { acme, encryptionUnderTest, globex, startTestGateway } from '../support/gateway.js';
import { exchange, listen } from '../support/http.js';
import { createPartnerKey, tokenRules } from '../support/partner-key.js';
import { createStorage, hasPostgres } from '../support/storage.js';

const write = scratchFolder();
const [first, second, stranger] = [1, 2, 3].map(() => createPartnerKey());

describe('keys from a URL', () => {
  let gateway, endpoint, answer, requests;

  const publish = (...keys) => (answer = (response) => response.end(JSON.stringify({ keys })));
  const attempt = async (key, header?) =>
    exchange(
      gateway.url,
      'acme',
      await key.sign({ iat: undefined, exp: nowMs / 1000 + 60 }, header),
    );
  const statusOf = async (key, header?) => (await attempt(key, header)).status;

  let nowMs = Date.now();
  beforeAll(async () => {
    endpoint = await listen((_, response) => {
      requests++;
      answer(response);
    });
    gateway = await startTestGateway({
      now: () => nowMs,
      logLevel: 'silent',
      partners: [
        { ...acme, identity: { ...tokenRules, jwksUrl: `${endpoint.url}/keys?secret=1` } },
        { ...globex, identity: { ...tokenRules, issuer: endpoint.url } },
      ],
    });
  });
  afterAll(() => Promise.all([gateway.close(), endpoint.close()]));
  beforeEach(() => {
    // Long enough for the gateway to forget every key.
    nowMs += 24 * 60 * 60_000;
    requests = 0;
    publish(first.jwk);
  });

  test('are fetched once, and again as soon as the partner rotates', async () => {
    expect(await Promise.all([statusOf(first), statusOf(first)])).toEqual([200, 200]);
    expect(requests).toBe(1);
    publish(second.jwk);
    expect([await statusOf(second), await statusOf(first)]).toEqual([200, 401]);
  });

  test('may rotate under the same id, or have none', async () => {
    expect(await statusOf(first)).toBe(200);
    publish(stranger.jwk, { ...second.jwk, kid: first.jwk.kid });
    expect(await statusOf(second, { kid: first.jwk.kid })).toBe(200);
    expect(await statusOf(second, { kid: undefined })).toBe(200);
  });

  test('stop working within ten minutes of being withdrawn', async () => {
    expect(await statusOf(first)).toBe(200);
    publish(second.jwk);
    nowMs += 10 * 60_000;
    expect(await statusOf(first)).toBe(401);
  });

  test.each([
    ['is up', () => {}, 401],
    ['is down', () => (answer = (response) => response.writeHead(503).end()), 502],
  ])('are not fetched for each made-up id while the endpoint %s', async (_, arrange, status) => {
    arrange();
    for (let id = 0; id < 20; id++)
      expect(await statusOf(stranger, { kid: `k${id}` })).toBe(status);
    expect(requests).toBe(3);
    publish(second.jwk);
    nowMs += 10_000;
    expect([await statusOf(second), requests]).toEqual([200, 4]);
  });

  test('outlast an outage for a day', async () => {
    expect(await statusOf(first)).toBe(200);
    answer = (response) => response.destroy();
    nowMs += (24 * 60 - 1) * 60_000;
    expect(await statusOf(first)).toBe(200);
    nowMs += 60_000;
    expect(await statusOf(first)).toBe(502);
  });

  test.each([
    ['could not be reached', (response) => response.destroy()],
    ['answered with status 302', (response) => response.writeHead(302, { location: '/' }).end()],
    ['did not answer with a JSON Web Key Set', (response) => response.end('<html>')],
    ['answered with more than 1 MiB', (response) => response.end(' '.repeat(2 ** 20 + 1))],
  ])('give a 502 that names an endpoint which %s', async (reason, fault) => {
    answer = fault;
    expect(await attempt(first)).toMatchObject({
      status: 502,
      error_description: `The key endpoint ${endpoint.url}/keys ${reason}`,
    });
  });

  test.each([
    [{ issuer: 'https://other.example' }, /is for the issuer "https:\/\/other.example"/],
    [{ jwks_uri: 'file:///keys.json' }, /not HTTPS/],
  ])('are not taken from a discovery document with %j', async (fault, description) => {
    const document = { issuer: endpoint.url, jwks_uri: `${endpoint.url}/keys`, ...fault };
    answer = (response) => response.end(JSON.stringify(document));
    const refusal = await exchange(gateway.url, 'globex', await first.sign({ iss: endpoint.url }));
    expect([refusal.status, requests]).toEqual([502, 1]);
    expect(refusal.error_description).toMatch(description);
  });
});

test('an HTTPS issuer cannot name keys on plain HTTP, even on loopback', async () => {
  const document = { issuer: 'https://localhost', jwks_uri: 'http://localhost/keys' };
  const fetched = vi.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json(document));
  onTestFinished(() => fetched.mockRestore());
  await expect(discoverKeySetUrl(document.issuer)).rejects.toThrow('not HTTPS');
});

describe("the gateway's own keys", () => {
  const partners = [{ ...acme, identity: first.identity }];
  async function start(settings) {
    const gateway = await startTestGateway({ partners, ...settings });
    onTestFinished(() => gateway.close());
    return gateway;
  }
  async function newStorage() {
    const storage = await createStorage();
    onTestFinished(storage.remove);
    return storage.settings;
  }
  const issue = async ({ url }) => (await exchange(url, 'acme', await first.sign())).access_token;
  const accepts = ({ context }, token) =>
    context.identity.checkAccessToken(context.settings.partners[0], token, 's').then(
      () => true,
      () => false,
    );

  test.runIf(hasPostgres)('are shared by nodes that start at the same time', async () => {
    const storage = await newStorage();
    const [a, b] = await Promise.all([start(storage), start(storage)]);
    expect([await accepts(b, await issue(a)), await accepts(a, await issue(b))]).toEqual([
      true,
      true,
    ]);
  });

  test('rotate through signingKeys', async () => {
    const storage = await newStorage();
    const [older, newer] = [second.privateKeyPem, stranger.privateKeyPem];
    let token;
    for (const [signingKeys, isAccepted] of [
      [older, true],
      [[newer, older], true],
      [newer, false],
    ]) {
      const gateway = await start({ ...storage, signingKeys });
      token ??= await issue(gateway);
      expect(await accepts(gateway, token)).toBe(isAccepted);
      await gateway.stop();
    }
  });

  test("outlive a restart, and vouch for one partner's key through assert-key", async () => {
    const storage = await newStorage();
    const before = await start(storage);
    const token = await issue(before);
    await before.stop();

    const config = write(
      'gateway.json',
      JSON.stringify({
        ...storage,
        ...encryptionUnderTest,
        agent: { module: './unused.js' },
        partners: [acme],
      }),
    );
    const { out } = await sunroom(
      'assert-key',
      write('key.pem', second.publicKeyPem),
      '-c',
      config,
    );
    const identity = { ...tokenRules, keyAssertion: out };
    for (const wrong of [
      { ...globex, identity },
      { ...acme, identity: { ...tokenRules, keyAssertion: token } },
    ]) {
      await expect(start({ ...storage, partners: [wrong] })).rejects.toThrow(/keyAssertion/);
    }

    const after = await start({ ...storage, partners: [{ ...acme, identity }] });
    expect([await accepts(after, token), await accepts(after, out)]).toEqual([true, false]);
    expect((await exchange(after.url, 'acme', await second.sign())).status).toBe(200);
    expect((await exchange(after.url, 'acme', await first.sign())).status).toBe(401);
  });
});
