import { isUtf8 } from 'node:buffer';
import { ApiError } from '@sunroom/server';
import type { Signer } from '../keys/signer.js';
import type { Account } from '../tables.js';
import { addressBytes, signBytes, toBase58 } from './transaction.js';

/** Solana reserves this start for messages that are no transactions. They list their signers. */
const OFFCHAIN_DOMAIN = Buffer.from('\xffsolana offchain', 'latin1');

export interface MessageFacts {
  /** Absent for bytes that are not text, which no pattern can judge. */
  message: string | undefined;
}

export function messageFacts(bytes: Buffer): MessageFacts {
  return { message: isUtf8(bytes) ? bytes.toString() : undefined };
}

/**
 * Solana signs messages and transactions alike, with no prefix. A transaction of any version holds
 * the raw key of each signer, so bytes without this account's can never spend from it.
 */
export function assertNotTransaction(bytes: Buffer, address: string): void {
  if (!bytes.includes(addressBytes(address)) || bytes.indexOf(OFFCHAIN_DOMAIN) === 0) return;
  throw new ApiError(
    'invalid_request',
    "The message holds the account's raw key, so it could be a transaction. Sign it as one.",
  );
}

export async function signMessage(
  signer: Signer,
  account: Account<'solana'>,
  bytes: Buffer,
): Promise<string> {
  return toBase58(await signBytes(signer, account, bytes));
}
