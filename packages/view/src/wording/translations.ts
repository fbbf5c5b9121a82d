import type { Strings } from './english.js';

/** Each is fetched when a locale first asks for it. */
export const translations = new Map<string, () => Promise<{ strings: Strings }>>([
  ['ar', () => import('./languages/arabic.js')],
  ['de', () => import('./languages/german.js')],
  ['es', () => import('./languages/spanish.js')],
  ['fil', () => import('./languages/tagalog.js')],
  ['fr', () => import('./languages/french.js')],
  ['ht', () => import('./languages/haitian-creole.js')],
  ['ko', () => import('./languages/korean.js')],
  ['pt', () => import('./languages/portuguese.js')],
  ['ru', () => import('./languages/russian.js')],
  ['vi', () => import('./languages/vietnamese.js')],
  ['zh-Hans', () => import('./languages/simplified-chinese.js')],
  ['zh-Hant', () => import('./languages/traditional-chinese.js')],
]);

/** The key that a canonical tag has in `translations`, if it has one. */
export function languageOf(locale: string): string {
  const [language = '', ...subtags] = locale.split('-');
  // Not every browser turns the older tag for Tagalog into the newer.
  if (language === 'tl') return 'fil';
  if (language !== 'zh' && language !== 'yue') return language;
  // A script outranks a region. With neither, only Cantonese is written in traditional characters.
  const has = (...wanted: string[]): boolean => wanted.some((each) => subtags.includes(each));
  const isTraditional = has('Hant', 'TW', 'HK', 'MO') || (language === 'yue' && !has('CN'));
  return isTraditional && !has('Hans') ? 'zh-Hant' : 'zh-Hans';
}
