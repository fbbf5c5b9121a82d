// React Native's build uses these in place of the globals of the same names, which it leaves alone.

// Its own URL adds a slash to every address, and cannot resolve a relative one.
export { URL, URLSearchParams } from 'whatwg-url-minimum';

/** React Native's signals have no `reason` and no `throwIfAborted`. */
export class AbortController {
  readonly #controller = new globalThis.AbortController();
  /** The platform's own, because `fetch` may take no other. */
  readonly signal = this.#controller.signal;
  #reason: unknown;

  constructor() {
    const throwIfAborted = (): void => {
      if (this.signal.aborted) throw this.#reason;
    };
    Object.defineProperties(this.signal, {
      reason: { get: () => this.#reason },
      throwIfAborted: { value: throwIfAborted },
    });
  }

  abort(reason: unknown = Object.assign(new Error('Aborted.'), { name: 'AbortError' })): void {
    if (this.signal.aborted) return;
    this.#reason = reason;
    this.#controller.abort();
  }
}
