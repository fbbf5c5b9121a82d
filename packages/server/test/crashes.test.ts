import { randomUUID as uuid } from 'node:crypto';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { findPostgres, startPostgres } from '../../../tooling/postgres.mjs';
import { callingAgent, createBookingTools } from './support/booking.js';
import { createRealClient, messagesOf, storedMessages, textsOf } from './support/client.js';
import { isEncrypted, startTestGateway } from './support/gateway.js';
import { connect } from './support/peer.js';
import { startProxy } from './support/proxy.js';
import { createPuppet } from './support/puppet.js';
import { startProcess } from './support/start-process.js';
import { createStorage, hasPostgres } from './support/storage.js';

const SLOW = { timeout: 240_000 };

/** The same tools as the process has, and an agent that answers "stall" in full. */
function survivor() {
  const { tools, runs } = createBookingTools();
  async function* agent(turn) {
    yield* turn.text === 'stall' ? ['The start', ' and the end'] : callingAgent(turn);
  }
  return { runs, settings: { tools, agent } };
}

const storedChunks = ({ context }) =>
  context.db.selectFrom('reply_chunks').select('text').execute();

it.runIf(hasPostgres)(
  'after SIGKILL of a node, another ends or carries on its turns',
  SLOW,
  async () => {
    const { runs, settings } = survivor();
    const other = await startTestGateway({ ...settings, nodeTimeoutMs: 4000 });
    onTestFinished(other.close);
    const doomed = await startProcess({ ...other.storage, nodeTimeoutMs: 4000 });
    const targets = [doomed.url];
    const balancer = await startProxy(targets, () => () => {});
    onTestFinished(balancer.close);

    const [streaming, inTool, approving] = [1, 2, 3].map(() => createRealClient(balancer));
    const failed = [streaming.ask('stall'), inTool.ask('note forever')].map((asking) =>
      asking.catch((error) => error),
    );
    const queued = streaming.ask('search behind');
    const killed = new AbortController();
    const approved = approving.ask('book visit', {
      onApproval: () => once(killed.signal, 'abort').then(() => true),
    });
    await expect.poll(() => storedChunks(other)).toContainEqual({ text: 'The start' });
    await expect.poll(() => doomed.runs).toHaveLength(1);
    await expect
      .poll(() => approving.getSnapshot().conversations[0].pendingApprovals)
      .toHaveLength(1);
    const { activeConversationId } = streaming.getSnapshot();
    await expect.poll(() => storedMessages(other.context.db, activeConversationId)).toHaveLength(3);

    targets.push(other.url);
    await doomed.kill();
    killed.abort();

    for (const error of await Promise.all(failed)) {
      expect(error).toMatchObject({ code: 'interrupted', retryable: true });
    }
    expect((await queued).text).toBe('<search:ok>');
    expect((await approved).turn.messages.map(({ text }) => text)).toEqual(['<book:', 'ok>']);
    expect(messagesOf(streaming)[1]).toMatchObject({ status: 'interrupted', text: 'The start' });
    await streaming.retry(messagesOf(streaming)[1].id);
    await expect
      .poll(() => textsOf(streaming))
      .toEqual(['stall', 'The start and the end', 'search behind', '<search:ok>']);

    await inTool.retry(messagesOf(inTool)[1].id);
    await expect.poll(() => inTool.getSnapshot().conversations[0].pendingApprovals).toHaveLength(1);
    expect(runs.map(({ slot }) => slot).sort()).toEqual(['behind', 'visit']);
  },
);

