import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Link } from './link.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function openLink({ isTrusted = true } = {}) {
  const handlers = {};
  const heard = [];
  const link = new Link(
    { addEventListener: (type, handler) => (handlers[type] = handler), send() {}, close() {} },
    {
      batch: (work) => work(),
      onFrame: (frame) => heard.push(frame.delta ?? frame.type),
      onInvalid: (error) => heard.push(error.code),
      onClose: () => heard.push('closed'),
    },
  );
  const receive = (frame) => handlers.message({ data: JSON.stringify(frame), isTrusted });
  const stream = (...deltas) =>
    deltas.forEach((delta) =>
      receive({ type: 'response.output_text.delta', conversation_id: 'c', item_id: 'm', delta }),
    );
  return { link, handlers, heard, receive, stream };
}

it('reads the deltas of a quick reply together, and one after a pause at once', () => {
  const { heard, stream } = openLink();
  stream('a', 'b', 'c');
  expect(heard).toEqual(['a']);
  vi.advanceTimersByTime(30);
  expect(heard).toEqual(['a', 'b', 'c']);
  vi.advanceTimersByTime(30);
  stream('d');
  expect(heard).toEqual(['a', 'b', 'c', 'd']);
});

it('lets no other frame pass a delta, or wait for one', () => {
  const { heard, stream, receive } = openLink();
  stream('a', 'b');
  receive({ type: 'pong' });
  expect(heard).toEqual(['a', 'b', 'pong']);
  expect(vi.getTimerCount()).toBe(0);
});

it.each(['close', 'error'])("keeps the text that came before a socket's %s", (event) => {
  const { heard, stream, handlers } = openLink();
  stream('a', 'b');
  handlers[event]();
  expect(heard).toEqual(['a', 'b', 'closed']);
});

it('passes on nothing once the client has closed the link, as it does for another user', () => {
  const { heard, stream, link } = openLink();
  stream('a', 'b');
  link.close();
  vi.runAllTimers();
  expect(heard).toEqual(['a', 'closed']);
});

it("holds nothing from a socket that is not a browser's", () => {
  const { heard, stream } = openLink({ isTrusted: false });
  stream('a', 'b');
  expect(heard).toEqual(['a', 'b']);
});
