import { ifSupported } from '../optional.js';
import { importAfresh } from './import-afresh.js';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;
/** A browser takes minutes to give up on a connection that has stalled. */
const STALLED_MS = 20_000;

export interface Loaded<Module> {
  readonly module?: Module;
  /** Whether a fetch has failed or stalled, and none has succeeded since. */
  readonly hasFailed?: boolean;
}

/** Code that is fetched after the first load. */
export interface OnDemand<Module> {
  /** The same object until subscribers are next called. */
  getState(): Loaded<Module>;
  /** Starts the fetch. One that fails is tried again for as long as anyone is subscribed. */
  subscribe(listener: () => void): () => void;
  /** One try, which never rejects. */
  load(): Promise<void>;
  /** For where the module is at hand already. */
  provide(module: Module): void;
}

export function onDemand<Module>(importModule: () => Promise<Module>): OnDemand<Module> {
  const listeners = new Set<() => void>();
  let state: Loaded<Module> = {};
  let loading: Promise<void> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let waitMs = FIRST_RETRY_MS;

  function setState(next: Loaded<Module>): void {
    state = next;
    for (const listener of [...listeners]) listener();
  }

  const tryAgain = (): void => void load();

  function stopRetrying(): void {
    clearTimeout(retry);
    ifSupported(() => removeEventListener('online', tryAgain));
  }

  function noteFailure(): void {
    if (!state.hasFailed && !state.module) setState({ hasFailed: true });
  }

  function onFailure(): void {
    loading = undefined;
    if (listeners.size > 0) {
      retry = setTimeout(tryAgain, waitMs);
      waitMs = Math.min(waitMs * 2, LAST_RETRY_MS);
      ifSupported(() => addEventListener('online', tryAgain));
    }
    noteFailure();
  }

  function provide(module: Module): void {
    loading = Promise.resolve();
    setState({ module });
  }

  function fetchModule(): Promise<void> {
    const stall = setTimeout(noteFailure, STALLED_MS);
    return importAfresh(importModule)
      .then(provide, onFailure)
      .finally(() => clearTimeout(stall));
  }

  function load(): Promise<void> {
    stopRetrying();
    return (loading ??= fetchModule());
  }

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      // While it waits to try again, a new subscriber waits with the others.
      if (listeners.size === 1) void load();
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) stopRetrying();
      };
    },
    load,
    provide,
  };
}
