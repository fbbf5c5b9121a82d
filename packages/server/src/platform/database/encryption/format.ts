import { createHmac, hkdfSync } from 'node:crypto';
import { decrypt, encrypt } from '../../master-key.js';
import type { ProtectedTable } from './columns.js';
import type { ToSeal } from './values.js';

export const KEY_ID_LENGTH = 16;
const UUID = /\{?[\da-f]{4}(?:-?[\da-f]{4}){7}\}?/gi;

/** JSON that says only that there is nothing. It is stored as it is. */
export const EMPTY_JSON = ['null', '""'];

export interface DataKey {
  id: string;
  secret: Buffer;
}

/** A sealed value, taken apart. */
export interface Envelope {
  keyId: string;
  encrypted: Uint8Array;
}

/**
 * How protected values are stored: a prefix, the id of a data key, and the encrypted bytes, which
 * are in base64 unless the column is binary. In a JSON column, that is a string.
 *
 * The prefix has a random tag that is made when encryption is turned on. No text from before can
 * have it, and all text from then on is sealed whatever it looks like, so the two cannot be confused.
 */
export class Format {
  readonly prefix: string;
  readonly #hashKey: Buffer;

  constructor(tag: string, gatewayKey: DataKey) {
    this.prefix = `sealed:${tag}:`;
    this.#hashKey = Buffer.from(hkdfSync('sha256', gatewayKey.secret, '', 'sunroom lookups', 32));
  }

  hash(text: string): string {
    const digest = createHmac('sha256', this.#hashKey).update(text).digest();
    return this.prefix + digest.toString('base64url', 0, 24);
  }

  seal({ plain, table, column, row }: ToSeal, key: DataKey): string | Buffer {
    const bytes = typeof plain === 'string' ? Buffer.from(plain) : plain;
    const encrypted = encrypt(key.secret, bytes, contextOf(table, column, row));
    const head = this.prefix + key.id;
    const protection = table.protect.get(column);
    if (protection === 'bytes') return Buffer.concat([Buffer.from(head), encrypted]);
    const text = head + encrypted.toString('base64');
    return protection === 'json' ? `"${text}"` : text;
  }

  /** Undefined for a plain value. A binary column may have been selected as base64. */
  parse(table: ProtectedTable, column: string, cell: unknown): Envelope | undefined {
    const { prefix } = this;
    const headLength = prefix.length + KEY_ID_LENGTH;
    if (table.protect.get(column) !== 'bytes') {
      if (typeof cell !== 'string' || !cell.startsWith(prefix)) return undefined;
      const encrypted = Buffer.from(cell.slice(headLength), 'base64');
      return { keyId: cell.slice(prefix.length, headLength), encrypted };
    }
    const bytes = typeof cell === 'string' ? Buffer.from(cell, 'base64') : cell;
    if (!Buffer.isBuffer(bytes)) return undefined;
    const head = bytes.toString('latin1', 0, headLength);
    if (!head.startsWith(prefix)) return undefined;
    return { keyId: head.slice(prefix.length), encrypted: bytes.subarray(headLength) };
  }

  /** The value as the driver would have given it, but that binary data is always a `Buffer`. */
  open(
    { table, column, row }: Pick<ToSeal, 'table' | 'column' | 'row'>,
    { encrypted }: Envelope,
    key: DataKey,
  ): unknown {
    const bytes = decrypt(key.secret, encrypted, contextOf(table, column, row));
    const protection = table.protect.get(column);
    if (protection === 'bytes') return bytes;
    return protection === 'json' ? JSON.parse(bytes.toString()) : bytes.toString();
  }
}

/** Postgres takes a UUID in several spellings, and gives it back in one. */
function contextOf({ name }: ProtectedTable, column: string, row: string): string {
  const spelt = row.replace(UUID, (uuid) => uuid.toLowerCase().replace(/[{}-]/g, ''));
  return `${name}.${column} ${spelt}`;
}
