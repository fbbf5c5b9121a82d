import { createPublicKey, verify } from 'node:crypto';
import {
  getAddressEncoder,
  getBase58Decoder,
  getBase64EncodedWireTransaction,
  getCompiledTransactionMessageDecoder,
  getCompiledTransactionMessageEncoder,
  getTransactionDecoder,
} from '@solana/kit';
import type { Address, ReadonlyUint8Array, Transaction } from '@solana/kit';
import { ApiError } from '@sunroom/server';
import { keyOf } from '../accounts.js';
import { awaitSigner } from '../keys/signer.js';
import type { Signer } from '../keys/signer.js';
import type { Account } from '../tables.js';

/** What fits one network packet. */
const MAX_BYTES = 1232;

export interface Lookup {
  lookupTableAddress: string;
  writableIndexes: readonly number[];
  readonlyIndexes: readonly number[];
}

export interface SolanaTransaction {
  /** What is signed. */
  messageBytes: Uint8Array;
  /** By signer, with the fee payer first. Null where one is still missing. */
  signatures: Record<string, Uint8Array | null>;
  blockhash: string;
  staticAccounts: readonly string[];
  lookups: readonly Lookup[];
  /** The indexes count the static accounts, and then those of the lookups. */
  instructions: { programIndex: number; accountIndexes: readonly number[]; data: Buffer }[];
}

export const toBase58 = (bytes: Uint8Array): string => getBase58Decoder().decode(bytes);

export function addressBytes(address: string): Buffer {
  return Buffer.from(getAddressEncoder().encode(address as Address));
}

/** Takes only what encodes back to the same bytes, so that nothing is signed that was not read. */
export function decodeTransaction(base64: string): SolanaTransaction {
  if (Buffer.byteLength(base64, 'base64') > MAX_BYTES) {
    throw malformed(`It is over Solana's limit of ${MAX_BYTES} bytes.`);
  }
  let transaction: SolanaTransaction | undefined;
  try {
    const { messageBytes, signatures } = getTransactionDecoder().decode(
      Buffer.from(base64, 'base64'),
    );
    const decoded = { ...readMessage(messageBytes), signatures };
    if (encodeTransaction(decoded) === base64) transaction = decoded;
  } catch (error) {
    if (error instanceof ApiError) throw error;
  }
  if (!transaction)
    throw malformed('It must be a whole legacy or version 0 transaction, in base64.');

  const { staticAccounts, lookups, instructions } = transaction;
  const lookedUp = lookups.flatMap((l) => [...l.writableIndexes, ...l.readonlyIndexes]);
  const namesMissingAccount = instructions.some(
    ({ programIndex, accountIndexes }) =>
      programIndex >= staticAccounts.length ||
      accountIndexes.some((index) => index >= staticAccounts.length + lookedUp.length),
  );
  if (namesMissingAccount)
    throw malformed('An instruction names an account that it does not have.');
  if (instructions.length === 0) throw malformed('It has no instructions.');
  return transaction;
}

function readMessage(bytes: ReadonlyUint8Array): Omit<SolanaTransaction, 'signatures'> {
  const message = getCompiledTransactionMessageDecoder().decode(bytes);
  if (message.version !== 'legacy' && message.version !== 0) {
    throw malformed('Only legacy and version 0 transactions are supported.');
  }
  const messageBytes = Buffer.from(bytes);
  if (!messageBytes.equals(Buffer.from(getCompiledTransactionMessageEncoder().encode(message)))) {
    throw malformed('Its message is not in the standard encoding.');
  }
  return {
    messageBytes,
    blockhash: message.lifetimeToken,
    staticAccounts: message.staticAccounts,
    lookups: (message.version === 0 && message.addressTableLookups) || [],
    instructions: message.instructions.map(({ programAddressIndex, accountIndices, data }) => ({
      programIndex: programAddressIndex,
      accountIndexes: accountIndices ?? [],
      data: Buffer.from(data ?? []),
    })),
  };
}

export function encodeTransaction({ messageBytes, signatures }: SolanaTransaction): string {
  return getBase64EncodedWireTransaction({ messageBytes, signatures } as unknown as Transaction);
}

/** For a transaction that nobody has signed yet. */
export function withBlockhash(
  transaction: SolanaTransaction,
  blockhash: string,
): SolanaTransaction {
  const message = getCompiledTransactionMessageDecoder().decode(transaction.messageBytes);
  const bytes = getCompiledTransactionMessageEncoder().encode({
    ...message,
    lifetimeToken: blockhash,
  });
  return { ...transaction, blockhash, messageBytes: Buffer.from(bytes) };
}

export async function addSignature(
  signer: Signer,
  account: Account<'solana'>,
  transaction: SolanaTransaction,
): Promise<SolanaTransaction> {
  const signature = await signBytes(signer, account, transaction.messageBytes);
  return {
    ...transaction,
    signatures: { ...transaction.signatures, [account.address]: signature },
  };
}

/** Signs, and proves that the account's own key was used. */
export async function signBytes(
  signer: Signer,
  account: Account<'solana'>,
  bytes: Uint8Array,
): Promise<Uint8Array> {
  if (!signer.signSolana) throw new Error('The signer has no signSolana.');
  const signature = await awaitSigner(signer.signSolana(keyOf(account), Buffer.from(bytes)));
  if (isSignedBy(account.address, bytes, signature)) return signature;
  throw new Error("The signer answered with a signature that is not from the account's key.");
}

export function isSignedBy(address: string, bytes: Uint8Array, signature: Uint8Array): boolean {
  const key = { kty: 'OKP', crv: 'Ed25519', x: addressBytes(address).toString('base64url') };
  return verify(null, bytes, createPublicKey({ key, format: 'jwk' }), signature);
}

export function malformed(reason: string): ApiError {
  return new ApiError('malformed_transaction', `The transaction cannot be used. ${reason}`);
}
