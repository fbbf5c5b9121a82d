import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { freePort } from '../../../../tooling/postgres.mjs';
import { createRealClient, textsOf } from '../support/client.js';
import { acme, startTestGateway } from '../support/gateway.js';
import { isOpening, isReceive, recordedFetch, startWebProxy } from '../support/http-socket.js';
import { createPartnerKey } from '../support/partner-key.js';
import { startProxy } from '../support/proxy.js';

const key = createPartnerKey();
let gateway;
beforeAll(async () => {
  gateway = await startTestGateway({ partners: [{ ...acme, identity: key.identity }] });
});
afterAll(() => gateway.close());

function createTab() {
  const items = new Map();
  return {
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, value) => void items.set(name, value),
    removeItem: (name) => void items.delete(name),
    remembersHttp: () => [...items.keys()].some((name) => name.endsWith(':http')),
  };
}

function visit(server, options = {}) {
  const { fetch, requests } = recordedFetch(options.fetch);
  const storage = options.storage ?? createTab();
  return { client: createRealClient(server, { storage, ...options, fetch }), requests, storage };
}

const statusOf = (client) => () => client.getSnapshot().connection.status;

it.for([
  { upgrades: 'refuse', buffers: false },
  { upgrades: 'swallow', buffers: true },
])('falls back behind a proxy with %j, and the tab remembers', async (rules) => {
  const proxy = await startWebProxy({ target: gateway.url, ...rules });
  const options = { idTokenProvider: () => key.sign({ sub: rules.upgrades }) };
  const { client, storage, requests } = visit(proxy, options);
  expect((await client.ask('Hi')).text).toBe('You said: Hi');
  expect(client.getSnapshot().auth.user).toBeTruthy();
  if (rules.buffers) expect(requests.some(isReceive)).toBe(true);
  for (const { url, response } of requests.filter(({ url }) => url.includes('/sdk/socket'))) {
    expect(url).toMatch(/\/sdk\/socket(\/send|\/receive|\?partner_identifier=acme)?$/);
    if (!response) continue;
    expect(response.headers.get('cache-control')).toContain('no-store');
    expect(response.headers.has('set-cookie')).toBe(false);
  }

  client.destroy();
  const { upgrades } = proxy.seen;
  const reloaded = visit(proxy, { ...options, storage }).client;
  await expect.poll(() => textsOf(reloaded)).toEqual(['Hi', 'You said: Hi']);
  expect(proxy.seen.upgrades).toBe(upgrades);
});

it('with no storage, remembers for as long as the client lives', async () => {
  const proxy = await startWebProxy({ target: gateway.url, upgrades: 'refuse' });
  const { fetch, requests } = recordedFetch();
  const client = createRealClient(proxy, { storage: null, fetch });
  await client.ask('One');
  const { upgrades } = proxy.seen;
  const { headers } = requests.findLast(({ url }) => url.endsWith('/send'));
  const close = { method: 'POST', headers: { ...headers, 'x-sunroom-close': '1' } };
  await fetch(`${gateway.url}/sdk/socket/send`, close);
  await client.ask('Two');
  expect([requests.filter(isOpening).length, proxy.seen.upgrades]).toEqual([2, upgrades]);
});

it('stays with WebSockets when told to', async () => {
  const proxy = await startWebProxy({ target: gateway.url, upgrades: 'refuse' });
  const { client, requests } = visit(proxy, { connectWith: 'websocket' });
  client.ask('Hi').catch(() => {});
  await expect.poll(() => proxy.seen.upgrades).toBe(2);
  expect(requests).toEqual([]);
});

it.for([1, 2, 3])('stays with WebSockets when only %i upgrades in a row fail', async (count) => {
  const rules = { target: gateway.url, upgrades: 'refuse' };
  const proxy = await startWebProxy(rules, () => {
    if (proxy.seen.upgrades === count) rules.upgrades = 'pass';
  });
  const { client, requests, storage } = visit(proxy);
  await client.ask('Hi');
  expect([requests.some(isOpening), storage.remembersHttp()]).toEqual([false, false]);
});

it.for([
  ['offline', () => Promise.reject(new TypeError('Failed to fetch'))],
  ['a gateway that is restarting', async () => new Response('Bad gateway', { status: 502 })],
  ['a base server', async () => new Response('Not found', { status: 404 })],
  ['a captive portal', async () => new Response('<h1>Accept the terms</h1>')],
])('does not take %s for a block', async ([, answer]) => {
  const proxy = await startWebProxy({ target: gateway.url, upgrades: 'refuse' });
  const { client, requests, storage } = visit(proxy, { fetch: answer });
  const asked = client.ask('Hi');
  await expect.poll(() => requests.length).toBeGreaterThan(0);
  proxy.rules.upgrades = 'pass';
  await asked;
  expect([requests.some(isOpening), storage.remembersHttp()]).toEqual([false, false]);
});

it('forgets HTTP when a WebSocket turns out to have been only slow', async () => {
  const held = [];
  class SlowSocket extends WebSocket {
    addEventListener(type, listener) {
      const hold = (event) => held.push(() => listener(event));
      super.addEventListener(type, type === 'message' ? hold : listener);
    }
  }
  const { client, storage } = visit(gateway, { WebSocket: SlowSocket });
  await client.ask('Hi');
  expect(storage.remembersHttp()).toBe(true);
  for (const deliver of held) deliver();
  await expect.poll(storage.remembersHttp).toBe(false);
});

it('goes back to WebSockets when the server no longer has the routes', async () => {
  const storage = createTab();
  storage.setItem(`sunroom:acme:${gateway.url}:http`, '1');
  const { client } = visit(gateway, {
    storage,
    fetch: async () => new Response('Not found', { status: 404 }),
  });
  await client.ask('Hi');
  expect(storage.remembersHttp()).toBe(false);
});

it('names the status when it must use HTTP and the server cannot', async () => {
  const server = createServer((_, response) => response.writeHead(404).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const { client } = visit({ url }, { connectWith: 'http' });
  client.ask('Hi').catch(() => {});
  await expect.poll(statusOf(client)).toBe('reconnecting');
  expect(client.getSnapshot().connection.error.message).toContain('status 404');
});

it('refuses an unknown way to connect', () => {
  expect(() => visit(gateway, { connectWith: 'sse' })).toThrow('"connectWith" must be "auto"');
});

it('gets through a balancer that hands every other connection to a dead node', async () => {
  const dead = `ws://127.0.0.1:${await freePort()}`;
  const balancer = await startProxy([dead, gateway.url], () => () => {});
  onTestFinished(balancer.close);
  // Each request is a connection of its own, and so takes a turn.
  const unpooled = (url, init) =>
    fetch(url, { ...init, headers: { ...init.headers, connection: 'close' } });
  const { client } = visit(balancer, { fetch: unpooled });
  expect((await client.ask('Hi')).text).toBe('You said: Hi');
});
