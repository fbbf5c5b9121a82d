import { text } from 'node:stream/consumers';
import type { Limits } from '../../domain/limits/settings.js';
import { DatabaseUnavailableError } from '../../platform/database/unavailable.js';
import type { SocketServer } from '../sockets/server.js';
import type { ClientInfo } from '../sockets/socket.js';
import { SocketCredential } from './credential.js';
import { HttpWire } from './http-wire.js';
import { Relay, type RelayDeps, type RelayTarget } from './relay.js';

/** A request to an open socket, as JSON that can go to another node. */
export type SocketRequest = { origin: string | undefined } & (
  | { type: 'send'; offset: number; base64: string; closes: boolean }
  | { type: 'receive'; offset: number; mayHold: boolean }
);

export type SocketAnswer<Events = string | ReadableStream<Uint8Array>> =
  | { type: 'sent'; received: number }
  | { type: 'events'; events: Events; isRepeat: boolean }
  | { type: 'refused'; reason: 'lost' | 'again' | 'origin' | 'offset' };

type HttpSocketDeps = RelayDeps & {
  server: Pick<SocketServer, 'admit' | 'checkRoom'>;
  settings: { limits: Limits };
};

interface HeldSocket extends RelayTarget {
  wire: HttpWire;
  origin: string | undefined;
}

/** A socket over HTTP lives on the node that opened it. Its requests may reach any node. */
export class HttpSockets {
  private readonly held = new Map<string, HeldSocket>();
  private readonly relay: Relay;

  constructor(private readonly deps: HttpSocketDeps) {
    this.relay = new Relay(deps, (socketId) => this.held.get(socketId));
  }

  get count(): number {
    return this.held.size;
  }

  /** Throws `rate_limited` where a WebSocket would be refused. Returns a refund. */
  checkRoom(address: string): () => void {
    return this.deps.server.checkRoom(address);
  }

  /** The new socket's first events. */
  open(client: ClientInfo, mayHold: boolean): ReadableStream<Uint8Array> {
    const { nodeId, settings, server } = this.deps;
    const credential = SocketCredential.create(nodeId);
    const { socketId } = credential;
    const wire = new HttpWire(settings.limits, credential.reveal(), () => {
      this.held.delete(socketId);
    });
    const socket: HeldSocket = {
      wire,
      credential,
      origin: client.origin,
      answer: (request) => this.answerRelayed(socket, request),
    };
    this.held.set(socketId, socket);
    server.admit(wire, client);
    return wire.read(0, mayHold ? 'trial' : 'now');
  }

  async handle(credential: SocketCredential, request: SocketRequest): Promise<SocketAnswer> {
    if (credential.nodeId === this.deps.nodeId) {
      const socket = this.held.get(credential.socketId);
      if (!socket) return { type: 'refused', reason: 'lost' };
      return this.answer(socket, request, socket.wire.downlink.canStream);
    }
    try {
      const relayed = await this.relay.ask(credential, JSON.stringify(request));
      if (typeof relayed === 'string') return { type: 'refused', reason: relayed };
      return JSON.parse(relayed.answer) as SocketAnswer<string>;
    } catch (error) {
      // The repeat may reach the socket's own node, which needs no database to answer.
      if (error instanceof DatabaseUnavailableError) return { type: 'refused', reason: 'again' };
      throw error;
    }
  }

  stop(): Promise<void> {
    return this.relay.stop();
  }

  /** Never a stream: the client asks again, and so comes to this node sooner or later. */
  private async answerRelayed(socket: HeldSocket, request: string): Promise<string> {
    const answer = this.answer(socket, JSON.parse(request) as SocketRequest, false);
    if (answer.type !== 'events') return JSON.stringify(answer);
    return JSON.stringify({ ...answer, events: await text(answer.events) });
  }

  private answer(
    { wire, origin, credential }: HeldSocket,
    request: SocketRequest,
    canStream: boolean,
  ): SocketAnswer<ReadableStream<Uint8Array>> {
    // It may have closed while another node's request was being read.
    if (!this.held.has(credential.socketId)) return { type: 'refused', reason: 'lost' };
    if (request.origin !== origin) return { type: 'refused', reason: 'origin' };
    if (request.type === 'send') {
      wire.take(request.offset, Buffer.from(request.base64, 'base64'));
      if (request.closes) wire.terminate();
      return { type: 'sent', received: wire.receivedBytes };
    }
    const place = wire.downlink.judge(request.offset);
    if (place === 'impossible') return { type: 'refused', reason: 'offset' };
    const heldAs = canStream ? 'stream' : 'poll';
    const events = wire.read(request.offset, request.mayHold ? heldAs : 'now');
    return { type: 'events', events, isRepeat: place === 'repeat' };
  }
}
