import type { WebSocketConstructor } from '@sunroom/core';
import { HttpTap } from './http-tap.js';

const KEPT = 150;
const OUTAGE_MS = 3000;
/** These come in long runs, which are shown as one line. */
const PIECES = new Set(['response.output_text.delta', 'response.work']);
const SECRETS = new Set(['token', 'resume_token', 'next_resume_token', 'otp']);
const LONGEST_VALUE = 300;

export interface TappedFrame {
  id: number;
  direction: 'sent' | 'received' | 'closed';
  type: string;
  /** How many frames in a row this stands for. */
  count: number;
  body?: unknown;
}

export interface Wire {
  /** Newest first. */
  frames: readonly TappedFrame[];
  isCut: boolean;
  /** Of the newest socket that opened. */
  isOverHttp: boolean;
}

/** Keeps credentials off a screen that may be shared, and files out of memory. */
function forDisplay(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (SECRETS.has(key)) return '(hidden)';
  return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
}

/** Watches a client's sockets, and cuts them on request, through its `WebSocket` and `fetch` options. */
export class Wiretap {
  #wire: Wire = { frames: [], isCut: false, isOverHttp: false };
  #blocksWebSockets = false;
  #nextId = 0;
  readonly #sockets = new Set<WebSocket>();
  /** A reply may still arrive on these, for someone who has left. */
  readonly #signedOut = new Set<WebSocket | string>();
  readonly #listeners = new Set<() => void>();

  readonly WebSocket: WebSocketConstructor = tappedSocket({
    onSend: (socket, data) => this.#record(socket, 'sent', data),
    onOpening: (socket) => this.#watch(socket),
  });

  readonly http = new HttpTap({
    isCut: () => this.#wire.isCut,
    onOpen: () => this.#update({ isOverHttp: true }),
    onFrame: (...frame) => this.#record(...frame),
  });

  getWire = (): Wire => this.#wire;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  clear(): void {
    this.#update({ frames: [] });
  }

  /** Closes the sockets, and every new one for a few seconds, as a tunnel would. */
  async cut(): Promise<void> {
    this.#update({ isCut: true });
    for (const socket of this.#sockets) socket.close();
    this.http.endSockets();
    await new Promise((resolve) => setTimeout(resolve, OUTAGE_MS));
    this.#update({ isCut: false });
  }

  /** Closes every WebSocket, as some proxies do, or lets them through again. */
  blockWebSockets(isBlocked: boolean): void {
    if (isBlocked === this.#blocksWebSockets) return;
    this.#blocksWebSockets = isBlocked;
    if (isBlocked) {
      for (const socket of this.#sockets) socket.close();
    } else {
      forgetFallback();
      this.http.endSockets();
    }
  }

  #watch(socket: WebSocket): void {
    if (this.#wire.isCut || this.#blocksWebSockets) return socket.close();
    this.#sockets.add(socket);
    socket.addEventListener('open', () => this.#update({ isOverHttp: false }));
    socket.addEventListener('message', ({ data }) =>
      this.#record(socket, 'received', String(data)),
    );
    socket.addEventListener('close', ({ code }) => {
      this.#sockets.delete(socket);
      this.#add({ direction: 'closed', type: 'socket closed', body: { code } });
    });
  }

  #record(socket: WebSocket | string, direction: 'sent' | 'received', data: string): void {
    if (this.#signedOut.has(socket)) return;
    const body = JSON.parse(data, forDisplay) as { type: string };
    if (body.type === 'auth.signout') this.#signedOut.add(socket);
    this.#add({ direction, type: body.type, body });
  }

  #add(frame: Omit<TappedFrame, 'id' | 'count'>): void {
    const [last, ...earlier] = this.#wire.frames;
    const frames =
      PIECES.has(frame.type) && last?.type === frame.type
        ? [{ ...last, ...frame, count: last.count + 1 }, ...earlier]
        : [{ ...frame, id: this.#nextId++, count: 1 }, ...this.#wire.frames];
    this.#update({ frames: frames.slice(0, KEPT) });
  }

  #update(change: Partial<Wire>): void {
    this.#wire = { ...this.#wire, ...change };
    for (const listener of this.#listeners) listener();
  }
}

/** A client keeps to HTTP for the life of its tab. Here the switch is meant to work both ways. */
function forgetFallback(): void {
  try {
    const keys = Object.keys(sessionStorage).filter((key) => /^sunroom:.*:http$/.test(key));
    for (const key of keys) sessionStorage.removeItem(key);
  } catch {
    // Storage is blocked, so a reload forgets it.
  }
}

function tappedSocket(tap: {
  onOpening(socket: WebSocket): void;
  onSend(socket: WebSocket, data: string): void;
}): WebSocketConstructor {
  return class extends WebSocket {
    constructor(url: string) {
      super(url);
      tap.onOpening(this);
    }

    override send(data: string): void {
      tap.onSend(this, data);
      super.send(data);
    }
  };
}
