import type { ServerFrame } from '@sunroom/core';
import type { Wire } from './wire.js';

/** The longest frame that goes whole, and how much is sent between two pings. */
const PIECE_CHARACTERS = 16 * 1024;

/**
 * Writes one socket's frames so that a slow link is never silent, at either end. The client hears
 * pieces, if it knows them. The gateway hears the answers to the pings that go between them.
 */
export class FrameWriter {
  /** Allowed on top of the limit, so that one large page does not count as falling behind. */
  private largestUnread = 0;
  private sentSincePing = 0;

  constructor(
    private readonly wire: Wire,
    private readonly maxUnreadBytes: number,
  ) {}

  /** False, with nothing written, if the client has fallen too far behind. */
  write(json: string, asPieces: boolean): boolean {
    const unread = this.wire.unreadBytes;
    if (unread === 0) this.largestUnread = 0;
    // A character takes up to three bytes.
    if (unread > this.maxUnreadBytes + 3 * this.largestUnread) return false;
    this.largestUnread = Math.max(this.largestUnread, json.length);

    if (json.length <= PIECE_CHARACTERS) this.send(json, true);
    else this.wire.batch(() => this.sendInSlices(json, asPieces));
    return true;
  }

  /** For a client that knows no pieces, they are the fragments of one WebSocket message. */
  private sendInSlices(json: string, asPieces: boolean): void {
    for (let start = 0; start < json.length;) {
      let end = start + PIECE_CHARACTERS;
      if (isHighSurrogate(json.charCodeAt(end - 1))) end--;
      const data = json.slice(start, end);
      const last = end >= json.length;
      const piece: ServerFrame = { type: 'piece', data, ...(last && { last }) };
      if (asPieces) this.send(JSON.stringify(piece), true);
      else this.send(data, last);
      start = end;
    }
  }

  private send(text: string, isLast: boolean): void {
    this.wire.send(text, isLast);
    this.sentSincePing += text.length;
    if (this.sentSincePing < PIECE_CHARACTERS) return;
    this.sentSincePing = 0;
    this.wire.ping();
  }
}

const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;
