import { expect, it } from 'vitest';
import { SuggestionFilter } from './suggestion-filter.js';

it.each([
  ['Done.\n\n<suggestions>\nBook it\n- Not now\n</suggestions>\n', 'Done.', ['Book it', 'Not now']],
  ['Done. <suggestions>1. Is 2 < 3?', 'Done.', ['Is 2 < 3?']],
  ['One<suggestions>Yes</suggestions> two', 'One two', ['Yes']],
  ['a <b>\n\n1 < 2 <sugg', 'a <b>\n\n1 < 2 <sugg', []],
])('splits %j, however it is cut', (text, shown, suggestions) => {
  for (let size = 1; size <= text.length; size++) {
    const filter = new SuggestionFilter();
    const chunks = text.match(new RegExp(`.{1,${size}}`, 'gs'));
    expect(chunks.map((chunk) => filter.pass(chunk)).join('') + filter.end()).toBe(shown);
    expect(filter.suggestions).toEqual(suggestions);
  }
});
