import { createHash, randomUUID } from 'node:crypto';
import { sql } from 'kysely';

export const KiB = 1024;

/** The same bytes for the same seed, with every value among them. */
export const bytesOf = (length: number, seed = 'scan') =>
  createHash('shake128', { outputLength: length }).update(seed).digest();

/** Resolves to the status and the fields of the answer. */
export async function sendPiece(
  { url }: { url: string },
  peer,
  { id, size, offset = 0, headers = {} },
  body: Uint8Array,
) {
  const response = await fetch(`${url}/sdk/files`, {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/octet-stream',
      'x-sunroom-session': peer.resume.token,
      'x-sunroom-file-id': id,
      'x-sunroom-file-size': String(size),
      'x-sunroom-file-offset': String(offset),
      ...headers,
    },
  });
  return { status: response.status, ...(await response.json()) };
}

/** Sends a whole file, and resolves to the part of a message that names it. */
export async function upload(gateway, peer, filename: string, bytes: Buffer, step = 768 * KiB) {
  const file = { id: randomUUID(), size: bytes.length };
  for (let offset = 0; offset < bytes.length; offset += step) {
    const piece = bytes.subarray(offset, offset + step);
    const answer = await sendPiece(gateway, peer, { ...file, offset }, piece);
    if (answer.status !== 200) throw Object.assign(new Error(answer.error), answer);
  }
  return uploaded(file.id, filename);
}

export const uploaded = (file_id: string, filename = 'scan.bin') => ({
  type: 'input_file',
  filename,
  file_data: '',
  file_id,
});

export const inline = (filename: string, data: Buffer | string) => ({
  type: 'input_file',
  filename,
  file_data: typeof data === 'string' ? data : data.toString('base64'),
});

/** The fields of a `chat` whose message has these parts. */
export const withParts = (...content) => ({ items: [{ type: 'message', role: 'user', content }] });

/** What sealing adds to a piece: its prefix, its key's id, a nonce and a tag. */
const SEAL_BYTES = 68;

/** Of all the files in the database. */
export async function storedBytes({ context }) {
  const added = context.settings.encryption ? SEAL_BYTES : 0;
  const total = sql`select coalesce(sum(length(data) - ${added}), 0)::int as bytes from file_pieces`;
  return (await total.execute(context.db)).rows[0].bytes;
}
