// @vitest-environment happy-dom
import { createTestClient, createTestServer } from '@sunroom/testing';
import { expect, it, onTestFinished } from 'vitest';
import { historyPart } from '../parts/history.js';
import { createWording } from '../wording/whole-wording.js';
import { searchConversations } from './search.js';
import { createChatView } from './whole-view.js';

const wording = createWording();
const TITLES = ['Lab results (May)', 'Đau đầu', 'Revisión anual', '血液检查', 'أَلَم', null];

it.each([
  ['may LAB', ['Lab results (May)']],
  ['(', ['Lab results (May)']],
  ['dau dau', ['Đau đầu']],
  ['revision', ['Revisión anual']],
  ['检查', ['血液检查']],
  ['الم', ['أَلَم']],
  ['untitled', [null]],
  ['.*', []],
  ['  ', TITLES],
])('finds by %j', (query, titles) => {
  const conversations = TITLES.map((title) => ({ title, messages: [] }));
  expect(searchConversations(conversations, query, wording).map(({ title }) => title)).toEqual(
    titles,
  );
});

it('finds one beyond the first page, and says that none matches only once all are there', async () => {
  const server = createTestServer();
  const signedIn = () =>
    createTestClient({ server, authType: 'tokenExchange', idTokenProvider: async () => 'ada' });
  const first = signedIn();
  const { client } = signedIn();
  const view = createChatView(client, () => ({}));
  const unsubscribe = view.subscribe(() => undefined);
  onTestFinished(() => {
    unsubscribe();
    client.destroy();
    first.client.destroy();
  });
  await first.client.createConversation('Oldest');
  for (let count = 0; count < 110; count++) await first.client.createConversation('Visit');
  await client.authenticate();
  const list = () =>
    JSON.stringify(historyPart({ view, wording }, view.getState(), ({ title }) => title));

  view.toggleHistory();
  view.search('old');
  expect(list()).toContain('Loading conversations');
  await expect.poll(list).toContain('Oldest');
  expect(list()).not.toContain('Visit');
  view.search('older');
  await expect.poll(list).toContain('No conversation matches');

  view.onEscape(new KeyboardEvent('keydown', { key: 'Escape' }));
  expect(view.getState()).toMatchObject({ query: '', isHistoryOpen: true });
});
