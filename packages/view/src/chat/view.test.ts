// @vitest-environment happy-dom
import { SunroomError } from '@sunroom/core';
import { artifact, createTestClient } from '@sunroom/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { textOf } from '../nodes.js';
import { createWording } from '../wording/whole-wording.js';
import { approvalNodes } from './approvals.js';
import { speak } from '../speak.js';
import { describeNotice } from './state.js';
import { createChatView } from './whole-view.js';

const wording = createWording();

function setUp(options = {}, settings = {}) {
  const { client, server } = createTestClient({ reply: 'Hi', ...options });
  const view = createChatView(client, () => settings);
  const unsubscribe = view.subscribe(() => undefined);
  onTestFinished(() => {
    unsubscribe();
    client.destroy();
  });
  const texts = () => view.getState().rows.map(({ message }) => message.text);
  const spoken = () => view.getState().announcements.map((each) => speak(each, wording));
  return { client, server, view, texts, spoken };
}

it('draws a window that moves on while the reader is at the end, and widens on request', async () => {
  const { client, view, texts } = setUp();
  for (let turn = 0; turn < 60; turn++) await client.ask(`${turn}`);
  const drawn = texts().length;
  expect(drawn).toBeGreaterThanOrEqual(40);
  expect(drawn).toBeLessThanOrEqual(80);
  expect(view.getState().hasEarlier).toBe(true);

  view.showEarlier();
  expect(texts()).toHaveLength(drawn + 40);
  view.showEarlier();
  expect(texts()[0]).toBe('0');
  expect(view.getState().hasEarlier).toBe(false);
});

it('keeps the rows, and the finished cards, that a delta does not touch', async () => {
  const { client, server, view, texts } = setUp();
  await client.ask('First');
  let goOn;
  server.queueReply(async function* () {
    yield `${artifact('note', { a: 1 })} one`;
    await new Promise((resolve) => (goOn = resolve));
    yield ' two';
    await new Promise(() => undefined);
  });
  await client.sendMessage('Second');
  await expect.poll(() => texts()[3]).toContain('one');
  const before = view.getState().rows;
  goOn();
  await expect.poll(() => texts()[3]).toContain('two');

  const after = view.getState().rows;
  expect(after.map((row, index) => row === before[index])).toEqual([true, true, true, false]);
  expect(after[3].pieces[0].artifact).toBe(before[3].pieces[0].artifact);
});

it('keeps the draft and the files when the client refuses them', async () => {
  const { client, view } = setUp();
  vi.spyOn(client, 'sendMessage').mockRejectedValue(new Error('refused'));
  view.addFiles([new File(['x'], 'a.txt')]);
  view.setDraft('Keep me');
  view.send();
  await expect.poll(() => view.getState().notice).not.toBeNull();
  expect(describeNotice(view.getState().notice, wording)).toContain('Something went wrong');
  await expect.poll(() => view.getState().snapshot.draft).toBe('Keep me');
  expect(view.getState().files).toHaveLength(1);
});

it('sends files once, and keeps what is typed while they are read', async () => {
  const { view, texts } = setUp();
  view.addFiles([new File(['x'], 'a.txt')]);
  view.setDraft('See this');
  view.send();
  view.send();
  view.setDraft('See this next');
  await expect.poll(texts).toEqual(['See this', 'Hi']);
  expect(view.getState()).toMatchObject({ files: [], snapshot: { draft: ' next' } });
});

it("never sends the last user's files as the next user", async () => {
  const { client, server, view, texts } = setUp({ userKey: 'ana' });
  view.addFiles([new File(['x'], 'secret.txt')]);
  view.send();
  client.setUserKey('ben');
  expect(view.getState().files).toEqual([]);

  await expect
    .poll(() => {
      view.setDraft('Hello');
      view.send();
      return texts()[0];
    })
    .toBe('Hello');
  await expect.poll(texts).toContain('Hi');
  expect(JSON.stringify(server.frames)).not.toContain('secret');
});

it("never sends the last user's draft when the change of user is noticed only at the send", async () => {
  let userKey = 'ana';
  const { client, view, texts } = setUp({ userKey: () => userKey });
  view.setDraft('secret');
  userKey = 'ben';
  view.send();
  await client.ask('Hello');
  expect(texts()).toEqual(['Hello', 'Hi']);
  expect(view.getState().snapshot.draft).toBe('');
});