it('after SIGKILL, a data directory opens again with all that was acknowledged', SLOW, async () => {
  const storage = await createStorage('pglite');
  onTestFinished(storage.remove);
  const doomed = await startProcess(storage.settings);
  await expect(startTestGateway(storage.settings)).rejects.toThrow('Another gateway is using');

  const [peer, stalled, asking] = [await connect(doomed), uuid(), uuid()];
  const askingTurn = peer.say(asking, 'book visit');
  const approval = await peer.nextApproval();
  const stalledTurn = peer.say(stalled, 'stall');
  await peer.next('chat.message.started', { turn_id: stalledTurn });
  await peer.next('chat.ack', { message_id: peer.say(stalled, 'search behind') });
  await doomed.kill();

  const { runs, settings } = survivor();
  const restarted = await startTestGateway({ ...settings, ...storage.settings });
  onTestFinished(restarted.close);
  const back = await connect(restarted, peer.resume);
  await expect
    .poll(async () => (await back.load(stalled)).turns)
    .toMatchObject([{ status: 'failed', code: 'interrupted' }, { status: 'completed' }]);
  await back.answer(asking, approval.id, true);
  expect(await back.watch(askingTurn)).toMatchObject({ type: 'response.completed', text: 'ok>' });
  expect(runs.map(({ slot }) => slot)).toEqual(['behind', 'visit']);
});

it.runIf(findPostgres())('replies and new messages outlast a crash of Postgres', SLOW, async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.stop);
  const puppet = createPuppet();
  const settings = { databaseUrl: postgres.url, agent: puppet.agent, logLevel: 'silent' };
  const nodes = await Promise.all([startTestGateway(settings), startTestGateway(settings)]);
  for (const node of nodes) onTestFinished(node.close);

  const clients = nodes.map((node) => createRealClient(node));
  const asked = clients.map((client, n) => client.ask(`wait ${n}`));
  const agents = [await puppet.take('wait 0'), await puppet.take('wait 1')];
  for (const agent of agents) agent.say('Before');
  for (const client of clients) await expect.poll(() => textsOf(client)[1]).toBe('Before');

  await postgres.crash();
  for (const agent of agents) agent.say(', during');
  agents[0].finish();
  await expect.poll(() => textsOf(clients[1])[1]).toBe('Before, during');
  const meanwhile = ['one', 'two'].map((text) => clients[1].ask(text));
  await expect.poll(() => clients[1].getSnapshot().connection.status).toBe('reconnecting');
  await postgres.start();
  agents[1].say(', after');
  agents[1].finish();

  await Promise.all([...asked, ...meanwhile]);
  const expected = [
    ['wait 0', 'Before, during'],
    ['wait 1', 'Before, during, after', 'one', 'You said: one', 'two', 'You said: two'],
  ];
  for (const [n, client] of clients.entries()) {
    expect(textsOf(client)).toEqual(expected[n]);
    const stored = await storedMessages(
      nodes[n].context.db,
      client.getSnapshot().activeConversationId,
    );
    expect(stored.map(({ text }) => text)).toEqual(expected[n]);
  }
  expect(puppet.turns).toHaveLength(4);
});

// It writes a plain chunk itself.
it.runIf(hasPostgres && !isEncrypted)(
  'a client that saw more than a dead node stored shows what was kept',
  SLOW,
  async () => {
    const settings = { nodeTimeoutMs: 3000, logLevel: 'silent' } as const;
    const healthy = await startTestGateway(settings);
    onTestFinished(healthy.close);
    const doomed = await startProcess({ ...healthy.storage, ...settings });
    const targets = [doomed.url];
    const proxy = await startProxy(targets, () => (chunk) => chunk);
    onTestFinished(proxy.close);
    const client = createRealClient(proxy, { connectWith: 'websocket' });
    await client.sendMessage('stall');
    await expect.poll(() => storedChunks(healthy)).toEqual([{ text: 'The start' }]);
    // As if the node had died between two batches.
    await healthy.context.db.updateTable('reply_chunks').set({ text: '"The"', stop: 3 }).execute();

    targets[0] = healthy.url;
    await doomed.kill();
    await expect
      .poll(() => messagesOf(client).at(-1))
      .toMatchObject({ status: 'interrupted', text: 'The' });
  },
);
