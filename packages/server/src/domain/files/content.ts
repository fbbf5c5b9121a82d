import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import { rowOf } from '../../platform/database/encryption/values.js';
import { notFound } from '../conversations/access.js';

/** One query reads the pieces that start within this many bytes. */
const WINDOW_BYTES = 512 * 1024;

/** The pieces that hold the bytes from `from` up to `to`, in order. */
async function readPieces(
  db: Db,
  key: string,
  from: number,
  to: number,
): Promise<{ start: number; data: Buffer }[]> {
  // Base64 is a third shorter on the wire than the driver's hex. A sealed piece comes back as bytes.
  const { rows } = await sql<{ start: number; data: string | Buffer }>`
    select start, encode(data, 'base64') as data, ${rowOf('file_pieces')} from file_pieces
    where file_key = ${key} and start < ${to}
      and start >= (select max(start) from file_pieces where file_key = ${key} and start <= ${from})
    order by start`.execute(db);
  return rows.map(({ start, data }) => {
    return { start, data: typeof data === 'string' ? Buffer.from(data, 'base64') : data };
  });
}

/** The first `length` bytes of a file that has as many. Rejects with `not_found` if it has gone. */
export async function readContent(db: Db, key: string, length: number): Promise<Buffer> {
  const content = Buffer.alloc(length);
  for (let filled = 0; filled < length;) {
    const from = filled;
    const pieces = await readPieces(db, key, from, Math.min(length, from + WINDOW_BYTES));
    for (const { start, data } of pieces) filled = start + data.copy(content, start);
    if (filled <= from) throw notFound('file');
  }
  return content;
}

/** The bytes from `from` up to `to`, which must be few enough for one query. */
export async function readSlice(db: Db, key: string, from: number, to: number): Promise<Buffer> {
  const pieces = await readPieces(db, key, from, to);
  const skipped = from - (pieces[0]?.start ?? from);
  const slice = Buffer.concat(pieces.map(({ data }) => data)).subarray(
    skipped,
    skipped + to - from,
  );
  if (slice.length < to - from) throw notFound('file');
  return slice;
}
