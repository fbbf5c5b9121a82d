import { randomUUID as uuid } from 'node:crypto';
import { sql } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { callingAgent, createBookingTools } from './support/booking.js';
import { createRealClient, messagesOf, textsOf } from './support/client.js';
import { acme, isEncrypted, startTestGateway } from './support/gateway.js';
import { createPartnerKey } from './support/partner-key.js';
import { connect, userMessage } from './support/peer.js';
import { startProxy } from './support/proxy.js';
import { createPuppet } from './support/puppet.js';
import { hasPostgres } from './support/storage.js';

/** What Postgres says once no transaction is open. */
const READY_AND_IDLE = 'Z\0\0\0\x05I';

describe.runIf(hasPostgres)('two nodes', () => {
  const key = createPartnerKey();
  const puppet = createPuppet();
  const { tools, runsOf } = createBookingTools();
  const settings = {
    partners: [{ ...acme, identity: key.identity }],
    agent: (turn) => (/^(book|note) /.test(turn.text) ? callingAgent : puppet.agent)(turn),
    tools,
    logLevel: 'silent',
  };
  // The second node reaches the database through a proxy, which tests use to break its links.
  let a, b, proxy, listenerLink, isDeaf, loseCommitAfter;
  function meddle(link) {
    let state = 'passing';
    return (chunk, toServer) => {
      if (!toServer && state === 'committing') {
        if (chunk.includes(READY_AND_IDLE)) link.cut();
        return Buffer.alloc(0);
      }
      if (!toServer) return;
      if (chunk.includes('listen "')) {
        listenerLink = link;
        if (isDeaf) link.cut();
      } else if (loseCommitAfter && chunk.includes(loseCommitAfter)) {
        [state, loseCommitAfter] = ['committing', undefined];
      }
    };
  }
  function deafen() {
    isDeaf = true;
    listenerLink.cut();
  }
  beforeAll(async () => {
    a = await startTestGateway(settings);
    proxy = await startProxy([a.storage.databaseUrl], meddle);
    b = await startTestGateway({ ...settings, databaseUrl: proxy.url });
  });
  beforeEach(() => void (isDeaf = false));
  afterAll(async () => {
    await b.close();
    await proxy.close();
    await a.close();
  });

  /** A reply that runs on the first node, and a socket of the same visitor on the second. */
  async function watched() {
    const [near, id] = [await connect(a), uuid()];
    const turnId = near.say(id, `wait ${id}`);
    const agent = await puppet.take(`wait ${id}`);
    agent.say('One');
    await near.next('response.output_text.delta');
    const far = await connect(b, near.resume);
    const { text } = (await far.load(id)).messages[1];
    return { near, far, id, turnId, agent, seen: () => text + far.streamed(turnId) };
  }

  it('show two tabs of one user the same conversation, live', async () => {
    const idTokenProvider = () => key.sign({ sub: 'two-tabs' });
    const [one, two] = [a, b].map((node) => createRealClient(node, { idTokenProvider }));
    await two.authenticate();
    const { conversationId: id } = await one.ask('Hello');
    await expect
      .poll(() => two.getSnapshot().conversations)
      .toMatchObject([{ id, title: 'Hello' }]);
    await two.loadConversation(id);

    const asking = one.ask('wait in two tabs');
    const agent = await puppet.take('wait in two tabs');
    agent.say('Half');
    await expect
      .poll(() => messagesOf(two, id).at(-1))
      .toMatchObject({ text: 'Half', isStreaming: true });
    const queued = two.ask('Me too', { conversationId: id });
    agent.say(' and half');
    agent.finish();
    await Promise.all([asking, queued]);
    const whole = [
      'Hello',
      'You said: Hello',
      'wait in two tabs',
      'Half and half',
      'Me too',
      'You said: Me too',
    ];
    for (const tab of [one, two]) await expect.poll(() => textsOf(tab, id)).toEqual(whole);

    await two.editMessage(messagesOf(two, id)[0].id, 'Hi');
    await expect.poll(() => textsOf(one, id)).toEqual(['Hi', 'You said: Hi']);
    await one.renameConversation(id, 'Renamed');
    await expect.poll(() => two.getSnapshot().conversations[0].title).toBe('Renamed');
    await two.deleteConversation(id);
    await expect.poll(() => one.getSnapshot().conversations).toEqual([]);
  });

  it('pass on more than a notice holds, in batches and not a row for each delta', async () => {
    const { far, turnId, agent, seen } = await watched();
    for (let i = 0; i < 2000; i++) agent.say('0123456789');
    const text = `One${'0123456789'.repeat(2000)}`;
    await expect.poll(seen).toBe(text);
    const { message_id } = far.all('response.output_text.delta')[0];
    const chunks = a.context.db.selectFrom('reply_chunks').where('message_id', '=', message_id);
    const countChunks = async () => (await chunks.select('stop').execute()).length;
    expect(await countChunks()).toBeLessThan(20);
    agent.finish();
    expect((await far.watch(turnId)).type).toBe('response.completed');
    expect(far.all('response.output_text.done')).toMatchObject([{ text }]);
    expect(await countChunks()).toBe(0);
  });

  it("stop each other's turns", async () => {
    const { near, far, id, turnId, agent } = await watched();
    far.send({ type: 'response.cancel', conversation_id: id, turn_id: turnId });
    expect((await near.end(turnId)).type).toBe('response.cancelled');
    await expect.poll(() => agent.turn.signal.aborted).toBe(true);
  });

  it('take the answer to an approval that the other awaits', async () => {
    const [near, id] = [await connect(a), uuid()];
    const turnId = near.say(id, `book ${id}`);
    const approval = await near.nextApproval();
    const far = await connect(b, near.resume);
    const answers = await Promise.all(
      [far, far, near].map((peer) => peer.answer(id, approval.id, true)),
    );
    expect(answers.map(({ type }) => type).sort()).toEqual(['chat.ack', 'error', 'error']);
    expect((await near.end(turnId)).text).toBe('<book:ok>');
    expect(runsOf(id)).toHaveLength(1);
  });

  it('answer a base client whose turn the other one runs', async () => {
    const [near, far] = [
      await connect(a, { capabilities: null }),
      await connect(b, { capabilities: null }),
    ];
    const conversation_id = uuid();
    near.send({ type: 'chat', conversation_id, items: [userMessage('wait for both')] });
    const agent = await puppet.take('wait for both');
    far.send({ type: 'chat', conversation_id, items: [userMessage('next')] });
    await far.settle();
    agent.say('not for the far one');
    agent.finish();
    expect((await far.next('response.output_text.done')).text).toBe('You said: next');
  });

  it("close each other's sockets at a sign-out", async () => {
    const { near, far, agent } = await watched();
    near.send({ type: 'auth.signout' });
    await far.next('auth.signed_out');
    agent.finish();
  });

  it('lose nothing when notices are lost', async () => {
    const { near, far, id, turnId, agent, seen } = await watched();
    deafen();
    agent.say(' two');
    agent.finish();
    const { turn_id } = await near.ask(id, 'unheard');
    expect(far.all('response.completed')).toEqual([]);
    isDeaf = false;
    expect((await far.watch(turn_id)).text).toBe('You said: unheard');
    expect(seen()).toBe('One two');
    expect(far.all('response.completed').map((frame) => frame.turn_id)).toEqual([turnId, turn_id]);
    expect(far.all('chat.message.added')).toMatchObject([{ message: { text: 'unheard' } }]);
  });

  it('have a client load again when the log has moved on without them', async () => {
    const { near, far, turnId, agent } = await watched();
    deafen();
    agent.finish();
    await near.end(turnId);
    await sql`delete from conversation_log`.execute(a.context.db);
    isDeaf = false;
    await far.next('conversation.stale');
  });

  it.each([true, false])(
    "show a visitor's other socket nothing after a sign-in whose notice was lost (migrating: %s)",
    async (migrate_history) => {
      const [peer, id] = [await connect(b), uuid()];
      await peer.ask(id, 'Hello');
      const copy = await connect(b, peer.resume);
      await copy.load(id);
      deafen();
      await peer.signInByCode(b, `${id}@example.com`, { migrate_history });
      expect((await peer.ask(id, 'secret')).text).toBe('You said: secret');
      isDeaf = false;
      await copy.closed;
      expect(JSON.stringify(copy.frames)).not.toContain('You said: secret');
    },
  );

  it('honour a sign-out whose notice was lost', async () => {
    const near = await connect(a);
    await near.signInByCode(a, 'lost@example.com');
    const [busy, idle] = [await connect(b, near.resume), await connect(b, near.resume)];
    deafen();
    near.send({ type: 'auth.signout' });
    await near.closed;
    busy.send({ type: 'conversation.list', request_id: 'r' });
    await busy.closed;
    expect(busy.all('conversation.listed')).toEqual([]);
    isDeaf = false;
    await idle.next('auth.refresh_failed');
  });

  // These two find their commit by its words on the wire.
  it.skipIf(isEncrypted).each([
    ['opens a reply', 'reply-started'],
    ['starts a tool', 'item-added'],
    ["stores a tool's result", 'item-done'],
    ['ends the turn', 'turn-ended'],
  ])('do everything once when the answer is lost to the commit that %s', async (_step, marker) => {
    const [peer, id] = [await connect(b), uuid()];
    loseCommitAfter = marker;
    expect(await peer.ask(id, `note ${id}`)).toMatchObject({
      type: 'response.completed',
      text: '<note:ok>',
    });
    expect(loseCommitAfter).toBeUndefined();
    expect(await peer.transcript(id)).toEqual([`note ${id}`, '<note:ok>']);
    expect(peer.all('response.output_item.done')).toHaveLength(1);
    expect(runsOf(id)).toHaveLength(1);
  });

  it.skipIf(isEncrypted)(
    'answer a message once when the answer is lost to the commit that stores it',
    async () => {
      const client = createRealClient(b);
      loseCommitAfter = 'message-added';
      expect((await client.ask('unconfirmed')).text).toBe('You said: unconfirmed');
      expect(loseCommitAfter).toBeUndefined();
      expect(puppet.turns.filter(({ text }) => text === 'unconfirmed')).toHaveLength(1);
    },
  );

  it('take over the line of turns from one that drains', async () => {
    const leaving = await startTestGateway({ ...settings, ...a.storage, drainTimeoutMs: 60_000 });
    onTestFinished(leaving.close);
    const [peer, id] = [await connect(leaving), uuid()];
    const [, queued] = [peer.say(id, 'wait and leave'), peer.say(id, 'wait to move')];
    const agent = await puppet.take('wait and leave');
    const back = await connect(a, peer.resume);
    await peer.settle();
    await back.load(id);
    const stopped = leaving.stop();
    agent.finish();
    await stopped;
    const moved = await puppet.take('wait to move');
    moved.say('Moved');
    moved.finish();
    expect(await back.watch(queued)).toMatchObject({ type: 'response.completed', text: 'Moved' });
  });
});
