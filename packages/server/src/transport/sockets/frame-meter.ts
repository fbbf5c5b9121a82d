import type { ByteBudget, Claim, Receiver } from '../../domain/limits/byte-budget.js';

/** A frame up to this size never waits for room, so that ordinary chat goes on whatever happens. */
const FREE_BYTES = 64 * 1024;
/** A client gives up after five seconds without an answer to its ping. */
const REASSURE_MS = 1000;

export interface MeteredSocket {
  /** `mayRead` has changed. */
  updateReading(): void;
  /** A frame is on its way, and the client's pings are stuck behind it. */
  reassure(): void;
  /** The client does not read its answers, so that its frames are not being handled. */
  isBlocked(): boolean;
  dropStalled(): void;
}

/** Counts the bytes of the frame that is arriving, since a wire hands one over only when it is whole. */
export class FrameMeter implements Receiver {
  private bytes = 0;
  private lastChunkBytes = 0;
  private controlBytesInChunk = 0;
  /** Since when the client has been sending this frame, or has last been reassured. */
  private quietSinceMs = 0;
  private claim: Claim | undefined;

  constructor(
    private readonly budget: ByteBudget,
    private readonly socket: MeteredSocket,
  ) {}

  get mayRead(): boolean {
    return this.claim?.mayRead ?? true;
  }

  /** For a frame that is whole. Its claim, if it has one, is the caller's to release. */
  endFrame(): Claim | undefined {
    const { claim } = this;
    claim?.complete();
    this.claim = undefined;
    this.bytes = 0;
    this.lastChunkBytes = 0;
    return claim;
  }

  onRoomChanged(): void {
    this.socket.updateReading();
  }

  onCheck(isRoomWanted: boolean): void {
    if (isRoomWanted && this.socket.isBlocked()) this.socket.dropStalled();
    else if (!this.mayRead) this.socket.reassure();
  }

  onStalled(): void {
    this.socket.dropStalled();
  }

  count(chunkBytes: number): void {
    const nowMs = performance.now();
    if (this.bytes === 0) this.quietSinceMs = nowMs;
    if (nowMs - this.quietSinceMs >= REASSURE_MS) {
      this.quietSinceMs = nowMs;
      this.socket.reassure();
    }

    this.bytes += chunkBytes;
    this.lastChunkBytes = chunkBytes;
    this.controlBytesInChunk = 0;
    if (this.claim) {
      this.claim.add(chunkBytes);
    } else if (this.bytes > FREE_BYTES) {
      this.claim = this.budget.claim(this);
      this.claim.add(this.bytes);
      this.socket.updateReading();
    }
  }

  /** Only in a chunk with nothing else: ws keeps all of a chunk that also has a part of a frame. */
  discountOverhead(bytes: number): void {
    this.controlBytesInChunk += bytes;
    if (this.controlBytesInChunk === this.lastChunkBytes) this.bytes -= this.lastChunkBytes;
  }
}
