import { SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import { sealed } from '../../platform/database/encryption/values.js';
import type { Services } from '../../platform/services.js';
import { notFound } from '../conversations/access.js';
import { checkFileSizes } from '../limits/message-size.js';
import type { Limits } from '../limits/settings.js';
import { checkQuotas, clientKeyOf, type Uploader } from './quota.js';

/** Under the megabyte that nginx allows a body by default. */
export const MAX_PIECE_BYTES = 768 * 1024;
/** How long an upload that no message has taken outlives its last piece. */
const UNUSED_MS = 2 * 60 * 60_000;
const SWEEP_BATCH = 20;

export type UploadDeps = Pick<Services, 'db' | 'now'> & { settings: { limits: Limits } };

export interface Upload {
  key: string;
  size: number;
  received: number;
}

export function findUpload(db: Db, sessionId: string, id: string): Promise<Upload | undefined> {
  return db
    .selectFrom('stored_files')
    .select(['key', 'size', 'received'])
    .where('upload_session_id', '=', sessionId)
    .where('upload_id', '=', id)
    .executeTakeFirst();
}

/** Sets room aside for a file, unless it has begun already. Rejects with `limit_exceeded`. */
export async function openUpload(
  { db, now, settings: { limits } }: UploadDeps,
  uploader: Uploader,
  { id, size }: { id: string; size: number },
): Promise<Upload> {
  checkFileSizes([size], limits);
  const { sessionId } = uploader;
  return db.transaction().execute(async (tx) => {
    const session = await tx
      .selectFrom('sessions')
      .select('id')
      .where('id', '=', sessionId)
      .forKeyShare()
      .executeTakeFirst();
    if (!session) throw new SunroomError('auth_required', 'The session has ended.');
    const created = await tx
      .insertInto('stored_files')
      .values({
        size,
        session_id: sessionId,
        client_key: clientKeyOf(limits, uploader),
        upload_session_id: sessionId,
        upload_id: id,
        expires_at: new Date(now() + UNUSED_MS),
      })
      .onConflict((conflict) => conflict.doNothing())
      .returning(['key', 'size', 'received'])
      .executeTakeFirst();
    if (created) await checkQuotas(tx, limits, uploader);
    const upload = created ?? (await findUpload(tx, sessionId, id));
    if (!upload) throw notFound('upload');
    return upload;
  });
}

/** Stores the bytes if the file ends at `start` so far. Resolves to how many it then has. */
export async function addPiece(
  { db, now }: Pick<UploadDeps, 'db' | 'now'>,
  key: string,
  start: number,
  bytes: Buffer,
): Promise<number> {
  const data = sealed('file_pieces.data', { file_key: key, start }, bytes);
  const added = await sql`
    with advanced as (
      update stored_files
      set received = received + ${bytes.length}, expires_at = ${new Date(now() + UNUSED_MS)}
      where key = ${key} and received = ${start} and received + ${bytes.length} <= size
      returning key
    )
    insert into file_pieces (file_key, start, data)
    select key, ${start}, ${data}::bytea from advanced
    returning start`.execute(db);
  if (added.rows.length > 0) return start + bytes.length;

  const file = await db
    .selectFrom('stored_files')
    .select('received')
    .where('key', '=', key)
    .executeTakeFirst();
  if (!file) throw notFound('upload');
  return file.received;
}

/** Leaves alone those that a message has taken. */
export async function discardUploads(db: Db, sessionId: string, ids: string[]): Promise<void> {
  await db
    .deleteFrom('stored_files')
    .where('upload_session_id', '=', sessionId)
    .where('upload_id', '=', sql<string>`any(${ids})`)
    .execute();
}

/** Deletes one batch of the uploads that have expired, and says whether more are left. */
export async function sweepFiles({ db, now }: Pick<UploadDeps, 'db' | 'now'>): Promise<boolean> {
  const expired = db
    .selectFrom('stored_files')
    .select('key')
    .where('expires_at', '<=', new Date(now()))
    .limit(SWEEP_BATCH)
    .forUpdate()
    .skipLocked();
  const deleted = await db
    .deleteFrom('stored_files')
    .where('key', 'in', expired)
    .returning('key')
    .execute();
  if (deleted.length === SWEEP_BATCH) return true;

  // What a visitor has brought into an account no longer counts against their address.
  await sql`
    update stored_files set client_key = null where key in (
      select key from stored_files where client_key is not null
        and (select user_id from conversations where key = conversation_key) is not null
      for update skip locked
    )`.execute(db);
  return false;
}
