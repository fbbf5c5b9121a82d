import { expect, it, onTestFinished, vi } from 'vitest';
import { followScroll } from './scroll.js';

it.each([
  ['a bar goes as the reply grows', { clientHeight: 360, scrollTop: 640 }, true],
  ['the reader moves up as the reply grows', { scrollTop: 696 }, false],
  ['the reader moves up as a bar goes', { clientHeight: 360, scrollTop: 600 }, false],
])('follows the end, or not, when %s', (_, change, expected) => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  const scroller = Object.assign(new EventTarget(), { children: [] });
  const scrollWith = (sizes) => Object.assign(scroller, sizes).dispatchEvent(new Event('scroll'));
  let isFollowing = true;
  followScroll(
    scroller,
    () => isFollowing,
    (value) => (isFollowing = value),
  );

  scrollWith({ scrollHeight: 1000, clientHeight: 300, scrollTop: 700 });
  scrollWith({ scrollHeight: 1100, ...change });
  expect(isFollowing).toBe(expected);
});
