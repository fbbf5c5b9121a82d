import type { Socket as NetSocket } from 'node:net';

/** One frame of a display, so that a reader sees no difference. */
const PACE_MS = 16;
/** This much fills a packet or two, and must not count as a client's falling behind. */
const MAX_HELD_BYTES = 2048;

/**
 * Has the deltas of a quick reply share packets, since a system call for each is most of what
 * streaming costs. One timer serves all of a node's sockets.
 */
export class WritePacer {
  private readonly corked = new Set<NetSocket>();
  private timer: NodeJS.Timeout | undefined;

  /** Holds the socket's next writes for up to `PACE_MS`, until that long passes with none. */
  gather(tcp: NetSocket): void {
    if (tcp.writableLength > MAX_HELD_BYTES) return this.flush(tcp);
    if (this.corked.has(tcp)) return;
    this.corked.add(tcp);
    tcp.cork();
    this.timer ??= setTimeout(() => this.writeAll(), PACE_MS).unref();
  }

  flush(tcp: NetSocket): void {
    if (this.corked.delete(tcp)) tcp.uncork();
  }

  private writeAll(): void {
    for (const tcp of this.corked) {
      const isStreaming = tcp.writable && tcp.writableLength > 0;
      tcp.uncork();
      if (isStreaming) tcp.cork();
      else this.corked.delete(tcp);
    }
    if (this.corked.size > 0) this.timer?.refresh();
    else this.timer = undefined;
  }
}
