import type { Socket as NetSocket } from 'node:net';
import type { WebSocket } from 'ws';
import type { Wire, WireListener } from './wire.js';
import type { WritePacer } from './write-pacer.js';

const CONTROL_HEADER_BYTES = 6;
/** RFC 6455: the first byte of a whole text message, and the second of one with a 16-bit length. */
const WHOLE_TEXT = 0x81;
const LENGTH_FOLLOWS = 126;
const MAX_SHORT_BYTES = 0xffff;

/** By emitter, so that all sockets share the handlers below, and an idle one holds no closures. */
const listeners = new WeakMap<WebSocket | NetSocket, WireListener>();

function onChunk(this: NetSocket, chunk: Buffer): void {
  listeners.get(this)?.onChunk(chunk.length);
}

function onChunkEnd(this: NetSocket, chunk: Buffer): void {
  listeners.get(this)?.onChunkEnd(chunk.length);
}

function onControlFrame(this: WebSocket, payload: Buffer): void {
  listeners.get(this)?.onOverhead(CONTROL_HEADER_BYTES + payload.length);
}

function onMessage(this: WebSocket, data: Buffer, isBinary: boolean): void {
  listeners.get(this)?.onFrame(data, isBinary);
}

function onClose(this: WebSocket): void {
  listeners.get(this)?.onClose();
}

/** A WebSocket, with the TCP socket under it, since ws says nothing of a frame until it is whole. */
export class WebSocketWire implements Wire {
  private isInFragments = false;

  constructor(
    private readonly ws: WebSocket,
    private readonly tcp: NetSocket,
    private readonly pacer: WritePacer,
  ) {}

  get isOpen(): boolean {
    return this.ws.readyState === this.ws.OPEN;
  }

  get isPaused(): boolean {
    return this.ws.isPaused;
  }

  get heardCount(): number {
    return this.tcp.bytesRead;
  }

  get unreadBytes(): number {
    return this.tcp.writableLength;
  }

  get needsDrain(): boolean {
    return this.tcp.writableNeedDrain;
  }

  listen(listener: WireListener): void {
    const { ws, tcp } = this;
    listeners.set(ws, listener).set(tcp, listener);
    tcp.prependListener('data', onChunk).on('data', onChunkEnd);
    ws.on('ping', onControlFrame).on('pong', onControlFrame);
    ws.on('message', onMessage).on('close', onClose);
  }

  send(text: string, isLast: boolean): void {
    const frame = isLast && !this.isInFragments && this.isOpen ? shortFrame(text) : undefined;
    this.isInFragments = !isLast;
    // Without compression ws queues nothing, so its frames and these keep their order.
    if (frame) this.tcp.write(frame);
    else this.ws.send(text, { fin: isLast });
  }

  batch(work: () => void): void {
    this.tcp.cork();
    work();
    this.tcp.uncork();
  }

  gather(): void {
    this.pacer.gather(this.tcp);
  }

  flush(): void {
    this.pacer.flush(this.tcp);
  }

  ping(): void {
    this.ws.ping();
  }

  drained(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.tcp.off('drain', done).off('close', done);
        resolve();
      };
      this.tcp.on('drain', done).on('close', done);
    });
  }

  pause(): void {
    this.ws.pause();
  }

  resume(): void {
    this.ws.resume();
  }

  close(code: number, reason: string): void {
    this.flush();
    this.ws.close(code, reason);
  }

  terminate(): void {
    this.flush();
    this.ws.terminate();
  }
}

/**
 * A whole text message in one buffer, unless it is long. ws writes a header and its payload apart,
 * which for a delta costs more than all else that the gateway does with it.
 */
function shortFrame(text: string): Buffer | undefined {
  const bytes = Buffer.byteLength(text);
  if (bytes > MAX_SHORT_BYTES) return undefined;
  const start = bytes < LENGTH_FOLLOWS ? 2 : 4;
  const frame = Buffer.allocUnsafe(start + bytes);
  frame[0] = WHOLE_TEXT;
  frame[1] = Math.min(bytes, LENGTH_FOLLOWS);
  if (bytes >= LENGTH_FOLLOWS) frame.writeUInt16BE(bytes, 2);
  frame.write(text, start);
  return frame;
}
