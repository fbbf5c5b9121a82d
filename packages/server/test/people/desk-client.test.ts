// The inbox's own client, with no page, against real nodes.
import { expect, onTestFinished, test } from 'vitest';
import { Desk } from '../../../desk/src/state/desk.js';
import { messagesOf } from '../support/client.js';
import { staffToken, useDeskWorld } from './desk-world.js';
import { conversationOf, linesOf } from './world.js';

const world = useDeskWorld();

/** `portal.token` is what the portal gives now, and `portal.loses` says which calls go unanswered. */
async function openDesk(id, claims = {}) {
  const portal = { token: () => staffToken('Nia', claims), loses: () => undefined, errors: [] };
  let calls = 0;
  const desk = new Desk({
    gatewayUrl: world.other.url,
    partner: 'acme',
    tokenProvider: () => portal.token(),
    onChange() {},
    onError: ({ code }) => portal.errors.push(code),
    async fetch(url, init) {
      const lost = portal.loses(url.split('/').at(-1));
      if (lost === 'request') throw new TypeError('fetch failed');
      // A balancer with no affinity.
      const node = calls++ % 2 ? world.gateway : world.other;
      const response = await fetch(url.replace(world.other.url, node.url), init);
      return lost === 'answer' ? new Response('Bad gateway', { status: 502 }) : response;
    },
  });
  onTestFinished(() => desk.signOut());
  desk.start();
  await expect.poll(() => desk.state.status).toBe('online');
  const { workspace } = desk.state;
  workspace.select(id);
  await expect.poll(() => workspace.open.content.status).toBe('shown');
  const write = (kind, text, to = id) => {
    workspace.setDraft(to, { [kind]: text });
    workspace.send(to, kind);
  };
  const texts = () =>
    workspace.open.content.transcript.conversation.messages.map(({ text }) => text);
  return { desk, workspace, portal, write, texts };
}

const repliesTo = (client) => linesOf(client).filter((line) => /^(Nia|Omar): /.test(line));

test('replies and notes are stored once and in order, whatever is lost on the way', async () => {
  const { client, id } = await world.waitingPatient();
  const { workspace, portal, write, texts } = await openDesk(id);
  await workspace.open.command('take');
  const losses = ['answer', undefined, 'request', undefined, 'answer', undefined, 'answer'];
  portal.loses = (name) => (['reply', 'note'].includes(name) ? losses.shift() : undefined);
  for (const text of ['one', 'two', 'two']) write('reply', text);
  write('note', 'Looks mild');
  expect(workspace.outbox.items.map(({ state }) => state.status)).toEqual(Array(4).fill('sending'));

  await expect.poll(() => workspace.outbox.items).toEqual([]);
  expect(losses).toEqual([]);
  expect(workspace.open.content.details.notes.map(({ text }) => text)).toEqual([
    null,
    'Looks mild',
  ]);
  await expect.poll(() => repliesTo(client)).toEqual(['Nia: one', 'Nia: two', 'Nia: two']);

  await client.ask('and now my chest hurts');
  await expect.poll(texts).toEqual(messagesOf(client).map(({ text }) => text));
  const row = () => workspace.people.rows.find(({ conversationId }) => conversationId === id);
  await expect.poll(() => row().needsReply).toBe(true);
});

test('a reply that a colleague has overtaken stays, with those behind it', async () => {
  const { client, id } = await world.waitingPatient();
  const { workspace, write } = await openDesk(id);
  await workspace.open.command('take');
  await world.call(staffToken('Omar'), 'take', { conversationId: id, takeOver: true });
  write('reply', 'one');
  write('reply', 'two');
  const codes = () => workspace.outbox.items.map(({ state }) => state.error?.code);
  await expect.poll(codes).toEqual(['conflict', 'conflict']);
  expect(await workspace.open.command('take')).toBe(false);

  await workspace.open.command('take', { takeOver: true });
  for (const item of [...workspace.outbox.items]) workspace.outbox.retry(item);
  await expect.poll(() => repliesTo(client)).toEqual(['Nia: one', 'Nia: two']);
});

