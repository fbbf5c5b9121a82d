import { z } from 'zod';
import type { NetworkName } from '../evm/networks.js';
import type { OperationReceipt } from '../tables.js';
import type { Carrier, Fees, Look } from './carrier.js';
import type { Chain } from './chain.js';
import { Endpoint, readRevert } from './endpoint.js';

/** ERC-7769's codes for an operation that is not valid, or would revert. */
const REFUSAL_CODES = [
  -32500, -32501, -32502, -32503, -32504, -32505, -32506, -32507, -32508, -32521, -32602,
];
/** ERC-7677 fixes none. Paymasters decline with the bundler's, or with those kept for servers. */
const PAYMASTER_REFUSAL_CODES = [...REFUSAL_CODES, -32000, -32001, -32002, -32003, -32004];

export const rpcQuantity = z
  .string()
  .regex(/^0x[\da-f]{1,64}$/i)
  .transform(BigInt);

const receiptSchema = z.object({
  success: z.boolean(),
  reason: z.string().nullish(),
  actualGasUsed: rpcQuantity,
  receipt: z.object({
    transactionHash: z.string(),
    blockHash: z.string(),
    blockNumber: rpcQuantity,
  }),
});

const signedSchema = z.tuple([
  z.object({ maxFeePerGas: rpcQuantity, maxPriorityFeePerGas: rpcQuantity }),
  z.string(),
]);

/** One network's ERC-4337 bundler. What is `signed` is the JSON of `[operation, entryPoint]`. */
export class Bundler extends Endpoint implements Carrier {
  readonly kind = 'smart';
  readonly network: NetworkName;
  readonly paymaster: Endpoint | undefined;

  constructor(
    readonly chain: Chain,
    url: string,
  ) {
    super(`${chain.network} bundler`, url, REFUSAL_CODES);
    this.network = chain.network;
    const { paymasterUrl } = chain.settings;
    this.paymaster = paymasterUrl
      ? new Endpoint(`${chain.network} paymaster`, paymasterUrl, PAYMASTER_REFUSAL_CODES)
      : undefined;
  }

  async submit(signed: string): Promise<void> {
    await this.request('eth_sendUserOperation', JSON.parse(signed) as unknown[], z.string());
  }

  async knows(hash: string): Promise<boolean> {
    const answer = z.object({}).nullable();
    return (await this.request('eth_getUserOperationByHash', [hash], answer)) !== null;
  }

  async startLooking(): Promise<Look> {
    const settledBlock = await this.chain.settledBlock();
    return async ({ hash }) => {
      const answer = receiptSchema.nullable();
      const found = await this.request('eth_getUserOperationReceipt', [hash], answer);
      if (!found) return { status: 'waiting' };
      const { transactionHash, blockHash, blockNumber } = found.receipt;
      if (blockNumber > settledBlock) return { status: 'mined' };
      const receipt: OperationReceipt = {
        transactionHash,
        blockHash,
        blockNumber: Number(blockNumber),
        gasUsed: String(found.actualGasUsed),
        ...(!found.success && { revert: revertOf(found.reason ?? '0x') }),
      };
      return { status: found.success ? 'confirmed' : 'failed', receipt };
    };
  }

  feesOf(signed: string): Fees {
    return signedSchema.parse(JSON.parse(signed))[0];
  }
}

function revertOf(reason: string): OperationReceipt['revert'] {
  if (!reason.startsWith('0x')) return { data: '0x', message: reason };
  return { data: reason, message: readRevert(reason) ?? 'The operation reverted.' };
}
