import { expect, test } from 'vitest';
import { mergeTimeline } from './timeline.js';

const at = (minute) => `2026-01-01T10:0${minute}:00.000Z`;
const messages = [
  { id: 'a', createdAt: at(2) },
  { id: 'b', createdAt: at(4) },
];

test.for([
  ['after its message, whatever the clocks say', 'a', 9, false, 'a note b'],
  ['by its time, after a hidden message', 'hidden', 3, false, 'a note b'],
  ['first, where it came before all', null, 1, false, 'note a b'],
  ['nowhere, until its page is loaded', 'older', 1, true, 'a b'],
])('a note stands %s', ([, afterMessageId, minute, hasOlder, order]) => {
  const entries = mergeTimeline(messages, [{ afterMessageId, createdAt: at(minute) }], hasOlder);
  expect(entries.map(({ message }) => message?.id ?? 'note').join(' ')).toBe(order);
});
