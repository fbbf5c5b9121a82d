import { createHash } from 'node:crypto';
import { ApiError } from '@sunroom/server';
import { broadcast } from '../chain/carrier.js';
import type { Lease } from '../leases.js';
import type { Runtime } from '../runtime.js';
import type { Account, SentTransaction } from '../tables.js';
import { Lifecycle } from './lifecycle.js';
import { OutcomeUnknown, outcomeOf, sendingLease } from './recovery.js';

const REMEMBER_API_KEY_MS = 24 * 3600_000;

/** A repeat with this key sends nothing new, for `rememberMs` or else for ever. */
export interface Idempotency {
  key: string;
  rememberMs?: number;
}

/** The API remembers only answers, and a send can happen without one. */
export function apiIdempotency(key: string | undefined): Idempotency | undefined {
  return key ? { key: `api ${key}`, rememberMs: REMEMBER_API_KEY_MS } : undefined;
}

export interface Signed {
  hash: string;
  signed: string;
  nonce?: number;
  isReplacement?: boolean;
  /** Matches the refusals that do not rule out that it was mined. */
  doubtfulRefusal?: RegExp | undefined;
}

/** Runs with the account's lease. It may find that the very same thing was sent before. */
export type Sign = () => Promise<Signed | { repeats: SentTransaction }>;

export interface Send {
  account: Account;
  network: string;
  /** What was asked for, which a repeat must ask for again. */
  request: string;
  /** The request can be mined only once, so a repeat is known even without a key. */
  isSingleUse?: boolean;
  idempotency: Idempotency | undefined;
  /** Asks the policies, and does all else that need not wait in the account's line. */
  prepare(): Promise<Sign>;
}

/**
 * Checks, signs, stores and broadcasts, for every kind of account, and gives the hash.
 * After any `ApiError` but `OutcomeUnknown`, the transaction will never be mined.
 */
export async function sendOnce(runtime: Runtime, send: Send): Promise<string> {
  // A repeat skips the checks, which could fail now that the money has gone.
  const repeated = await findRepeated(runtime, send);
  if (repeated) return outcomeOf(runtime, repeated);
  const sign = await send.prepare();

  return runtime.leases.hold(sendingLease(send.account.address, send.network), async (lease) => {
    const overtaker = await findRepeated(runtime, send);
    if (overtaker) return outcomeOf(runtime, overtaker);

    const signed = await sign();
    if ('repeats' in signed) return outcomeOf(runtime, signed.repeats);
    await submit(runtime, lease, send, signed).catch((error: unknown) => {
      // Once it may have been stored, the watcher may yet broadcast it.
      throw error instanceof ApiError ? error : new OutcomeUnknown(signed.hash, error);
    });
    return signed.hash;
  });
}

async function submit(runtime: Runtime, lease: Lease, send: Send, signed: Signed): Promise<void> {
  const lifecycle = new Lifecycle(runtime);
  const sent = await runtime.transaction(async (tx) => {
    await lease.renew(tx);
    return lifecycle.create(tx, send.account, {
      network: send.network,
      nonce: signed.nonce,
      hash: signed.hash,
      signed: signed.signed,
      is_replacement: signed.isReplacement ?? false,
      idempotency_key: send.idempotency?.key ?? null,
      request_hash: requestHash(send),
    });
  });

  const outcome = await broadcast(runtime.carrier(sent), sent);
  if (outcome.status === 'accepted') return lifecycle.markBroadcast(sent);
  const mayBeMined = outcome.status === 'unknown' || signed.doubtfulRefusal?.test(outcome.reason);
  if (mayBeMined || !(await lifecycle.refuse(sent))) throw new OutcomeUnknown(sent.hash);
  const refusal =
    sent.kind === 'smart'
      ? 'The bundler refused the operation'
      : 'The node refused the transaction';
  throw new ApiError('invalid_request', `${refusal}: ${outcome.reason}`);
}

async function findRepeated(runtime: Runtime, send: Send): Promise<SentTransaction | undefined> {
  const sends = runtime.db
    .selectFrom('wallet_transactions')
    .selectAll()
    .where('address', '=', send.account.address);
  if (send.idempotency) {
    const { key, rememberMs } = send.idempotency;
    const earlier = await sends
      .where('idempotency_key', '=', key)
      .where('created_at', '>', rememberMs ? runtime.now(-rememberMs) : new Date(0))
      .executeTakeFirst();
    if (earlier?.request_hash === requestHash(send)) return earlier;
    if (earlier) {
      const message = `This idempotency key has sent another transaction: ${earlier.hash}.`;
      throw new ApiError('idempotency_error', message);
    }
  }
  if (!send.isSingleUse) return undefined;
  return sends.where('request_hash', '=', requestHash(send)).executeTakeFirst();
}

function requestHash({ network, request }: Send): string {
  return createHash('sha256').update(`${network} ${request}`).digest('hex');
}
