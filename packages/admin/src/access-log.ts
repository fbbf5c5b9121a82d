import { createHash } from 'node:crypto';
import { AdminError } from './errors';
import type { AccessEntry, AccessLogCheck } from './types/access-log';

/** An entry's `hash`. For the first entry, `previousHash` is empty. Stored logs depend on this form. */
export function hashAccessEntry(previousHash: string, entry: Omit<AccessEntry, 'hash'>): string {
  const { partnerId, sequence, createdAt, reader, what } = entry;
  const who = [reader.type, 'id' in reader ? reader.id : null];
  const whose = entry.subjects.map(({ userId, conversationId }) => [userId, conversationId]);
  const fields = [previousHash, partnerId, sequence, createdAt, who, what, whose];
  return createHash('sha256').update(JSON.stringify(fields)).digest('hex');
}

/**
 * Checks a partner's whole log, given oldest first. A chain cannot show that its end was cut off,
 * or that all of it was written anew. A `head` from an earlier check shows both.
 */
export async function verifyAccessLog(
  entries: AsyncIterable<AccessEntry> | Iterable<AccessEntry>,
  { head }: { head?: string | null | undefined } = {},
): Promise<AccessLogCheck> {
  const kept = head == null ? undefined : readHead(head);
  let sequence = 0;
  let hash = '';
  for await (const entry of entries) {
    sequence += 1;
    if (entry.sequence !== sequence) return broken(sequence, 'is missing');
    hash = hashAccessEntry(hash, entry);
    if (entry.hash !== hash) return broken(sequence, 'has been changed or moved');
    if (kept?.sequence === sequence && kept.hash !== hash) {
      return broken(sequence, 'is not the head that was kept, so the log has been written anew');
    }
  }
  if (kept && kept.sequence > sequence) {
    return broken(sequence + 1, `is missing, though the log once had ${kept.sequence} entries`);
  }
  return { isIntact: true, entries: sequence, head: sequence > 0 ? `${sequence}:${hash}` : null };
}

function broken(sequence: number, fault: string): AccessLogCheck {
  return { isIntact: false, sequence, problem: `Entry ${sequence} ${fault}.` };
}

function readHead(head: string): { sequence: number; hash: string } {
  const [, sequence, hash] = /^([1-9]\d{0,14}):([\da-f]{64})$/.exec(head.trim()) ?? [];
  if (hash) return { sequence: Number(sequence), hash };
  throw new AdminError('invalid_option', 'The head must be from an earlier check: NUMBER:HASH.');
}
