import { createPrivateKey, createPublicKey, randomBytes, sign as signBytes } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import { toMasterKey } from '@sunroom/server';
import type { MasterKey } from '@sunroom/server';
import { bytesToHex, hexToBigInt, hexToBytes } from 'viem';
import type { Hex } from 'viem';
import { generatePrivateKey, privateKeyToAddress, sign } from 'viem/accounts';
import type { Signer, StoredKey } from './signer.js';

/** What stands before the 32 bytes of an Ed25519 key in PKCS #8. */
const ED25519_PKCS8_PREFIX = '302e020100300506032b657004220420';

type KeyOwner = Pick<StoredKey<string>, 'partner' | 'address'>;

/** Keeps each private key in its own reference, encrypted under a master key. */
export class MasterKeySigner implements Signer {
  readonly #current: MasterKey;
  readonly #known: MasterKey[];

  constructor(
    masterKey: string | MasterKey,
    previousMasterKeys: readonly (string | MasterKey)[] = [],
  ) {
    this.#current = toMasterKey(masterKey, 'wallet');
    this.#known = [this.#current, ...previousMasterKeys.map((key) => toMasterKey(key, 'wallet'))];
  }

  /** How every reference sealed under the current master key begins. */
  get currentPrefix(): string {
    return `${this.#current.id}.`;
  }

  async createKey(partner: string): Promise<Pick<StoredKey, 'address' | 'reference'>> {
    const privateKey = generatePrivateKey();
    const address = privateKeyToAddress(privateKey);
    return { address, reference: await this.#seal({ partner, address }, privateKey) };
  }

  async sign(key: StoredKey, hash: Hex): Promise<{ r: bigint; s: bigint }> {
    const { r, s } = await sign({ hash, privateKey: await this.#open(key) });
    return { r: hexToBigInt(r), s: hexToBigInt(s) };
  }

  async createSolanaKey(
    partner: string,
  ): Promise<Pick<StoredKey<string>, 'address' | 'reference'>> {
    const { getAddressDecoder } = await import('@solana/kit');
    const seed = bytesToHex(randomBytes(32));
    const spki = createPublicKey(ed25519Key(seed)).export({ type: 'spki', format: 'der' });
    const address = getAddressDecoder().decode(spki.subarray(-32));
    return { address, reference: await this.#seal({ partner, address }, seed) };
  }

  async signSolana(key: StoredKey<string>, message: Uint8Array): Promise<Uint8Array> {
    return signBytes(null, message, ed25519Key(await this.#open(key)));
  }

  /** The same private key, under the current master key. */
  async reseal(key: StoredKey<string>): Promise<string> {
    return this.#seal(key, await this.#open(key));
  }

  async #seal(owner: KeyOwner, privateKey: Hex): Promise<string> {
    const wrapped = await this.#current.wrap(hexToBytes(privateKey), binding(owner));
    return this.currentPrefix + Buffer.from(wrapped).toString('base64url');
  }

  async #open(key: StoredKey<string>): Promise<Hex> {
    const [id, encoded = ''] = key.reference.split('.');
    const masterKey = this.#known.find((known) => known.id === id);
    if (!masterKey) {
      throw new Error(
        'A wallet key was encrypted under another master key. ' +
          'Set that one as masterKey, or list it in previousMasterKeys.',
      );
    }
    try {
      return bytesToHex(await masterKey.unwrap(Buffer.from(encoded, 'base64url'), binding(key)));
    } catch (cause) {
      throw new Error(
        'A wallet key is damaged or belongs to another account, or its KMS has failed.',
        { cause },
      );
    }
  }
}

function ed25519Key(seed: Hex): KeyObject {
  const key = Buffer.from(ED25519_PKCS8_PREFIX + seed.slice(2), 'hex');
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

/** Authenticated with the key, so that a row moved to another partner or address will not open. */
function binding({ partner, address }: KeyOwner): string {
  return `${address.toLowerCase()} ${partner}`;
}
