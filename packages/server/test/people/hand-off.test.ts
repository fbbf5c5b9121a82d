import { expect, it } from 'vitest';
import { handOffTool } from '../../src/index.js';
import { createRealClient, messagesOf } from '../support/client.js';
import { conversationOf, linesOf, nia, omar, seesLines, useWorld } from './world.js';

const world = useWorld({ handOff: { button: true, queues: ['front', 'nurses'] } });
const { post, signIn, puppet } = world;
const asNia = { author: { name: nia.name }, staffId: nia.id };

it('goes from the agent to a queue, to staff and back, and the agent then reads it all', async () => {
  const { desk } = world;
  const client = await signIn('story');
  const asked = client.ask('wait, a nurse please');
  const agent = await puppet.take('wait, a nurse please');
  const id = agent.turn.conversationId;
  const inLine = client.ask('It is urgent');
  await expect.poll(async () => (await desk.messages(id).list()).messages.length).toBe(2);
  await expect(agent.turn.handOff({ queue: 'nobody' })).rejects.toThrow('front, nurses');
  const request = { reason: 'SECRET reason', queue: 'nurses' };
  await handOffTool().execute(request, agent.turn);
  await expect(agent.turn.callTool('book')).rejects.toThrow('handed to a person');
  expect(await inLine).toMatchObject({ text: '', handledBy: 'waiting' });
  agent.say('Getting one.');
  agent.finish();
  expect(await asked).toMatchObject({ text: 'Getting one.', handledBy: 'waiting' });

  const turnCount = puppet.turns.length;
  expect(await client.ask('My chest hurts')).toMatchObject({ text: '', handledBy: 'waiting' });
  expect(conversationOf(client).isReplying).toBe(false);
  expect((await desk.messages(id).list()).messages[0].text).toBe('My chest hurts');
  expect((await desk.list({ handledBy: 'waiting', queue: 'nurses' })).conversations).toMatchObject([
    { conversationId: id, ...request },
  ]);

  await expect(post({ conversationId: id, text: 'Early', ...asNia })).rejects.toThrow('Take the');
  await desk.take(id, { staff: nia });
  await desk.typing(id, { staffId: nia.id });
  await expect
    .poll(() => conversationOf(client))
    .toMatchObject({ handledBy: 'staff', staff: { name: 'Nia' } });
  await desk.typing(id, { staffId: nia.id });
  await expect.poll(() => conversationOf(client).isStaffTyping).toBe(true);
  await desk.addNote(id, { text: 'SECRET note', staff: nia });
  await post({ conversationId: id, text: 'Call 911.', ...asNia });
  await expect.poll(() => conversationOf(client).isStaffTyping).toBe(false);
  await world.gateway.handBack('acme', id);
  expect(puppet.turns).toHaveLength(turnCount);

  await client.ask('Thanks');
  const lines = [
    ...['wait, a nurse please', 'Getting one.', 'It is urgent', '<waiting>', 'My chest hurts'],
    ...['<joined>', 'Nia: Call 911.', '<agent-back>', 'Thanks', 'You said: Thanks'],
  ];
  await seesLines(client, lines);
  const fresh = await signIn('story', world.other);
  await fresh.loadConversation(id);
  const essence = ({ id, role, notice, isForStaff }) => ({ id, role, notice, isForStaff });
  expect(messagesOf(fresh, id).map(essence)).toEqual(messagesOf(client).map(essence));
  expect(puppet.turns.at(-1).messages.slice(2)).toMatchObject([
    { text: 'It is urgent', forStaff: true },
    { text: 'My chest hurts', forStaff: true },
    { text: 'Call 911.', author: { name: 'Nia' } },
  ]);

  const { db } = world.gateway.context;
  const userSide = [
    puppet.turns.at(-1).messages,
    await db.selectFrom('messages').selectAll().execute(),
    await db.selectFrom('conversation_log').selectAll().execute(),
    await db.selectFrom('conversations').selectAll().execute(),
    world.events,
  ];
  expect(JSON.stringify(userSide)).not.toContain('SECRET');
  expect((await desk.notes(id)).notes).toMatchObject([
    { type: 'handOff', text: 'SECRET reason' },
    { type: 'note', text: 'SECRET note', staff: nia, afterMessageId: messagesOf(client)[5].id },
  ]);
  const types = world.eventsOf(id).map(({ type }) => type);
  expect(types.filter((type) => type !== 'message.completed')).toEqual([
    ...['conversation.created', 'message.received', 'conversation.handed_off', 'message.received'],
    ...['conversation.taken', 'message.posted', 'conversation.handed_back'],
  ]);
});

