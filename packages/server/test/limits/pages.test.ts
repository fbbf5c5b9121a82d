import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { isEncrypted, startTestGateway } from '../support/gateway.js';
import { connect } from '../support/peer.js';
import { engines } from '../support/storage.js';

const PAGE_BYTES = 20_000;
const bytesIn = (frame) => Buffer.byteLength(JSON.stringify(frame));

describe.each(engines)('on %s', (engine) => {
  let gateway;
  beforeAll(async () => {
    gateway = await startTestGateway({ engine, limits: { pageBytes: PAGE_BYTES } });
  });
  afterAll(() => gateway.close());

  async function converse(texts) {
    const [peer, id, turnIds] = [await connect(gateway), randomUUID(), []];
    for (const text of texts) turnIds.push((await peer.ask(id, text)).turn_id);
    return { peer, id, turnIds };
  }

  // These two count on the stored sizes, which sealing raises by a third.
  test.skipIf(isEncrypted)(
    'pages are bounded in bytes, hold at least one exchange, and reach every message',
    async () => {
      const texts = [...'abcde'].map((letter) => letter + '🌻'.repeat(1000));
      texts.splice(2, 0, 'long'.repeat(PAGE_BYTES));
      const { peer, id } = await converse(texts);

      const pages = [await peer.load(id, { limit: 200 })];
      while (pages[0].has_more) {
        pages.unshift(await peer.load(id, { limit: 200, before: pages[0].messages[0].id }));
      }
      expect(pages.map(({ messages }) => messages.length)).toEqual([4, 2, 2, 4]);
      expect(pages.map((page) => bytesIn(page) <= PAGE_BYTES)).toEqual([true, false, true, true]);
      expect(pages.flatMap(({ messages }) => messages.map(({ text }) => text))).toEqual(
        texts.flatMap((text) => [text, `You said: ${text}`]),
      );
    },
  );

  test.skipIf(isEncrypted)(
    'the newest page reaches back to named turns, as far as eight pages',
    async () => {
      const { peer, id, turnIds } = await converse(Array(10).fill('a'.repeat(9000)));
      const firstOf = async (...turn_ids) => (await peer.load(id, { turn_ids })).messages[0].id;
      expect(await firstOf(turnIds[2])).toBe(turnIds[2]);
      expect(await firstOf(turnIds[0])).toBe(turnIds[9]);
      expect(await firstOf(turnIds[0], turnIds[5])).toBe(turnIds[5]);
    },
  );

  test('a list of long titles is bounded too, and reaches every conversation', async () => {
    const peer = await connect(gateway);
    const ids = Array.from({ length: 8 }, () => randomUUID());
    for (const id of ids) await peer.ask(id, 'Hi', { title: '花'.repeat(500) });
    const first = await peer.request('conversation.list');
    const second = await peer.request('conversation.list', { cursor: first.next_cursor });
    expect(bytesIn(first)).toBeLessThan(PAGE_BYTES);
    expect(second.next_cursor).toBeNull();
    const listed = [...first.conversations, ...second.conversations].map(({ id }) => id);
    expect(listed.sort()).toEqual(ids.sort());
  });
});

test('loads and lists share a rate limit, which leaves writing and other users alone', async () => {
  const nowMs = Date.now();
  const limits = { readsPerMinute: 3 };
  const gateway = await startTestGateway({ rateLimits: true, limits, now: () => nowMs });
  onTestFinished(() => gateway.close());
  const [peer, other] = [await connect(gateway), await connect(gateway)];
  await peer.ask('read', 'Hi');
  const list = (reader) => reader.request('conversation.list');
  const answers = [];
  for (let round = 0; round < 3; round++) answers.push(await peer.load('read'), await list(peer));
  expect(answers.map(({ code }) => code === 'rate_limited')).toEqual(
    [0, 0, 0, 1, 1, 1].map(Boolean),
  );
  expect((await peer.ask('read', 'Hi')).type).toBe('response.completed');
  expect((await list(other)).type).toBe('conversation.listed');
});
