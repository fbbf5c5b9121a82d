import { SunroomError } from '../../errors.js';
import type { WebSocketLike } from '../../options.js';
import { bounded, type Timer } from '../../promises.js';
import { page } from '../page.js';
import type { Settings } from '../settings.js';
import { withTabStorage } from '../tab-storage.js';
import type * as Fallback from './fallback/http-fallback.js';
import { callHttp } from './http.js';
import { connectionLost } from './link.js';

/** After this long without a greeting, a proxy may have swallowed the upgrade. */
const DOUBT_AFTER_MS = 1000;
/**
 * How many failures go unchecked after a trial has shown that WebSockets work. A balancer with a dead
 * node hands out connections in turn, and the checks could take every turn of the living one.
 */
const TRUSTED_TRIES = 2;
const CHECK_TIMEOUT_MS = 5000;
const LOAD_TIMEOUT_MS = 15_000;

/** `onRefused` gives a reason that the socket's own events cannot carry. */
export type SocketOpener = (onRefused: (error: SunroomError) => void) => WebSocketLike;

/** Loads `ws` where there is no WebSocket, as on Node 20. */
async function webSocketOpener(settings: Settings): Promise<() => WebSocketLike> {
  // The global is read late, so that a test's mock of it is seen.
  const Socket = settings.WebSocket ?? page.WebSocket ?? (await import('ws')).default;
  return () => {
    try {
      return new Socket(settings.socketUrl) as WebSocketLike;
    } catch (cause) {
      const message = 'No socket to "websocketUrl" is allowed here. An https page needs wss.';
      throw new SunroomError('invalid_option', message, { cause });
    }
  };
}

function loadFallback(): Promise<typeof Fallback> {
  const bounds = { timeoutMs: LOAD_TIMEOUT_MS, onTimeout: connectionLost };
  return bounded(import('./fallback/http-fallback.js'), bounds);
}

/** Chooses what each socket is made of: a WebSocket, or HTTP requests where those are blocked. */
export class Wires {
  readonly #settings: Settings;
  readonly #onFallBack: () => void;
  readonly #storageKey: string;
  /** Only for a choice that the tab's storage could not take. */
  #hasFallenBack = false;
  /** Set while a WebSocket that may be given up for HTTP has not been greeted. */
  #doubt?: Timer;
  #check?: AbortController;
  #trustedTriesLeft = 0;

  constructor(settings: Settings, onFallBack: () => void) {
    this.#settings = settings;
    this.#onFallBack = onFallBack;
    this.#storageKey = `${settings.storageKey}:http`;
  }

  async opener(): Promise<SocketOpener> {
    const { connectWith } = this.#settings;
    const isAuto = !connectWith || connectWith === 'auto';
    if (connectWith === 'http' || (isAuto && this.#remembersHttp())) return this.#httpOpener();
    const open = await webSocketOpener(this.#settings);
    return () => {
      const socket = open();
      if (isAuto) this.#doubtSoon();
      return socket;
    };
  }

  /** The newest socket has had a frame. */
  greeted(): void {
    this.#trustedTriesLeft = 0;
    if (this.#doubt !== undefined) this.stop();
  }

  /** The newest socket has failed to open a session. */
  failed(): void {
    if (this.#trustedTriesLeft > 0) this.#trustedTriesLeft--;
    else if (this.#doubt !== undefined) void this.#checkForBlock();
    this.#endDoubt();
  }

  stop(): void {
    this.#endDoubt();
    this.#check?.abort();
  }

  async #httpOpener(): Promise<SocketOpener> {
    this.#endDoubt();
    const { HttpSocket } = await loadFallback().catch((error: unknown) => {
      this.#remember(false);
      throw error;
    });
    return (onRefused) =>
      new HttpSocket(this.#settings, ({ status, headers }) => {
        // The server has no such route, so only a WebSocket can work.
        if (status < 500 && status !== 429) this.#remember(false);
        const message = `The server opened no socket over HTTP. It answered with status ${status}.`;
        const retryAfterMs = Number(headers.get('retry-after')) * 1000 || undefined;
        onRefused(new SunroomError('connection_lost', message, { retryAfterMs }));
      });
  }

  #doubtSoon(): void {
    clearTimeout(this.#doubt);
    this.#doubt = setTimeout(() => void this.#checkForBlock(), DOUBT_AFTER_MS);
  }

  #endDoubt(): void {
    clearTimeout(this.#doubt);
    this.#doubt = undefined;
  }

  /** WebSockets are blocked only if they fail while the gateway says over HTTP that it takes them. */
  async #checkForBlock(): Promise<void> {
    if (this.#check) return;
    const settings = this.#settings;
    const { signal } = (this.#check = new AbortController());
    const url = `${settings.httpUrl}/sdk/socket`;
    const call = { url, signal, timeoutMs: CHECK_TIMEOUT_MS, refusedAs: 'unsupported' } as const;
    const isGatewayUp = async (): Promise<boolean> =>
      (await callHttp(settings, call)).accepts_sockets === true;
    try {
      if (!(await isGatewayUp())) return;
      const { tryWebSockets } = await loadFallback();
      const open = await webSocketOpener(settings);
      const onVerdict = (isBlocked: boolean): void => this.#decide(isBlocked);
      if (await tryWebSockets({ open, signal, isGatewayUp, onVerdict })) {
        this.#trustedTriesLeft = TRUSTED_TRIES;
      }
    } catch (error) {
      // A swallowed upgrade does not fail, so nothing else would ask again soon.
      const mayPass = !(error instanceof SunroomError) || error.retryable;
      if (mayPass && !signal.aborted && this.#doubt !== undefined) this.#doubtSoon();
    } finally {
      this.#check = undefined;
    }
  }

  #decide(isBlocked: boolean): void {
    this.#remember(isBlocked);
    if (!isBlocked) return;
    this.#settings.logger?.warn?.('sunroom: WebSockets are blocked; connecting over HTTP');
    this.#onFallBack();
  }

  #remembersHttp(): boolean {
    const stored = withTabStorage(this.#settings, (storage) => storage.getItem(this.#storageKey));
    return this.#hasFallenBack || !!stored;
  }

  #remember(usesHttp: boolean): void {
    const isStored = withTabStorage(this.#settings, (storage) => {
      if (usesHttp) storage.setItem(this.#storageKey, '1');
      else storage.removeItem(this.#storageKey);
      return true;
    });
    this.#hasFallenBack = usesHttp && !isStored;
  }
}
