import { ApiError } from '@sunroom/server';
import type { AccountKind, OperationReceipt, SentTransaction } from '../tables.js';
import { RpcError } from './endpoint.js';

export interface Fees {
  maxFeePerGas: bigint;
  maxPriorityFeePerGas: bigint;
}

export type Sighting =
  | { status: 'waiting' }
  /** It was not found, and can no longer be mined. The node's index may only be behind, though. */
  | { status: 'tooLate' }
  /** It is in a block that may yet be undone. */
  | { status: 'mined' }
  | { status: 'confirmed' | 'failed'; receipt?: OperationReceipt };

export type Look = (sent: SentTransaction) => Promise<Sighting>;

/** Takes what one kind of account signs to one network: an EVM node, a bundler or a Solana node. */
export interface Carrier {
  readonly kind: AccountKind;
  readonly network: string;
  /** Safe to repeat. Throws an `RpcError`. */
  submit(signed: string): Promise<void>;
  knows(hash: string): Promise<boolean>;
  /** Reads what the looks of one pass share. */
  startLooking(): Promise<Look>;
  /** Absent where nothing waits in a pool, and so nothing is reported as pending. */
  feesOf?(signed: string): Fees;
}

const HOW_TO_ADD: Record<AccountKind, string> = {
  evm: "Add it to the wallet plug-in's networks.",
  smart: "Give it a bundlerUrl in the wallet plug-in's networks.",
  solana: "Add it to the wallet plug-in's solana.networks.",
};

export function findCarrier<Found extends Carrier>(
  carriers: readonly Found[],
  kind: AccountKind,
  network: string,
): Found {
  const found = carriers.find((carrier) => carrier.kind === kind && carrier.network === network);
  if (found) return found;
  const missing = kind === 'smart' ? 'bundler' : 'node';
  const message = `This gateway has no ${missing} for ${network}. ${HOW_TO_ADD[kind]}`;
  throw new ApiError('invalid_request', message);
}

export type BroadcastOutcome =
  { status: 'accepted' } | { status: 'refused' | 'unknown'; reason: string };

/** Safe to repeat. `unknown` means that the transaction may be on its way nonetheless. */
export async function broadcast(
  carrier: Carrier,
  { signed, hash }: Pick<SentTransaction, 'signed' | 'hash'>,
): Promise<BroadcastOutcome> {
  try {
    await carrier.submit(signed);
    return { status: 'accepted' };
  } catch (error) {
    if (!(error instanceof RpcError)) throw error;
    return outcomeAfter(carrier, error, hash);
  }
}

/** Nodes also answer with an error for a transaction that they already have. */
async function outcomeAfter(
  carrier: Carrier,
  { isRefusal, reason }: RpcError,
  hash: string,
): Promise<BroadcastOutcome> {
  if (isRefusal && /already (known|imported|been processed)|known transaction/i.test(reason)) {
    return { status: 'accepted' };
  }
  try {
    if (await carrier.knows(hash)) return { status: 'accepted' };
    return { status: isRefusal ? 'refused' : 'unknown', reason };
  } catch (error) {
    if (!(error instanceof RpcError)) throw error;
    return { status: 'unknown', reason };
  }
}
