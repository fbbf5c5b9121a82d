import { keccak256, serializeTransaction } from 'viem';
import { keyOf } from '../accounts.js';
import { fillGas } from '../chain/gas.js';
import type { NetworkName } from '../evm/networks.js';
import { signTransaction } from '../evm/transaction.js';
import type { Draft } from '../evm/transaction.js';
import { authorize } from '../policy/authorize.js';
import { sendFacts } from '../policy/facts.js';
import type { Runtime } from '../runtime.js';
import type { Account } from '../tables.js';
import { nextNonce, transactionsIn } from './nonces.js';
import { sendOnce } from './sender.js';
import type { Idempotency, Sign } from './sender.js';

interface EvmSend {
  account: Account<'evm'>;
  network: NetworkName;
  draft: Draft;
  idempotency: Idempotency | undefined;
}

/** Checks a transaction against the policies, completes and signs it, and broadcasts it. */
export function sendEvmTransaction(runtime: Runtime, send: EvmSend): Promise<string> {
  const request = serializeTransaction({ ...send.draft, chainId: 1 });
  return sendOnce(runtime, { ...send, request, prepare: () => prepare(runtime, send) });
}

async function prepare(runtime: Runtime, { account, network, draft }: EvmSend): Promise<Sign> {
  const chain = runtime.chain(network);
  await authorize(runtime, account, 'sendEvmTransaction', await sendFacts(runtime, draft, network));
  const chainId = await chain.chainId();
  const gas = await fillGas(chain, account.address, draft);

  return async () => {
    const nonce = draft.nonce ?? (await nextNonce(runtime, chain, account.address));
    const complete = { ...draft, ...gas, nonce, chainId };
    const signed = await signTransaction(runtime.settings.signer, keyOf(account), complete);
    const hash = keccak256(signed);
    // A provider that retries by itself says this of a transaction that it has just had mined.
    if (draft.nonce === undefined)
      return { hash, signed, nonce, doubtfulRefusal: /nonce too low/i };

    const earlier = await transactionsIn(runtime.db, { address: account.address, network, nonce });
    const repeats = earlier.find((sent) => sent.hash === hash && sent.status !== 'expired');
    if (repeats) return { repeats };
    return { hash, signed, nonce, isReplacement: earlier.some((sent) => sent.hash !== hash) };
  };
}
