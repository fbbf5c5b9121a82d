import { afterEach, expect, it, vi } from 'vitest';
import { followScroll } from './scroll.js';

afterEach(() => void vi.unstubAllGlobals());

/** A scroller that is at its end, and whose sizes the test sets in the browser's place. */
function followed() {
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
    querySelector: () => null,
  });
  const state = {
    isFollowing: true,
    scroll: (sizes) => Object.assign(scroller, sizes).dispatchEvent(new Event('scroll')),
    focus(sizes) {
      Object.assign(scroller, sizes);
      root.dispatchEvent(new Event('focusin'));
    },
  };
  followScroll(
    scroller,
    () => state.isFollowing,
    (value) => (state.isFollowing = value),
  );
  resize();
  state.scroll({ scrollHeight: 1000, clientHeight: 300, scrollTop: 700 });
  return state;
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
