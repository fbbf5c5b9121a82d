import { onNextFrame } from '../frames.js';

/** Zoomed pages report positions in fractions of a pixel. */
const BOTTOM_SLACK_PX = 1.5;

export interface ScrollFollower {
  /** Goes to the end, and follows it from there. */
  follow(): void;
  /** The same, unless the reader is more than a screen above the end, and so is reading there. */
  followIfNear(): void;
  stop(): void;
}

/**
 * Keeps `scroller` at its end while the reader is there, and otherwise keeps the reader's place when
 * messages above it are added or change their height. It measures only after the browser's own
 * layout, so it forces none.
 */
export function followScroll(
  scroller: HTMLElement,
  isFollowing: () => boolean,
  onChange: (isFollowing: boolean) => void,
): ScrollFollower {
  let lastTop = 0;
  let lastHeight = 0;
  let root: Node | undefined;
  let anchor: { row: HTMLElement; top: number } | undefined;
  /** Set from a call of `follow` until the next frame. */
  let cancelPin: (() => void) | undefined;

  function setFollowing(value: boolean): void {
    if (value !== isFollowing()) onChange(value);
  }

  // Only moving up stops the following: a reply that grows also leaves the reader above the end.
  function notePosition(): void {
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    // When a bar beside it goes, the scroller grows, and the browser moves it up by as much.
    const grownPx = clientHeight > lastHeight ? clientHeight - lastHeight + BOTTOM_SLACK_PX : 0;
    if (scrollHeight - clientHeight - scrollTop <= BOTTOM_SLACK_PX) setFollowing(true);
    else if (!cancelPin && scrollTop < lastTop - grownPx) setFollowing(false);
    lastTop = scrollTop;
    lastHeight = clientHeight;
  }

  /** Makes up for what has moved the first message in view, and then finds that message anew. */
  function keepPlace(): void {
    const movedPx = anchor?.row.isConnected ? anchor.row.offsetTop - anchor.top : 0;
    if (movedPx) scroller.scrollTop += movedPx;
    const { scrollTop } = scroller;
    const row = [...scroller.querySelectorAll<HTMLElement>('.sr-message')].find(
      ({ offsetTop, offsetHeight }) => offsetTop + offsetHeight > scrollTop,
    );
    anchor = row && { row, top: row.offsetTop };
    lastTop = scrollTop;
  }

  function onScroll(): void {
    notePosition();
    if (isFollowing()) anchor = undefined;
    else keepPlace();
  }

  function settle(): void {
    if (!isFollowing()) return keepPlace();
    anchor = undefined;
    scroller.scrollTop = scroller.scrollHeight;
    lastTop = scroller.scrollTop;
  }

  // Opening a card's details must not carry them up out of sight.
  function onClick({ target }: Event): void {
    const isDetails = target instanceof Element && target.closest('details:not([open]) > summary');
    if (isDetails && scroller.scrollTop > 0) setFollowing(false);
  }

  // Moving the focus lays the page out between two frames. If a form has just shrunk, the browser
  // then moves the scroller up, and by the next frame a reply may have grown below.
  function watchFocus(): void {
    if (root || !scroller.isConnected) return;
    root = scroller.getRootNode();
    root.addEventListener('focusin', onScroll);
  }

  const observer = new ResizeObserver(() => {
    watchFocus();
    notePosition();
    settle();
  });
  for (const box of [scroller, ...scroller.children]) observer.observe(box);
  scroller.addEventListener('scroll', onScroll, { passive: true });
  scroller.addEventListener('click', onClick);

  // Sending takes the suggestions away just before a reply is added. A layout between the two moves
  // the scroller up, which must not be taken for the reader's doing.
  function follow(): void {
    cancelPin?.();
    cancelPin = onNextFrame(() => {
      cancelPin = undefined;
      settle();
    });
    setFollowing(true);
    settle();
  }

  return {
    follow,
    followIfNear() {
      const { scrollTop, scrollHeight, clientHeight } = scroller;
      if (scrollHeight - clientHeight - scrollTop <= clientHeight) follow();
    },
    stop() {
      cancelPin?.();
      observer.disconnect();
      root?.removeEventListener('focusin', onScroll);
      scroller.removeEventListener('scroll', onScroll);
      scroller.removeEventListener('click', onClick);
    },
  };
}
