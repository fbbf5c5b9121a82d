import { ApiError } from '@sunroom/server';
import { broadcast } from '../chain/carrier.js';
import type { Runtime } from '../runtime.js';
import type { SentTransaction } from '../tables.js';
import { Lifecycle } from './lifecycle.js';

/** Whoever holds this lease may give out the account's nonces and first broadcast its transactions. */
export function sendingLease(address: string, network: string): string {
  return `send ${network} ${address}`;
}

/** The transaction is signed, but no node has been heard to take it or to turn it down. */
export class OutcomeUnknown extends ApiError {
  constructor(
    readonly hash: string,
    cause?: unknown,
  ) {
    super(
      'bad_gateway',
      `The node did not confirm that it has transaction ${hash}, which may still be mined. ` +
        'Look that hash up, or repeat the request with the same X-Idempotency-Key.',
      { cause },
    );
  }
}

/** Finishes a send that a crash or a silent node cut short, unless its sender is still at it. */
export function recover(
  runtime: Runtime,
  { id, address, network }: SentTransaction,
): Promise<void> {
  return runtime.leases.holdIfFree(sendingLease(address, network), async () => {
    const sent = await reread(runtime, id);
    if (sent?.status !== 'open' || sent.broadcast_at) return;
    // A refusal settles nothing here: the first attempt may have reached another node.
    const { status } = await broadcast(runtime.carrier(sent), sent);
    if (status === 'accepted') await new Lifecycle(runtime).markBroadcast(sent);
  });
}

/** The answer to a request that has been made before. */
export async function outcomeOf(runtime: Runtime, earlier: SentTransaction): Promise<string> {
  const { id, hash } = earlier;
  if (earlier.broadcast_at) return hash;
  await recover(runtime, earlier);
  const sent = await reread(runtime, id);
  if (sent?.broadcast_at) return hash;
  if (sent && sent.status !== 'failed') throw new OutcomeUnknown(hash);
  throw new ApiError(
    'invalid_request',
    `Transaction ${hash} was refused, or can no longer be mined. Send it with a new key.`,
  );
}

function reread({ db }: Runtime, id: string): Promise<SentTransaction | undefined> {
  return db.selectFrom('wallet_transactions').selectAll().where('id', '=', id).executeTakeFirst();
}
