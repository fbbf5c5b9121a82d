import { scopes } from '@sunroom/admin';
import { sql } from 'kysely';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createTransact } from '../../src/domain/conversations/change.js';
import { deleteExpired } from '../../src/domain/expiry.js';
import { createStaff } from '../../src/features/staff/service.js';
import { isEncrypted } from '../support/gateway.js';
import { backEnd, startReceiver } from '../support/management.js';
import { connect } from '../support/peer.js';
import { clinic, conversationOf, nia, useWorld } from './world.js';

const world = useWorld({ handOff: { button: true } });
const { post, signIn } = world;
const files = [{ filename: 'scan', content: 'YWJj' }];

/** The service as a further node has it. */
function staffService() {
  const { context } = world.gateway;
  const observer = { logged() {}, listChanged() {}, commitUnknown() {} };
  const transact = createTransact(context, 'a-third-node', observer);
  return createStaff({ ...context, transact, turns: { async stopActive() {} } });
}

describe('each route', () => {
  let conversationId, messageId;
  beforeAll(async () => {
    ({ conversationId, messageId } = await post({ userId: 'guarded', text: 'Private', files }));
  });
  const one = '/conversations/C';

  it.each([
    ['GET', one, 'conversation'],
    ['GET', `${one}/messages`, 'messages'],
    ['GET', `${one}/messages/M`, 'messages'],
    ['GET', `${one}/messages/M/files/0`, 'file'],
    ['GET', `${one}/notes`, 'notes'],
    ['POST', '/messages', { conversationId: 'C', text: 'Hi', author: clinic }],
    ['POST', `${one}/hand-off`, {}],
    ['POST', `${one}/take`, { staff: nia }],
    ['POST', `${one}/typing`, { staffId: nia.id }],
    ['POST', `${one}/notes`, { text: 'Noted', staff: nia }],
    ['POST', `${one}/hand-back`, {}],
  ])('%s %s needs its own scope, and its own partner', async (method, pattern, detail) => {
    const path = pattern.replace('/C', `/${conversationId}`).replace('/M', `/${messageId}`);
    const isRead = method === 'GET';
    const body = isRead
      ? undefined
      : { ...detail, ...(detail.conversationId && { conversationId }) };
    const { released, reader, writer } = world.narrow;
    const call = (key) => backEnd(world.other.url, 'acme', key).call(method, path, { body });
    const [right, wrong] = isRead ? [reader, writer] : [writer, reader];
    world.reads.length = 0;

    expect((await call(released)).status).toBe(403);
    expect((await call(wrong)).status).toBe(403);
    expect((await world.globex.call(method, path, { body })).status).toBe(404);
    expect(world.reads).toEqual([]);
    expect((await call(right)).status).toBeLessThan(300);
    const subjects = [{ conversationId, userId: expect.any(String) }];
    const read = {
      partner: 'acme',
      reader: { type: 'apiKey', id: right.keyId },
      what: detail,
      subjects,
    };
    expect(world.reads).toEqual(isRead ? [read] : []);
  });

  it("lists nothing of another partner's, and only under the reading scope", async () => {
    const { userId } = await world.desk.get(conversationId);
    for (const query of [{}, { userId }, { subject: 'guarded' }]) {
      expect(await world.globex.admin.conversations.list(query)).toEqual({ conversations: [] });
    }
    for (const key of [world.narrow.released, world.narrow.writer]) {
      const { status } = await backEnd(world.other.url, 'acme', key).call('GET', '/conversations');
      expect(status).toBe(403);
    }
    await expect(world.desk.list({ userId: undefined })).rejects.toThrow('undefined');
    expect(scopes).toEqual(['policies', 'webhooks', 'wallets', 'users', 'keys']);
  });

  it("reports the reads of a user's account too, and withholds what cannot be reported", async () => {
    const { users, decisions } = world.acme.admin;
    world.reads.length = 0;
    const [{ userId }] = (await users.list({ subject: 'guarded' })).users;
    await users.get(userId);
    await users.export(userId);
    await decisions.list();
    expect(world.reads.map(({ what }) => what)).toEqual(['users', 'user', 'export', 'decisions']);

    const { hooks } = world.gateway.context;
    hooks.read.push(() => Promise.reject(new Error('The log is full.')));
    onTestFinished(() => void hooks.read.pop());
    const actor = { partner: 'acme', reader: { type: 'staff', id: nia.id } };
    await expect(staffService().read.notes(actor, conversationId)).rejects.toThrow('log is full');
  });

  it("keeps each of the user's own frames from another user", async () => {
    const stranger = await connect(world.gateway);
    const about = { conversation_id: conversationId, message_id: messageId };
    for (const type of ['read', 'handoff', 'handback']
      .map((name) => `conversation.${name}`)
      .concat('file.read')) {
      const answer = await stranger.request(type, { ...about, up_to: 1, place: 0, offset: 0 });
      expect(answer).toMatchObject({ code: 'not_found' });
    }
    const listed = await stranger.request('conversation.unread', {
      conversation_ids: [conversationId],
    });
    expect(listed.conversations).toEqual([]);
  });
});

