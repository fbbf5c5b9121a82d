/** Small enough that a slow link shows progress within the time that a ping may take. */
const BODY_BYTES = 16 * 1024;

/** The client's frames as lines, from the first byte that the gateway has not confirmed. */
export class UnsentBytes {
  offset = 0;
  length = 0;
  readonly #lines: Uint8Array[] = [];

  add(frame: string): void {
    const line = new TextEncoder().encode(`${frame}\n`);
    this.#lines.push(line);
    this.length += line.length;
  }

  nextBody(): Uint8Array<ArrayBuffer> {
    const body = new Uint8Array(Math.min(this.length, BODY_BYTES));
    let filled = 0;
    for (const line of this.#lines) {
      if (filled === body.length) break;
      const part = line.subarray(0, body.length - filled);
      body.set(part, filled);
      filled += part.length;
    }
    return body;
  }

  /** Forgets all before `offset`. */
  confirm(offset: number): void {
    for (let line = this.#lines[0]; line && this.offset < offset; line = this.#lines[0]) {
      const count = Math.min(line.length, offset - this.offset);
      if (count === line.length) this.#lines.shift();
      else this.#lines[0] = line.subarray(count);
      this.offset += count;
      this.length -= count;
    }
  }
}
