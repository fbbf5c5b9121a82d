import type { AsyncStorageLike, Logger, StorageLike } from '../options.js';
import { bounded } from '../promises.js';
import { SunroomError } from '../errors.js';

const TIMEOUT_MS = 5000;

type AnyStorage = StorageLike | AsyncStorageLike;

/** The last call to each storage. Clients share it, so that one reads what the last has written. */
const lastCalls = new WeakMap<AnyStorage, Promise<unknown>>();

/**
 * Answers at once from memory, and passes changes of one key on to a storage that may answer later.
 * Other keys last as long as the client, as in a browser they last as long as the tab.
 */
export class StorageCache implements StorageLike {
  readonly #storage: AnyStorage;
  readonly #key: string;
  readonly #logger?: Logger;
  readonly #values = new Map<string, string>();

  constructor(storage: AnyStorage, key: string, logger?: Logger) {
    this.#key = key;
    this.#storage = storage;
    this.#logger = logger;
  }

  /** Never rejects. What cannot be read in time counts as missing. */
  async load(): Promise<void> {
    const key = this.#key;
    const value = await this.#inTurn(() => this.#storage.getItem(key));
    if (typeof value === 'string') this.#values.set(key, value);
  }

  getItem(key: string): string | null {
    return this.#values.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    if (this.#values.get(key) === value) return;
    this.#values.set(key, value);
    if (key === this.#key) void this.#inTurn(() => this.#storage.setItem(key, value));
  }

  removeItem(key: string): void {
    this.#values.delete(key);
    if (key === this.#key) void this.#inTurn(() => this.#storage.removeItem(key));
  }

  /** One call at a time, or a slow write could bring back a session after its sign-out. */
  #inTurn(call: () => unknown): Promise<unknown> {
    const before = lastCalls.get(this.#storage) ?? Promise.resolve();
    const result = before.then(call);
    lastCalls.set(this.#storage, Promise.allSettled([result]));
    const onTimeout = (): SunroomError => new SunroomError('timeout', '"storage" is too slow.');
    return bounded(result, { timeoutMs: TIMEOUT_MS, onTimeout }).catch(() =>
      this.#logger?.warn?.('sunroom: storage failed, so a restart may start afresh'),
    );
  }
}
