import type { StorageLike } from '../options.js';
import { page } from './page.js';
import type { Settings } from './settings.js';

/** Undefined if the client has no storage, or if it is blocked or full. */
export function withTabStorage<Result>(
  settings: Settings,
  action: (storage: StorageLike) => Result,
): Result | undefined {
  try {
    // Newer Nodes have one `sessionStorage` for the process, which many users' clients may share.
    const { storage = page.document && page.sessionStorage } = settings;
    return storage ? action(storage) : undefined;
  } catch {
    settings.logger?.warn?.('sunroom: storage is blocked, so a reload starts afresh');
    return undefined;
  }
}
