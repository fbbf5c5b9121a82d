/**
 * Resolves after `ms`, or as soon as the signal aborts. Not in `promises.ts`, since a module that
 * this folder shared with the client would become one more file of every first load.
 */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
    if (signal.aborted) end();
  });
}
