// @vitest-environment happy-dom
import { SunroomError } from '@sunroom/core';
import { artifact, createTestClient } from '@sunroom/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createWording } from '../wording/whole-wording.js';
import { describeStatus } from './rows.js';
import { describeNotice } from './state.js';
import { createChatView } from './whole-view.js';

const wording = createWording();
const file = (name) => new File(['x'], name);
const never = () => new Promise(() => undefined);
const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

function setUp(options = {}, settings = {}) {
  const { client, server } = createTestClient({ reply: 'Hi', ...options });
  const view = createChatView(client, () => settings);
  const unsubscribe = view.subscribe(() => undefined);
  onTestFinished(() => {
    unsubscribe();
    client.destroy();
  });
  const { getState: state } = view;
  return {
    client,
    server,
    view,
    state,
    texts: () => state().rows.map(({ message }) => message.text),
    names: () => state().files.map(({ name }) => name),
    notice: () => state().notice && describeNotice(state().notice, wording),
    async signIn(email) {
      await client.startPasswordless({ email });
      await client.verifyPasswordless({ code: '123456' });
    },
  };
}

describe('a draft', () => {
  it('keeps its files with its conversation, the blank one included', async () => {
    const { client, view, names } = setUp();
    const { conversationId: first } = await client.ask('A');
    view.addFiles([file('a.txt')]);
    view.openConversation(null);
    expect(names()).toEqual([]);
    view.addFiles([file('blank.txt')]);
    client.setActiveConversation(first);
    expect(names()).toEqual(['a.txt']);

    view.openConversation(null);
    await client.ask('A suggestion begins the conversation');
    expect(names()).toEqual(['blank.txt']);
    view.openConversation(null);
    expect(names()).toEqual([]);
  });

  it.each([
    ['the same user after the session ended', 'end', 'ana', true],
    ['another user', 'end', 'ben', false],
    ['the same user after signing out', 'signOut', 'ana', false],
  ])('and the consent return to %s: %s, %s, %s', async (_who, leave, next, returns) => {
    const { client, server, view, state, names, signIn } = setUp({}, { consent: 'Notice' });
    view.agree();
    await signIn('ana@example.com');
    await client.ask('Hello');
    view.addFiles([file('scan.png')]);
    view.startEdit(state().rows[0].message);

    if (leave === 'signOut') await client.signOut();
    else server.send({ type: 'auth.refresh_failed', error: 'Ended.', code: 'signed_out' });
    await expect.poll(() => state().user).toBeNull();
    expect([names(), state().hasConsented, state().edits.size]).toEqual([[], false, 0]);

    await signIn(`${next}@example.com`);
    expect([names(), state().hasConsented, state().edits.size]).toEqual(
      returns ? [['scan.png'], true, 1] : [[], false, 0],
    );
  });

  it('warns before the page goes, from any conversation, until it is deleted', async () => {
    const { client, view } = setUp();
    const { conversationId } = await client.ask('Hello');
    expect(warns()).toBe(false);
    view.setDraft('Unsent');
    expect(warns()).toBe(true);
    view.openConversation(null);
    expect(warns()).toBe(true);
    await client.deleteConversation(conversationId);
    expect(warns()).toBe(false);
    view.addFiles([file('a.txt')]);
    expect(warns()).toBe(true);
  });

  it.each([
    ['tel:2025550143', false],
    ['mailto:a@example.com', false],
    ['https://example.com/', true],
  ])('after a click on %s, warns: %s', (href, expected) => {
    setUp().view.setDraft('Unsent');
    const link = Object.assign(document.createElement('a'), { href });
    link.addEventListener('click', (event) => event.preventDefault());
    document.body.append(link);
    link.click();
    link.remove();
    expect([warns(), warns()]).toEqual([expected, true]);
  });
});

