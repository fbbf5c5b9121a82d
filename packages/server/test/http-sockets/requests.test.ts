import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createRealClient, textsOf } from '../support/client.js';
import { acme, startTestGateway } from '../support/gateway.js';
import { HandSocket, isOpening, isReceive, recordedFetch } from '../support/http-socket.js';
import { connect, userMessage } from '../support/peer.js';
import { seededRandom } from '../support/random.js';
import { hasPostgres } from '../support/storage.js';

const PAGE = 'https://clinic.example';
const chat = (text) => ({
  type: 'chat',
  conversation_id: randomUUID(),
  message_id: randomUUID(),
  items: [userMessage(text)],
});
const isEnd = ({ type }) => type === 'response.completed';
const isClose = ({ name }) => name === 'close';

async function* agent({ text }) {
  if (text !== 'Flood') return yield `You said: ${text}`;
  for (let count = 0; count < 100; count++) yield 'x'.repeat(10_000);
}

async function gauge({ url }, name) {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return Number(new RegExp(`^${name} (\\d+)`, 'm').exec(metrics)[1]);
}

async function startOwnGateway(settings) {
  const gateway = await startTestGateway({ agent, ...settings });
  onTestFinished(gateway.close);
  return gateway;
}

const settings = { agent, partners: [{ ...acme, allowedOrigins: [PAGE] }] };
let home, other;
beforeAll(async () => {
  home = await startTestGateway(settings);
  other = hasPostgres ? await startTestGateway({ ...settings, ...home.storage }) : home;
});
afterAll(async () => {
  await other.stop();
  await home.close();
});

describe.each(['its own node', 'another node'])('a request to %s', (place) => {
  const target = () => (place === 'its own node' ? home : other);

  it('can be repeated, overlap or come early, and each frame counts once', async () => {
    const [socket, node] = [await HandSocket.open(home), target()];
    const start = socket.sentBytes;
    const body = Buffer.from(`${JSON.stringify(chat('é😀'.repeat(1000)))}\n`);
    const send = async (from, to) => {
      const response = await socket.post('send', start + from, {
        node,
        body: body.subarray(from, to),
      });
      return (await response.json()).received - start;
    };
    expect(await send(2001)).toBe(0);
    expect(await send(0, 2001)).toBe(2001);
    expect(await send(0, 2001)).toBe(2001);
    expect(await send(1000)).toBe(body.length);
    expect(await send(0)).toBe(body.length);

    const lost = await socket.poll({ node, keep: false });
    expect((await socket.poll({ node })).slice(0, lost.length)).toEqual(lost);
    await socket.until(isEnd, node);
    expect(socket.events.filter(({ type }) => type === 'chat.ack')).toHaveLength(1);
    expect(socket.events.map(({ delta }) => delta).join('')).toBe(
      `You said: ${'é😀'.repeat(1000)}`,
    );
  });

  it.for([
    ['no credential', 'send', { 'x-sunroom-socket': '' }, 404],
    ['a wrong secret', 'receive', 'wrong secret', 404],
    ['a node that never was', 'receive', 'wrong node', 404],
    ["another origin's page", 'receive', { origin: 'https://other.example' }, 403],
    ['events that were never sent', 'receive', { 'x-sunroom-offset': '99' }, 400],
    ['an offset that is no number', 'send', { 'x-sunroom-offset': '-1' }, 400],
    ['another content type', 'send', { 'content-type': 'text/plain' }, 400],
    ['a crumb of a frame', 'send', {}, 400, '{"type"'],
    ['a body that is too large', 'send', {}, 413, 'x'.repeat(32 * 1024 + 1)],
  ])('is refused for %s, and the socket lives', async ([, route, fault, status, body]) => {
    const socket = await HandSocket.open(home, { headers: { origin: PAGE } });
    const [nodeId, secret] = socket.credential.split('.');
    const forged = {
      'wrong secret': `${nodeId}.${'A'.repeat(43)}`,
      'wrong node': `${randomUUID()}.${secret}`,
    }[fault];
    const headers = forged ? { 'x-sunroom-socket': forged } : fault;
    const offset = route === 'send' ? socket.sentBytes : socket.events.length;
    const response = await socket.post(route, offset, { node: target(), headers, body });
    expect([response.status, (await response.json()).error]).toEqual([status, expect.any(String)]);
    await socket.send({ type: 'ping' });
    expect(await socket.poll()).toEqual([{ type: 'pong' }]);
  });
});

