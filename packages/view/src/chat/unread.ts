import { createReader } from './reading.js';
import type { ChatStore } from './store.js';

/** How often to look whether an unread message is on screen. No event tells of all that hides one. */
const LOOK_MS = 400;
const AFTER_FAILURE_MS = 5000;

export interface UnreadWatch {
  /** Call it after each change. It looks for as long as a drawn transcript has something unread. */
  wake(): void;
  /** Scrolls to the first unread message that has not been on screen. False if it is not drawn. */
  showFirst(): boolean;
}

export function watchUnread(
  store: ChatStore,
  getScroller: () => Element | null | undefined,
): UnreadWatch {
  const reader = createReader(store);
  let isLooking = false;

  const scrollerToWatch = (): Element | null | undefined =>
    store.listeners.size > 0 && store.state.conversation?.unreadCount ? getScroller() : null;

  async function look(): Promise<void> {
    let pauseMs = LOOK_MS;
    try {
      const scroller = scrollerToWatch();
      if (scroller) await reader.look(scroller);
    } catch {
      // The messages stay unread, which is the safe side, until a later look succeeds.
      pauseMs = AFTER_FAILURE_MS;
    }
    isLooking = false;
    wake(pauseMs);
  }

  function wake(pauseMs = LOOK_MS): void {
    if (isLooking || !scrollerToWatch()) return;
    isLooking = true;
    setTimeout(() => void look(), pauseMs);
  }

  return {
    wake,
    showFirst() {
      const scroller = getScroller();
      return Boolean(scroller && reader.showFirst(scroller));
    },
  };
}
