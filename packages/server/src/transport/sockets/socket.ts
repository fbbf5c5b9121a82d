import { randomUUID } from 'node:crypto';
import { setImmediate as nextLoopTurn } from 'node:timers/promises';
import { decodeClientFrame, type Capability, type ServerFrame } from '@sunroom/core';
import type { Actor } from '../../domain/conversations/access.js';
import type { ByteBudget, Claim } from '../../domain/limits/byte-budget.js';
import type { Caller } from '../../domain/limits/index.js';
import type { Limits } from '../../domain/limits/settings.js';
import { withoutPeople } from '../../domain/people/older-clients.js';
import type { Services } from '../../platform/services.js';
import type { Subscriber } from '../../runtime/fanout/follower.js';
import { CloseCode } from './close-code.js';
import { FrameMeter, type MeteredSocket } from './frame-meter.js';
import { FrameWriter } from './frame-writer.js';
import { readFrame, type ReadFrame } from './read-frame.js';
import type { SocketSession } from './socket-session.js';
import type { Wire, WireListener } from './wire.js';

/** With this much still to be handled, the socket is not read, which slows the sender. */
const MAX_BACKLOG_FRAMES = 256;
const MAX_BACKLOG_BYTES = 1024 * 1024;
/** A frame this short may be a `ping`, so it is decoded ahead of the queue. */
const PING_BYTES = 128;
/** After a chunk this large, other sockets get their turn. Node would read 32 of them in a row. */
const LARGE_CHUNK_BYTES = 32 * 1024;

export type Received = Exclude<ReadFrame, { status: 'unknown' }>;

export interface SocketDeps extends Pick<Services, 'log' | 'now'> {
  settings: { limits: Limits };
  /** Shared by the node's sockets. */
  frameBudget: ByteBudget;
  /** Must never reject. */
  handleFrame(socket: ClientSocket, received: Received): Promise<void>;
  onClose(socket: ClientSocket): void;
}

/** What the opening request said. */
export interface ClientInfo {
  partner: string | null;
  origin: string | undefined;
  address: string;
}

/** One client's connection, on either kind of wire. Its frames are handled one at a time, in order. */
export class ClientSocket implements Subscriber, WireListener, MeteredSocket {
  readonly id = randomUUID();
  session: SocketSession | undefined;
  releaseSlot: (() => void) | undefined;
  /** Settles when every frame so far has been handled. */
  handled: Promise<void> | undefined;

  private readonly meter: FrameMeter;
  private readonly writer: FrameWriter;
  private halted = false;
  private backlogFrames = 0;
  private backlogBytes = 0;
  /** The next frame waits until the client has read more of its answers. */
  private isAwaitingDrain = false;
  private isYielding = false;
  /** What has arrived so far. Undefined once `sdk.session.create` has. */
  private handshakeBytes: number | undefined = 0;
  private heardAtLastCheck = -1;
  private unreadAtLastCheck = 0;

  constructor(
    private readonly deps: SocketDeps,
    private readonly wire: Wire,
    readonly client: ClientInfo,
  ) {
    this.writer = new FrameWriter(wire, deps.settings.limits.unreadBytes);
    this.meter = new FrameMeter(deps.frameBudget, this);
    wire.listen(this);
  }

  get sessionId(): string | undefined {
    return this.session?.id;
  }

  get userId(): string | undefined {
    return this.session?.user?.id;
  }

  has(capability: Capability): boolean {
    return this.session?.capabilities.includes(capability) ?? false;
  }

  hasExpiredToken(): boolean {
    const expiresAtMs = this.session?.user?.tokenExpiresAtMs;
    return expiresAtMs !== undefined && expiresAtMs <= this.deps.now();
  }

  /** Whom the rate limits count the socket's frames against. */
  callerFor({ partner, user, sessionId }: Actor): Caller {
    return { partner, owner: user?.id ?? sessionId, address: this.client.address };
  }

  send(frame: ServerFrame): void {
    this.write(JSON.stringify(this.has('people') ? frame : withoutPeople(frame)));
    this.wire.flush?.();
  }

  sendDelta(json: string): void {
    this.write(json);
    this.wire.gather?.();
  }

  signOut(): void {
    this.send({ type: 'auth.signed_out' });
    this.close(CloseCode.normal, 'Signed out');
  }

  askToReconnect(): void {
    this.close(CloseCode.reconnect, 'Connect again');
  }

  /** No frame is handled after this, so what the client repeats keeps its order. */
  close(code: number, reason: string): void {
    this.halted = true;
    this.wire.close(code, reason);
  }

  /** Drops a socket that has said nothing since the last call, or still has no session. */
  checkAlive(): void {
    const { heardCount, unreadBytes } = this.wire;
    const isFirstCheck = this.heardAtLastCheck < 0;
    const isBeingServed = this.isAwaitingDrain
      ? unreadBytes !== this.unreadAtLastCheck
      : this.backlogFrames > 0;
    const isSilent = heardCount === this.heardAtLastCheck && !isBeingServed && this.meter.mayRead;
    // Waiting for room is no silence, and the time after it is counted afresh.
    this.heardAtLastCheck = this.meter.mayRead ? heardCount : 0;
    this.unreadAtLastCheck = unreadBytes;
    if (!isFirstCheck && (isSilent || !this.session)) this.wire.terminate();
    else this.wire.ping();
  }

