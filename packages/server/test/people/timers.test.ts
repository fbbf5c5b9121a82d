import { beforeEach, expect, it } from 'vitest';
import { createRealClient } from '../support/client.js';
import { startTestGateway } from '../support/gateway.js';
import { hasPostgres } from '../support/storage.js';
import { conversationOf, nia, seesLines, useWorld } from './world.js';

const MINUTE = 60_000;
const world = useWorld(
  { handOff: { button: true, nobodyCameText: 'Please call 555-0100.' } },
  { handOff: { button: true, afterTimeout: 'handBack' } },
);
beforeEach(() => void (world.clockOffsetMs = 0));

const eventsOf = (id, type) => world.eventsOf(id).filter((event) => event.type === type);

it("says in the partner's words that nobody came, once, and again after the next message", async () => {
  const client = await world.signIn('patient');
  await client.handOff();
  world.clockOffsetMs += 5 * MINUTE;
  await seesLines(client, ['<waiting>', '<nobody-came>']);
  const text = 'Please call 555-0100.';
  await expect
    .poll(() => conversationOf(client))
    .toMatchObject({
      handledBy: 'waiting',
      unreadCount: 1,
      messages: [{}, { text, notice: { text } }],
    });

  await client.ask('Hello?');
  world.clockOffsetMs += 5 * MINUTE;
  await seesLines(client, ['<waiting>', '<nobody-came>', 'Hello?', '<nobody-came>']);
  expect(eventsOf(conversationOf(client).id, 'conversation.unanswered')).toHaveLength(2);
});

it('hands back after the wait, where the partner wants that', async () => {
  const client = createRealClient(world.gateway, { partnerIdentifier: 'globex', publicKey: 'pk' });
  await client.handOff();
  world.clockOffsetMs += 5 * MINUTE;
  await seesLines(client, ['<waiting>', '<nobody-came>', '<agent-back>']);
  expect((await client.ask('Well')).text).toBe('You said: Well');
});

it('queues a conversation again whose staff leave a message unanswered, and no other', async () => {
  const [ignored, answered] = [await world.signIn('ignored'), await world.signIn('answered')];
  const ids = [];
  for (const client of [answered, ignored]) {
    await client.handOff();
    const { id } = conversationOf(client);
    await world.desk.take(id, { staff: nia });
    await client.ask('Hello?');
    ids.push(id);
  }
  await world.post({
    conversationId: ids[0],
    text: 'Yes',
    author: { name: 'Nia' },
    staffId: nia.id,
  });
  await world.post({ conversationId: ids[1], text: 'Automatic' });
  world.clockOffsetMs += 15 * MINUTE;
  await seesLines(ignored, ['<waiting>', '<joined>', 'Hello?', 'Clinic: Automatic', '<waiting>']);
  world.clockOffsetMs = 0;
  expect(await world.desk.get(ids[0])).toMatchObject({ handledBy: 'staff' });
});

it('reports a message that stays unread once, and not one that was read', async () => {
  const client = await world.signIn('reader');
  const { conversationId } = await world.post({ userId: 'reader', text: 'Seen' });
  await client.loadConversation(conversationId);
  await client.markRead(conversationId);
  const { messageId } = await world.post({ conversationId, text: 'Missed' });
  world.clockOffsetMs += 10 * MINUTE;
  await expect.poll(() => eventsOf(conversationId, 'message.unread')).not.toEqual([]);

  // By the time that a later timer has fired, a second node would have repeated the first.
  const later = await world.post({ conversationId, text: 'Later' });
  world.clockOffsetMs += 10 * MINUTE;
  await expect
    .poll(() => eventsOf(conversationId, 'message.unread').map((event) => event.messageId))
    .toEqual([messageId, later.messageId]);
});

it.runIf(hasPostgres)(
  'keeps the queue and its timers through a restart of every node',
  async () => {
    const client = await world.signIn('restarted');
    await client.handOff();
    const { id } = conversationOf(client);
    await Promise.all([world.gateway.stop(), world.other.stop()]);
    world.clockOffsetMs += 5 * MINUTE;
    world.other = await startTestGateway(world.settings);

    const back = await world.signIn('restarted', world.other);
    await back.loadConversation(id);
    await seesLines(back, ['<waiting>', '<nobody-came>'], id);
    expect(conversationOf(back, id).handledBy).toBe('waiting');
  },
);
