import type { WebSocketLike } from '../../../options.js';
import type { Settings } from '../../settings.js';
import { claimConnection } from './connection-share.js';
import { pause } from './pause.js';
import { hasEvents, readEvents, type SocketEvent } from './read-events.js';
import { UnsentBytes } from './unsent-bytes.js';

const [CONNECTING, OPEN, CLOSING, CLOSED] = [0, 1, 2, 3];
const RETRY_MS = 100;
/** Failures in a row that end the socket. */
const MAX_FAILURES = 3;
/** A 503 may only mean that this node cannot reach the socket's, and the next try may reach that. */
const MAX_UNAVAILABLE = 12;
const SEND_TIMEOUT_MS = 10_000;
/** The waits between requests that come back empty at once, as in a tab that may hold none open. */
const SHORTEST_POLL_MS = 100;
const LONGEST_POLL_MS = 2000;
/** The gateway drops a socket that has asked nothing for 30 s, even one that is slowly reading. */
const REASSURE_MS = 25_000;

/** Not the client's own `page`, which a bundler would then put in a third file that both load. */
const page = globalThis as Partial<
  Record<'addEventListener' | 'removeEventListener', (type: string, listener: () => void) => void>
>;

type Listener = (event: { data: unknown }) => void;

/** Keeps count of the requests in one direction that have failed in a row. */
class Failures {
  count = 0;

  /** Whether to try again. `response` is undefined if none came, or if it was cut. */
  allowAnother(response: Response | undefined): boolean {
    const status = response?.status ?? 500;
    return status >= 500 && ++this.count < (status === 503 ? MAX_UNAVAILABLE : MAX_FAILURES);
  }
}

/**
 * A socket made of HTTP requests. Each says where in its direction it stands, so that any of them
 * can be cut, repeated, or taken by another node, and no frame is lost or doubled.
 */
export class HttpSocket implements WebSocketLike {
  readyState = CONNECTING;
  readonly #settings: Settings;
  readonly #listeners: [type: string, listener: Listener][] = [];
  readonly #unsent = new UnsentBytes();
  readonly #receiving = new AbortController();
  /** Aborts the request that is sending. */
  #sending?: AbortController;
  /** Ends the wait between two polls. */
  #resting?: AbortController;
  #credential = '';
  #eventCount = 0;
  #pollMs = SHORTEST_POLL_MS;
  #askedAtMs = Date.now();

  /** `onRefused` gets an answer that opened no socket. */
  constructor(settings: Settings, onRefused: (response: Response) => void) {
    this.#settings = settings;
    page.addEventListener?.('pagehide', this.#leave);
    void this.#receiveAll(onRefused);
  }

  get bufferedAmount(): number {
    return this.#unsent.length;
  }

  addEventListener(type: string, listener: Listener): void {
    this.#listeners.push([type, listener]);
  }

  send(frame: string): void {
    if (this.readyState !== OPEN) return;
    this.#unsent.add(frame);
    void this.#sendAll();
  }

  /** What has been given to `send` still leaves. */
  close(): void {
    if (this.readyState === CONNECTING) this.terminate();
    if (this.readyState !== OPEN) return;
    this.readyState = CLOSING;
    this.#stopReceiving();
    void this.#sendAll();
  }

  terminate(): void {
    if (this.readyState === CLOSED) return;
    this.readyState = CLOSED;
    this.#stopReceiving();
    this.#sending?.abort();
    this.#emit('close');
  }

  /** A browser closes a page's WebSockets. Nothing else would tell the gateway of this one. */
  readonly #leave = (): void => {
    this.close();
    this.#emit('error');
  };

  #stopReceiving(): void {
    page.removeEventListener?.('pagehide', this.#leave);
    this.#receiving.abort();
    this.#resting?.abort();
  }

  #emit(type: string, data?: string): void {
    for (const [wanted, listener] of this.#listeners) if (wanted === type) listener({ data });
  }

  #post(path: string, headers: Record<string, string>, init: RequestInit): Promise<Response> {
    this.#askedAtMs = Date.now();
    const url = `${this.#settings.httpUrl}/sdk/socket${path}`;
    return (this.#settings.fetch ?? fetch)(url, { ...init, method: 'POST', headers });
  }

  #position(offset: number): Record<string, string> {
    return { 'x-sunroom-socket': this.#credential, 'x-sunroom-offset': String(offset) };
  }

