import { ApiError } from '@sunroom/server';
import type { Address } from 'viem';
import type { Draft } from '../evm/transaction.js';
import type { Fees } from './carrier.js';
import type { Chain } from './chain.js';
import { RpcError } from './endpoint.js';

export interface Gas extends Fees {
  gas: bigint;
}

const PLAIN_TRANSFER_GAS = 21_000n;

/** The draft's own gas limit and fees, with estimates for those that it lacks. */
export async function fillGas(chain: Chain, from: Address, draft: Draft): Promise<Gas> {
  const [gas, fees] = await Promise.all([
    draft.gas ?? estimateGas(chain, from, draft),
    fillFees(chain, draft),
  ]);
  return { gas, ...fees };
}

async function estimateGas(chain: Chain, account: Address, draft: Draft): Promise<bigint> {
  const { to, value, data, accessList } = draft;
  try {
    const estimate = await chain.call((client) =>
      client.estimateGas({ account, to, value, data, accessList, prepare: false }),
    );
    // A contract's state may change before the transaction lands. Unused gas costs nothing.
    return estimate === PLAIN_TRANSFER_GAS ? estimate : (estimate * 6n) / 5n;
  } catch (error) {
    if (!(error instanceof RpcError && error.isRefusal)) throw error;
    throw new ApiError(
      'invalid_request',
      `The transaction was not sent, because it would fail: ${error.reason}`,
    );
  }
}

export async function fillFees(chain: Chain, draft: Partial<Fees>): Promise<Fees> {
  const tip =
    draft.maxPriorityFeePerGas ??
    (await chain.call((client) => client.estimateMaxPriorityFeePerGas()));
  const cap = draft.maxFeePerGas;
  if (cap) return { maxFeePerGas: cap, maxPriorityFeePerGas: tip < cap ? tip : cap };
  const { baseFeePerGas } = await chain.call((client) => client.getBlock());
  // Twice the base fee outlasts several full blocks; only the actual base fee is charged.
  return { maxFeePerGas: (baseFeePerGas ?? 0n) * 2n + tip, maxPriorityFeePerGas: tip };
}
