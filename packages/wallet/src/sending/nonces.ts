import type { Address } from 'viem';
import type { Chain } from '../chain/chain.js';
import type { Runtime } from '../runtime.js';
import type { SentTransaction, WalletDb } from '../tables.js';

/** Of the transactions in one slot, at most one can be mined. */
export type Slot = Pick<SentTransaction, 'address' | 'network' | 'nonce'>;

/** The node's count, past the gateway's own recent transactions, which a lagging node can miss. */
export async function nextNonce(
  { db, now }: Runtime,
  chain: Chain,
  address: Address,
): Promise<number> {
  let nonce = await chain.nonceAt(address, 'pending');
  const rows = await db
    .selectFrom('wallet_transactions')
    .select('nonce')
    .where((row) => row.and({ address, network: chain.network }))
    .where('nonce', '>=', nonce)
    .where((row) => row.or([row('status', '=', 'open'), row('watch_until', '>', now())]))
    .execute();
  const taken = new Set(rows.map((row) => Number(row.nonce)));
  while (taken.has(nonce)) nonce += 1;
  return nonce;
}

export function transactionsIn(
  db: WalletDb,
  { address, network, nonce }: Slot,
): Promise<SentTransaction[]> {
  return db
    .selectFrom('wallet_transactions')
    .selectAll()
    .where((row) => row.and({ address, network, nonce }))
    .execute();
}
