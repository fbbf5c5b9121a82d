import { describe, expect, it } from 'vitest';
import { english } from './english.js';
import { translations } from './translations.js';
import { createWording } from './whole-wording.js';
import { loadLanguage } from './wording.js';

const FORM = /_(zero|one|two|few|many)$/;
const keysOf = (strings) => Object.keys(strings).filter((key) => !FORM.test(key));
const slotsOf = (text) => (text.match(/\{[^}]*\}/g) ?? []).sort();

async function wordingFor(locale, strings) {
  await loadLanguage(locale);
  return createWording({ locale, strings });
}

describe.each([...translations])('%s', (tag, load) => {
  it('has every key, with the placeholders of the English', async () => {
    const { strings } = await load();
    const outline = (of) => Object.fromEntries(keysOf(of).map((key) => [key, slotsOf(of[key])]));
    expect(outline(strings)).toEqual(outline(english));
    expect(Object.values(strings).filter((text) => !text.trim())).toEqual([]);
  });

  it('has only plural forms that the language uses, and that lose no number', async () => {
    const { strings } = await load();
    const rules = new Intl.PluralRules(tag);
    for (const [key, text] of Object.entries(strings).filter(([key]) => FORM.test(key))) {
      const form = FORM.exec(key)[1];
      const slots = slotsOf(english[key.replace(FORM, '')]);
      const counts = [...Array(200).keys()].filter((count) => rules.select(count) === form);
      expect(counts.length, key).toBeGreaterThan(0);
      expect(slots, key).toEqual(expect.arrayContaining(slotsOf(text)));
      // Only a form for a single number may spell it out.
      if (counts.length > 1) expect(text, key).toMatch(/\{(count|limit)\}/);
    }
  });
});

it.each([
  ['zh', '发送'],
  ['zh-CN', '发送'],
  ['zh-SG', '发送'],
  ['zh-Hans-HK', '发送'],
  ['zh-TW', '傳送'],
  ['zh-hk', '傳送'],
  ['zh-MO', '傳送'],
  ['zh-Hant', '傳送'],
  ['zh_Hant_CN', '傳送'],
  ['yue', '傳送'],
  ['tl', 'Ipadala'],
  ['fil-PH', 'Ipadala'],
  ['pt-BR', 'Enviar'],
  ['pt-PT', 'Enviar'],
  ['ht', 'Voye'],
  ['fr-HT', 'Envoyer'],
  ['de-AT', 'Senden'],
  ['vi-VN', 'Gửi'],
  ['ko-KR', '보내기'],
  ['ru-US', 'Отправить'],
  ['ar-EG', 'إرسال'],
  ['fi', 'Send'],
  ['kok', 'Send'],
  ['arn', 'Send'],
])('speaks %s', async (locale, send) => {
  expect((await wordingFor(locale)).text('send')).toBe(send);
});

it.each([
  ['en', 1, '1 unread message'],
  ['en', 1000, '1,000 unread messages'],
  ['es', 1, '1 mensaje sin leer'],
  ['de', 1, '1 ungelesene Nachricht'],
  ['pt', 1, '1 mensagem não lida'],
  ['fr', 0, '0 message non lu'],
  ['ru', 21, '21 непрочитанное сообщение'],
  ['ru', 3, '3 непрочитанных сообщения'],
  ['ru', 11, '11 непрочитанных сообщений'],
  ['ar-EG', 1, 'رسالة واحدة غير مقروءة'],
  ['ar-EG', 2, 'رسالتان غير مقروءتين'],
  ['ar-EG', 3, '٣ رسائل غير مقروءة'],
  ['ar-EG', 11, '١١ رسالة غير مقروءة'],
  // English words follow English rules, whatever the locale.
  ['ja', 1, '1 unread message'],
  ['uk', 21, '21 unread messages'],
])('counts in %s to %d', async (locale, count, words) => {
  expect((await wordingFor(locale)).text('unread', { count })).toBe(words);
});

it("uses an app's string for every count, unless the app gives forms of its own", async () => {
  const plain = await wordingFor('ru', { unread: 'New: {count}' });
  expect(plain.text('unread', { count: 1 })).toBe('New: 1');
  const polish = await wordingFor('pl', { unread: '{count} nowych', unread_few: '{count} nowe' });
  expect([22, 25].map((count) => polish.text('unread', { count }))).toEqual([
    '22 nowe',
    '25 nowych',
  ]);
});
