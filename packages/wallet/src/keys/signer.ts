import { ApiError } from '@sunroom/server';
import { isAddressEqual, numberToHex, recoverAddress } from 'viem';
import type { Address, Hex, Signature } from 'viem';
import { withTimeout } from '../timeout.js';

/** A key as the database knows it. A Solana key's address is in base58. */
export interface StoredKey<KeyAddress extends string = Address> {
  partner: string;
  address: KeyAddress;
  /** Whatever the signer needs to find the key again, such as its id in a KMS. */
  reference: string;
}

/** Holds the private keys. Fill it with a KMS or an HSM to keep them out of the gateway. */
export interface Signer {
  createKey(partner: string): Promise<Pick<StoredKey, 'address' | 'reference'>>;
  /** Plain ECDSA over 32 bytes. `s` may be high, and no recovery bit is needed. */
  sign(key: StoredKey, hash: Hex): Promise<{ r: bigint; s: bigint }>;
  /** Makes an Ed25519 key. This and `signSolana` are needed only with the option `solana`. */
  createSolanaKey?(partner: string): Promise<Pick<StoredKey<string>, 'address' | 'reference'>>;
  /** Plain Ed25519 over the whole message, which gives 64 bytes. */
  signSolana?(key: StoredKey<string>, message: Uint8Array): Promise<Uint8Array>;
}

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

const SIGNER_TIMEOUT_MS = 10_000;

/** An account's sends wait in line, so one call that never ended would stop them all for good. */
export function awaitSigner<T>(call: Promise<T>): Promise<T> {
  const message = `The signer did not answer within ${SIGNER_TIMEOUT_MS / 1000} seconds.`;
  return withTimeout(call, SIGNER_TIMEOUT_MS, () => new ApiError('bad_gateway', message));
}

/** Signs in the form that Ethereum accepts, and proves that the account's own key was used. */
export async function signHash(signer: Signer, key: StoredKey, hash: Hex): Promise<Signature> {
  const { partner, address, reference } = key;
  const { r, s } = await awaitSigner(signer.sign({ partner, address, reference }, hash));
  const lowS = s > CURVE_ORDER / 2n ? CURVE_ORDER - s : s;
  for (const yParity of [0, 1]) {
    const signature = {
      r: numberToHex(r, { size: 32 }),
      s: numberToHex(lowS, { size: 32 }),
      v: BigInt(27 + yParity),
      yParity,
    };
    if (isAddressEqual(await recoverAddress({ hash, signature }), address)) return signature;
  }
  throw new Error("The signer answered with a signature that is not from the account's key.");
}
