import { ApiError } from '@sunroom/server';
import { z } from 'zod';
import type { Carrier, Look } from '../chain/carrier.js';
import { Endpoint } from '../chain/endpoint.js';
import type { SolanaNetworkSettings } from '../options.js';
import type { SolanaNetworkName } from './names.js';
import { decodeTransaction, toBase58 } from './transaction.js';

/** A failed simulation, a bad signature, a bad precompile, and a transaction that cannot be read. */
const REFUSAL_CODES = [-32002, -32003, -32006, -32602];

const MAINNET_GENESIS_HASH = '5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d';

const LOOKUP_TABLE_PROGRAM = 'AddressLookupTab1e1111111111111111111111111';
const LOOKUP_TABLE_HEADER_BYTES = 56;

const accountSchema = z.object({ owner: z.string(), data: z.tuple([z.string(), z.string()]) });
const statusSchema = z.object({ err: z.unknown(), confirmationStatus: z.string().nullable() });

/** Throws for a network that is not configured. */
export type SolanaNodes = (network: SolanaNetworkName) => SolanaNode;

/** One Solana network's node. What is `signed` is the transaction in base64. */
export class SolanaNode extends Endpoint implements Carrier {
  readonly kind = 'solana';
  #isChecked = false;

  constructor(
    readonly network: SolanaNetworkName,
    readonly settings: SolanaNetworkSettings,
  ) {
    super(`${network} node`, settings.rpcUrl, REFUSAL_CODES);
  }

  /** Checked once, or the devnet's name and its lax rules could reach real money. */
  async assertNetwork(): Promise<void> {
    if (this.#isChecked || this.network === 'solana') return;
    if ((await this.request('getGenesisHash', [], z.string())) === MAINNET_GENESIS_HASH) {
      throw new ApiError('bad_gateway', `The rpcUrl of ${this.network} serves Solana's mainnet.`);
    }
    this.#isChecked = true;
  }

  async latestBlockhash(): Promise<string> {
    const latest = z.object({ blockhash: z.string() });
    const params = [{ commitment: 'confirmed' }];
    return (await this.#value('getLatestBlockhash', params, latest)).blockhash;
  }

  async assertRecent(blockhash: string): Promise<void> {
    if (await this.#isRecent(blockhash)) return;
    throw new ApiError(
      'invalid_request',
      `The transaction's blockhash is not a recent one of ${this.network}. It has expired, or is ` +
        "a durable nonce or another network's.",
    );
  }

  /** Its addresses, or none if it is not there. They never change: a table can only grow. */
  async lookupTable(address: string): Promise<string[]> {
    const params = [address, { encoding: 'base64', commitment: this.settings.commitment }];
    const account = await this.#value('getAccountInfo', params, accountSchema.nullable());
    if (account?.owner !== LOOKUP_TABLE_PROGRAM) return [];
    const entries = Buffer.from(account.data[0], 'base64').subarray(LOOKUP_TABLE_HEADER_BYTES);
    return Array.from({ length: Math.floor(entries.length / 32) }, (_, index) =>
      toBase58(entries.subarray(index * 32, (index + 1) * 32)),
    );
  }

  async submit(signed: string): Promise<void> {
    const options = { encoding: 'base64', preflightCommitment: 'processed' };
    await this.request('sendTransaction', [signed, options], z.string());
  }

  async knows(signature: string): Promise<boolean> {
    return (await this.#status(signature)) !== null;
  }

  async startLooking(): Promise<Look> {
    const finalStatuses: unknown[] = ['finalized', this.settings.commitment];
    return async ({ hash, signed }) => {
      // Read before the status, or one that landed in between would seem to have expired.
      const isRecent = await this.#isRecent(decodeTransaction(signed).blockhash);
      const found = await this.#status(hash);
      if (!found) return { status: isRecent ? 'waiting' : 'tooLate' };
      if (!finalStatuses.includes(found.confirmationStatus)) return { status: 'mined' };
      return { status: found.err ? 'failed' : 'confirmed' };
    };
  }

  #isRecent(blockhash: string): Promise<boolean> {
    return this.#value('isBlockhashValid', [blockhash, { commitment: 'processed' }], z.boolean());
  }

  async #status(signature: string): Promise<z.infer<typeof statusSchema> | null> {
    const params = [[signature], { searchTransactionHistory: true }];
    const statuses = z.tuple([statusSchema.nullable()]);
    return (await this.#value('getSignatureStatuses', params, statuses))[0];
  }

  async #value<T>(method: string, params: unknown[], value: z.ZodType<T>): Promise<T> {
    return (await this.request(method, params, z.object({ value }))).value;
  }
}
