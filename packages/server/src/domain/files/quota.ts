import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../../contracts/database.js';
import { hashed } from '../../platform/database/encryption/values.js';
import { bound } from '../limits/bounds.js';
import { limitExceeded } from '../limits/message-size.js';
import type { Limits } from '../limits/settings.js';

/** What the smallest file counts as, since its rows take room too. */
const LEAST_BYTES = 1024;

export interface Uploader {
  partner: string;
  sessionId: string;
  /** Null for a visitor. */
  userId: string | null;
  /** From `clientAddress`. */
  address: string;
}

interface Quota {
  setting: 'storedBytes' | 'storedBytesPerClient' | 'storedBytesPerUser';
  whose: string;
  lock: string;
  /** Selects the `key` and `size` of the files that count. */
  files: RawBuilder<unknown>;
}

/** A visitor gets a new session for the asking, so their files count against their address too. */
export function clientKeyOf(limits: Limits, { partner, userId, address }: Uploader): string | null {
  return userId ? null : bound(limits, 'storedBytesPerClient', partner, address).key;
}

function quotasOf(limits: Limits, uploader: Uploader): Quota[] {
  const { sessionId, userId } = uploader;
  const filesWhere = sql`select key, size from stored_files where`;
  if (userId) {
    const files = sql`
      ${filesWhere} conversation_key in (select key from conversations where user_id = ${userId})
      union ${filesWhere} session_id in (select id from sessions where user_id = ${userId})`;
    return [{ setting: 'storedBytesPerUser', whose: 'one user', lock: userId, files }];
  }
  const clientKey = clientKeyOf(limits, uploader) ?? '';
  return [
    {
      setting: 'storedBytes',
      whose: 'one visitor',
      lock: sessionId,
      files: sql`${filesWhere} session_id = ${sessionId}`,
    },
    {
      setting: 'storedBytesPerClient',
      whose: 'the visitors at one network address',
      lock: clientKey,
      files: sql`${filesWhere} client_key = ${hashed(clientKey)}`,
    },
  ];
}

/**
 * Rejects with `limit_exceeded` if the file that `tx` has just added is one too many. An upload
 * counts at its full size from its first piece.
 */
export async function checkQuotas(tx: Db, limits: Limits, uploader: Uploader): Promise<void> {
  for (const { setting, whose, lock, files } of quotasOf(limits, uploader)) {
    // Uploads that start together take turns, so that each counts those before it.
    await sql`select pg_advisory_xact_lock(hashtextextended(${`files ${lock}`}, 0))`.execute(tx);
    const { rows } = await sql<{ bytes: number }>`
      select sum(greatest(size, ${sql.lit(LEAST_BYTES)}))::float8 as bytes from (${files}) as counted
    `.execute(tx);
    if ((rows[0]?.bytes ?? 0) > limits[setting]) {
      throw limitExceeded(limits, setting, `bytes of stored files for ${whose}`, 'storedBytes');
    }
  }
}
