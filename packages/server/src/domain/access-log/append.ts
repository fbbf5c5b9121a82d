import { hashAccessEntry, type AccessKind } from '@sunroom/admin';
import type { Db } from '../../contracts/database.js';
import type { DataRead } from '../../contracts/reads.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';

export type Access = Pick<DataRead, 'reader' | 'subjects'> & { what: AccessKind };

/**
 * Adds entries to the end of a partner's chain. The chain stays locked until `tx` ends, on every
 * node, so this should be the transaction's last work.
 */
export async function appendAccesses(
  { now }: Pick<Services, 'now'>,
  tx: Db,
  partner: string,
  accesses: readonly Access[],
): Promise<void> {
  const head = await tx
    .insertInto('access_log_heads')
    .values({ partner, seq: 0, hash: '' })
    // An update that changes nothing still locks the row, and returns it.
    .onConflict((conflict) => conflict.column('partner').doUpdateSet({ partner }))
    .returningAll()
    .executeTakeFirstOrThrow();

  const at = new Date(now());
  let sequence = Number(head.seq);
  let { hash } = head;
  const rows = accesses.map(({ reader, what, ...access }) => {
    const subjects = access.subjects.map(({ userId, conversationId = null }) => {
      return { userId, conversationId };
    });
    sequence += 1;
    const createdAt = at.toISOString();
    hash = hashAccessEntry(hash, {
      partnerId: partner,
      sequence,
      createdAt,
      reader,
      what,
      subjects,
    });
    return {
      partner,
      seq: sequence,
      created_at: at,
      reader_type: reader.type,
      reader_id: 'id' in reader ? reader.id : null,
      what,
      subjects: JSON.stringify(subjects),
      hash,
    };
  });
  await defer(tx, tx.insertInto('access_log').values(rows));
  const moveHead = tx.updateTable('access_log_heads').set({ seq: sequence, hash });
  await defer(tx, moveHead.where('partner', '=', partner));
}