describe('an edit', () => {
  const files = ['a.txt', 'b.txt'].map((filename) => ({ filename, content: btoa('x') }));

  it('does nothing if nothing has changed, and outlasts another', async () => {
    const { client, view, state, texts } = setUp();
    await client.ask('One');
    await client.ask('Two');
    const [one, , two] = state().rows.map(({ message }) => message);
    view.startEdit(two);
    expect(warns()).toBe(false);
    view.changeEdit(two, { text: 'Two and' });
    view.startEdit(one);
    expect(state().rows.map(({ editDeletes }) => editDeletes)).toEqual([
      3,
      undefined,
      1,
      undefined,
    ]);

    view.saveEdit('One ');
    expect(texts()).toEqual(['One', 'Hi', 'Two', 'Hi']);
    expect([...state().edits.values()]).toMatchObject([{ text: 'Two and' }]);
    expect(warns()).toBe(true);
  });

  it('keeps the files that were not removed, even with no text', async () => {
    const { client, view, state, texts } = setUp();
    await client.ask('See these', { files });
    const { message } = state().rows[0];
    view.startEdit(message);
    view.changeEdit(message, { keptFiles: [1] });
    view.saveEdit('');
    await expect.poll(texts).toEqual(['', 'Hi']);
    expect(state().rows[0].message.files).toEqual([{ filename: 'b.txt' }]);
  });

  it('says so where the server cannot keep its files', async () => {
    const { client, view, state } = setUp({ extensions: ['history', 'ack', 'turns'] });
    await client.ask('See these', { files });
    view.startEdit(state().rows[0].message);
    expect(state().rows[0].editDropsFiles).toBe(true);
  });

  it('that is refused brings the conversation back, and keeps its own text', async () => {
    const { client, server, view, state, texts, notice } = setUp();
    await client.ask('One');
    await client.ask('Two');
    server.failNext('chat', { code: 'rate_limited' });
    view.startEdit(state().rows[0].message);
    view.saveEdit('Better');
    await expect.poll(texts).toEqual(['One', 'Hi', 'Two', 'Hi', 'Better']);
    expect(notice()).toBeNull();
    view.startEdit(state().rows[4].message);
    expect(state().rows[4].editDeletes).toBe('original');
  });
});

it("queues a card's second question, but not the same one twice", async () => {
  const { client, server, view, state, texts } = setUp({ reply: artifact('note', {}) });
  await client.ask('Find');
  server.queueReply(never);
  for (const label of ['About A', 'About B', 'About A', 'About B']) {
    const row = state().rows[1];
    const { sendAction } = view.cardContext(row, row.pieces[0].artifact);
    sendAction({ name: 'ask', label }, { isQuestion: true });
    await expect.poll(() => state().answering).toEqual([]);
  }
  expect(texts().slice(2)).toEqual(['About A', 'About B']);
});

describe('what is shown', () => {
  it('tells a conversation that has not loaded from an empty one', async () => {
    const { client, server, view, state, texts } = setUp();
    const { conversationId } = await client.ask('Hello');
    await client.createConversation();
    await expect.poll(() => state().isEmpty).toBe(true);

    server.failNext('conversation.load');
    server.failNext('conversation.load');
    view.openConversation('unknown');
    expect(state()).toMatchObject({ unloaded: 'loading', isEmpty: false });
    await expect.poll(() => state().unloaded).toBe('failed');
    view.openConversation(conversationId);
    expect([state().unloaded, texts()]).toEqual([null, ['Hello', 'Hi']]);
  });

  it('drops a connection error on reconnecting, and loads the list again', async () => {
    const { client, server, view, state, notice } = setUp({ timeouts: { offlineMs: 1 } });
    client.sendMessage('Hello');
    await expect.poll(() => state().rows).toHaveLength(2);
    server.setOnline(false);
    view.toggleHistory();
    await expect.poll(notice).toBe('No connection. Please try again.');
    expect(state().listLoad).toBe('failed');
    server.setOnline(true);
    view.recover();
    await expect.poll(() => [notice(), state().listLoad]).toEqual([null, 'loaded']);
  });

  it.each([
    [{ name: 'titleCharacters', max: 200 }, 'A name can have up to 200 characters.'],
    [undefined, 'That name is too long.'],
  ])('gives a refused name back, with the limit %j', async (limit, words) => {
    const { client, view, state, notice } = setUp();
    const { conversationId: id } = await client.ask('Hello');
    view.toggleHistory();
    vi.spyOn(client, 'renameConversation').mockRejectedValue(
      new SunroomError('limit_exceeded', 'No.', { limit }),
    );
    view.renameConversation(id, 'Long');
    await expect.poll(notice).toBe(words);
    expect(state().listEdit).toEqual({ id, action: 'rename', title: 'Long' });
  });

  it.each([
    ['fileBytes', 2 ** 20, 'A file can be up to 1 MB.', false],
    ['messageCharacters', 1000, 'A message can have up to 1,000 characters.', false],
    ['storedBytes', 2 ** 20, 'Stored files can be up to 1 MB in all. Delete a', true],
    ['contextBytes', 1, 'That message is too large.', false],
  ])('names the limit %s, and offers Retry only if it can help', async (name, max, words, can) => {
    const { server, view, state } = setUp();
    server.failNext('chat', 'ignore');
    view.ask('Hello');
    const sent = () => server.frames.find(({ type }) => type === 'chat');
    await expect.poll(sent).toBeDefined();
    const { conversation_id, message_id } = sent();
    const failure = { code: 'limit_exceeded', error: 'No.', limit: { name, max } };
    server.send({ type: 'error', conversation_id, message_id, ...failure });
    await expect.poll(() => state().rows[0]?.message.status).toBe('failed');
    const [{ message, canRetry }] = state().rows;
    expect(describeStatus(message, wording)).toContain(`Not sent. ${words}`);
    expect(canRetry).toBe(can);
  });
});
