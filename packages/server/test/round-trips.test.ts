import { randomUUID as uuid } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { countRoundTrips } from '../../../tooling/round-trips.mjs';
import { acme, startTestGateway } from './support/gateway.js';
import { createApiKey, managedPartner } from './support/management.js';
import { connect } from './support/peer.js';
import { createPuppet } from './support/puppet.js';
import { createStorage, hasPostgres } from './support/storage.js';

describe.runIf(hasPostgres)("a turn's round trips to Postgres, with every limit on", () => {
  const puppet = createPuppet();
  const managed = managedPartner('managed', createApiKey());
  let storage, wire, gateway;
  beforeAll(async () => {
    storage = await createStorage('postgres');
    wire = await countRoundTrips(storage.settings.databaseUrl);
    gateway = await startTestGateway({
      databaseUrl: wire.url,
      partners: [acme, managed],
      agent: puppet.agent,
      rateLimits: true,
    });
  });
  afterAll(async () => {
    await gateway.close();
    await wire.close();
    await storage.remove();
  });

  /** A node's periodic work may fall into any turn, so turns are tried until one is as expected. */
  async function expectTrips(peer, nextChat, expected) {
    const fewest = { beforeDelta: Infinity, inAll: Infinity };
    const isAbove = () => Object.keys(fewest).some((key) => fewest[key] > expected[key]);
    for (let turn = 0; turn < 20 && isAbove(); turn++) {
      const { id, text = `wait ${uuid()}`, fields } = await nextChat();
      wire.take();
      const turnId = peer.say(id, text, fields);
      const agent = await puppet.take(text);
      agent.say('Hello');
      await peer.next('response.output_text.delta', { turn_id: turnId });
      const trips = wire.take();
      fewest.beforeDelta = Math.min(fewest.beforeDelta, trips.length);
      agent.finish();
      expect((await peer.end(turnId)).type).toBe('response.completed');
      fewest.inAll = Math.min(fewest.inAll, trips.length + (await takeUntilSlotIsFree()));
    }
    expect(fewest).toEqual(expected);
  }

  /** The last that a turn does is to give back its slot. */
  async function takeUntilSlotIsFree() {
    const trips = [];
    const hasFreed = () => trips.push(...wire.take()) && trips.join().includes('into slots');
    await expect.poll(hasFreed, { interval: 5 }).toBe(true);
    return trips.length;
  }

  async function startConversation(peer) {
    const [id, text] = [uuid(), `wait ${uuid()}`];
    await peer.ask(id, 'Earlier');
    const turnId = peer.say(id, text);
    const agent = await puppet.take(text);
    wire.take();
    agent.finish();
    await peer.end(turnId);
    await takeUntilSlotIsFree();
    return { id, text, turnId };
  }

  const kinds = {
    'the first message': async () => ({ id: uuid() }),
    'a later message': async (peer) => ({ id: (await startConversation(peer)).id }),
    async 'an edit'(peer) {
      const { id, turnId } = await startConversation(peer);
      return { id, fields: { replaces: turnId } };
    },
    async 'a retry'(peer) {
      const { id, text, turnId } = await startConversation(peer);
      return { id, text, fields: { items: [], regenerates: turnId } };
    },
  };

  describe.each(Object.keys(kinds))('for %s', (kind) => {
    it.each(['visitor', 'user'])('of a %s', async (who) => {
      const peer = await connect(gateway);
      if (who === 'user') await peer.signInByCode(gateway, `${uuid()}@example.com`);
      await expectTrips(peer, () => kinds[kind](peer), { beforeDelta: 6, inAll: 10 });
      expect(puppet.turns.at(-1).user !== null).toBe(who === 'user');
    });

    it('of a partner with an API key, whose subscriptions are looked up too', async () => {
      const peer = await connect(gateway, { partner: managed });
      await expectTrips(peer, () => kinds[kind](peer), { beforeDelta: 6, inAll: 11 });
    });
  });
});
