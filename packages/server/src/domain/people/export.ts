import type { Db } from '../../contracts/database.js';
import { readNotes } from './notes.js';

/** By conversation, who has it and what staff have noted. Users have not seen the notes. */
export async function exportStaffRecords(db: Db, userId: string): Promise<object[]> {
  const conversations = await db
    .selectFrom('conversations')
    .select(['key', 'id as conversation_id', 'handled_by', 'queue', 'waiting_since'])
    .select(['staff_id', 'staff_name', 'posted_count', 'read_count'])
    .where('user_id', '=', userId)
    .where('deleted', '=', false)
    .where((row) =>
      row.or([
        row('people_version', '>', 0),
        row.exists(
          row.selectFrom('staff_notes').select('kind').whereRef('conversation_key', '=', 'key'),
        ),
      ]),
    )
    .orderBy('created_at')
    .execute();
  const records = [];
  for (const { key, ...state } of conversations) {
    records.push({ ...state, notes: await readNotes(db, key) });
  }
  return records;
}
