import { afterEach, expect, it, vi } from 'vitest';
import { followScroll } from './scroll.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** A scroller that is at its end, and whose sizes the test sets in the browser's place. */
function followed(rows = []) {
  let resize;
  vi.stubGlobal('ResizeObserver', function (callback) {
    resize = callback;
    return { observe() {} };
  });
  const root = new EventTarget();
  const scroller = Object.assign(new EventTarget(), {
    children: [],
    isConnected: true,
    getRootNode: () => root,
    querySelectorAll: () => rows,
  });
  const state = {
    isFollowing: true,
    scroll: (sizes) => Object.assign(scroller, sizes).dispatchEvent(new Event('scroll')),
    focus(sizes) {
      Object.assign(scroller, sizes);
      root.dispatchEvent(new Event('focusin'));
    },
  };
  const { follow } = followScroll(
    scroller,
    () => state.isFollowing,
    (value) => (state.isFollowing = value),
  );
  resize();
  state.scroll({ scrollHeight: 1000, clientHeight: 300, scrollTop: 700 });
  return Object.assign(state, { scroller, follow, resize });
}

it.each([
  ['a bar goes as the reply grows', { clientHeight: 360, scrollTop: 640 }, true],
  ['the reader moves up as the reply grows', { scrollTop: 696 }, false],
  ['the reader moves up as a bar goes', { clientHeight: 360, scrollTop: 600 }, false],
])('follows the end, or not, when %s', (_, change, expected) => {
  const state = followed();
  state.scroll({ scrollHeight: 1100, ...change });
  expect(state.isFollowing).toBe(expected);
});

it('follows a reply that comes just after a form has shrunk and moved the focus', () => {
  const state = followed();
  state.focus({ scrollHeight: 880, scrollTop: 580 });
  state.scroll({ scrollHeight: 980 });
  expect(state.isFollowing).toBe(true);
});

it('follows a reply that comes just after sending has taken the suggestions away', () => {
  vi.useFakeTimers();
  const state = followed();
  state.follow();
  state.scroll({ scrollHeight: 980, scrollTop: 580 });
  expect(state.isFollowing).toBe(true);

  vi.runAllTimers();
  state.scroll({ scrollTop: 570 });
  expect(state.isFollowing).toBe(false);
});

it.each([
  ['at rest', (state) => state.resize(), 550],
  ['while the reader scrolls', (state) => state.scroll({ scrollTop: 440 }), 540],
])('keeps the message in view in its place when one above it grows %s', (_, notice, expected) => {
  const rows = [0, 400].map((offsetTop) => ({ isConnected: true, offsetTop, offsetHeight: 400 }));
  const state = followed(rows);
  state.scroll({ scrollTop: 450 });
  rows[0].offsetHeight += 100;
  rows[1].offsetTop += 100;
  state.scroller.scrollHeight += 100;
  notice(state);
  state.resize();
  expect(state.scroller.scrollTop).toBe(expected);
});