it('gives a conversation to one of two who take it at once, and lets them pass it on', async () => {
  const { desk } = world;
  const client = createRealClient(world.gateway);
  await client.handOff();
  const id = client.getSnapshot().activeConversationId;
  const taken = await Promise.allSettled([nia, omar].map((staff) => desk.take(id, { staff })));
  const [winner, loser] = taken[0].status === 'fulfilled' ? [nia, omar] : [omar, nia];
  expect(taken.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['conflict']);

  await desk.take(id, { staff: winner });
  for (const attempt of [
    () => desk.handOff(id, { staff: loser }),
    () => desk.handBack(id, { staffId: loser.id }),
    () => desk.typing(id, { staffId: loser.id }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: 'conflict', status: 409 });
  }
  await desk.handOff(id, { staff: winner, queue: 'nurses', reason: 'Clinical' });
  expect(await desk.get(id)).toMatchObject({ queue: 'nurses', reason: 'Clinical', staff: null });
  await desk.take(id, { staff: loser });
  await desk.take(id, { staff: winner, takeOver: true });
  await seesLines(client, ['<waiting>', '<joined>', '<waiting>', '<joined>', '<joined>']);
});

it('stops the running turn and closes its approval when staff step in', async () => {
  const client = await signIn('stepped');
  const { conversationId: id } = await client.sendMessage('wait and book');
  const { turn } = await puppet.take('wait and book');
  const call = turn.callTool('book').catch((error) => error);
  await expect.poll(() => conversationOf(client).pendingApprovals).toHaveLength(1);

  await expect(world.desk.take(id, { staff: nia })).rejects.toThrow('stepIn');
  await world.desk.take(id, { staff: nia, stepIn: true });
  await expect
    .poll(() => conversationOf(client))
    .toMatchObject({ handledBy: 'staff', pendingApprovals: [], isReplying: false });
  await expect.poll(() => turn.signal.aborted).toBe(true);
  expect(await call).toBeInstanceOf(Error);
});

it('closes an open approval when the agent itself hands off', async () => {
  const client = await signIn('approving');
  await client.sendMessage('wait, book and hand off');
  const { turn, finish } = await puppet.take('wait, book and hand off');
  const call = turn.callTool('book').catch((error) => error);
  await expect.poll(() => conversationOf(client).pendingApprovals).toHaveLength(1);
  await turn.handOff();
  expect(await call).toMatchObject({ code: 'approval_denied' });
  finish();
  await expect
    .poll(() => conversationOf(client))
    .toMatchObject({ handledBy: 'waiting', pendingApprovals: [], isReplying: false });
});

it('hands off a visitor, who signs in meanwhile, and may stop waiting', async () => {
  const client = createRealClient(world.gateway);
  await client.loadSignInOptions();
  expect(client.getSnapshot().abilities.handOff).toBe(true);
  const { conversationId: id } = await client.ask('Hello');
  await client.handOff();
  expect(await world.desk.get(id)).toMatchObject({ userId: null, queue: 'front' });

  await client.startPasswordless({ email: 'visitor@example.com' });
  const user = await client.verifyPasswordless(world.gateway.codes.at(-1));
  expect(await world.desk.get(id)).toMatchObject({ userId: user.id, handledBy: 'waiting' });
  await client.cancelHandOff();
  expect(conversationOf(client).handledBy).toBe('agent');
  await client.ask('Again');
  const lines = ['Hello', 'You said: Hello', '<waiting>', '<agent-back>'];
  await seesLines(client, [...lines, 'Again', 'You said: Again']);
});

it('refuses the button where the partner has not turned it on', async () => {
  const client = createRealClient(world.gateway, { partnerIdentifier: 'globex', publicKey: 'pk' });
  await expect(client.handOff()).rejects.toMatchObject({ code: 'unsupported' });
  expect(client.getSnapshot().abilities.handOff).toBeUndefined();
});

it('keeps what staff may have read through edits, during the hand-off and after it', async () => {
  const client = await signIn('corrector');
  const { conversationId: id, id: replyId } = await client.ask('First');
  const [first] = messagesOf(client);
  await client.handOff();
  await expect(client.retry(replyId)).rejects.toThrow('while a person');
  await client.editMessage(first.id, 'Corrected');
  await expect.poll(() => messagesOf(client).at(-1).isForStaff).toBe(true);
  await client.cancelHandOff();
  await client.editMessage(first.id, 'Last');

  const lines = ['<waiting>', 'Corrected', '<agent-back>', 'Last', 'You said: Last'];
  await seesLines(client, lines);
  await client.loadConversation(id);
  expect(linesOf(client)).toEqual(lines);
});