test('an expired token is renewed, and failing that the desk locks and keeps its words', async () => {
  const { client, id } = await world.waitingPatient();
  const inS = (seconds) => ({ exp: Math.floor(Date.now() / 1000) + seconds });
  const { desk, workspace, portal, write } = await openDesk(id, inS(100));
  onTestFinished(() => void (world.clockOffsetMs = 0));
  portal.token = () => staffToken('Nia', inS(200));
  world.clockOffsetMs = 190_000;
  expect(await workspace.open.command('take')).toBe(true);
  expect(portal.errors).toEqual([]);

  portal.token = () => Promise.reject(new Error('login_required'));
  world.clockOffsetMs = 290_000;
  write('reply', 'Still here');
  await expect.poll(() => desk.state).toEqual({ status: 'locked', error: expect.anything() });
  portal.token = () => staffToken('Nia');
  desk.start();
  await expect.poll(() => repliesTo(client)).toEqual(['Nia: Still here']);
});

test.for([
  ['the next person', () => staffToken('Omar'), 'online'],
  ['nobody', () => null, 'signedOut'],
])('when the portal has %s, nothing is left or sent', async ([, token, status]) => {
  const { id } = await world.waitingPatient();
  const { desk, workspace, portal, write } = await openDesk(id);
  portal.loses = (name) => (name === 'note' ? 'request' : undefined);
  write('note', 'By Nia');
  workspace.setDraft(id, { reply: 'Half a thought' });
  await new Promise(setImmediate);

  Object.assign(portal, { token, loses: () => undefined });
  desk.start();
  await expect.poll(() => desk.state.workspace !== workspace && desk.state.status).toBe(status);
  expect([desk.hasUnsent, workspace.open.content]).toEqual([false, { status: 'gone' }]);
  const { body } = await world.call(staffToken('Nia'), 'conversation', { conversationId: id });
  expect(body.notes.map(({ text }) => text)).toEqual([null]);
});

test('a conversation that leaves their queues leaves the screen, and its draft stays', async () => {
  const { id } = await world.waitingPatient();
  const { workspace } = await openDesk(id);
  workspace.setDraft(id, { note: 'Half a thought' });
  await world.call(staffToken('Omar'), 'pass-on', { conversationId: id, queue: 'billing' });
  await expect.poll(() => workspace.open.content).toEqual({ status: 'gone' });
  await expect.poll(() => JSON.stringify(workspace.people)).not.toContain(id);
  expect(workspace.unfinishedIds).toEqual([id]);
});

test("follows the agent's reply as it streams, and steps in", async () => {
  const { client, id } = await world.waitingPatient();
  await world.gateway.handBack('acme', id);
  const { workspace, texts } = await openDesk(id, { queues: '*' });
  void client.sendMessage('wait for the desk');
  const agent = await world.puppet.take('wait for the desk');
  agent.say('Take');
  await expect.poll(() => texts().at(-1)).toBe('Take');
  agent.say(' ten');
  await expect.poll(() => texts().at(-1)).toBe('Take ten');

  await workspace.open.command('take', { stepIn: true });
  await expect.poll(() => conversationOf(client).handledBy).toBe('staff');
  await expect.poll(texts).toEqual(messagesOf(client).map(({ text }) => text));
  expect(workspace.open.isStreaming).toBe(false);
});

test('pages back through a long conversation, and keeps those pages as more arrives', async () => {
  const { id } = await world.waitingPatient();
  const post = (text) =>
    world.gateway.postMessage('acme', { conversationId: id, text, author: { name: 'Clinic' } });
  for (let count = 0; count < 55; count++) await post(`${count}`);
  const { workspace, texts } = await openDesk(id);
  expect(texts()).not.toContain('my secret rash');
  await workspace.open.loadOlder();
  await post('last');
  await expect
    .poll(() => [texts()[0], texts().at(-1), texts().length])
    .toEqual(['my secret rash', 'last', 59]);
});
