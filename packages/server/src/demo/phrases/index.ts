import type { Turn } from '../../contracts/agent.js';
import { languageSpoken } from '../recall.js';
import { english, type Phrases } from './english.js';
import { spanish } from './spanish.js';

/** In the language of the user's page, or else in English. */
export function phrasesByLocale({ locale = 'en' }: Partial<Turn>): Phrases {
  return new Intl.Locale(locale).language === 'es' ? spanish : english;
}

/** In the language that the user writes, or that of their page until it shows. */
export function phrasesAsSpoken(turn: Turn): Phrases {
  const language = languageSpoken(turn);
  return language ? { en: english, es: spanish }[language] : phrasesByLocale(turn);
}
