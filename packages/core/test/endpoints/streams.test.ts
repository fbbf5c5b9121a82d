import * as ai from 'ai';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agUiTransport, aiSdkTransport } from '../../src/index.js';
import { called, encodeRun, result, said } from './ag-ui-route.js';
import { aiSdkRoute, call, words } from './ai-sdk-route.js';
import { chat, serve, streamOf } from './support.js';

const TEXT = ['Señora ', '👩‍⚕️\n', 'data: 検査'];
const asked = { messages: [{ id: 'u', role: 'user', parts: [{ type: 'text', text: 'Hi' }] }] };
const aiSdkWire = await aiSdkRoute(ai, [call('labs', { test: 'A' }), words(...TEXT)])
  .route(asked)
  .then((response) => response.text());
const agUiWire = encodeRun({ threadId: 't', runId: 'r' }, [
  ...called('l', 'labs', {}),
  result('l', {}),
  ...said('m', ...TEXT),
]).join('');

describe.for([
  ['the AI SDK', aiSdkTransport, aiSdkWire, 'data: [DONE]\n\n'],
  ['AG-UI', agUiTransport, agUiWire, ''],
])('a stream of %s', ([, transport, wire, afterLastEvent]) => {
  const bytes = Buffer.from(wire);
  async function outcomeOf(respond, options = {}) {
    const { client, last } = chat(transport({ url: '/agent', fetch: respond, ...options }));
    await client.ask('Hi').catch(() => undefined);
    return last();
  }
  const whole = { status: 'complete', text: TEXT.join('') };

  it('reads the same wherever it is split, with any line ending', async () => {
    const splits = fc.uniqueArray(fc.nat(bytes.length), { minLength: 40, maxLength: 400 });
    const property = fc.asyncProperty(splits, fc.constantFrom('\n', '\r\n'), async (at, ending) => {
      const sent = Buffer.from(wire.replaceAll('\n', ending));
      const edges = [0, ...at.sort((a, b) => a - b)];
      const pieces = edges.map((from, index) => sent.subarray(from, edges[index + 1]));
      expect(await outcomeOf(async () => streamOf(pieces))).toMatchObject(whole);
    });
    await fc.assert(property, { seed: 18, numRuns: 30 });
    const single = [...bytes].map((byte) => [byte]);
    expect(await outcomeOf(async () => streamOf(single))).toMatchObject(whole);
  });

  it('is interrupted wherever it is cut before its last event ends', async () => {
    const end = bytes.length - afterLastEvent.length;
    // Round each line's end, inside each character of several bytes, and a sample of the rest.
    const isEdge = (at) =>
      bytes.subarray(Math.max(0, at - 1), at + 1).includes(10) || bytes[at] > 127;
    const edges = [...Array(end).keys()].filter(isEdge);
    for (const at of [0, ...edges, ...fc.sample(fc.nat(end - 1), { seed: 18, numRuns: 60 })]) {
      for (const ending of ['close', 'break']) {
        const { status, text } = await outcomeOf(async () =>
          streamOf([bytes.subarray(0, at)], ending),
        );
        expect([at, status, whole.text.startsWith(text)]).toEqual([at, 'interrupted', true]);
      }
    }
  });

  it('skips what it does not know, and fails on an event that is broken', async () => {
    const noise = ': ping\n\ndata: ping\n\ndata: {"type":"NEW"}\n\ndata: {"type":7}\n\ndata: 1\n\n';
    const noisy = wire.replaceAll('\n\n', `\n\n${noise}`);
    expect(await outcomeOf(async () => streamOf([noisy]))).toMatchObject(whole);
    const broken = await outcomeOf(async () => streamOf(['data: {"type"\n\n', wire]));
    expect(broken).toMatchObject({ status: 'failed', error: { code: 'invalid_frame' } });
  });

  it('refuses an event that never ends', async () => {
    const endless = streamOf(['data: ', ...Array(17).fill('x'.repeat(2 ** 20))], 'open');
    expect((await outcomeOf(async () => endless)).error.message).toContain('passes the limit');
  });

  it.for([
    [502, 'server_error'],
    [200, 'server_error'],
    [401, 'token_refused'],
    [429, 'rate_limited'],
  ])("names the status %i of a proxy's page, and does not quote it", async ([status, code]) => {
    const headers = { 'content-type': 'text/html' };
    const { url } = await serve(() => new Response('<h1>Secret</h1>', { status, headers }));
    const message = await outcomeOf(undefined, { url });
    expect(message).toMatchObject({ role: 'user', status: 'failed', error: { code } });
    expect(message.error.message).toMatch(new RegExp(`^[^<]*HTTP ${status}[^<]*$`));
  });

  it('reads the headers for each request, and once more after a 401', async () => {
    let issued = 0;
    const { url, requests } = await serve((_, { headers }) =>
      headers.authorization === '2 true' ? streamOf([wire]) : new Response('', { status: 401 }),
    );
    const headers = async ({ refresh }) => ({ authorization: `${++issued} ${refresh}` });
    const { client } = chat(transport({ url, headers }));
    expect(await client.ask('Hi')).toMatchObject(whole);
    await expect(client.ask('Hi')).rejects.toMatchObject({ code: 'token_refused' });
    expect(requests).toHaveLength(4);
  });

  it("does not send one user's words with the next one's headers", async () => {
    const sent = [];
    let release;
    const waiting = new Promise((resolve) => (release = resolve));
    const fetch = async (_, { body }) => (sent.push(body), streamOf([wire]));
    const { client } = chat(transport({ url: '/agent', headers: () => waiting, fetch }), {
      userKey: 'ann',
    });
    await client.sendMessage('Private');
    client.setUserKey('bob');
    release({});
    await client.ask('Hi');
    expect(sent.map((body) => body.includes('Private'))).toEqual([false]);
  });

  it('refuses a wrong option at once', () => {
    expect(() => transport({ api: '/agent' })).toThrow('"url" must be');
    expect(() => transport({ url: '/agent', headers: 'token' })).toThrow('"headers" must be');
  });
});
