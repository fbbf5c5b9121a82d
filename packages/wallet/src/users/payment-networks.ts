import { encodeFunctionData, getAddress, isAddress, maxUint256, zeroAddress } from 'viem';
import type { Address, Hex } from 'viem';
import type { Chain } from '../chain/chain.js';
import { COIN_DECIMALS, NETWORKS } from '../evm/networks.js';
import { TOKEN_ABIS } from '../evm/token-abis.js';
import type { Runtime } from '../runtime.js';
import { sendEvmTransaction } from '../sending/evm-transaction.js';
import type { Idempotency } from '../sending/sender.js';
import { prepareAndSend } from '../smart/operations.js';
import { walletOf } from './user-accounts.js';
import type { User } from './user-accounts.js';

export interface Asset {
  /** Absent for the network's own coin. */
  address?: string;
  decimals: number;
}

export interface Transfer {
  to: string;
  /** In the asset's smallest unit. */
  amount: bigint;
  asset: Asset;
}

/** How one kind of a user's account pays on one network. */
export interface PaymentNetwork {
  name: string;
  /** A network has one way with this, and one without. */
  isSmart?: boolean;
  assets: ReadonlyMap<string, Asset>;
  maxAmount: bigint;
  /** What the receipt calls the hash, as the webhooks do. */
  hashField: 'transaction_hash' | 'user_op_hash' | 'transaction_signature';
  readRecipient(to: string): { to: string } | { problem: string };
  prepare(
    user: User,
    transfer: Transfer,
  ): Promise<{ from: string; send(idempotency: Idempotency): Promise<string> }>;
}

export function evmPaymentNetworks(runtime: Runtime): PaymentNetwork[] {
  const direct = runtime.chains.map((chain): PaymentNetwork => ({
    ...termsOn(chain),
    hashField: 'transaction_hash',
    async prepare(user, transfer) {
      const account = await walletOf(runtime, user, 'evm');
      const send = {
        account,
        network: chain.network,
        draft: { type: 'eip1559', ...callOf(transfer) },
      } as const;
      return {
        from: account.address,
        send: (idempotency) => sendEvmTransaction(runtime, { ...send, idempotency }),
      };
    },
  }));
  if (!runtime.settings.userAccounts.includes('smart')) return direct;

  const smart = runtime.bundlers.map(({ chain, network }): PaymentNetwork => ({
    ...termsOn(chain),
    isSmart: true,
    hashField: 'user_op_hash',
    async prepare(user, transfer) {
      const account = await walletOf(runtime, user, 'smart');
      const { to, value = 0n, data = '0x' } = callOf(transfer);
      const calls = [{ to, value: String(value), data }];
      return {
        from: account.address,
        send: (idempotency) => prepareAndSend(runtime, account, { network, calls }, idempotency),
      };
    },
  }));
  return [...direct, ...smart];
}

function termsOn({ network, settings }: Chain): Omit<PaymentNetwork, 'hashField' | 'prepare'> {
  return {
    name: network,
    assets: new Map<string, Asset>([
      [NETWORKS[network].coin, { decimals: COIN_DECIMALS }],
      ...Object.entries(settings.tokens),
    ]),
    maxAmount: maxUint256,
    readRecipient(to) {
      if (!isAddress(to)) return { problem: 'to must be an address, in lower case or checksummed' };
      if (to === zeroAddress) return { problem: 'to must not be the zero address' };
      return { to: getAddress(to) };
    },
  };
}

function callOf({ asset, amount, ...transfer }: Transfer): {
  to: Address;
  value?: bigint;
  data?: Hex;
} {
  const to = getAddress(transfer.to);
  if (!asset.address) return { to, value: amount };
  const call = { abi: TOKEN_ABIS.erc20, functionName: 'transfer', args: [to, amount] } as const;
  return { to: getAddress(asset.address), data: encodeFunctionData(call) };
}
