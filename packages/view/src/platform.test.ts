// Runs in plain Node, which has no page.
import { createTestClient } from '@sunroom/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createChatView } from './chat/whole-view.js';
import { createWording } from './wording/whole-wording.js';

function setUp(platform, wrap = (client) => client) {
  const { client } = createTestClient({ reply: 'Hi' });
  onTestFinished(client.destroy);
  const view = createChatView(wrap(client), () => ({}), { platform });
  const texts = () => view.getState().rows.map(({ message }) => message.text);
  return { client, view, texts, unsubscribe: view.subscribe(() => undefined) };
}

it('chats with the default platform, and says what it cannot do', async () => {
  const { view, texts, unsubscribe } = setUp();
  view.setDraft('Hello');
  view.send();
  view.focusComposer();
  await expect.poll(texts).toEqual(['Hello', 'Hi']);

  view.copy(view.getState().rows[1].message, createWording());
  await expect.poll(() => view.getState().notice?.key).toBe('errorGeneric');
  unsubscribe();
});

it('focuses, copies, reads files and warns through the platform that it is given', async () => {
  const stopWarning = vi.fn();
  const platform = {
    focus: vi.fn(),
    copyText: vi.fn(),
    readFile: async ({ name }) => ({ filename: `read-${name}`, content: btoa('x') }),
    warnBeforeUnload: vi.fn(() => stopWarning),
  };
  const { client, view, texts, unsubscribe } = setUp(platform);
  const [shouldWarn] = platform.warnBeforeUnload.mock.calls[0];

  const first = client.ask('Hello');
  expect(shouldWarn()).toBe(true);
  await first;
  expect(shouldWarn()).toBe(false);

  view.addFiles([new File(['x'], 'note.txt')]);
  view.send();
  await expect.poll(texts).toHaveLength(4);
  expect(view.getState().rows[2].message.files).toMatchObject([{ filename: 'read-note.txt' }]);

  view.copy(view.getState().rows[1].message, createWording());
  expect(platform.copyText).toHaveBeenCalledWith('Hi');

  const textBox = {};
  view.refs.composer(textBox);
  view.focusComposer();
  expect(platform.focus.mock.calls.map(([getElement]) => getElement())).toEqual([textBox]);

  unsubscribe();
  expect(stopWarning).toHaveBeenCalledOnce();
});

it('offers all that it did to a client whose snapshot has no abilities', async () => {
  const withoutAbilities = (client) => ({
    ...client,
    getSnapshot: () => ({ ...client.getSnapshot(), abilities: undefined }),
  });
  const { client, view, unsubscribe } = setUp({}, withoutAbilities);
  await client.ask('Hello');
  expect(view.getState()).toMatchObject({
    canSignIn: true,
    canManageHistory: true,
    rows: [{ canEdit: true }, { canRetry: true, canRate: true }],
  });
  unsubscribe();
});
