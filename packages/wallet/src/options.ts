import { masterKeySchema } from '@sunroom/server';
import type { MasterKey } from '@sunroom/server';
import { getAddress } from 'viem';
import { z } from 'zod';
import { checkedAddress } from './evm/addresses.js';
import { NETWORK_NAMES } from './evm/networks.js';
import type { NetworkName } from './evm/networks.js';
import { MasterKeySigner } from './keys/master-key-signer.js';
import type { Signer } from './keys/signer.js';
import type { PriceFunction } from './policy/usd-value.js';
import { SOLANA_NETWORK_NAMES, solanaAddress } from './solana/names.js';
import type { SolanaNetworkName } from './solana/names.js';

export interface NetworkOptions {
  rpcUrl: string;
  /** How many blocks, its own included, make a transaction or a transfer final. Default 1. */
  confirmations?: number;
  /** The ERC-20 tokens that the agent may pay with, by symbol. */
  tokens?: Record<string, { address: string; decimals: number }>;
  /** An ERC-4337 bundler, through which smart accounts send. */
  bundlerUrl?: string;
  /** An ERC-7677 paymaster, which is asked to pay for every user operation. */
  paymasterUrl?: string;
}

export interface SmartAccountOptions {
  /**
   * `simple` is SimpleAccount on EntryPoint 0.8. `coinbase` is Coinbase Smart Wallet on
   * EntryPoint 0.6, which spend permissions need.
   */
  contract: 'simple' | 'coinbase';
  /** That contract's factory. It must have this address on every network with a bundler. */
  factory: string;
  /** Default: the usual address of that version. */
  entryPoint?: string;
}

export interface SolanaNetworkOptions {
  rpcUrl: string;
  /** When an outcome is reported. Default `confirmed`. */
  commitment?: 'confirmed' | 'finalized';
  /** The SPL tokens that the agent may pay with, by symbol. `address` is the mint. */
  tokens?: Record<string, { address: string; decimals: number }>;
}

export interface SolanaOptions {
  /** The networks to send on. Signing needs none. */
  networks?: Partial<Record<SolanaNetworkName, SolanaNetworkOptions>>;
}

export interface WalletOptions {
  /** Encrypts the private keys: 32 random bytes in base64, or a KMS's. Give this or `signer`. */
  masterKey?: string | MasterKey;
  /** Earlier master keys. At start, what they encrypted is moved to `masterKey`. */
  previousMasterKeys?: (string | MasterKey)[];
  signer?: Signer;
  /** The networks to send on and to watch. Signing needs none. */
  networks?: Partial<Record<NetworkName, NetworkOptions>>;
  /** Turns smart accounts on. Some network needs a `bundlerUrl`. */
  smartAccounts?: SmartAccountOptions;
  /** Turns Solana accounts on. It needs the package `@solana/kit`. */
  solana?: SolanaOptions;
  /** The partners, by identifier, whose users each get a wallet at sign-in. */
  userWallets?: string[];
  /** What those users get beside their EVM account. */
  userAccounts?: ('smart' | 'solana')[];
  /** The addresses of erased users' accounts that their partner may spend from. */
  releasedWallets?: string[];
  /** Prices for `netUSDChange`. Without it, that criterion refuses. */
  price?: PriceFunction;
  /** Admits an `X-Wallet-Auth` token with no `reqHash`, as the CDP SDK's retries are. */
  allowMissingReqHash?: boolean;
  watcher?: {
    /** Default 2 seconds. */
    pollIntervalMs?: number;
    /** When an unmined transaction is reported as pending. Default 30 seconds. */
    pendingAfterMs?: number;
    /** When it stops being watched. Default 3 minutes. */
    expireAfterMs?: number;
  };
}

const httpUrl = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' });
const evmAddress = checkedAddress.transform((address) => getAddress(address));

const token = z.strictObject({
  address: evmAddress,
  decimals: z.int().min(0).max(255),
});

const network = z.strictObject({
  rpcUrl: httpUrl,
  bundlerUrl: httpUrl.optional(),
  paymasterUrl: httpUrl.optional(),
  confirmations: z.int().min(1).default(1),
  tokens: z.record(z.string().min(1), token).default({}),
});

const solanaNetwork = z.strictObject({
  rpcUrl: httpUrl,
  commitment: z.enum(['confirmed', 'finalized']).default('confirmed'),
  tokens: z.record(z.string().min(1), token.extend({ address: solanaAddress })).default({}),
});

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isSigner = (value: unknown): boolean => {
  const signer = value as Partial<Signer> | null;
  return isFunction(signer?.createKey) && isFunction(signer?.sign);
};
const duration = z.int().positive();

const optionsSchema = z
  .strictObject({
    masterKey: masterKeySchema.optional(),
    previousMasterKeys: z.array(masterKeySchema).default([]),
    signer: z.custom<Signer>(isSigner, 'must have the methods createKey and sign').optional(),
    networks: z.partialRecord(z.enum(NETWORK_NAMES), network).default({}),
    smartAccounts: z
      .strictObject({
        contract: z.enum(['simple', 'coinbase']),
        factory: evmAddress,
        entryPoint: evmAddress.optional(),
      })
      .optional(),
    solana: z
      .strictObject({
        networks: z.partialRecord(z.enum(SOLANA_NETWORK_NAMES), solanaNetwork).default({}),
      })
      .optional(),
    userWallets: z.array(z.string()).default([]),
    userAccounts: z.array(z.enum(['smart', 'solana'])).default([]),
    releasedWallets: z
      .array(z.union([evmAddress, solanaAddress], 'must be an address'))
      .default([]),
    price: z.custom<PriceFunction>(isFunction, 'must be a function').optional(),
    allowMissingReqHash: z.boolean().default(false),
    watcher: z
      .strictObject({
        pollIntervalMs: duration.default(2_000),
        pendingAfterMs: duration.default(30_000),
        expireAfterMs: duration.default(180_000),
      })
      .prefault({}),
  })
  .superRefine(({ networks, smartAccounts, solana, signer, userAccounts }, context) => {
    const refuse = (key: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [key], message });
    if (smartAccounts && !Object.values(networks).some(({ bundlerUrl }) => bundlerUrl)) {
      refuse('smartAccounts', 'needs a network with a bundlerUrl');
    }
    if (
      solana &&
      signer &&
      !(isFunction(signer.createSolanaKey) && isFunction(signer.signSolana))
    ) {
      refuse('signer', 'must have the methods createSolanaKey and signSolana, for Solana');
    }
    if (userAccounts.includes('smart') && !smartAccounts) {
      refuse('userAccounts', 'smart needs the option smartAccounts');
    }
    if (userAccounts.includes('solana') && !solana) {
      refuse('userAccounts', 'solana needs the option solana');
    }
  })
  .transform(({ masterKey, previousMasterKeys, signer, ...rest }, context) => {
    if (signer && !masterKey) return { ...rest, signer };
    if (masterKey && !signer) {
      return { ...rest, signer: new MasterKeySigner(masterKey, previousMasterKeys) };
    }
    context.addIssue({ code: 'custom', message: 'Give either masterKey or signer' });
    return z.NEVER;
  });

export type Settings = z.output<typeof optionsSchema>;
export type NetworkSettings = z.output<typeof network>;
export type SolanaNetworkSettings = z.output<typeof solanaNetwork>;

export function resolveOptions(options: WalletOptions): Settings {
  const result = optionsSchema.safeParse(options);
  if (result.success) return result.data;
  throw new Error(`The wallet plug-in's options are wrong:\n${z.prettifyError(result.error)}`);
}