  async #receiveAll(onRefused: (response: Response) => void): Promise<void> {
    const { signal } = this.#receiving;
    const failures = new Failures();
    while (!signal.aborted) {
      const [countBefore, startedMs] = [this.#eventCount, Date.now()];
      const outcome = await this.#receiveOnce(signal);
      if (signal.aborted) return;
      const hasNews = this.#eventCount > countBefore;
      if (hasNews || outcome === 'ended') failures.count = 0;
      if (hasNews) this.#pollMs = SHORTEST_POLL_MS;

      if (this.readyState === CONNECTING) {
        if (typeof outcome === 'object') onRefused(outcome);
        return this.terminate();
      } else if (outcome !== 'ended') {
        if (!failures.allowAnother(outcome === 'cut' ? undefined : outcome))
          return this.terminate();
        await pause(RETRY_MS * (failures.count - 1), signal);
      } else if (!hasNews && Date.now() - startedMs < LONGEST_POLL_MS) {
        const waitMs = this.#pollMs;
        this.#pollMs = Math.min(2 * waitMs, LONGEST_POLL_MS);
        await pause(waitMs, (this.#resting = new AbortController()).signal);
      }
    }
  }

  /** The first request opens the socket. A `Response` is a refusal. */
  async #receiveOnce(signal: AbortSignal): Promise<'ended' | 'cut' | Response> {
    const { httpUrl, partnerIdentifier } = this.#settings;
    const release = await claimConnection(httpUrl);
    const hold = { 'x-sunroom-hold': release ? '1' : '0' };
    const query = `?partner_identifier=${encodeURIComponent(partnerIdentifier)}`;
    try {
      const response = await (this.#credential
        ? this.#post('/receive', { ...this.#position(this.#eventCount), ...hold }, { signal })
        : this.#post(query, hold, { signal }));
      if (!hasEvents(response)) {
        await response.body?.cancel();
        return response;
      }
      await readEvents(response, (event) => this.#handle(event));
      return 'ended';
    } catch {
      return 'cut';
    } finally {
      release?.();
    }
  }

  #handle({ name, data }: SocketEvent): void {
    if (this.#receiving.signal.aborted) return;
    this.#eventCount++;
    if (!name) {
      this.#emit('message', data);
      if (Date.now() - this.#askedAtMs > REASSURE_MS) void this.#sendAll();
    } else if (name === 'open') {
      this.#credential = data;
      this.readyState = OPEN;
    } else if (name === 'close') {
      // The gateway takes nothing more, and waits to hear that the close has arrived.
      this.#unsent.confirm(Infinity);
      this.close();
      this.#emit('error');
    }
  }

  /** One request at a time keeps the frames in order. With none to send, it is a sign of life. */
  async #sendAll(): Promise<void> {
    if (this.#sending) return;
    const unsent = this.#unsent;
    const failures = new Failures();
    do {
      const controller = (this.#sending = new AbortController());
      const body = unsent.nextBody();
      const end = unsent.offset + body.length;
      const closes = this.readyState === CLOSING && body.length === unsent.length;
      const outcome = await this.#sendOnce(body, closes, controller);
      if (closes || this.readyState === CLOSED) return this.terminate();

      if (typeof outcome === 'number') {
        failures.count = 0;
        unsent.confirm(outcome);
        this.#pollMs = SHORTEST_POLL_MS;
        this.#resting?.abort();
      } else if (!failures.allowAnother(outcome)) {
        return this.terminate();
      }
      // Either the request failed, or the gateway has no room just now.
      if (unsent.offset < end) await pause(RETRY_MS * (failures.count || 2), controller.signal);
    } while (unsent.length > 0 ? this.readyState !== CLOSED : this.readyState === CLOSING);
    this.#sending = undefined;
  }

  /** How many bytes the gateway has. A `Response` is a refusal, and undefined no answer at all. */
  async #sendOnce(
    body: Uint8Array<ArrayBuffer>,
    closes: boolean,
    controller: AbortController,
  ): Promise<number | Response | undefined> {
    const headers = {
      ...this.#position(this.#unsent.offset),
      'content-type': 'application/octet-stream',
      'x-sunroom-close': closes ? '1' : '0',
    };
    const timer = setTimeout(() => controller.abort(), SEND_TIMEOUT_MS);
    try {
      const init = { body, signal: controller.signal, keepalive: closes };
      const response = await this.#post('/send', headers, init);
      const text = await response.text();
      if (!response.ok) return response;
      const { received } = JSON.parse(text) as { received?: unknown };
      return typeof received === 'number' ? received : response;
    } catch {
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}
