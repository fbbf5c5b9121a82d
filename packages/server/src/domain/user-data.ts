import type { Hooks, UserRef } from '../contracts/hooks.js';
import type { Reader } from '../contracts/reads.js';
import type { Services } from '../platform/services.js';
import { appendAccesses } from './access-log/append.js';
import { exportConversations } from './conversations/export.js';
import { pruneChunks } from './conversations/reply-texts.js';
import { exportAttachments, exportUploads } from './files/export.js';
import { JsonWithFiles } from './files/json-with-files.js';
import { EMPTY_PROFILE } from './identity/profile.js';
import { exportStaffRecords } from './people/export.js';
import { reportRead } from './reads.js';
import { exportUsage, unlinkUsageOf } from './usage/store.js';

export type UserDataDeps = Pick<Services, 'db' | 'bus' | 'now'> & {
  hooks: Pick<Hooks, 'userExport' | 'userErase' | 'read'>;
};

/** All that the gateway and its plug-ins hold about a user, as JSON. Null if there is no such user. */
export async function exportUser(
  { db, hooks }: Pick<UserDataDeps, 'db' | 'hooks'>,
  { partner, userId }: UserRef,
  reader: Reader,
): Promise<JsonWithFiles | null> {
  const row = await db
    .selectFrom('users')
    .selectAll()
    .where((user) => user.and({ partner, id: userId }))
    .executeTakeFirst();
  if (!row) return null;

  const { profile, seq, subject_hash, email_hash, phone_hash, ...account } = row;
  const uploads = await exportUploads(db, userId);
  const staff_records = await exportStaffRecords(db, userId);
  const usage = await exportUsage(db, userId);
  const sections = {
    user: { ...account, ...(profile ?? EMPTY_PROFILE) },
    conversations: await exportConversations(db, userId, exportAttachments),
    ...(uploads.length > 0 && { uploads }),
    ...(staff_records.length > 0 && { staff_records }),
    ...(usage.length > 0 && { usage }),
  };
  for (const hook of hooks.userExport) Object.assign(sections, await hook({ partner, userId }));
  await reportRead({ hooks }, { partner, reader, what: 'export', subjects: [{ userId }] });
  return new JsonWithFiles(db, sections);
}

/** Deletes a user with all that is theirs, and ends their sessions. False if there is no such user. */
export function eraseUser(
  { db, bus, now, hooks }: UserDataDeps,
  { partner, userId }: UserRef,
  reader: Reader,
): Promise<boolean> {
  return db.transaction().execute(async (tx) => {
    const user = await tx
      .selectFrom('users')
      .select('id')
      .where((user) => user.and({ partner, id: userId }))
      .forUpdate()
      .executeTakeFirst();
    if (!user) return false;

    for (const hook of hooks.userErase) await hook(tx, { partner, userId });
    // On this notice, every node closes the user's sockets and stops their turns.
    await bus.publish(tx, 'user', userId);
    // What they wrote as a visitor before signing in, if it did not move to the account.
    const theirSessions = tx.selectFrom('sessions').select('id').where('user_id', '=', userId);
    await tx.deleteFrom('conversations').where('session_id', 'in', theirSessions).execute();
    await unlinkUsageOf(tx, userId);
    await tx.deleteFrom('users').where('id', '=', userId).execute();
    await pruneChunks(tx);
    await appendAccesses({ now }, tx, partner, [
      { reader, what: 'erasure', subjects: [{ userId }] },
    ]);
    return true;
  });
}
