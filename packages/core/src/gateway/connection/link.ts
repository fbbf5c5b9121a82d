import { SunroomError, toSunroomError } from '../../errors.js';
import type { Timeouts, WebSocketLike } from '../../options.js';
import { bounded, deferred, type Deferred, type Timer } from '../../promises.js';
import type { Capability } from '../../protocol/capabilities.js';
import type { ClientFrame } from '../../protocol/client-frames.js';
import {
  decodeServerFrame,
  type ServerFrame,
  type ServerFrameOf,
} from '../../protocol/server-frames.js';
import { DeltaQueue } from './delta-queue.js';
import { Heartbeat } from './heartbeat.js';
import { isAnswerTo, refusalIn, type SentRequest } from './requests.js';

export interface LinkListener {
  /** Wraps the handling of messages that are read together. */
  batch(work: () => void): void;
  /** Gets every frame, with the request that it answers. What it throws rejects that request. */
  onFrame(frame: ServerFrame, sent?: SentRequest): void;
  onInvalid(error: SunroomError): void;
  onClose(error: SunroomError): void;
}

const SOCKET_OPEN = 1;
const CLOSE_GRACE_MS = 1000;

export function connectionLost(cause?: unknown): SunroomError {
  const message = 'The server cannot be reached. Check the network and "websocketUrl".';
  return new SunroomError('connection_lost', message, { cause });
}

/** One socket, from its opening to its close: frames out, frames in, and answers to requests. */
export class Link {
  readonly #socket: WebSocketLike;
  readonly #listener: LinkListener;
  readonly #requests = new Map<SentRequest, Deferred<ServerFrame>>();
  #capabilities: ReadonlySet<Capability> = new Set();
  #heartbeat?: Heartbeat;
  #pieces = '';
  #isClosed = false;
  #terminateTimer?: Timer;

  constructor(socket: WebSocketLike, listener: LinkListener) {
    this.#socket = socket;
    this.#listener = listener;
    const queue = new DeltaQueue((messages) =>
      listener.batch(() => messages.forEach((data) => this.#receive(data))),
    );
    const onLost = (): void => {
      queue.flush();
      this.close();
    };
    socket.addEventListener('message', (message) => queue.add(message));
    socket.addEventListener('error', onLost);
    socket.addEventListener('close', () => {
      onLost();
      clearTimeout(this.#terminateTimer);
    });
  }

  get isOpen(): boolean {
    return !this.#isClosed;
  }

  supports(capability: Capability): boolean {
    return this.#capabilities.has(capability);
  }

  /** Puts the extensions to use, once the handshake is over. */
  adopt(capabilities: ReadonlySet<Capability>, timeouts: Timeouts): void {
    this.#capabilities = capabilities;
    if (!capabilities.has('heartbeat')) return;
    this.#heartbeat = new Heartbeat(timeouts, {
      ping: () => this.send({ type: 'ping' }),
      backlog: () => this.#socket.bufferedAmount ?? 0,
      onDead: () => this.close(),
    });
  }

  /** False if the frame did not reach the socket; the link is then closed. */
  send(frame: ClientFrame): boolean {
    // A closing socket swallows what it is given.
    if ((this.#socket.readyState ?? SOCKET_OPEN) !== SOCKET_OPEN) this.close();
    if (this.#isClosed) return false;
    try {
      this.#socket.send(JSON.stringify(frame));
    } catch (cause) {
      this.close(connectionLost(cause));
    }
    return !this.#isClosed;
  }

  /** Sends a frame, and waits for its answer. Rejects for a refusal, or if the link closes first. */
  async request(sent: SentRequest, timeoutMs?: number): Promise<ServerFrame> {
    if (this.#isClosed) throw connectionLost();
    const answer = deferred<ServerFrame>();
    this.#requests.set(sent, answer);
    if (this.send(sent.frame)) this.#heartbeat?.expectAnswer();
    if (!timeoutMs) return answer.promise;
    return bounded(answer.promise, {
      timeoutMs,
      signal: sent.signal,
      onTimeout: () => {
        this.#requests.delete(sent);
        return new SunroomError('timeout', `The server did not answer ${sent.frame.type} in time.`);
      },
    });
  }

  ping(): void {
    this.#heartbeat?.ping();
  }

  /** Takes effect at once, without waiting for the other end. */
  close(error: SunroomError = connectionLost()): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#heartbeat?.stop();
    const socket = this.#socket;
    // The `ws` package would keep a process alive for 30 s, waiting for a dead peer.
    if (socket.terminate) {
      this.#terminateTimer = setTimeout(() => socket.terminate?.(), CLOSE_GRACE_MS);
    }
    socket.close(1000);
    for (const answer of this.#requests.values()) answer.reject(connectionLost(error));
    this.#requests.clear();
    this.#listener.onClose(error);
  }

  #receive(data: unknown): void {
    if (this.#isClosed) return;
    this.#heartbeat?.heard();
    const decoded = decodeServerFrame(data);
    if (decoded.status === 'invalid') {
      const message = `A frame from the server was ignored: ${decoded.reason}.`;
      this.#listener.onInvalid(new SunroomError('invalid_frame', message));
    } else if (decoded.status === 'ok') {
      if (decoded.frame.type === 'piece') this.#addPiece(decoded.frame);
      else this.#deliver(decoded.frame);
    }
  }

  /** A browser says nothing of a frame until it is whole, so a long one would pass for silence. */
  #addPiece({ data, last }: ServerFrameOf<'piece'>): void {
    const text = this.#pieces + data;
    this.#pieces = last ? '' : text;
    if (last) this.#receive(text);
  }

  #deliver(frame: ServerFrame): void {
    const [sent, answer] = this.#takeRequest(frame) ?? [];
    try {
      this.#listener.onFrame(frame, sent);
      const refused = sent && refusalIn(frame, sent.frame);
      if (refused) answer?.reject(refused);
      else answer?.resolve(frame);
    } catch (cause) {
      const error = toSunroomError(cause, 'invalid_frame', `${frame.type} could not be used.`);
      if (answer) answer.reject(error);
      else this.#listener.onInvalid(error);
    }
  }

  #takeRequest(frame: ServerFrame): [SentRequest, Deferred<ServerFrame>] | undefined {
    for (const request of this.#requests) {
      if (!isAnswerTo(request[0].frame, frame)) continue;
      this.#requests.delete(request[0]);
      return request;
    }
    return undefined;
  }
}