it('lets any page ask, and refuses a strange one in words, as over a WebSocket', async () => {
  const origin = 'https://other.example';
  const preflight = (path) =>
    fetch(home.url + path, { method: 'OPTIONS', headers: { origin } }).then(({ headers }) => [
      headers.get('access-control-allow-origin'),
      headers.get('access-control-allow-credentials'),
    ]);
  expect(await preflight('/sdk/socket/send')).toEqual([origin, null]);
  expect(await preflight('/sdk/files')).toEqual([null, null]);

  const fromStrangePage = (url, init) =>
    fetch(url, { ...init, headers: { ...init.headers, origin } });
  const client = createRealClient(home, { connectWith: 'http', fetch: fromStrangePage });
  await expect(client.ask('Hi')).rejects.toMatchObject({
    code: 'partner_refused',
    message: expect.stringContaining('allowedOrigins'),
  });
});

it('streams on the opening answer, and frees the socket when the client is destroyed', async () => {
  await expect.poll(() => gauge(home, 'sunroom_http_sockets')).toBe(0);
  // A busy machine can miss the second in which a stream must prove itself, so this may take tries.
  await expect
    .poll(async () => {
      const { fetch, requests } = recordedFetch();
      const client = createRealClient(home, { connectWith: 'http', fetch });
      await client.ask('Hi');
      client.destroy();
      return requests.filter(isReceive);
    })
    .toEqual([]);
  await expect.poll(() => gauge(home, 'sunroom_sockets')).toBe(0);
});

it('keeps one socket whole while requests go to either node, and answers are lost or cut', async () => {
  const random = seededRandom(5);
  const failedLast = {};
  let faults = 0;
  async function unreliable(url, init) {
    const response = await fetch(
      url.replace(home.url, random() < 0.5 ? home.url : other.url),
      init,
    );
    failedLast[url] = !failedLast[url] && !isOpening({ url });
    if (!failedLast[url]) return response;
    faults++;
    const reader = response.body.getReader();
    const { value = new Uint8Array() } = await reader.read();
    await reader.cancel();
    const parts = [value.subarray(0, Math.floor(random() * value.length))];
    const cut = new ReadableStream({
      pull: (body) => (parts.length > 0 ? body.enqueue(parts.pop()) : body.error(new Error('Cut'))),
    });
    return new Response(cut, response);
  }
  // With no stream on the opening answer, every event comes by a request that can fail.
  const { fetch: recorded, requests } = recordedFetch((url, init) =>
    unreliable(url, isOpening({ url }) ? { ...init, headers: {} } : init),
  );
  const client = createRealClient(home, { connectWith: 'http', fetch: recorded });
  const texts = ['One', '😀 "é"\n\n'.repeat(6000).trim(), 'Three'];
  for (const text of texts) await client.ask(text);
  expect(textsOf(client)).toEqual(texts.flatMap((text) => [text, `You said: ${text}`]));
  expect(requests.filter(isOpening)).toHaveLength(1);
  expect(faults).toBeGreaterThan(8);
});

it('signs in by code, and a sign-out reaches the client', async () => {
  const client = createRealClient(home, { connectWith: 'http' });
  await client.startPasswordless({ email: 'ada@example.com' });
  await client.verifyPasswordless({ code: home.codes.at(-1).code });
  await client.ask('Hi');
  await home.eraseUser('acme', client.getSnapshot().auth.user.id);
  await expect.poll(() => client.getSnapshot().auth.user).toBeFalsy();
  expect(textsOf(client)).toEqual([]);
});

