export interface NetworkFacts {
  chainId: number;
  /** The symbol of the coin that pays for gas. It always has 18 decimals. */
  coin: string;
  isTestnet: boolean;
}

export const NETWORKS = {
  arbitrum: { chainId: 42161, coin: 'ETH', isTestnet: false },
  'arbitrum-sepolia': { chainId: 421614, coin: 'ETH', isTestnet: true },
  avalanche: { chainId: 43114, coin: 'AVAX', isTestnet: false },
  base: { chainId: 8453, coin: 'ETH', isTestnet: false },
  'base-sepolia': { chainId: 84532, coin: 'ETH', isTestnet: true },
  bnb: { chainId: 56, coin: 'BNB', isTestnet: false },
  ethereum: { chainId: 1, coin: 'ETH', isTestnet: false },
  'ethereum-sepolia': { chainId: 11155111, coin: 'ETH', isTestnet: true },
  optimism: { chainId: 10, coin: 'ETH', isTestnet: false },
  polygon: { chainId: 137, coin: 'POL', isTestnet: false },
  world: { chainId: 480, coin: 'ETH', isTestnet: false },
  'world-sepolia': { chainId: 4801, coin: 'ETH', isTestnet: true },
  zora: { chainId: 7777777, coin: 'ETH', isTestnet: false },
} as const satisfies Record<string, NetworkFacts>;

export type NetworkName = keyof typeof NETWORKS;

export const NETWORK_NAMES = Object.keys(NETWORKS) as NetworkName[];

export const COIN_DECIMALS = 18;

export function networkOfChain(chainId: number): NetworkName | undefined {
  return NETWORK_NAMES.find((name) => NETWORKS[name].chainId === chainId);
}
