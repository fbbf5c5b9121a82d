import { ID_PATTERN, randomId } from '../ids.js';
import type { Settings } from './settings.js';
import { withTabStorage } from './tab-storage.js';

/**
 * Names a tab to the gateway, across reloads. It is in storage only between one page's end and the
 * next one's start, so a duplicated tab, which copies the storage, gets an id of its own.
 * Where storage is blocked or full, a reloaded page counts as another tab.
 */
export class PageId {
  readonly #settings: Settings;
  readonly #storageKey: string;
  #value?: string;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#storageKey = `${settings.storageKey}:page`;
  }

  /** Undefined until this tab has offered tools. */
  get value(): string | undefined {
    return this.#value;
  }

  getOrCreate(): string {
    return (this.#value ??= randomId());
  }

  takeOver(): void {
    withTabStorage(this.#settings, (storage) => {
      const left = storage.getItem(this.#storageKey);
      // Whatever else is there is not this class's to remove.
      if (left === null || !ID_PATTERN.test(left)) return;
      storage.removeItem(this.#storageKey);
      this.#value ??= left;
    });
  }

  leaveForNextPage(): void {
    const value = this.#value;
    if (value)
      withTabStorage(this.#settings, (storage) => storage.setItem(this.#storageKey, value));
  }
}
