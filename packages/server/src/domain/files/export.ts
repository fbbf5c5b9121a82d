import type { Db } from '../../contracts/database.js';
import { listAttachments } from './attachments.js';
import { UnreadContent } from './json-with-files.js';

export async function exportAttachments(
  db: Db,
  conversationKey: string,
  messageId: string,
): Promise<object[]> {
  const files = await listAttachments(db, { conversationKey, messageId });
  return files.map(({ key, filename, size }) => ({
    filename,
    content: new UnreadContent(key, size),
  }));
}

/** What a user has uploaded and not sent, as far as it came. */
export async function exportUploads(db: Db, userId: string): Promise<object[]> {
  const rows = await db
    .selectFrom('stored_files')
    .innerJoin('sessions', 'sessions.id', 'upload_session_id')
    .select(['key', 'size', 'received'])
    .where('user_id', '=', userId)
    .orderBy('stored_files.expires_at')
    .execute();
  return rows.map(({ key, size, received }) => ({
    size,
    content: new UnreadContent(key, received),
  }));
}