  onChunk(bytes: number): void {
    this.meter.count(bytes);
  }

  onOverhead(bytes: number): void {
    this.meter.discountOverhead(bytes);
  }

  onFrame(data: Buffer, isBinary: boolean): void {
    const claim = this.meter.endFrame();
    if (this.isInHandshake) this.checkHandshakeSize(data.length);
    const isQuick = isBinary || data.length <= PING_BYTES || this.isInHandshake;
    const next = this.halted ? undefined : isQuick ? this.decodeAtOnce(data, isBinary) : data;
    if (next) this.enqueue(next, data.length, claim);
    else claim?.release();
    this.updateReading();
  }

  onChunkEnd(bytes: number): void {
    if (bytes >= LARGE_CHUNK_BYTES) this.yieldToOthers();
    // Counted as they come, since a wire would first gather a whole frame of any allowed size.
    if (this.handshakeBytes !== undefined) this.checkHandshakeSize((this.handshakeBytes += bytes));
  }

  onClose(): void {
    this.meter.endFrame()?.release();
    this.deps.onClose(this);
  }

  private write(json: string): void {
    if (!this.wire.isOpen) return;
    if (this.writer.write(json, this.has('pieces'))) return;
    this.deps.log.info('Dropped a socket that had fallen behind');
    this.wire.terminate();
  }

  private get isInHandshake(): boolean {
    return this.handshakeBytes !== undefined;
  }

  private checkHandshakeSize(bytes: number): void {
    const { handshakeBytes } = this.deps.settings.limits;
    if (bytes <= handshakeBytes) return;
    this.close(
      CloseCode.tooLarge,
      `The limit is ${handshakeBytes} bytes before sdk.session.create`,
    );
    this.updateReading();
  }

  /** Undefined if that leaves nothing to do. */
  private decodeAtOnce(data: Buffer, isBinary: boolean): Received | undefined {
    const received = decodeClientFrame(isBinary ? data : data.toString());
    if (received.status === 'unknown') return undefined;
    const type = received.status === 'ok' ? received.frame.type : undefined;
    if (type === 'ping') return void this.send({ type: 'pong' });
    if (type === 'sdk.session.create') this.handshakeBytes = undefined;
    return received;
  }

  private enqueue(frame: Received | Buffer, bytes: number, claim: Claim | undefined): void {
    this.backlogFrames++;
    this.backlogBytes += bytes;
    // In a list, so that nothing here keeps the bytes of a large frame once it has been decoded.
    const waiting = [frame];
    this.handled = (this.handled ?? Promise.resolve()).then(async () => {
      if (this.wire.needsDrain && this.isBehind()) await this.drained();
      const received = await this.decode(waiting.pop());
      if (received && !this.halted) await this.deps.handleFrame(this, received);
      claim?.release();
      this.backlogFrames--;
      this.backlogBytes -= bytes;
      if (this.backlogFrames === 0) this.handled = undefined;
      this.updateReading();
    });
  }

  private async decode(frame: Received | Buffer | undefined): Promise<Received | undefined> {
    if (!Buffer.isBuffer(frame)) return frame;
    if (this.halted) return undefined;
    // A refusal waits for nothing, so a run of bad frames would hold the event loop.
    if (this.backlogFrames > 1) await nextLoopTurn();
    const read = await readFrame(frame, this.deps.settings.limits);
    return read.status === 'unknown' ? undefined : read;
  }

  updateReading(): void {
    const isRefused = this.halted && this.isInHandshake;
    const mustPause = isRefused || this.isYielding || this.isBacklogged() || !this.meter.mayRead;
    if (mustPause === this.wire.isPaused) return;
    if (mustPause) this.wire.pause();
    else this.wire.resume();
  }

  private yieldToOthers(): void {
    this.isYielding = true;
    this.updateReading();
    setImmediate(() => {
      this.isYielding = false;
      this.updateReading();
    });
  }

  reassure(): void {
    if (this.has('heartbeat')) this.send({ type: 'pong' });
  }

  isBlocked(): boolean {
    return this.isAwaitingDrain;
  }

  dropStalled(): void {
    this.deps.log.info('Dropped a socket whose frame made too little progress');
    this.close(CloseCode.tryAgain, 'A frame made too little progress');
    // Its answer would come after the rest of the frame, and the memory is needed now.
    this.wire.terminate();
  }

  private isBacklogged(): boolean {
    // One large frame alone does not stop the reading, so that pings are answered meanwhile.
    if (this.backlogFrames <= 1) return false;
    return this.backlogFrames > MAX_BACKLOG_FRAMES || this.backlogBytes > MAX_BACKLOG_BYTES;
  }

  private isBehind(): boolean {
    return this.wire.unreadBytes > this.deps.settings.limits.unreadBytes / 2;
  }

  private async drained(): Promise<void> {
    this.isAwaitingDrain = true;
    await this.wire.drained();
    this.isAwaitingDrain = false;
  }
}