it('says so when a session ends by itself, and offers to sign in', async () => {
  const { client, server, view, texts } = setUp();
  await client.startPasswordless({ email: 'ana@example.com' });
  await client.verifyPasswordless({ code: '123456' });
  await client.ask('Hello');
  server.send({ type: 'auth.refresh_failed', error: 'The session has ended.', code: 'signed_out' });
  await expect
    .poll(() => view.getState().banner)
    .toEqual({ text: 'sessionEnded', button: 'signIn' });
  expect(texts()).toEqual([]);

  view.recover();
  expect(view.getState().banner).toBeNull();
  expect(view.getState().signIn).not.toBeNull();
});

it('asks each new user for consent again', () => {
  const { client, view } = setUp({ userKey: 'ana' }, { consent: 'Notice' });
  view.agree();
  expect(view.getState().hasConsented).toBe(true);
  client.setUserKey('ben');
  expect(view.getState().hasConsented).toBe(false);
});

it('gives a reply that an approval split one row of buttons, and announces each part', async () => {
  const { client, view, spoken } = setUp({
    async *reply(turn) {
      yield 'Booking.';
      await turn.requestApproval('book_visit', {});
      yield 'Booked.';
    },
  });
  await client.sendMessage('Book');
  await expect.poll(() => view.getState().approvals).toHaveLength(1);
  view.answerApproval(view.getState().approvals[0], true);
  await expect
    .poll(() => view.getState().rows.map(({ canRate }) => canRate))
    .toEqual([false, false, true]);
  expect(spoken().sort()).toEqual(['Booked.', 'Booking.', 'Your approval is needed: Book visit']);

  view.copy(view.getState().rows[2].message, wording);
  await expect.poll(() => navigator.clipboard.readText()).toBe('Booking.\n\nBooked.');
});

it('on a base server, announces the reply and offers nothing that needs an extension', async () => {
  const { client, view, spoken } = setUp({ extensions: [], reply: 'Take ~~10~~ **5** mg' });
  await client.ask('Hello');
  expect(spoken()).toEqual([expect.stringMatching(/^Take\s+5 mg$/)]);
  expect(view.getState().rows).toMatchObject([
    { canEdit: false },
    { canCopy: true, canRate: false, canRetry: false },
  ]);

  view.toggleHistory();
  await client.listConversations().catch(() => undefined);
  expect(view.getState()).toMatchObject({
    isHistoryOpen: true,
    canManageHistory: false,
    notice: null,
  });
});

it('warns that a tool may already have run', () => {
  const say = (mayHaveRun) => textOf(approvalNodes({ name: 'book', mayHaveRun }, wording));
  expect(say(true)).toContain('may already have been done');
  expect(say(undefined)).toBe('Book\n');
});

it("does not send the next person a suggestion that waited for the last one's sign-in", async () => {
  const { client, view, texts } = setUp();
  view.ask({ label: 'My results', requiresAuth: true });
  await client.signOut();
  await client.startPasswordless({ email: 'ben@example.com' });
  await client.verifyPasswordless({ code: '123456' });
  await client.ask('Hello');
  expect(texts()).toEqual(['Hello', 'Hi']);
});

it.each([
  ['token_refused', 1, undefined],
  ['provider_failed', 1, undefined],
  ['connection_lost', 0, 'errorOffline'],
])('after %s, asks the app for a sign-in %d times', async (code, times, notice) => {
  const onSignInRequest = vi.fn();
  const { client, view } = setUp({ idTokenProvider: () => null }, { onSignInRequest });
  await expect.poll(() => client.getSnapshot().connection.status).toBe('open');
  vi.spyOn(client, 'authenticate').mockRejectedValue(new SunroomError(code, 'No.'));
  view.signIn();
  await expect
    .poll(() => [onSignInRequest.mock.calls.length, view.getState().notice?.key])
    .toEqual([times, notice]);
});

it('says how long a limit lasts', async () => {
  const { client, view } = setUp();
  const refusal = new SunroomError('rate_limited', 'No.', { retryAfterMs: 600_000 });
  vi.spyOn(client, 'sendMessage').mockRejectedValue(refusal);
  view.ask('Hello');
  await expect.poll(() => view.getState().notice).not.toBeNull();
  expect(describeNotice(view.getState().notice, wording)).toBe(
    'Too many tries. Try again in 10 minutes.',
  );
});