it('pages a queue longest wait first, and a transcript newest first', async () => {
  const ids = [];
  for (const text of ['a', 'b', 'c']) {
    const { conversationId } = await post({ userId: 'paged', text });
    await world.desk.handOff(conversationId, { queue: 'paged' });
    ids.push(conversationId);
  }
  const waiting = [];
  for await (const one of world.desk.all({ handledBy: 'waiting', queue: 'paged', pageSize: 2 }))
    waiting.push(one.conversationId);
  expect(waiting).toEqual(ids);

  await post({ conversationId: ids[0], text: 'Last', files });
  const messages = [];
  for await (const one of world.desk.messages(ids[0]).all({ pageSize: 1 })) messages.push(one);
  expect(messages).toMatchObject([
    { text: 'Last', author: clinic, isRead: false, files: [{ filename: 'scan' }] },
    { role: 'system', notice: 'waiting' },
    { text: 'a' },
  ]);
  expect(await world.desk.messages(ids[0]).file(messages[0].messageId, 0)).toEqual(files[0]);
});

it('sends webhooks with ids and no text, by queue', async () => {
  const receiver = await startReceiver();
  const eventTypes = ['conversation.handed_off', 'message.received'];
  const target = { url: receiver.url };
  await world.acme.admin.webhooks.create({ eventTypes, target, labels: { queue: 'hooked' } });
  const client = await signIn('hooked');
  const { conversationId } = await client.ask('Hello');
  await world.desk.handOff(conversationId, { queue: 'hooked', reason: 'SECRET' });
  const { messageId } = await client.sendMessage('SECRET');

  const bodies = () => receiver.requests.map(({ body }) => JSON.parse(body));
  await expect
    .poll(() =>
      bodies()
        .map(({ type }) => type)
        .sort(),
    )
    .toEqual(eventTypes);
  expect(bodies()).toContainEqual(expect.objectContaining({ message_id: messageId }));
  expect(JSON.stringify(bodies())).not.toContain('SECRET');
});

it('shows staff only their own queues, and tells them of changes there from any node', async () => {
  const { read, act, news } = staffService();
  const staffOf = (queues, partner = 'acme') => ({
    partner,
    reader: { type: 'staff', id: 's' },
    queues,
  });
  const [nurse, clerk, outsider] = [
    staffOf(['nurses']),
    staffOf(['billing']),
    staffOf(undefined, 'globex'),
  ];
  const heard = [nurse, clerk, outsider].map((actor) => {
    const ids = [];
    onTestFinished(news.watchQueues(actor, (id) => ids.push(id)));
    return ids;
  });
  const client = await signIn('queued');
  const { conversationId: id } = await client.ask('Hello');
  await expect(act.take(nurse, id, { staff: nia, stepIn: true })).rejects.toThrow('no such');
  await world.desk.handOff(id, { queue: 'nurses' });
  await expect.poll(() => heard).toEqual([[id], [], []]);
  await client.ask('More');
  await expect.poll(() => heard).toEqual([[id, id], [], []]);

  expect((await read.list(nurse)).conversations).toMatchObject([{ conversationId: id }]);
  expect(await read.user(nurse, id)).toMatchObject({ subject: 'queued' });
  expect((await read.list(clerk, { queue: 'nurses' })).conversations).toEqual([]);
  for (const attempt of [
    () => read.transcript(clerk, id),
    () => read.user(clerk, id),
    () => news.follow(clerk, id, () => {}),
    () => act.take(clerk, id, { staff: nia }),
    () => act.post(clerk, { userId: 'queued', text: 'Hi', author: clinic }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: 'not_found' });
  }

  await act.handOff(nurse, id, { queue: 'billing' });
  await expect.poll(() => heard).toEqual([[id, id, id], [id], []]);
  await expect(read.conversation(nurse, id)).rejects.toMatchObject({ code: 'not_found' });
  await client.deleteConversation(id);
  await expect.poll(() => heard[1]).toEqual([id, id]);
});

