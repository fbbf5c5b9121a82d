import { expect, it } from 'vitest';
import { createMarkdown } from './markdown.js';

const sources = [1, 2].map((number) => ({ number, title: `Source ${number}` }));

/** A chip is its number in angle brackets, and a link its text in braces. */
function outline(nodes) {
  return nodes
    .map((node) => {
      if (!node || typeof node === 'string') return node;
      const text = outline(node.children);
      if (node.attributes['data-source']) return `<${text}>`;
      return node.tag === 'a' ? `{${text}}` : text;
    })
    .join('');
}

it.each([
  ['Take 10 mg [1].', 'Take 10 mg<1>.'],
  ['Both[1][2], **bold [2]**', 'Both<1><2>, bold<2>'],
  ['Good![1]', 'Good!<1>'],
  ['| a |\n| - |\n| b [2] |', 'ab<2>'],
  ['None [3], [01] or [1, 2]', 'None [3], [01] or [1, 2]'],
  ['`a[1]`\n\n```\nb[2]\n```', 'a[1]b[2]'],
  ['\\[1] &#91;1]', '[1] [1]'],
  ['[see [1]](https://a.example)', '{see [1]}'],
  ['[1](https://a.example)', '{1}'],
  ['Safe [1]\n\n[1]: https://elsewhere.example', 'Safe <1>'],
])('reads %j as %j', (text, expected) => {
  expect(outline(createMarkdown()(text, { sources }))).toBe(expected);
});

it("never shows a marker's number as a digit of the text while it streams", () => {
  const text = 'Take 10[2] now';
  const read = createMarkdown();
  const frames = [...text].map((_, at) =>
    outline(read(text.slice(0, at + 1), { sources, isStreaming: true })),
  );
  expect(frames.filter((frame) => frame.includes('102'))).toEqual([]);
  expect(frames.at(-1)).toBe('Take 10<2> now');
});

it('gives a finished block its chip when the source comes late, and keeps the other blocks', () => {
  const text = 'First\n\nSecond [1]\n\nThird\n\nFourth';
  const read = createMarkdown();
  read(text.slice(0, 18), { isStreaming: true });
  const before = read(text, { isStreaming: true });
  const after = read(text, { isStreaming: true, sources });
  expect([outline(before), outline(after)]).toEqual([
    'FirstSecond [1]ThirdFourth',
    'FirstSecond<1>ThirdFourth',
  ]);
  expect(after[0]).toBe(before[0]);
  expect(read(text, { isStreaming: true, sources: structuredClone(sources) })).toBe(after);
});
