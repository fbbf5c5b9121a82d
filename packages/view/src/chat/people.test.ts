// @vitest-environment happy-dom
import { SunroomError } from '@sunroom/core';
import { createTestClient } from '@sunroom/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createChatObserver } from '../observer/observer.js';
import { footerPart } from '../parts/composer.js';
import { createWording } from '../wording/whole-wording.js';
import { toRows } from './rows.js';
import { speak } from '../speak.js';
import { blankState } from './state.js';
import { createChatView } from './whole-view.js';

const wording = createWording();
const author = { name: 'Nia' };

async function setUp(platform = {}) {
  const { client, server } = createTestClient({ reply: 'Hi', handOff: true });
  const view = createChatView(client, () => ({}), { platform });
  const unsubscribe = view.subscribe(() => undefined);
  onTestFinished(() => {
    unsubscribe();
    client.destroy();
  });
  const { conversationId } = await client.ask('Hello');
  const rows = () => view.getState().rows;
  const offers = () =>
    rows().map((row) =>
      ['Copy', 'Edit', 'Retry', 'Rate'].filter((name) => row[`can${name}`]).join(),
    );
  const spoken = () => view.getState().announcements.map((each) => speak(each, wording));
  const post = async (fields) => {
    const { messageId } = server.postMessage({ conversationId, author, ...fields });
    await expect.poll(() => rows().at(-1).message.id).toBe(messageId);
  };
  return { client, server, view, conversationId, rows, offers, spoken, post };
}

it('offers on each message only what can be done with it', async () => {
  const { client, server, conversationId, offers, post } = await setUp();
  await post({ text: 'Results' });
  expect(offers()).toEqual(['Copy,Edit', 'Copy,Retry,Rate', 'Copy']);

  await client.handOff();
  await client.ask('It hurts');
  expect(offers()).toEqual(['Copy', 'Copy,Rate', 'Copy', '', 'Copy']);

  server.handBack(conversationId);
  await expect.poll(offers).toEqual(['Copy,Edit', 'Copy,Rate', 'Copy', '', 'Copy', '']);
});

it('counts no posted message among those that an edit deletes', async () => {
  const { view, rows, post } = await setUp();
  await post({ text: 'Results' });
  view.startEdit(rows()[0].message);
  expect(rows()[0].editDeletes).toBe(1);
});

it('sends once, and closes, an edit that was open when a person stepped in', async () => {
  const { server, view, conversationId, rows } = await setUp();
  view.startEdit(rows()[0].message);
  server.take(conversationId, author);
  await expect.poll(() => rows()[0].editDeletes).toBe(0);
  view.saveEdit('Hello again');
  expect(view.getState()).toMatchObject({ isThinking: false, showsStop: false });
  expect(view.getState().edits.size).toBe(0);
  expect(rows().map(({ message }) => message.text)).toEqual([
    'Hello',
    'Hi',
    'Nia has joined.',
    'Hello again',
  ]);
});

it('waits in a new conversation, says so once, and stops waiting', async () => {
  const { server, view, spoken } = await setUp();
  view.openConversation(null);
  view.handOff();
  view.handOff();
  await expect.poll(() => view.getState().handledBy).toBe('waiting');
  server.sayNobodyCame(view.getState().conversationId, 'Call 555 0100.');
  view.cancelHandOff();
  await expect
    .poll(spoken)
    .toEqual(['A person has been asked to join.', 'Call 555 0100.', 'The assistant is back.']);
  expect(view.getState().canHandOff).toBe(true);
});

it('says that another conversation has news, and not what was read before', async () => {
  const { client, server, view, conversationId, spoken, post } = await setUp();
  await post({ text: 'Old' });
  await client.markRead(conversationId);
  view.openConversation(null);
  server.postMessage({ conversationId, author, text: 'New' });
  await expect.poll(spoken).toEqual(['Conversations: 1 unread message']);
  view.openConversation(conversationId);
  await expect.poll(spoken).toEqual(['Nia: New']);
});

it('shows a message of files alone, and saves none for the next person', async () => {
  const saveFile = vi.fn();
  const { client, view, rows, post } = await setUp({ saveFile });
  const file = { filename: 'labs.pdf', content: btoa('A1c') };
  await post({ text: '', files: [file] });
  const { message } = rows().at(-1);
  view.downloadFile(message, 0);
  await expect.poll(() => view.getState().answering).toEqual([]);
  expect(saveFile.mock.calls).toEqual([[file]]);

  let arrive;
  vi.spyOn(client, 'downloadFile').mockReturnValue(new Promise((resolve) => (arrive = resolve)));
  view.downloadFile(message, 0);
  await client.signOut();
  arrive(file);
  await new Promise((resolve) => setTimeout(resolve));
  expect(saveFile).toHaveBeenCalledOnce();
});

it.each([
  ['limit_exceeded', true],
  ['rate_limited', true],
  ['timeout', false],
])('offers a person beside %s: %s', async (code, isOffered) => {
  const { client, view, rows } = await setUp();
  const error = new SunroomError(code, 'Refused.');
  const refused = { ...rows()[0].message, status: 'failed', error };
  const rowWith = (handOff) =>
    toRows([refused], { isReplying: false }, { ...blankState, abilities: { handOff } }, [])[0];
  expect([rowWith(true).canHandOff, rowWith(false).canHandOff]).toEqual([isOffered, false]);

  vi.spyOn(client, 'sendMessage').mockRejectedValue(error);
  view.ask('Again');
  await expect.poll(() => view.getState().notice).not.toBeNull();
  const footer = footerPart({ view, settings: {}, wording }, view.getState(), {});
  const alert = footer.children.find((child) => child?.props?.role === 'alert');
  expect(JSON.stringify(alert).includes('Talk to a person')).toBe(isOffered);
});

it('gives all of it to an observer', async () => {
  const { client, server, conversationId, post } = await setUp();
  const observer = createChatObserver(client);
  expect(observer.getState().canHandOff).toBe(true);
  await observer.handOff();
  server.take(conversationId, author);
  await post({ text: 'One' });
  await post({ text: 'Two' });
  server.showTyping(conversationId);
  await observer.markRead({ upTo: observer.getState().unreadMessageIds[0] });
  await expect.poll(observer.getState).toMatchObject({
    handledBy: 'staff',
    staff: author,
    isStaffTyping: true,
    canHandOff: false,
    unreadCount: 1,
  });
});
