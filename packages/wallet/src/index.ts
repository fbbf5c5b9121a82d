export type { NetworkName } from './evm/networks.js';
export type { Signer, StoredKey } from './keys/signer.js';
export type {
  NetworkOptions,
  SmartAccountOptions,
  SolanaNetworkOptions,
  SolanaOptions,
  WalletOptions,
} from './options.js';
// A gateway's configuration file loads a plug-in by its default export.
export { wallet, wallet as default } from './plugin.js';
export type { AssetPrice, PricedAsset, PriceFunction } from './policy/usd-value.js';
export type { SolanaNetworkName } from './solana/names.js';
