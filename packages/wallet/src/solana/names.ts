// The options read this file, so it must not import Solana's libraries, which may be absent.
import { z } from 'zod';

export const SOLANA_NETWORK_NAMES = ['solana', 'solana-devnet'] as const;

export type SolanaNetworkName = (typeof SOLANA_NETWORK_NAMES)[number];

export const solanaAddress = z
  .string()
  .regex(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/, 'must be a base58 address');
