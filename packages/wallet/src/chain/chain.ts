import { ApiError } from '@sunroom/server';
import { parseTransaction, TransactionNotFoundError, TransactionReceiptNotFoundError } from 'viem';
import type { Address, Hash, Hex } from 'viem';
import { NETWORKS } from '../evm/networks.js';
import type { NetworkName } from '../evm/networks.js';
import type { NetworkSettings } from '../options.js';
import type { Carrier, Fees, Look } from './carrier.js';
import { Endpoint } from './endpoint.js';

/** The chain id of anvil and Hardhat, which may stand in for any network. */
const LOCAL_CHAIN_ID = 31337;

const REFUSAL_CODES = [3, -32000, -32003, -32010, -32602];

/** One EVM network's node. */
export class Chain extends Endpoint implements Carrier {
  readonly kind = 'evm';
  #chainId: number | undefined;

  constructor(
    readonly network: NetworkName,
    readonly settings: NetworkSettings,
  ) {
    super(`${network} node`, settings.rpcUrl, REFUSAL_CODES);
  }

  /** Checked once against the node, or a testnet's name and its lax rules could reach real money. */
  async chainId(): Promise<number> {
    if (this.#chainId !== undefined) return this.#chainId;
    const actual = await this.call((client) => client.getChainId());
    const expected = NETWORKS[this.network].chainId;
    if (actual !== expected && actual !== LOCAL_CHAIN_ID) {
      throw new ApiError(
        'bad_gateway',
        `The rpcUrl of ${this.network} serves chain ${actual}, not ${expected}.`,
      );
    }
    return (this.#chainId = actual);
  }

  /** The newest block that has the configured number of confirmations. */
  async settledBlock(): Promise<bigint> {
    await this.chainId();
    const head = await this.call((client) => client.getBlockNumber());
    const settled = head + 1n - BigInt(this.settings.confirmations);
    return settled > 0n ? settled : 0n;
  }

  nonceAt(address: Address, block: bigint | 'pending'): Promise<number> {
    const at = block === 'pending' ? { blockTag: block } : { blockNumber: block };
    return this.call((client) => client.getTransactionCount({ address, ...at }));
  }

  async submit(signed: Hex): Promise<void> {
    await this.call((client) => client.sendRawTransaction({ serializedTransaction: signed }));
  }

  async knows(hash: Hash): Promise<boolean> {
    const found = await this.call((client) =>
      client.getTransaction({ hash }).catch(nullIfNotFound),
    );
    return found !== null;
  }

  async startLooking(): Promise<Look> {
    const settledBlock = await this.settledBlock();
    return async ({ address, nonce, hash }) => {
      // Read before the receipt, or one mined in between would seem to have lost its nonce.
      const isNonceUsed = (await this.nonceAt(address as Address, settledBlock)) > Number(nonce);
      const receipt = await this.call((client) =>
        client.getTransactionReceipt({ hash: hash as Hash }).catch(nullIfNotFound),
      );
      if (!receipt) return { status: isNonceUsed ? 'tooLate' : 'waiting' };
      if (receipt.blockNumber > settledBlock) return { status: 'mined' };
      return { status: receipt.status === 'success' ? 'confirmed' : 'failed' };
    };
  }

  feesOf(signed: Hex): Fees {
    const { maxFeePerGas = 0n, maxPriorityFeePerGas = 0n } = parseTransaction(signed);
    return { maxFeePerGas, maxPriorityFeePerGas };
  }
}

function nullIfNotFound(error: unknown): null {
  if (error instanceof TransactionNotFoundError) return null;
  if (error instanceof TransactionReceiptNotFoundError) return null;
  throw error;
}
