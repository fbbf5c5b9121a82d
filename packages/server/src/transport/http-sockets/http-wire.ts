import { maxFrameBytes } from '../../domain/limits/message-size.js';
import type { Limits } from '../../domain/limits/settings.js';
import { CloseCode } from '../sockets/close-code.js';
import type { Wire, WireListener } from '../sockets/wire.js';
import { Downlink, type AnswerKind } from './downlink.js';

const LARGEST_ANSWER_BYTES = 256 * 1024;
/** How long a client gets to fetch a close, or to come back after it has hung up on an answer. */
const GRACE_MS = 3000;
export const NEWLINE = 0x0a;

/** A socket made of HTTP requests: lines of JSON up, server-sent events down. */
export class HttpWire implements Wire {
  isPaused = false;
  heardCount = 1;
  /** How many bytes of the client's lines have been taken. */
  receivedBytes = 0;
  readonly downlink: Downlink;
  private state: 'open' | 'closing' | 'closed' = 'open';
  private listener: WireListener | undefined;
  private arriving: Buffer[] = [];
  private arrivingBytes = 0;
  private leaving = '';
  private graceTimer: NodeJS.Timeout | undefined;
  private onDrained: (() => void) | undefined;

  constructor(
    private readonly limits: Limits,
    credential: string,
    private readonly onClosed: () => void,
  ) {
    // Small enough that a client which keeps up never counts as behind.
    const answerSize = Math.min(LARGEST_ANSWER_BYTES, limits.unreadBytes / 4);
    this.downlink = new Downlink(answerSize, () =>
      this.isOpen ? this.terminateSoon() : this.terminate(),
    );
    this.downlink.push(`event: open\ndata: ${credential}\n\n`);
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  get unreadBytes(): number {
    return this.downlink.size;
  }

  get needsDrain(): boolean {
    return this.downlink.size > this.downlink.answerSize;
  }

  listen(listener: WireListener): void {
    this.listener = listener;
  }

  /** Takes the part of `bytes`, which start at `offset`, that is new. While paused it takes none. */
  take(offset: number, bytes: Buffer): void {
    this.heardCount++;
    this.downlink.confirmStream();
    if (!this.isOpen || this.isPaused || offset > this.receivedBytes) return;
    const chunk = bytes.subarray(this.receivedBytes - offset);
    if (chunk.length === 0) return;
    this.receivedBytes += chunk.length;
    this.listener?.onChunk(chunk.length);
    this.splitIntoFrames(chunk);
    this.listener?.onChunkEnd(chunk.length);
  }

  /** The answer for a client that has had `count` events. */
  read(count: number, kind: AnswerKind): ReadableStream<Uint8Array> {
    if (this.isOpen) this.cancelTermination();
    if (kind !== 'trial') this.heardCount++;
    const body = this.downlink.read(count, kind);
    if (!this.needsDrain) this.onDrained?.();
    return body;
  }

  send(text: string, isLast: boolean): void {
    this.leaving += text;
    if (!isLast) return;
    this.downlink.push(`data: ${this.leaving}\n\n`);
    this.leaving = '';
  }

  batch(work: () => void): void {
    work();
  }

  ping(): void {
    // Every answer ends within `HOLD_MS`, and the client is heard when it asks for the next.
  }

  drained(): Promise<void> {
    return new Promise((resolve) => (this.onDrained = resolve));
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
  }

  close(code: number, reason: string): void {
    if (!this.isOpen) return;
    // A client that has hung up is not waited for.
    if (this.graceTimer) return this.terminate();
    this.state = 'closing';
    this.downlink.push(`event: close\ndata: ${JSON.stringify({ code, reason })}\n\n`);
    this.terminateSoon();
  }

  terminate(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.cancelTermination();
    this.downlink.discard();
    this.arriving = [];
    this.onDrained?.();
    this.onClosed();
    // Later, as a WebSocket does: the caller may be in the middle of a frame or a list of sockets.
    setImmediate(() => this.listener?.onClose());
  }

  private splitIntoFrames(chunk: Buffer): void {
    for (let start = 0; start < chunk.length && this.isOpen;) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline;
      this.arriving.push(chunk.subarray(start, end));
      this.arrivingBytes += end - start;
      start = end + 1;
      if (this.arrivingBytes > maxFrameBytes(this.limits)) {
        this.close(CloseCode.tooLarge, 'The frame is too large');
      } else if (newline >= 0) {
        this.arrivingBytes = 0;
        this.listener?.onFrame(Buffer.concat(this.arriving.splice(0)), false);
      }
    }
  }

  private terminateSoon(): void {
    this.graceTimer ??= setTimeout(() => this.terminate(), GRACE_MS);
  }

  private cancelTermination(): void {
    clearTimeout(this.graceTimer);
    this.graceTimer = undefined;
  }
}
