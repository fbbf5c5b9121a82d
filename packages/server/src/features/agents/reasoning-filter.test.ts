import { expect, it } from 'vitest';
import { ReasoningFilter } from './reasoning-filter.js';

it.each([
  ['<think>private</think>Answer', 'Answer'],
  ['\n<thinking>a <think> b</thinking>\n\nAnswer\n', 'Answer\n'],
  ['<thought>a</thought><think></think>Answer', 'Answer'],
  ['One <think>private</think>two', 'One two'],
  ['<think>It never ends', ''],
  ['Models write <think> first.', 'Models write <think> first.'],
  ['From `<think>` to `</think>`.', 'From `<think>` to `</think>`.'],
  ['<b>a</b> <<thin 1 <', '<b>a</b> <<thin 1 <'],
  ['private</think> Answer', 'Answer', true],
  ['No reasoning', 'No reasoning', true],
])('shows of %j only %j, however it is cut', (text, shown, startsInReasoning = false) => {
  for (let size = 1; size <= text.length; size++) {
    const filter = new ReasoningFilter(startsInReasoning);
    const chunks = text.match(new RegExp(`.{1,${size}}`, 'gs'));
    expect(chunks.map((chunk) => filter.pass(chunk)).join('') + filter.end()).toBe(shown);
  }
});

it.each([
  ['<think>is 1 < 2?</think>Yes', ['reasoning is 1 < 2?', 'text Yes']],
  ['One <think>aside</think>two', ['text One ', 'reasoning aside', 'text two']],
  ['Models write <think> first.', ['text Models write ']],
])('gives the reasoning of %j in its place, however it is cut', (text, expected) => {
  for (let size = 1; size <= text.length; size++) {
    const filter = new ReasoningFilter();
    const pieces = text.match(new RegExp(`.{1,${size}}`, 'gs')).flatMap((one) => filter.split(one));
    const joined = [];
    for (const { type, text } of pieces.filter((piece) => piece.text)) {
      joined.push(joined.at(-1)?.startsWith(type) ? joined.pop() + text : `${type} ${text}`);
    }
    expect(joined).toEqual(expected);
  }
});
