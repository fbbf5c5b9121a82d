import { SunroomError } from '../../errors.js';
import { bounded, deferred, type Timer } from '../../promises.js';
import type { Capability } from '../../protocol/capabilities.js';
import type { ServerFrame } from '../../protocol/server-frames.js';
import type { Settings } from '../settings.js';
import type { TransportHost } from '../../transport/host.js';
import type { ConnectionStatus } from '../../types.js';
import { backoffMs } from './backoff.js';
import { Handshake, type Greeting, type SessionOffer } from './handshake.js';
import { connectionLost, Link } from './link.js';
import type { SentRequest } from './requests.js';
import { Wires } from './wires.js';

const HANDSHAKE_TIMEOUT_MS = 15_000;
const HEALTHY_AFTER_MS = 10_000;

export interface ConnectionListener {
  /** Whether a lost socket is worth opening again. */
  isNeeded(): boolean;
  beforeConnect(): Promise<unknown> | undefined;
  sessionOffer(): SessionOffer;
  onOpen(greeting: Greeting): void;
  onFrame(frame: ServerFrame, link: Link, sent?: SentRequest): void;
  onLost(link: Link): void;
  onRefused(error: SunroomError): void;
}

type Phase =
  | { name: 'idle' }
  | { name: 'dialing'; link?: Link }
  | { name: 'open'; link: Link; sinceMs: number }
  | { name: 'waiting'; timer: Timer }
  | { name: 'failed' | 'closed'; error: SunroomError };

/** Keeps a link open for as long as one is needed. */
export class Connection {
  /** Why it is reconnecting, or has failed. */
  error?: SunroomError;
  readonly #settings: Settings;
  readonly #host: TransportHost;
  readonly #listener: ConnectionListener;
  readonly #wires: Wires;
  #phase: Phase = { name: 'idle' };
  #failures = 0;
  #lastLink?: Link;
  #opening = deferred<Link>();

  constructor(settings: Settings, host: TransportHost, listener: ConnectionListener) {
    this.#settings = settings;
    this.#host = host;
    this.#listener = listener;
    this.#wires = new Wires(settings, () => {
      if (this.#phase.name === 'dialing' || this.#phase.name === 'waiting') void this.#dial();
    });
  }

  get link(): Link | null {
    return this.#phase.name === 'open' ? this.#phase.link : null;
  }

  /** By the last handshake, so it also holds while offline. */
  supports(capability: Capability): boolean {
    return this.#lastLink?.supports(capability) ?? false;
  }

  /** Starts connecting, unless that is under way. Throws once the connection is over for good. */
  demand(): void {
    if ('error' in this.#phase) throw this.#phase.error;
    if (this.#phase.name !== 'idle') return;
    this.#show('connecting');
    void this.#dial();
  }

  async whenOpen(signal: AbortSignal): Promise<Link> {
    signal.throwIfAborted();
    this.demand();
    return this.link ?? bounded(this.#opening.promise, { signal });
  }

  /** Skips the backoff, or checks that the open socket lives. */
  wake(): void {
    this.link?.ping();
    if (this.#phase.name === 'waiting') void this.#dial();
  }

  /** Like `wake`, and also tries again after a refusal. */
  retry(): void {
    if (this.#phase.name === 'failed') this.#enter({ name: 'idle' });
    this.demand();
    this.wake();
  }

  /** Gives the socket up, so that the next one starts afresh. The caller closes an open one. */
  release(): Link | null {
    const { link } = this;
    if ('error' in this.#phase) return null;
    this.#enter({ name: 'idle' });
    this.#wires.stop();
    this.#show('idle');
    // After the caller has finished changing who the client is.
    queueMicrotask(() => {
      if (this.#phase.name === 'idle' && this.#listener.isNeeded()) this.demand();
    });
    return link;
  }

  close(error: SunroomError): void {
    this.#end('closed', error);
  }

  #show(status: ConnectionStatus, error?: SunroomError): void {
    this.error = error;
    this.#host.emit({ type: 'connection', state: { status, error } });
  }

  #enter(next: Phase): void {
    const previous = this.#phase;
    this.#phase = next;
    if (previous.name === 'waiting') clearTimeout(previous.timer);
    if (previous.name === 'dialing' && next.name !== 'open') previous.link?.close();
    if (previous.name === 'open') this.#listener.onLost(previous.link);
  }

  #end(name: 'failed' | 'closed', error: SunroomError): void {
    const { link } = this;
    this.#enter({ name, error });
    link?.close();
    this.#wires.stop();
    this.#show(name, name === 'failed' ? error : undefined);
    this.#opening.reject(error);
    this.#opening = deferred();
  }

  async #dial(): Promise<void> {
    const phase: Phase = { name: 'dialing' };
    this.#enter(phase);
    try {
      await this.#listener.beforeConnect();
      const openSocket = await this.#wires.opener();
      if (this.#phase !== phase) return;
      const handshake = new Handshake(this.#settings, () => this.#listener.sessionOffer());
      const greeted = deferred();
      const socket = openSocket((error) => greeted.reject(error));
      const link: Link = new Link(socket, {
        batch: (work) => this.#host.batch(work),
        onInvalid: (error) => this.#host.emit({ type: 'error', error }),
        onFrame: (frame, sent) => {
          if (this.link === link) return this.#listener.onFrame(frame, link, sent);
          // A link that was given up speaks for nobody.
          if (this.#phase !== phase) return;
          this.#wires.greeted();
          const result = handshake.receive(frame, link);
          if (result instanceof SunroomError) return greeted.reject(result);
          if (!result) return;
          greeted.resolve();
          this.#open(link, result);
        },
        onClose: (error) => {
          greeted.reject(connectionLost(error));
          if (this.link === link) this.#recover(error);
        },
      });
      phase.link = link;
      await bounded(greeted.promise, {
        timeoutMs: HANDSHAKE_TIMEOUT_MS,
        onTimeout: () =>
          new SunroomError('timeout', 'The server did not answer the handshake in time.'),
      });
    } catch (cause) {
      if (this.#phase !== phase) return;
      const error = cause instanceof SunroomError ? cause : connectionLost(cause);
      this.#wires.failed();
      if (error.retryable) return this.#recover(error);
      this.#end('failed', error);
      this.#host.emit({ type: 'error', error });
      this.#listener.onRefused(error);
    }
  }

  #open(link: Link, greeting: Greeting): void {
    this.#enter({ name: 'open', link, sinceMs: Date.now() });
    this.#lastLink = link;
    this.#show('open');
    this.#listener.onOpen(greeting);
    this.#opening.resolve(link);
    this.#opening = deferred();
  }

  #recover(error: SunroomError): void {
    const previous = this.#phase;
    if (previous.name === 'open' && Date.now() - previous.sinceMs >= HEALTHY_AFTER_MS) {
      this.#failures = 0;
    }
    this.#enter({ name: 'idle' });
    if (!this.#listener.isNeeded()) return this.#show('idle');
    const waitMs = Math.max(backoffMs(this.#failures++), error.retryAfterMs ?? 0);
    this.#enter({ name: 'waiting', timer: setTimeout(() => void this.#dial(), waitMs) });
    this.#show('reconnecting', error);
  }
}
