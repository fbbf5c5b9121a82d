import { parseMessage } from '@sunroom/core';
import { expect, it } from 'vitest';
import { drawMessage } from '../../src/cli/terminal/message.js';
import { painter } from '../../src/cli/terminal/text.js';

function draw(text, fields) {
  const parts = parseMessage(text);
  return drawMessage({ text, parts, content: parts, sources: [], ...fields }, painter(false));
}

it("draws a posted message under its author's name, which cannot drive the terminal", () => {
  const fields = {
    role: 'assistant',
    author: { name: 'Nia\x1b[2J' },
    files: [{ filename: 'scan' }],
  };
  expect(draw('Hello', fields)).toEqual(['Nia\ufffd[2J:', 'Hello', '[scan]', '']);
  const notice = { type: 'joined', name: 'Nia' };
  expect(draw('Nia has joined.', { role: 'system', notice })).toEqual(['Nia has joined.', '']);
});
