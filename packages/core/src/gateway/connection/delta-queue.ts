import type { Timer } from '../../promises.js';

/** Half of the time between two draws of a reply, so that each draw has about as much new text. */
const WAIT_MS = 30;
/** Tells a piece of a reply without parsing it. One that is written otherwise just never waits. */
const DELTA_START = /^\{"type":"response\.(output_text\.delta|work)"/;

/**
 * Passes on a socket's messages in order, but a fast reply's deltas several in a row, which costs a
 * page less than handling each in a task of its own. To the rest of the client, the wait is the
 * same as a slower network.
 */
export class DeltaQueue {
  readonly #receive: (messages: unknown[]) => void;
  readonly #waiting: string[] = [];
  #dueAtMs = 0;
  #timer?: Timer;

  constructor(receive: (messages: unknown[]) => void) {
    this.#receive = receive;
  }

  add({ data, isTrusted }: { data: unknown; isTrusted?: boolean }): void {
    // Only a browser's own events are trusted. A test's mock socket expects an effect at once.
    if (isTrusted && typeof data === 'string' && DELTA_START.test(data)) {
      this.#addDelta(data);
    } else {
      this.flush();
      this.#receive([data]);
    }
  }

  flush(): void {
    if (this.#waiting.length === 0) return;
    clearTimeout(this.#timer);
    this.#dueAtMs = performance.now() + WAIT_MS;
    this.#receive(this.#waiting.splice(0));
  }

  #addDelta(data: string): void {
    this.#waiting.push(data);
    if (this.#waiting.length > 1) return;
    // A delta that comes after a pause does not wait.
    const leftMs = this.#dueAtMs - performance.now();
    if (leftMs > 0) this.#timer = setTimeout(() => this.flush(), leftMs);
    else this.flush();
  }
}
