import { expect, it } from 'vitest';
import { describeWait } from './wait.js';
import { createWording } from './whole-wording.js';
import { loadLanguage } from './wording.js';

it('loads Spanish when it is first asked for', async () => {
  expect(loadLanguage('en-GB')).toBeUndefined();
  expect(loadLanguage('est')).toBeUndefined();
  expect(createWording({ locale: 'es' }).text('send')).toBe('Send');
  await loadLanguage('es_ES');
  expect(createWording({ locale: 'es_ES' }).text('rating', { rating: 4.5 })).toBe(
    'Calificación: 4,5 de 5',
  );
  expect(loadLanguage('es')).toBeUndefined();
});

it('takes replaced strings, and puts values in as they are', () => {
  const { text } = createWording({ strings: { callName: 'Ring {name}', send: undefined } });
  expect(text('callName', { name: '$& {name}' })).toBe('Ring $& {name}');
  expect(text('send')).toBe('Send');
});

it.each([
  ['ar-EG', 'ar-EG', 'rtl'],
  ['arn', 'arn', undefined],
  ['not a locale', 'en', undefined],
])('reads the locale %j', (asked, locale, dir) => {
  expect(createWording({ locale: asked })).toMatchObject({ locale, dir });
});

it.each([
  [0.2, '1 second'],
  [59, '59 seconds'],
  [60, '1 minute'],
  [61, '2 minutes'],
  [3599, '60 minutes'],
  [7201, '3 hours'],
])('says a wait of %d s as %s', (seconds, words) => {
  expect(describeWait(seconds, createWording())).toBe(words);
});
