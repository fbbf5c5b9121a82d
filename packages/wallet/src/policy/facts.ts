import { Unevaluable } from '@sunroom/server';
import type { Address, Hex } from 'viem';
import { isSmartAccount } from '../accounts.js';
import { NETWORKS } from '../evm/networks.js';
import type { NetworkName } from '../evm/networks.js';
import type { Draft } from '../evm/transaction.js';
import type { Runtime } from '../runtime.js';
import { usdCents } from './usd-value.js';
import type { Transfer } from './usd-value.js';

/** What the criteria of the transaction operations look at. */
export interface TransactionFacts extends Transfer {
  /** Known when sending. */
  network: NetworkName | undefined;
  /** Criteria cannot wait, so the price is looked up first, and a failure kept for when it matters. */
  usdCents: string | Unevaluable;
  /** Set when the call can make other calls in its place, of which its fields say nothing. */
  hiddenCalls?: Unevaluable | undefined;
  /** Set when it can move more of the coin than its `value`. */
  hiddenValue?: Unevaluable | undefined;
}

interface Intent {
  chainId: number;
  network?: NetworkName;
  to?: Address | null;
  value?: bigint;
  data?: Hex;
}

export async function transactionFacts(
  runtime: Runtime,
  { chainId, network, to, value = 0n, data = '0x' }: Intent,
): Promise<TransactionFacts> {
  const transfer = { chainId, to: to ?? undefined, value, data };
  const cents = await usdCents(transfer, runtime.settings.price).catch((error: unknown) => {
    if (error instanceof Unevaluable) return error;
    throw error;
  });
  const hiddenCalls = (await commandsSmartAccount(runtime, transfer))
    ? new Unevaluable('a call to a smart account can have it do anything')
    : undefined;
  return { ...transfer, network, usdCents: cents, hiddenCalls };
}

/** Its owner, or the account itself, could get round every limit by calling its `execute`. */
async function commandsSmartAccount({ db }: Runtime, { to, data }: Transfer): Promise<boolean> {
  return to !== undefined && data !== '0x' && isSmartAccount(db, to);
}

export function sendFacts(
  runtime: Runtime,
  draft: Pick<Draft, 'to' | 'value' | 'data'>,
  network: NetworkName,
): Promise<TransactionFacts> {
  return transactionFacts(runtime, { ...draft, network, chainId: NETWORKS[network].chainId });
}
