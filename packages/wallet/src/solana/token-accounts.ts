import { createHash } from 'node:crypto';
import { isOffCurveAddress } from '@solana/kit';
import type { Address } from '@solana/kit';
import { ASSOCIATED_TOKEN_PROGRAM } from './programs.js';
import { addressBytes, toBase58 } from './transaction.js';

/** Where a wallet keeps one token. Kit works this out asynchronously, and criteria cannot wait. */
export function associatedTokenAccount(owner: string, mint: string, tokenProgram: string): string {
  const seeds = Buffer.concat([owner, tokenProgram, mint].map(addressBytes));
  for (let bump = 255; ; bump--) {
    const digest = createHash('sha256')
      .update(seeds)
      .update(Buffer.of(bump))
      .update(addressBytes(ASSOCIATED_TOKEN_PROGRAM))
      .update('ProgramDerivedAddress')
      .digest();
    const address = toBase58(digest);
    if (isOffCurveAddress(address as Address)) return address;
  }
}
