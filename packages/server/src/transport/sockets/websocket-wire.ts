import type { Socket as NetSocket } from 'node:net';
import type { WebSocket } from 'ws';
import type { Wire, WireListener } from './wire.js';

const CONTROL_HEADER_BYTES = 6;

/** A WebSocket, with the TCP socket under it, since ws says nothing of a frame until it is whole. */
export class WebSocketWire implements Wire {
  constructor(
    private readonly ws: WebSocket,
    private readonly tcp: NetSocket,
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
    tcp.prependListener('data', (chunk: Buffer) => listener.onChunk(chunk.length));
    tcp.on('data', (chunk: Buffer) => listener.onChunkEnd(chunk.length));
    const onControlFrame = (payload: Buffer): void =>
      listener.onOverhead(CONTROL_HEADER_BYTES + payload.length);
    ws.on('ping', onControlFrame).on('pong', onControlFrame);
    ws.on('message', (data: Buffer, isBinary) => listener.onFrame(data, isBinary));
    ws.on('close', () => listener.onClose());
  }

  send(text: string, isLast: boolean): void {
    this.ws.send(text, { fin: isLast });
  }

  batch(work: () => void): void {
    this.tcp.cork();
    work();
    this.tcp.uncork();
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
    this.ws.close(code, reason);
  }

  terminate(): void {
    this.ws.terminate();
  }
}
