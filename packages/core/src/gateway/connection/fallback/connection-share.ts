/**
 * Over HTTP/1.1 a browser has six connections to a host, for all its tabs. This many may be held
 * open, which leaves the rest for sending, uploads and the page's own requests.
 */
const HELD_CONNECTIONS = 3;
/** So that there is one left for the tab that the user comes to. */
const HELD_BY_HIDDEN_TABS = 2;

interface Browser {
  document?: { visibilityState?: string };
  navigator?: {
    locks?: {
      request(name: string, options: object, use: (lock: unknown) => unknown): Promise<unknown>;
    };
  };
}

/** Resolves to its release, or to undefined if this tab must not hold a connection open just now. */
export async function claimConnection(url: string): Promise<(() => void) | undefined> {
  const { document, navigator } = globalThis as Browser;
  if (!document) return () => {};
  const isHidden = document.visibilityState === 'hidden';
  // With no way to count, as on an insecure or sandboxed page, the visible tabs hold one each.
  const uncounted = isHidden ? undefined : () => {};
  const locks = navigator?.locks;
  if (!locks) return uncounted;

  for (let slot = 0; slot < (isHidden ? HELD_BY_HIDDEN_TABS : HELD_CONNECTIONS); slot++) {
    const name = `sunroom:${new URL(url).host}:${slot}`;
    const release = await new Promise<(() => void) | undefined>((resolve) => {
      const hold = (lock: unknown): unknown =>
        lock ? new Promise<void>((unlock) => resolve(unlock)) : resolve(undefined);
      locks.request(name, { ifAvailable: true }, hold).catch(() => resolve(uncounted));
    });
    if (release) return release;
  }
  return undefined;
}
