import type { Db } from '../../contracts/database.js';
import type { CallRow } from '../../contracts/tables/tools.js';
import { approvalOf } from './call-work.js';

function exportCall(call: CallRow): object {
  const { id, reply_to, name, input, status, result, error, wording, sources } = call;
  const { type, id: sameId, name: sameName, order, ...shown } = approvalOf(call);
  const approval = { ...shown, closed_at: call.closed_at };
  return {
    ...{ id, reply_to, name, input, status, result, error },
    ...(wording?.title && { title: wording.title }),
    ...(sources && { sources }),
    ...(call.asked_in && { approval }),
  };
}

/** All that is stored of a user's conversations, oldest first. */
export async function exportConversations(
  db: Db,
  userId: string,
  exportFiles: (db: Db, conversationKey: string, messageId: string) => Promise<object[]>,
): Promise<object[]> {
  const conversations = await db
    .selectFrom('conversations')
    .select(['key', 'id', 'title', 'created_at', 'updated_at'])
    .where('user_id', '=', userId)
    .where('deleted', '=', false)
    .orderBy('created_at')
    .execute();

  const exported = [];
  for (const { key, ...conversation } of conversations) {
    const rows = await db
      .selectFrom('messages')
      .select(['id', 'role', 'status', 'text', 'filenames', 'action', 'context', 'feedback'])
      .select(['refused', 'created_at', 'work'])
      .select(['kind', 'author', 'staff_id', 'notice', 'post_number'])
      .select('turn_id')
      .where('conversation_key', '=', key)
      .orderBy('position')
      .orderBy('ordinal')
      .execute();
    const turns = await db
      .selectFrom('turns')
      .select(['id', 'locale'])
      .where('conversation_key', '=', key)
      .execute();
    const locales = new Map(turns.map(({ id, locale }) => [id, locale]));
    const messages = [];
    for (const {
      filenames,
      work,
      turn_id,
      kind,
      author,
      staff_id,
      notice,
      post_number,
      ...row
    } of rows) {
      const locale = locales.get(turn_id);
      const files = filenames && (await exportFiles(db, key, row.id));
      const people = kind && { kind, author, staff_id, notice, post_number };
      messages.push({ ...row, ...people, files, ...(work && { work }), ...(locale && { locale }) });
    }
    const artifacts = await db
      .selectFrom('artifacts')
      .select('text')
      .where('conversation_key', '=', key)
      .execute();
    const toolCalls = await db
      .selectFrom('tool_calls')
      .selectAll()
      .where('conversation_key', '=', key)
      .orderBy('sequence')
      .execute();
    const openTurn = await db
      .selectFrom('turns')
      .select('checkpoint')
      .where('conversation_key', '=', key)
      .where('checkpoint', 'is not', null)
      .executeTakeFirst();
    exported.push({
      ...conversation,
      messages,
      artifacts: artifacts.map(({ text }): unknown => JSON.parse(text)),
      tool_calls: toolCalls.map(exportCall),
      ...openTurn,
    });
  }
  return exported;
}
