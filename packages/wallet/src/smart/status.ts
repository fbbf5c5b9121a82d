import type { Runtime } from '../runtime.js';
import type { OperationReceipt, PreparedOperation, SentTransaction } from '../tables.js';

export const OPERATION_STATUSES = [
  'pending',
  'signed',
  'broadcast',
  'complete',
  'dropped',
  'failed',
] as const;

export interface Progress {
  status: (typeof OPERATION_STATUSES)[number];
  receipt?: OperationReceipt | null | undefined;
}

const FINAL_STATUS = { confirmed: 'complete', failed: 'failed' } as const;

/** How far a user operation has come, in CDP's words. */
export async function progressOf(runtime: Runtime, prepared: PreparedOperation): Promise<Progress> {
  const sent = await runtime.db
    .selectFrom('wallet_transactions')
    .selectAll()
    .where((row) => row.and({ address: prepared.address, hash: prepared.hash }))
    .executeTakeFirst();
  if (!sent) return { status: prepared.expires_at > runtime.now() ? 'pending' : 'dropped' };
  if (sent.status === 'open') return { status: sent.broadcast_at ? 'broadcast' : 'signed' };
  if (sent.status === 'expired') return askBundler(runtime, sent);
  return { status: FINAL_STATUS[sent.status], receipt: sent.receipt };
}

/** It is no longer watched, but may have been mined since. */
async function askBundler(runtime: Runtime, sent: SentTransaction): Promise<Progress> {
  const bundler = runtime.carrier(sent);
  const sighting = await (await bundler.startLooking())(sent);
  if (sighting.status === 'confirmed' || sighting.status === 'failed') {
    return { status: FINAL_STATUS[sighting.status], receipt: sighting.receipt };
  }
  const isOnItsWay = sighting.status === 'mined' || (await bundler.knows(sent.hash));
  return { status: isOnItsWay ? 'broadcast' : 'dropped' };
}
