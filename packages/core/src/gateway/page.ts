import type { AppStateLike, StorageLike, WebSocketConstructor } from '../options.js';

type PageListener = (event: { persisted?: boolean }) => unknown;

interface Listenable {
  addEventListener?(type: string, listener: PageListener): void;
  removeEventListener?(type: string, listener: PageListener): void;
}

interface Page extends Listenable {
  document?: Listenable & { visibilityState?: string };
  sessionStorage?: StorageLike;
  localStorage?: StorageLike;
  WebSocket?: WebSocketConstructor;
}

/** What a browser has and Node may lack. */
export const page = globalThis as unknown as Page;

/**
 * `hidden` and `restored` are the way into the back/forward cache, and out of it. `stored` is
 * another tab's change to `localStorage`.
 */
export type PageChange = 'online' | 'focused' | 'hidden' | 'restored' | 'stored';

/** Reports the page's life, until the signal aborts. */
export function watchPage(
  onChange: (change: PageChange) => void,
  signal: AbortSignal,
  appState?: AppStateLike,
): void {
  let isCached = false;
  // A page that returns from the cache becomes visible before it is told that it has returned.
  const report = (change: PageChange): void => {
    if (isCached && change !== 'restored') return;
    isCached = change === 'hidden';
    onChange(change);
  };
  const focusIfVisible = (): void => {
    if (page.document?.visibilityState !== 'hidden') report('focused');
  };
  const listeners: [Listenable | undefined, string, PageListener][] = [
    [page, 'online', () => report('online')],
    [page, 'storage', () => report('stored')],
    [page, 'pagehide', ({ persisted }) => persisted && report('hidden')],
    [page, 'pageshow', ({ persisted }) => report(persisted ? 'restored' : 'online')],
    [page.document, 'visibilitychange', focusIfVisible],
    // Windows side by side are both visible all along.
    [page, 'focus', focusIfVisible],
  ];
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener);
  const app = appState?.addEventListener('change', (state) => {
    if (state === 'active') report('focused');
  });
  signal.addEventListener('abort', () => {
    app?.remove();
    for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener);
  });
}
