import { FILLER } from './literals.js';

/** Chinese, Japanese and Korean, with their punctuation and full-width forms. */
export const CJK = /[\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\uff00-\uffef]/;

/** Punctuation that ends a bare address, as a space does. */
export const ADDRESS_END = /(?=\p{P})[\u0600-\u06ff\u2014-\u2026\u3000-\u303f\uff00-\uffef]/u;

/**
 * CommonMark wants a space between a word and a mark that has punctuation on its other side, as in
 * `**Use:** twice`. These languages have no spaces, so the punctuation is hidden behind a filler.
 */
export function loosenEmphasis(text: string): string {
  if (!CJK.test(text)) return text;
  return text.replace(
    /([^\s*~\\])(\*+|~~)(?=([^\s*~]))/g,
    (typed, before: string, mark: string, after: string) => {
      if (!CJK.test(before + after) || isPunctuation(before) === isPunctuation(after)) return typed;
      return before + (isPunctuation(before) ? FILLER + mark : mark + FILLER);
    },
  );
}

function isPunctuation(character: string): boolean {
  // A surrogate is nearly always half of an emoji, which counts as punctuation.
  return /[\p{P}\p{S}\p{Cs}]/u.test(character);
}
