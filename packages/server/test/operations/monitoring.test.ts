import { Hono } from 'hono';
import { connect as dial } from 'node:net';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { serveBrowserBundle } from '../../src/transport/http/browser-bundle.js';
import { scratchFolder } from '../support/files.js';
import { startTestGateway } from '../support/gateway.js';
import { connect } from '../support/peer.js';
import { createPuppet } from '../support/puppet.js';
import { hasPostgres } from '../support/storage.js';

const write = scratchFolder();

async function start(settings) {
  const gateway = await startTestGateway({ logLevel: 'silent', ...settings });
  onTestFinished(() => gateway.close());
  const status = async (path) => (await fetch(gateway.url + path)).status;
  return { gateway, status };
}

test('a request that its client cuts off is not logged or counted as a fault', async () => {
  const lines = [];
  const logStream = { write: (line) => void lines.push(JSON.parse(line)) };
  const { gateway } = await start({ logLevel: 'debug', logStream });
  const { hostname, port } = new URL(gateway.url);
  dial(port, hostname)
    .resume()
    .end('POST /sdk/signout HTTP/1.1\r\nHost: gateway\r\nContent-Length: 100\r\n\r\nresume_');
  await expect
    .poll(() => lines.filter(({ route }) => route === '/sdk/signout'))
    .toMatchObject([{ level: 'debug', status: 400 }]);
});

test('a draining node is alive but not ready, and its reply finishes', async () => {
  const puppet = createPuppet();
  const { gateway, status } = await start({ agent: puppet.agent, drainTimeoutMs: 60_000 });
  expect([await status('/healthz'), await status('/readyz')]).toEqual([200, 200]);
  const reply = (await connect(gateway)).ask('c', 'wait');
  const run = await puppet.take('wait');
  void gateway.stop();
  expect([await status('/healthz'), await status('/readyz')]).toEqual([200, 503]);
  run.finish();
  expect((await reply).type).toBe('response.completed');
});

test.runIf(hasPostgres)('a node is not ready while its database refuses it', async () => {
  const { gateway, status } = await start({});
  const name = new URL(gateway.storage.databaseUrl).pathname.slice(1);
  const admin = new pg.Client(process.env.SUNROOM_TEST_DATABASE_URL);
  await admin.connect();
  onTestFinished(() => admin.end());

  await admin.query(`alter database ${name} allow_connections false`);
  await admin.query('select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [
    name,
  ]);
  await expect.poll(() => status('/readyz')).toBe(503);
  expect(await status('/healthz')).toBe(200);
  await admin.query(`alter database ${name} allow_connections true`);
  await expect.poll(() => status('/readyz')).toBe(200);
});

test('metrics count what happened, for whoever has the token', async () => {
  const settings = { metricsToken: 't0ken', rateLimits: true, limits: { messagesPerMinute: 1 } };
  const { gateway, status } = await start(settings);
  const peer = await connect(gateway);
  await peer.signInByCode(gateway, 'ada@example.com');
  await peer.ask('c', 'One');
  await peer.ask('c', 'Two');
  expect([await status('/metrics'), await status('/made-up')]).toEqual([401, 404]);

  const scrape = async () => {
    const headers = { authorization: 'Bearer t0ken' };
    return (await (await fetch(`${gateway.url}/metrics`, { headers })).text()).split('\n');
  };
  await expect
    .poll(scrape)
    .toEqual(
      expect.arrayContaining([
        'sunroom_sockets 1',
        'sunroom_turns 0',
        'sunroom_turn_duration_seconds_count{outcome="completed"} 1',
        'sunroom_events_total{type="user.created"} 1',
        'sunroom_codes_total{channel="email",outcome="sent"} 1',
        'sunroom_rate_limited_total{limit="messagesPerMinute"} 1',
        'sunroom_http_requests_total{route="/metrics",status="401"} 1',
      ]),
    );
  expect(String(await scrape())).not.toContain('made-up');
});

test("the element's scripts are served to any origin, compressed and cacheable", async () => {
  const app = new Hono();
  write('secret.js', 'secret');
  write('sunroom-es.js', 'hola');
  write('sunroom-cards-0123456789ab.js', 'cards');
  serveBrowserBundle(app, dirname(write('sunroom.js', 'hello')));

  const plain = await app.request('/sunroom.js');
  expect(await plain.text()).toBe('hello');
  expect(plain.headers.get('content-type')).toMatch(/^text\/javascript/);
  expect(plain.headers.get('access-control-allow-origin')).toBe('*');
  expect(plain.headers.get('cache-control')).toBe('no-cache');
  const hashed = await app.request('/sunroom-cards-0123456789ab.js');
  expect(hashed.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
  const part = await app.request('/sunroom-es.js', { headers: { 'accept-encoding': 'br, gzip' } });
  expect(String(gunzipSync(await part.arrayBuffer()))).toBe('hola');
  const headers = { 'if-none-match': plain.headers.get('etag') };
  expect((await app.request('/sunroom.js', { headers })).status).toBe(304);
  for (const path of ['/secret.js', '/sunroom-fr.js', '/sunroom%2F..%2Fsecret.js']) {
    expect((await app.request(path)).status).toBe(404);
  }
});
