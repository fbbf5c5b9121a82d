// @vitest-environment happy-dom
import { createTestClient } from '@sunroom/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createChatView } from './whole-view.js';

function setUp(dictation) {
  const { client } = createTestClient({ reply: 'Hi' });
  const view = createChatView(client, () => ({ dictation }));
  const unsubscribe = view.subscribe(() => undefined);
  onTestFinished(() => {
    unsubscribe();
    client.destroy();
    vi.unstubAllGlobals();
  });
  const draft = () => client.getSnapshot().draft;
  const untilOff = () => expect.poll(() => view.getState().dictation).toBe('off');
  return { client, view, draft, untilOff, unsubscribe };
}

/** A chat that is listening through a function of the host's. */
async function listen() {
  let request;
  const chat = setUp((given) => new Promise((end, fail) => (request = { ...given, end, fail })));
  await chat.client.ask('Hello');
  chat.view.setDraft('Note:');
  chat.view.toggleDictation('es-MX');
  await expect.poll(() => request).toBeDefined();
  return { ...chat, request };
}

it('is offered only where it is asked for and can work', () => {
  const offers = () =>
    [undefined, true, vi.fn()].map((each) => setUp(each).view.getState().canDictate);
  expect(offers()).toEqual([false, false, true]);
  vi.stubGlobal('webkitSpeechRecognition', class {});
  expect(offers()).toEqual([false, true, true]);
});

it('revises its words, keeps what is typed around them, and takes the last after the stop', async () => {
  const { view, request, draft, untilOff } = await listen();
  expect(request.locale).toBe('es-MX');
  request.onText('my need');
  view.setDraft(`${draft()}!`);
  request.onText('my knee');
  expect(draft()).toBe('Note: my knee!');
  view.toggleDictation('es-MX');
  expect([request.signal.aborted, view.getState().dictation]).toEqual([true, 'finishing']);
  request.end('my knee hurts');
  await untilOff();
  expect(draft()).toBe('Note: my knee hurts!');
});

it('stops at a send, and keeps a recording that had given no words yet', async () => {
  const { view, request, draft, untilOff } = await listen();
  view.send();
  expect(request.signal.aborted).toBe(true);
  request.end('my knee');
  await untilOff();
  expect(draft()).toBe('my knee');
});

it.each([
  ['a send', ({ view }) => view.send()],
  ['a correction', ({ view }) => view.setDraft('Note: my hip')],
  ['another conversation', ({ view }) => view.openConversation(null)],
  ['a sign-out', ({ view }) => view.signOut()],
  ['the text box going', ({ view }) => view.refs.composer(null)],
  ['the chat going', ({ unsubscribe }) => unsubscribe()],
])('releases the microphone and writes no more after %s', async (_, act) => {
  const chat = await listen();
  chat.request.onText('my knee');
  act(chat);
  await expect.poll(() => chat.request.signal.aborted).toBe(true);
  chat.request.onText('my knee, late');
  chat.request.end('my knee, late');
  await chat.untilOff();
  expect(chat.draft()).not.toContain('late');
});

it.each([
  ['not-allowed', 'errorMicrophone'],
  ['network', 'errorDictation'],
  ['no-speech', undefined],
])("keeps the browser's words, and reports its error %s as %s", async (error, key) => {
  let started;
  const noteStart = (recognition) => (started = recognition);
  vi.stubGlobal(
    'SpeechRecognition',
    class {
      start = () => noteStart(this);
      stop() {}
    },
  );
  const { view, draft, untilOff } = setUp(true);
  view.toggleDictation('vi');
  await expect.poll(() => started?.lang).toBe('vi');
  started.onresult({ results: [[{ transcript: 'đau' }], [{ transcript: ' đầu' }]] });
  started.onerror({ error });
  started.onend();
  await untilOff();
  expect([draft(), view.getState().notice?.key]).toEqual(['đau đầu', key]);
});
