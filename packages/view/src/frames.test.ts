import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { subscribeByFrame } from './frames.js';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (onFrame) => setTimeout(onFrame, 5));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function watchReply() {
  const snapshotOf = (draft = '') => ({
    draft,
    conversations: [{ isReplying: true, messages: [{}] }],
  });
  let publish;
  const client = { getSnapshot: snapshotOf, subscribe: (given) => ((publish = given), () => {}) };
  const draw = vi.fn();
  const stop = subscribeByFrame(client, draw);
  return { draw, stop, grow: () => publish(snapshotOf()), type: () => publish(snapshotOf('a')) };
}

it('draws a growing reply 16 times a second, and its last delta too', () => {
  const { draw, grow } = watchReply();
  for (let elapsedMs = 0; elapsedMs < 1000; elapsedMs++) {
    grow();
    vi.advanceTimersByTime(1);
  }
  expect(draw).toHaveBeenCalledTimes(16);
  vi.runAllTimers();
  expect(draw).toHaveBeenCalledTimes(17);
});

it('keeps two subscribers in one frame, however long the first takes to draw', () => {
  const FRAME_MS = 16;
  const frames = [];
  vi.stubGlobal('requestAnimationFrame', (onFrame) => frames.push(onFrame));
  const [slow, quick] = [watchReply(), watchReply()];
  slow.draw.mockImplementation(() => vi.advanceTimersByTime(10));
  for (let count = 1; count <= 20; count++) {
    slow.grow();
    quick.grow();
    vi.advanceTimersByTime(FRAME_MS - (performance.now() % FRAME_MS));
    const frameMs = performance.now();
    for (const onFrame of frames.splice(0)) onFrame(frameMs);
    expect(quick.draw).toHaveBeenCalledTimes(slow.draw.mock.calls.length);
  }
  expect(slow.draw).toHaveBeenCalledTimes(5);
});

it.each(['type', 'stop'])('leaves no draw waiting after %s', (step) => {
  const reply = watchReply();
  reply.grow();
  vi.runAllTimers();
  reply.grow();
  reply[step]();
  expect(reply.draw).toHaveBeenCalledTimes(step === 'type' ? 2 : 1);
  expect(vi.getTimerCount()).toBe(0);
});
