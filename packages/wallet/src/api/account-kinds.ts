import { z } from 'zod';
import { storedAddress } from '../evm/addresses.js';
import { solanaAddress } from '../solana/names.js';
import type { AccountKind } from '../tables.js';

interface KindInApi {
  path: string;
  /** In the ids of its operations. */
  typeName: string;
  noun: string;
  params: z.ZodObject<{ address: z.ZodType<string> }>;
}

export const KINDS: Record<AccountKind, KindInApi> = {
  evm: {
    path: '/evm/accounts',
    typeName: 'EvmAccount',
    noun: 'an EVM account',
    params: z.object({ address: storedAddress }),
  },
  smart: {
    path: '/evm/smart-accounts',
    typeName: 'EvmSmartAccount',
    noun: 'a smart account',
    params: z.object({ address: storedAddress }),
  },
  solana: {
    path: '/solana/accounts',
    typeName: 'SolanaAccount',
    noun: 'a Solana account',
    params: z.object({ address: solanaAddress }),
  },
};
