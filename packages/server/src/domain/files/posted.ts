import type { Db } from '../../contracts/database.js';
import type { InlineFile } from './inline.js';

/** Stores the files of a message from staff or the back end, in the message's own transaction. */
export async function storePostedFiles(
  tx: Db,
  message: { conversation_key: string; message_id: string },
  files: InlineFile[],
): Promise<void> {
  for (const [place, { size, runs }] of files.entries()) {
    const { key } = await tx
      .insertInto('stored_files')
      .values({ ...message, place, size, received: size })
      .returning('key')
      .executeTakeFirstOrThrow();
    let start = 0;
    for (const run of runs) {
      const data = Buffer.from(run, 'base64');
      if (data.length === 0) continue;
      await tx.insertInto('file_pieces').values({ file_key: key, start, data }).execute();
      start += data.length;
    }
  }
}
