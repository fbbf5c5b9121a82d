import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import { notFound } from '../conversations/access.js';

/** One query reads the pieces that start within this many bytes. */
const WINDOW_BYTES = 512 * 1024;

/** The first `length` bytes of a file that has as many. Rejects with `not_found` if it has gone. */
export async function readContent(db: Db, key: string, length: number): Promise<Buffer> {
  const content = Buffer.alloc(length);
  for (let filled = 0; filled < length;) {
    const { rows } = await sql<{ base64: string }>`
      select encode(substring(data for ${length}::integer - start), 'base64') as base64
      from file_pieces
      where file_key = ${key} and start >= ${filled}
        and start < ${Math.min(length, filled + WINDOW_BYTES)}
      order by start`.execute(db);
    if (rows.length === 0) throw notFound('file');
    for (const { base64 } of rows) filled += content.write(base64, filled, 'base64');
  }
  return content;
}

/** The bytes from `from` up to `to`, which must be few enough for one query. */
export async function readSlice(db: Db, key: string, from: number, to: number): Promise<Buffer> {
  const { rows } = await sql<{ start: number; base64: string }>`
    select start, encode(data, 'base64') as base64 from file_pieces
    where file_key = ${key} and start < ${to} and start + octet_length(data) > ${from}
    order by start`.execute(db);
  const skipped = from - (rows[0]?.start ?? from);
  const pieces = Buffer.concat(rows.map(({ base64 }) => Buffer.from(base64, 'base64')));
  const slice = pieces.subarray(skipped, skipped + to - from);
  if (slice.length < to - from) throw notFound('file');
  return slice;
}
