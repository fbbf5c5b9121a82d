import { randomBytes, randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { createRealClient, messagesOf } from '../support/client.js';
import { hasPostgres } from '../support/storage.js';
import { clinic, conversationOf, linesOf, seesLines, useWorld } from './world.js';

const world = useWorld();
const { post, signIn, puppet } = world;

it('gives a user who has never chatted the conversation at their first sign-in', async () => {
  const scan = { filename: 'scan.pdf', content: randomBytes(1_000_001).toString('base64') };
  const files = [scan, { filename: 'empty', content: '' }];
  const cards = [{ itemType: 'result', content: { ldl: 90 } }];
  const sent = await post({ userId: 'mrn-1', title: 'Labs', text: 'Ready.', cards, files });

  const client = await signIn('mrn-1');
  await expect.poll(() => client.getSnapshot().unreadCount).toBe(1);
  expect(client.getSnapshot().conversations).toMatchObject([
    { id: sent.conversationId, title: 'Labs', unreadCount: 1, messages: [], handledBy: 'agent' },
  ]);
  const { messages, isReplying } = await client.loadConversation(sent.conversationId);
  expect(isReplying).toBe(false);
  expect(messages).toMatchObject([
    { id: sent.messageId, role: 'assistant', author: clinic, status: 'complete' },
  ]);
  expect(messages[0].parts.at(-1)).toMatchObject({ itemType: 'result', content: { ldl: 90 } });
  expect(await client.downloadFile(sent.messageId, 0)).toEqual(scan);
  expect(await client.downloadFile(sent.messageId, 1)).toEqual(files[1]);
  await expect(client.downloadFile(sent.messageId, 2)).rejects.toThrow('place');

  await client.ask('Thanks', { conversationId: sent.conversationId });
  expect(puppet.turns.at(-1).messages).toMatchObject([
    { role: 'assistant', author: clinic, filenames: ['scan.pdf', 'empty'] },
  ]);
});

it('keeps its place after a reply that is streaming, live and after a reload', async () => {
  const client = await signIn('streaming');
  const { conversationId } = await client.sendMessage('wait for labs');
  const reply = await puppet.take('wait for labs');
  reply.say('One ');
  await seesLines(client, ['wait for labs', 'One ']);
  await post({ conversationId, text: 'Ready.' });
  await seesLines(client, ['wait for labs', 'One ', 'Clinic: Ready.']);
  const midway = await signIn('streaming', world.other);
  await midway.loadConversation(conversationId);
  await client.sendMessage('Next');
  reply.say('moment.');
  reply.finish();

  const lines = ['wait for labs', 'One moment.', 'Clinic: Ready.', 'Next', 'You said: Next'];
  const later = await signIn('streaming');
  await later.loadConversation(conversationId);
  for (const one of [client, midway, later]) await seesLines(one, lines, conversationId);
});

it('outlasts a retry and an edit, in every snapshot and on the server', async () => {
  const client = await signIn('editor');
  const { conversationId, id } = await client.ask('First');
  const { messageId } = await post({ conversationId, text: 'Ready.' });
  await seesLines(client, ['First', 'You said: First', 'Clinic: Ready.']);
  const seen = [];
  client.subscribe(() => seen.push(linesOf(client).includes('Clinic: Ready.')));

  await expect(client.retry(messageId)).rejects.toMatchObject({ code: 'invalid_argument' });
  await client.retry(id);
  await seesLines(client, ['First', 'You said: First', 'Clinic: Ready.']);
  await client.editMessage(messagesOf(client)[0].id, 'Second');
  const lines = ['Clinic: Ready.', 'Second', 'You said: Second'];
  await seesLines(client, lines);
  expect(new Set(seen)).toEqual(new Set([true]));
  const fresh = await signIn('editor');
  await fresh.loadConversation(conversationId);
  expect(linesOf(fresh, conversationId)).toEqual(lines);
});

it('pages through posted messages, and keeps older pages when the newest is loaded again', async () => {
  const { conversationId } = await post({ userId: 'pager', text: '0' });
  for (const text of '1234') await post({ conversationId, text });
  const client = await signIn('pager');
  let loaded = await client.loadConversation(conversationId, { limit: 2 });
  expect(loaded.messages.map(({ text }) => text)).toEqual(['3', '4']);
  while (loaded.hasOlderMessages)
    loaded = await client.loadOlderMessages(conversationId, { limit: 2 });
  loaded = await client.loadConversation(conversationId, { limit: 2 });
  expect(loaded.messages.map(({ text }) => text).join('')).toBe('01234');
});

it("counts unread messages alike on all of a user's devices, as far as they were seen", async () => {
  const [phone, laptop] = [await signIn('reader'), await signIn('reader', world.other)];
  const { conversationId, messageId: first } = await post({ userId: 'reader', text: 'One' });
  const { messageId: second } = await post({ conversationId, text: 'Two' });
  await post({ userId: 'reader', text: 'Elsewhere' });
  const totals = () => [phone, laptop].map((client) => client.getSnapshot().unreadCount);
  await expect.poll(totals).toEqual([3, 3]);

  expect((await phone.loadConversation(conversationId)).unreadMessageIds).toEqual([first, second]);
  await phone.ask('Writing is not reading', { conversationId });
  await phone.markRead(conversationId, { upTo: first });
  expect(conversationOf(phone, conversationId).unreadMessageIds).toEqual([second]);
  await expect.poll(totals).toEqual([2, 2]);
  await laptop.markRead(conversationId);
  await expect.poll(totals).toEqual([1, 1]);
});

it.runIf(hasPostgres)('corrects the counts after a node has missed notices', async () => {
  const client = await signIn('deaf');
  const { conversationId } = await post({ userId: 'deaf', text: 'One' });
  await expect.poll(() => client.getSnapshot().unreadCount).toBe(1);
  // A read on another node, whose notice never came.
  await sql`
    update conversations set read_count = 1, people_version = people_version + 1
    where id = ${conversationId}`.execute(world.gateway.context.db);
  await sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid()
      and (query like '%; listen %' or query = 'select 1')`.execute(world.gateway.context.db);
  await expect.poll(() => client.getSnapshot().unreadCount).toBe(0);
});

it('posts once for an idempotency key, from any node, and refuses it for another message', async () => {
  const message = { userId: 'once', text: 'Ready.', author: clinic, idempotencyKey: 'lab-1' };
  const sent = await Promise.all(
    [world.gateway, world.other, world.gateway].map((node) => node.postMessage('acme', message)),
  );
  expect(sent).toEqual([sent[0], sent[0], sent[0]]);
  expect(await world.acme.admin.postMessage(message)).toEqual(sent[0]);
  expect((await world.desk.list({ userId: 'once' })).conversations).toMatchObject([
    { unreadCount: 1 },
  ]);
  await expect(post({ ...message, userId: 'other' })).rejects.toMatchObject({ code: 'conflict' });
  expect(await world.gateway.postMessage('globex', message)).not.toEqual(sent[0]);
});

it.each([
  ['no recipient', { userId: undefined }, 'invalid_argument'],
  ['no content', { text: ' ' }, 'invalid_argument'],
  ['no author', { author: undefined }, 'invalid_argument'],
  ['a misspelt field', { idempotencykey: 'a' }, 'invalid_argument'],
  ['a file that is not base64', { files: [{ filename: 'a', content: '!' }] }, 'invalid_argument'],
  ['too much text', { text: 'a'.repeat(100_001) }, 'limit_exceeded'],
  ["an erased user's id", { userId: randomUUID() }, 'not_found'],
  ['an unknown conversation', { conversationId: 'no\0ne' }, 'not_found'],
])('refuses %s, and stores nothing', async (_, change, code) => {
  await expect(post({ userId: 'refused', text: 'Hi', ...change })).rejects.toMatchObject({ code });
  expect(await world.gateway.findUsers('acme', { subject: 'refused' })).toEqual([]);
});

it("refuses a conversation that is not the named user's, or not the partner's", async () => {
  const { conversationId } = await createRealClient(world.gateway).ask('Hello');
  const message = { conversationId, text: 'Private', author: clinic };
  for (const attempt of [
    () => post({ ...message, userId: 'nobody' }),
    () => world.gateway.postMessage('globex', message),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: 'not_found' });
  }
});
