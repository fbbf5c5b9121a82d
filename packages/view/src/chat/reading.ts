import type { ChatStore } from './store.js';

/** A message counts as on screen when this share of it shows, or this much of a tall one. */
const ENOUGH_SHARE = 0.6;
const ENOUGH_PX = 100;

export interface Reader {
  /** Marks as read what has been on screen, and tells the store how much has not. */
  look(scroller: Element): Promise<void>;
  showFirst(scroller: Element): boolean;
}

/** A hidden tab gets its answer only when it is shown again. */
function measure(elements: readonly Element[]): Promise<IntersectionObserverEntry[]> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      observer.disconnect();
      resolve(entries);
    });
    for (const element of elements) observer.observe(element);
  });
}

/** Whether enough of it is in the window, with nothing from outside `stage` over it. */
function isOnScreen(entry: IntersectionObserverEntry, stage: Element | null): boolean {
  const { target, intersectionRect: shown, boundingClientRect: whole } = entry;
  if (!shown.width || shown.height < Math.min(whole.height * ENOUGH_SHARE, ENOUGH_PX)) return false;
  if (!target.isConnected || target.ownerDocument.visibilityState !== 'visible') return false;
  if (target.checkVisibility?.({ checkOpacity: true }) === false) return false;
  const root = target.getRootNode() as Document | ShadowRoot;
  const onTop = root.elementFromPoint(shown.x + shown.width / 2, shown.y + shown.height / 2);
  return stage?.contains(onTop) ?? false;
}

function postedElements(scroller: Element): Map<string | undefined, HTMLElement> {
  const elements = scroller.querySelectorAll<HTMLElement>('.sr-message[data-posted]');
  return new Map([...elements].map((element) => [element.dataset.posted, element]));
}

export function createReader(store: ChatStore): Reader {
  const seenIds = new Set<string | undefined>();

  /** The unread messages that have not been on screen, oldest first. Null is one not yet loaded. */
  function unseen(): (string | null)[] {
    const { conversation, rows } = store.state;
    if (!conversation) return [];
    const { messages, unreadCount, unreadMessageIds, hasOlderMessages } = conversation;
    // One with nothing to show, such as a bare directive, has no row to wait for.
    const blankIds = new Set(messages.slice(store.undrawnCount).map(({ id }) => id));
    for (const { message } of rows) blankIds.delete(message.id);
    const unloaded = hasOlderMessages ? Math.max(0, unreadCount - unreadMessageIds.length) : 0;
    return [
      ...Array<null>(unloaded).fill(null),
      ...unreadMessageIds.filter((id) => !seenIds.has(id) && !blankIds.has(id)),
    ];
  }

  async function look(scroller: Element): Promise<void> {
    const { conversation } = store.state;
    if (!conversation) return;
    const { id, unreadMessageIds } = conversation;
    const drawn = postedElements(scroller);
    const elements = unreadMessageIds.flatMap((messageId) => drawn.get(messageId) ?? []);
    const entries = await measure([scroller, ...elements]);
    const shown = entries.filter((entry) => isOnScreen(entry, scroller.parentElement));
    if (shown.length === 0 || store.state.conversation?.unreadMessageIds !== unreadMessageIds)
      return;
    for (const { target } of shown) seenIds.add((target as HTMLElement).dataset.posted);

    const left = unseen();
    if (left.length !== store.state.unseenCount) store.update({ unseenCount: left.length });
    // Marking one marks all before it, so it stops short of the first that was skipped.
    const [skipped] = left;
    if (skipped === null) return;
    const end = skipped ? unreadMessageIds.indexOf(skipped) : unreadMessageIds.length;
    const upTo = unreadMessageIds[end - 1];
    if (upTo) await store.client.markRead(id, { upTo });
  }

  function showFirst(scroller: Element): boolean {
    const element = postedElements(scroller).get(unseen()[0] ?? undefined);
    if (element) scroller.scrollTop = element.offsetTop;
    return Boolean(element);
  }

  return { look, showFirst };
}
