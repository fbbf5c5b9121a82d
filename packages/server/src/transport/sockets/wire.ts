/** How a wire reports to its socket. */
export interface WireListener {
  /** Bytes have arrived. The frames that they complete come next, and then `onChunkEnd`. */
  onChunk(bytes: number): void;
  /** This many bytes of the chunk were the wire's own, and no part of a frame. */
  onOverhead(bytes: number): void;
  onFrame(data: Buffer, isBinary: boolean): void;
  onChunkEnd(bytes: number): void;
  onClose(): void;
}

/** What carries one socket's frames, in order: a WebSocket, or a series of HTTP requests. */
export interface Wire {
  readonly isOpen: boolean;
  readonly isPaused: boolean;
  /** Above zero, and grows whenever the client is heard. */
  readonly heardCount: number;
  /** What has been sent, and is still held for the client. */
  readonly unreadBytes: number;
  /** Whether `drained` has anything to wait for. */
  readonly needsDrain: boolean;
  listen(listener: WireListener): void;
  /** A frame, or without `isLast` a part of one. */
  send(text: string, isLast: boolean): void;
  /** What `work` sends leaves together. */
  batch(work: () => void): void;
  /** What is sent next may wait a moment, to leave with what follows it. */
  gather?(): void;
  /** Ends that wait. */
  flush?(): void;
  /** Makes a client that is alive be heard. */
  ping(): void;
  /** Resolves once the client has caught up, or the wire has closed. */
  drained(): Promise<void>;
  pause(): void;
  resume(): void;
  /** The client still gets what has been sent. */
  close(code: number, reason: string): void;
  terminate(): void;
}
