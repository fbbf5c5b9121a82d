import { broadcast } from '../chain/carrier.js';
import type { Carrier, Look } from '../chain/carrier.js';
import type { Runtime } from '../runtime.js';
import { Lifecycle } from '../sending/lifecycle.js';
import { transactionsIn } from '../sending/nonces.js';
import { recover } from '../sending/recovery.js';
import type { SentTransaction } from '../tables.js';

/** Looks up what is open with one carrier, and reports what has become of it. */
export async function watchTransactions(
  runtime: Runtime,
  carrier: Carrier,
  signal: AbortSignal,
): Promise<void> {
  const open = await runtime.db
    .selectFrom('wallet_transactions')
    .selectAll()
    .where((row) => row.and({ kind: carrier.kind, network: carrier.network, status: 'open' }))
    .orderBy('created_at')
    .execute();
  if (open.length === 0) return;

  const look = await carrier.startLooking();
  const failures: unknown[] = [];
  for (const sent of open) {
    if (signal.aborted) return;
    // One that cannot be looked up must not hold back the others.
    await check(runtime, sent, look).catch((error) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

async function check(runtime: Runtime, sent: SentTransaction, look: Look): Promise<void> {
  const sighting = await look(sent);
  if (sighting.status === 'waiting') return checkWaiting(runtime, sent);
  if (sighting.status === 'tooLate') return checkTooLate(runtime, sent, look);

  const lifecycle = new Lifecycle(runtime);
  if (!sent.broadcast_at) await lifecycle.markBroadcast(sent);
  if (sighting.status !== 'mined') await lifecycle.settle(sent, sighting.status, sighting.receipt);
}

async function checkWaiting(runtime: Runtime, sent: SentTransaction): Promise<void> {
  const lifecycle = new Lifecycle(runtime);
  const isDue = (time: Date | null): boolean => time !== null && time <= runtime.now();
  if (isDue(sent.report_pending_at)) await lifecycle.markPending(sent);
  if (isDue(sent.watch_until)) return lifecycle.expire(sent);
  if (!sent.broadcast_at) return recover(runtime, sent);

  // A node that restarts forgets its pool, and every later nonce would wait behind the gap.
  const carrier = runtime.carrier(sent);
  const isOverdue = sent.report_pending_at === null && (await rivalsOf(runtime, sent)).length === 0;
  if (isOverdue && !(await carrier.knows(sent.hash))) await broadcast(carrier, sent);
}

/** A false `failed` could make someone pay twice. */
async function checkTooLate(runtime: Runtime, sent: SentTransaction, look: Look): Promise<void> {
  const lifecycle = new Lifecycle(runtime);
  for (const rival of await rivalsOf(runtime, sent)) {
    const { status } = await look(rival);
    if (status !== 'waiting' && status !== 'tooLate') return lifecycle.settle(sent, 'failed');
  }
  // With no winner to point to, the receipt may only be late, so it is given time.
  if (!sent.outrun_at) return lifecycle.markOutrun(sent);
  const { pendingAfterMs } = runtime.settings.watcher;
  if (sent.outrun_at <= runtime.now(-pendingAfterMs)) await lifecycle.settle(sent, 'failed');
}

async function rivalsOf({ db }: Runtime, sent: SentTransaction): Promise<SentTransaction[]> {
  if (sent.nonce === null) return [];
  return (await transactionsIn(db, sent)).filter(({ hash }) => hash !== sent.hash);
}
