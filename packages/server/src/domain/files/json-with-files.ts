import { randomUUID } from 'node:crypto';
import type { Db } from '../../contracts/database.js';
import { readContent, readSlice } from './content.js';

/** A multiple of three, so that the slices' base64 can be joined. */
const SLICE_BYTES = 768 * 1024;

/** Stands for the first `length` bytes of a stored file, in base64. */
export class UnreadContent {
  readonly key: string;
  readonly length: number;

  constructor(key: string, length: number) {
    this.key = key;
    this.length = length;
  }
}

/** A record whose files are read last, since together they can pass the longest string there is. */
export class JsonWithFiles {
  readonly #db: Db;
  /** Holds each file's place. It is random, so that no text in the record can pass for it. */
  readonly #mark = randomUUID();
  readonly #contents: UnreadContent[] = [];
  readonly #json: string;

  constructor(db: Db, record: object) {
    this.#db = db;
    this.#json = JSON.stringify(record, (_, value: unknown) => {
      if (!(value instanceof UnreadContent)) return value;
      this.#contents.push(value);
      return this.#mark;
    });
  }

  async toObject(): Promise<Record<string, unknown>> {
    const texts: string[] = [];
    for (const { key, length } of this.#contents) {
      texts.push((await readContent(this.#db, key, length)).toString('base64'));
    }
    const fill = (_: string, value: unknown): unknown =>
      value === this.#mark ? texts.shift() : value;
    return JSON.parse(this.#json, fill) as Record<string, unknown>;
  }

  /** The JSON text, with no more than a slice of a file in memory. Throws if a file has gone. */
  async *pieces(): AsyncGenerator<string, void> {
    for (const [index, text] of this.#json.split(this.#mark).entries()) {
      yield text;
      const content = this.#contents[index];
      for (let from = 0; content && from < content.length; from += SLICE_BYTES) {
        const to = Math.min(content.length, from + SLICE_BYTES);
        yield (await readSlice(this.#db, content.key, from, to)).toString('base64');
      }
    }
  }
}