it('serves a client of the base protocol, after the reply that it awaits', async () => {
  const peer = await connect(world.gateway, { capabilities: [] });
  const texts = () => peer.all('response.output_text.done').map(({ text }) => text);
  peer.say('base', 'wait as a base client');
  const reply = await world.puppet.take('wait as a base client');
  reply.say('Hello');
  await post({ conversationId: 'base', text: 'Ready.', files });
  reply.finish();
  await expect.poll(texts).toEqual(['Hello', 'Ready.\n\n(Attached: scan)']);
  await world.desk.handOff('base');
  peer.say('base', 'Anyone?');
  await expect.poll(() => texts().slice(2)).toEqual(['Waiting for a person to join.', '']);
});

describe.skipIf(isEncrypted)('what is stored', () => {
  async function tablesHolding(mark) {
    const { db } = world.gateway.context;
    const { rows } =
      await sql`select tablename from pg_tables where schemaname = 'sunroom'`.execute(db);
    const holding = [];
    for (const { tablename } of rows) {
      const found = sql`select from ${sql.table(tablename)} as t where t::text like ${`%${mark}%`}`;
      if ((await found.execute(db)).rows.length > 0) holding.push(tablename);
    }
    return holding.sort();
  }

  async function leaveTraces(subject, mark) {
    const client = await signIn(subject);
    const { conversationId: id } = await post({
      userId: subject,
      text: mark,
      files,
      idempotencyKey: mark,
    });
    const staff = { id: 'marked', name: mark };
    await world.desk.handOff(id, { reason: `${mark} reason` });
    await world.desk.take(id, { staff });
    await world.desk.addNote(id, { text: `${mark} note`, staff });
    expect(await tablesHolding(mark)).toEqual([
      'conversation_log',
      'conversations',
      'messages',
      'staff_notes',
    ]);
    await client.loadConversation(id);
    return { client, id, userId: client.getSnapshot().auth.user.id };
  }

  it('is exported, with the notes apart, and erased', async () => {
    const { id, userId } = await leaveTraces('erased', 'MARK-E');
    expect(await world.gateway.exportUser('acme', userId)).toMatchObject({
      conversations: [
        { messages: [{ author: clinic, files }, { notice: { type: 'waiting' } }, {}] },
      ],
      staff_records: [
        {
          conversation_id: id,
          staff_name: 'MARK-E',
          notes: [{ text: 'MARK-E reason' }, { text: 'MARK-E note' }],
        },
      ],
    });
    await world.gateway.eraseUser('acme', userId);
    expect(await tablesHolding('MARK-E')).toEqual([]);
  });

  it('goes with a conversation that its user deletes', async () => {
    const { client, id } = await leaveTraces('deleter', 'MARK-D');
    expect(conversationOf(client, id).unreadCount).toBe(1);
    await client.deleteConversation(id);
    expect(await tablesHolding('MARK-D')).toEqual([]);
    expect(client.getSnapshot().unreadCount).toBe(0);
    expect(world.eventsOf(id).at(-1).type).toBe('conversation.handed_back');
  });

  it('expires with its conversation', async () => {
    await leaveTraces('expired', 'MARK-X');
    const { context } = world.gateway;
    const settings = { anonymousRetentionHours: 1, retentionDays: 1 };
    await deleteExpired({ ...context, settings, now: () => Date.now() + 2 * 86_400_000 });
    expect(await tablesHolding('MARK-X')).toEqual([]);
    expect(await context.db.selectFrom('post_keys').selectAll().execute()).toEqual([]);
  });
});