describe.runIf(hasPostgres)('between nodes', () => {
  it('frames are sealed, and gone once they have been read', async () => {
    const { db } = home.context;
    await sql`create table seen (sealed bytea);
      create function keep() returns trigger language plpgsql as
        $$ begin insert into seen values (new.sealed); return new; end $$;
      create trigger keep after insert on relayed for each row execute function keep()`.execute(db);
    const socket = await HandSocket.open(home);
    await socket.send(chat('I have a rash'), other);
    await socket.until(isEnd, other);

    const { rows } = await sql`select sealed from seen`.execute(db);
    expect(rows.length).toBeGreaterThanOrEqual(4);
    for (const { sealed } of rows) expect(String(sealed)).not.toMatch(/rash|"type"|base64/);
    await expect.poll(async () => (await sql`select from relayed`.execute(db)).rows).toEqual([]);
  });

  it('a client whose node stops is told, and goes on at another', async () => {
    const leaving = await startOwnGateway(home.storage);
    let opensAt = leaving;
    const route = (url, init) =>
      fetch(isOpening({ url }) ? url.replace(home.url, opensAt.url) : url, init);
    const client = createRealClient(home, { connectWith: 'http', fetch: route });
    await client.ask('One');
    const socket = await HandSocket.open(leaving);
    opensAt = other;
    const stopped = leaving.stop();
    expect(JSON.parse((await socket.until(isClose, home)).data).code).toBe(1001);
    expect((await fetch(`${leaving.url}/sdk/socket`)).status).toBe(503);
    await socket.close();
    await stopped;
    expect(await socket.send({ type: 'ping' }, home)).toBe(404);
    await client.ask('Two');
    expect(textsOf(client)).toEqual(['One', 'You said: One', 'Two', 'You said: Two']);
  });
});

describe('limits', () => {
  it('drops a client that stops asking, and not one that keeps up', async () => {
    const gateway = await startOwnGateway({ limits: { unreadBytes: 64 * 1024 } });
    const socket = await HandSocket.open(gateway);
    await socket.send(chat('Flood'));
    await expect.poll(() => gauge(gateway, 'sunroom_sockets')).toBe(0);
    expect(await socket.send({ type: 'ping' })).toBe(404);

    const { fetch, requests } = recordedFetch();
    const client = createRealClient(gateway, { connectWith: 'http', fetch });
    for (let count = 0; count < 4; count++) await client.ask('x'.repeat(6000));
    expect(requests.filter(isOpening)).toHaveLength(1);
    client.destroy();
  });

  it('closes a socket that sends too much before its session', async () => {
    const socket = await HandSocket.open(home, { withSession: false });
    await socket.sendBytes('x'.repeat(17 * 1024));
    expect(JSON.parse((await socket.until(isClose)).data).code).toBe(1009);
  });

  it('holds a large frame in the same budget, and closes for one that no message needs', async () => {
    const limits = { messageFileBytes: 1, messageCharacters: 1, contextBytes: 1 };
    const gateway = await startOwnGateway({ limits });
    const socket = await HandSocket.open(gateway);
    const part = 'x'.repeat(32 * 1024);
    for (let count = 0; count < 32; count++) await socket.sendBytes(part);
    expect(await gauge(gateway, 'sunroom_frame_bytes')).toBe(1024 * 1024);
    await socket.sendBytes(part);
    expect(JSON.parse((await socket.until(isClose)).data).code).toBe(1009);
    await socket.close();
    await expect.poll(() => gauge(gateway, 'sunroom_frame_bytes')).toBe(0);
  });

  it('counts sockets of both kinds together, and frames as no requests', async () => {
    const limits = { socketsPerClient: 2, requestsPerMinutePerClient: 3 };
    const frozenMs = Date.now();
    const gateway = await startOwnGateway({ rateLimits: true, limits, now: () => frozenMs });
    await connect(gateway);
    const socket = await HandSocket.open(gateway);
    const third = await HandSocket.open(gateway);
    expect(third.events).toContainEqual(expect.objectContaining({ code: 'rate_limited' }));
    await third.close();
    const fourth = await fetch(`${gateway.url}/sdk/socket`, { method: 'POST' });
    expect([fourth.status, fourth.headers.has('retry-after')]).toEqual([429, true]);

    for (let count = 0; count < 5; count++) expect(await socket.send({ type: 'ping' })).toBe(200);
    await socket.close();
    const statuses = [];
    for (let count = 0; count < 4; count++) statuses.push(await socket.send({ type: 'ping' }));
    expect(statuses).toEqual([404, 404, 404, 429]);
  });
});
