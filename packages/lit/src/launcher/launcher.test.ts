import { createWording, loadLanguage } from '@sunroom/view';
import { expect, it } from 'vitest';
import { SunroomChat } from '../elements/chat.js';
import { SunroomLauncher } from '../launcher.js';
import { CHAT_PROPERTIES } from './properties.js';
import { english, spanish } from './words.js';

it('passes on every property and attribute of the chat, less those of its own dialog', () => {
  expect([...SunroomLauncher.observedAttributes, 'display-mode']).toEqual(
    expect.arrayContaining(SunroomChat.observedAttributes),
  );
  expect([...CHAT_PROPERTIES, 'displayMode', 'frame', 'open'].sort()).toEqual(
    [...SunroomChat.elementProperties.keys(), 'signInPrefill'].sort(),
  );
});

it.each([
  ['en', english],
  ['es', spanish],
])('says in %s what the chat will say', async (locale, words) => {
  await loadLanguage(locale);
  const { text } = createWording({ locale });
  for (const [key, word] of Object.entries(words)) expect(word).toBe(text(key));
});
