import { constants } from 'node:buffer';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { decodeJwt, decodeProtectedHeader } from 'jose';
import { expect, it, onTestFinished } from 'vitest';
import { createAdminClient, generateApiKey } from './index';

const credentials = { keyId: 'key-1', keySecret: generateApiKey().secret };
const json = (status, body) => (response) => response.writeHead(status).end(JSON.stringify(body));

/** A server that gives these answers in turn. */
async function serve(...answers) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answers.shift()(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  const client = (options) =>
    createAdminClient({ url: `http://${host}`, ...credentials, ...options });
  return { host, requests, client };
}

const tokenOf = (request) => request.headers.authorization.slice('Bearer '.length);

it.each(['http://HOST/ai', 'ws://HOST/ai/', 'http://HOST/ai/platform'])(
  'signs method, host and path, given %s',
  async (url) => {
    const { host, requests, client } = await serve(json(200, {}));
    await client({ url: url.replace('HOST', host) }).users.list({ email: 'a+b@example.com' });
    expect(requests[0].url).toBe('/ai/platform/v2/users?email=a%2Bb%40example.com');
    expect(decodeJwt(tokenOf(requests[0])).uris).toEqual([`GET ${host}/ai/platform/v2/users`]);
  },
);

it('retries a write with a fresh token and the same idempotency key', async () => {
  const { requests, client } = await serve(
    (response) => response.destroy(),
    (response) => response.writeHead(502).end('<html>'),
    json(201, { id: 'p' }),
  );
  expect(await client().policies.create({})).toEqual({ id: 'p' });
  expect(new Set(requests.map((r) => decodeProtectedHeader(tokenOf(r)).nonce)).size).toBe(3);
  const keys = requests.map((request) => request.headers['x-idempotency-key']);
  expect(keys).toEqual([expect.any(String), keys[0], keys[0]]);
});

it("throws the gateway's error without retrying", async () => {
  const error = { errorType: 'not_found', errorMessage: 'No such policy.', correlationId: 'c' };
  const { client } = await serve(json(404, error));
  await expect(client().policies.get('p')).rejects.toMatchObject({
    code: 'not_found',
    status: 404,
    message: 'No such policy.',
    correlationId: 'c',
  });
});

it('does not follow a redirect', async () => {
  const { client } = await serve((response) => response.writeHead(307, { location: '/' }).end());
  await expect(client().keys.list()).rejects.toMatchObject({ code: 'unexpected_response' });
});

it('gives up on a silent gateway, and stops when aborted', async () => {
  const silence = () => {};
  const { client } = await serve(silence, silence);
  await expect(client({ retries: 0, timeoutMs: 20 }).keys.list()).rejects.toMatchObject({
    code: 'network_error',
  });
  await expect(client().keys.list({ signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

it('says when an answer is too large to hold, and does not ask again', async () => {
  const mebibyte = Buffer.alloc(2 ** 20, ' ');
  const { requests, client } = await serve((response) => {
    for (let sent = 0; sent <= constants.MAX_STRING_LENGTH; sent += mebibyte.length)
      response.write(mebibyte);
    response.end();
  });
  await expect(client().users.export('ada')).rejects.toThrow('too large to hold');
  expect(requests).toHaveLength(1);
}, 60_000);

it('keeps an id within its path segment', async () => {
  const { requests, client } = await serve(json(200, {}));
  await client().users.get('a/b?c');
  await expect(client().users.erase('..')).rejects.toMatchObject({ code: 'invalid_option' });
  await expect(client().users.get(undefined)).rejects.toMatchObject({ code: 'invalid_option' });
  expect(requests.map((request) => request.url)).toEqual(['/platform/v2/users/a%2Fb%3Fc']);
});

it.each([
  [{ url: 'localhost:8080' }, /url must be/],
  [{ keyId: undefined }, /keyId is required/],
  [{ keySecret: '' }, /keySecret is required/],
])('names the bad option in %o', (change, message) => {
  const options = { url: 'http://127.0.0.1', ...credentials, ...change };
  expect(() => createAdminClient(options)).toThrow(message);
});
