import type { IncomingMessage } from 'node:http';
import type { Socket as NetSocket } from 'node:net';
import type { Duplex } from 'node:stream';
import { CAPABILITIES, SunroomError } from '@sunroom/core';
import { WebSocketServer, type ServerOptions } from 'ws';
import { clientAddress } from '../../domain/limits/client-address.js';
import type { RateLimiter } from '../../domain/limits/index.js';
import { maxFrameBytes } from '../../domain/limits/message-size.js';
import { toFailure } from '../../platform/failure.js';
import type { Services } from '../../platform/services.js';
import type { Feeds } from '../../runtime/fanout/feeds.js';
import { CloseCode } from './close-code.js';
import { Handshakes, type HandshakeDeps } from './handshakes.js';
import type { OpenSockets } from './open-sockets.js';
import { SessionWatch } from './session-watch.js';
import { ClientSocket, type ClientInfo, type SocketDeps } from './socket.js';
import { WebSocketWire } from './websocket-wire.js';
import type { Wire } from './wire.js';
import { WritePacer } from './write-pacer.js';

const ALIVE_CHECK_MS = 30_000;
/** How long a client gets to answer a close. */
const CLOSE_TIMEOUT_MS = 2000;

type ServerDeps = Omit<SocketDeps, 'onClose'> &
  HandshakeDeps &
  Pick<Services, 'db' | 'bus' | 'isDraining'> & {
    limiter: Pick<RateLimiter, 'takeRequest'>;
    sockets: OpenSockets;
    feeds: Pick<Feeds, 'unfollowAll'>;
    settings: { basePath: string; trustedProxies: readonly string[] };
  };

/** Accepts and closes sockets. An idle WebSocket has no timer and no query of its own. */
export class SocketServer {
  private readonly server: WebSocketServer;
  private readonly handshakes: Handshakes;
  private readonly socketDeps: SocketDeps;
  private readonly watch: SessionWatch;
  private readonly aliveCheck: NodeJS.Timeout;
  private readonly pacer = new WritePacer();
  private onEmpty: (() => void) | undefined;

  constructor(private readonly deps: ServerDeps) {
    this.server = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: maxFrameBytes(deps.settings.limits),
      closeTimeout: CLOSE_TIMEOUT_MS,
    } as ServerOptions);
    this.handshakes = new Handshakes(deps);
    this.socketDeps = {
      ...deps,
      handleFrame: async (socket, received) => {
        await deps.handleFrame(socket, received);
        if (socket.session) this.handshakes.remove(socket);
      },
      onClose: (socket) => void this.onClose(socket),
    };
    this.watch = new SessionWatch(deps, deps.sockets.all);
    this.aliveCheck = setInterval(() => {
      for (const socket of this.deps.sockets.all) socket.checkAlive();
    }, ALIVE_CHECK_MS).unref();
  }

  handleUpgrade(request: IncomingMessage, tcp: Duplex, head: Buffer): boolean {
    const { settings, isDraining } = this.deps;
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    if (path !== `${settings.basePath}/ws`) return false;
    if (isDraining()) {
      refuseUpgrade(tcp, '503 Service Unavailable');
      return true;
    }
    const client = {
      partner: new URLSearchParams(query).get('partner_identifier'),
      origin: request.headers.origin,
      address: clientAddress(request, settings.trustedProxies),
    };
    try {
      this.checkRoom(client.address);
    } catch (error) {
      if (!(error instanceof SunroomError)) throw error;
      const { retry_after } = toFailure(error);
      refuseUpgrade(tcp, '429 Too Many Requests', [`Retry-After: ${retry_after}`], error.message);
      return true;
    }
    this.server.handleUpgrade(request, tcp, head, (ws) => {
      ws.on('error', this.logError);
      this.admit(new WebSocketWire(ws, tcp as NetSocket, this.pacer), client);
    });
    return true;
  }

  /** Counts a try to connect, on either kind of wire, or throws `rate_limited`. Returns a refund. */
  checkRoom(address: string): () => void {
    const refund = this.deps.limiter.takeRequest(address, `${this.deps.settings.basePath}/ws`);
    this.handshakes.checkRoom(address);
    return refund;
  }

  admit(wire: Wire, client: ClientInfo): void {
    const socket = new ClientSocket(this.socketDeps, wire, client);
    this.deps.sockets.add(socket);
    this.handshakes.add(socket);
    socket.send({
      type: 'session.started',
      session_id: socket.id,
      capabilities: [...CAPABILITIES],
    });
  }

  async close(): Promise<void> {
    clearInterval(this.aliveCheck);
    await this.watch.stop();
    const { all } = this.deps.sockets;
    if (all.size === 0) return;
    for (const socket of all) socket.close(CloseCode.goingAway, 'The server is stopping');
    await new Promise<void>((resolve) => (this.onEmpty = resolve));
  }

  private readonly logError = (err: Error): void => {
    this.deps.log.debug({ err }, 'A socket broke');
  };

  private async onClose(socket: ClientSocket): Promise<void> {
    // What arrived before the close is still handled: a base client would never send it again.
    await socket.handled;
    this.deps.feeds.unfollowAll(socket);
    this.deps.sockets.remove(socket);
    this.handshakes.remove(socket);
    socket.releaseSlot?.();
    if (this.deps.sockets.all.size === 0) this.onEmpty?.();
  }
}

export function refuseUpgrade(
  tcp: Duplex,
  status: string,
  headers: string[] = [],
  words = '',
): void {
  const head = [`HTTP/1.1 ${status}`, 'Connection: close', ...headers].join('\r\n');
  tcp.on('error', () => tcp.destroy());
  tcp.end(`${head}\r\n\r\n${words}`, () => tcp.destroy());
}
