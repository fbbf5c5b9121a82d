import { ID_PATTERN, randomId } from '../ids.js';
import type { StorageLike } from '../options.js';
import { page } from './page.js';
import type { Settings } from './settings.js';

/**
 * Names a tab to the gateway, across reloads. It is in storage only between one page's end and the
 * next one's start, so a duplicated tab, which copies the storage, gets an id of its own.
 */
export class PageId {
  readonly #settings: Settings;
  #value?: string;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Undefined until this tab has offered tools. */
  get value(): string | undefined {
    return this.#value;
  }

  getOrCreate(): string {
    return (this.#value ??= randomId());
  }

  takeOver(): void {
    this.#withStorage((storage, key) => {
      const left = storage.getItem(key);
      // Whatever else is there is not this class's to remove.
      if (left === null || !ID_PATTERN.test(left)) return;
      storage.removeItem(key);
      this.#value ??= left;
    });
  }

  leaveForNextPage(): void {
    this.#withStorage((storage, key) => this.#value && storage.setItem(key, this.#value));
  }

  #withStorage(use: (storage: StorageLike, key: string) => void): void {
    try {
      const { storage = page.sessionStorage, storageKey } = this.#settings;
      if (storage) use(storage, `${storageKey}:page`);
    } catch {
      // Storage is blocked or full, so a reloaded page counts as another tab.
    }
  }
}
