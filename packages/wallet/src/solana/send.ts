import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@sunroom/server';
import { partnerAccounts } from '../accounts.js';
import { authorize } from '../policy/authorize.js';
import type { Runtime } from '../runtime.js';
import { sendOnce } from '../sending/sender.js';
import type { Idempotency, Sign, Signed } from '../sending/sender.js';
import type { Account } from '../tables.js';
import { transactionFacts } from './facts.js';
import type { SolanaNetworkName } from './names.js';
import type { SolanaNode, SolanaNodes } from './node.js';
import {
  addSignature,
  encodeTransaction,
  isSignedBy,
  malformed,
  toBase58,
  withBlockhash,
} from './transaction.js';
import type { SolanaTransaction } from './transaction.js';

/** What clients write to leave the blockhash to the server. */
export const PLACEHOLDER_BLOCKHASHES = [
  '11111111111111111111111111111111',
  'SysvarRecentB1ockHashes11111111111111111111',
] as const;

/** About half a slot, and ten slots in all. */
const NEXT_BLOCKHASH_RETRY_MS = 200;
const NEXT_BLOCKHASH_TRIES = 20;

type Signers = [Account<'solana'>, ...Account<'solana'>[]];

interface SolanaSend {
  /** Those who are still to sign. The send is recorded under the first. */
  signers: Signers;
  network: SolanaNetworkName;
  transaction: SolanaTransaction;
  idempotency: Idempotency | undefined;
}

/** The partner's accounts among the signers. Every other signer must have signed already. */
export async function heldSigners(
  { db }: Runtime,
  partner: string,
  { signatures, messageBytes }: SolanaTransaction,
): Promise<Signers> {
  const addresses = Object.keys(signatures);
  const held = await partnerAccounts(db, partner, 'solana')
    .where('address', 'in', ['', ...addresses])
    .execute();
  const [first, ...others] = addresses.flatMap((address) =>
    held.filter((a) => a.address === address),
  );
  if (!first) throw new ApiError('not_found', 'None of the signers is an account of this partner.');

  for (const [address, signature] of Object.entries(signatures)) {
    if (held.some((account) => account.address === address)) continue;
    // The fee payer's signature names the transaction, so a false one could pass for another.
    if (!signature || !isSignedBy(address, messageBytes, signature)) {
      throw malformed(`It lacks a valid signature of ${address}.`);
    }
  }
  return [first, ...others];
}

export function sendSolanaTransaction(
  runtime: Runtime,
  nodes: SolanaNodes,
  send: SolanaSend,
): Promise<string> {
  const { signers, network, transaction, idempotency } = send;
  return sendOnce(runtime, {
    account: signers[0],
    network,
    request: Buffer.from(transaction.messageBytes).toString('base64'),
    isSingleUse: !needsBlockhash(transaction),
    idempotency,
    prepare: () => prepare(runtime, nodes, send),
  });
}

function needsBlockhash({ blockhash }: SolanaTransaction): boolean {
  return PLACEHOLDER_BLOCKHASHES.some((placeholder) => placeholder === blockhash);
}

async function prepare(runtime: Runtime, nodes: SolanaNodes, send: SolanaSend): Promise<Sign> {
  const { signers, network, transaction } = send;
  const node = nodes(network);
  const facts = await transactionFacts(transaction, nodes, network);
  for (const account of signers) await authorize(runtime, account, 'sendSolTransaction', facts);
  await node.assertNetwork();

  if (!needsBlockhash(transaction)) {
    // Even a refused send shows its signature, which must be no good on another network.
    await node.assertRecent(transaction.blockhash);
    return () => sign(runtime, signers, transaction);
  }
  if (signers.length < Object.keys(transaction.signatures).length) {
    throw malformed('Others have signed it, so it needs a real blockhash.');
  }
  return () => signWithNewBlockhash(runtime, node, send);
}

/** Two equal payments under one blockhash would be one transaction, so the second waits. */
async function signWithNewBlockhash(
  runtime: Runtime,
  node: SolanaNode,
  { signers, transaction }: SolanaSend,
): Promise<Signed> {
  for (let tries = 0; tries < NEXT_BLOCKHASH_TRIES; tries++) {
    const complete = withBlockhash(transaction, await node.latestBlockhash());
    const signed = await sign(runtime, signers, complete);
    const twin = await runtime.db
      .selectFrom('wallet_transactions')
      .select('id')
      .where('hash', '=', signed.hash)
      .executeTakeFirst();
    if (!twin) return signed;
    await sleep(NEXT_BLOCKHASH_RETRY_MS);
  }
  const message =
    'An equal transaction was just sent, and the node has no newer blockhash. Try again.';
  throw new ApiError('service_unavailable', message);
}

async function sign(
  { settings }: Runtime,
  signers: Signers,
  unsigned: SolanaTransaction,
): Promise<Signed> {
  let transaction = unsigned;
  for (const account of signers) {
    transaction = await addSignature(settings.signer, account, transaction);
  }
  const [feePayers] = Object.values(transaction.signatures);
  if (!feePayers) throw new Error('The fee payer has not signed.');
  return { hash: toBase58(feePayers), signed: encodeTransaction(transaction) };
}
