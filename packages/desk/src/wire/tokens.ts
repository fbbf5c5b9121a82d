import { SunroomError } from '@sunroom/core';

/** Gives the staff token of whoever is signed in to the portal, or null if nobody is. */
export type StaffTokenProvider = () =>
  string | null | undefined | Promise<string | null | undefined>;

/** Asking this often also notices a sign-out that the portal does not report. */
const KEEP_MS = 60_000;
const PROVIDER_TIMEOUT_MS = 30_000;

/** Keeps the token in memory, and shares one request for it among all who wait. */
export class Tokens {
  #token?: string;
  #keepUntilMs = 0;
  #asking?: Promise<string>;

  constructor(private readonly provider: StaffTokenProvider) {}

  get(): Promise<string> {
    if (this.#token && Date.now() < this.#keepUntilMs) return Promise.resolve(this.#token);
    return (this.#asking ??= this.#ask().finally(() => (this.#asking = undefined)));
  }

  /** The next `get` asks the provider. */
  markStale(): void {
    this.#keepUntilMs = 0;
  }

  markRefused(token: string): void {
    if (this.#token === token) this.#token = undefined;
  }

  async #ask(): Promise<string> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('It did not answer.')), PROVIDER_TIMEOUT_MS);
    });
    try {
      this.#token = (await Promise.race([this.provider(), timeout])) || undefined;
    } catch (cause) {
      // The portal may only be out of reach. The gateway will say when the old token has run out.
      if (!this.#token)
        throw new SunroomError('provider_failed', 'tokenProvider failed.', { cause });
    } finally {
      clearTimeout(timer);
    }
    if (!this.#token) throw new SunroomError('signed_out', 'tokenProvider gave no token.');
    if (typeof this.#token !== 'string' || !/^[!-~]+$/.test(this.#token)) {
      this.#token = undefined;
      throw new SunroomError('provider_failed', 'tokenProvider must give a JWT, as a string.');
    }
    this.#keepUntilMs = Date.now() + KEEP_MS;
    return this.#token;
  }
}
