import {
  createCipheriv,
  createDecipheriv,
  createPrivateKey,
  createPublicKey,
  hkdfSync,
  randomBytes,
  sign as signBytes,
} from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import { bytesToHex, hexToBigInt, hexToBytes } from 'viem';
import type { Hex } from 'viem';
import { generatePrivateKey, privateKeyToAddress, sign } from 'viem/accounts';
import type { Signer, StoredKey } from './signer.js';

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;
/** What stands before the 32 bytes of an Ed25519 key in PKCS #8. */
const ED25519_PKCS8_PREFIX = '302e020100300506032b657004220420';

interface SealingKey {
  /** Says which master key sealed a reference, without revealing anything about it. */
  id: string;
  secret: Buffer;
}

type KeyOwner = Pick<StoredKey<string>, 'partner' | 'address'>;

/** Keeps each private key in its own reference, encrypted under a master key. */
export class MasterKeySigner implements Signer {
  readonly #current: SealingKey;
  readonly #known: SealingKey[];

  constructor(masterKey: Buffer, previousMasterKeys: readonly Buffer[] = []) {
    this.#current = deriveSealingKey(masterKey);
    this.#known = [this.#current, ...previousMasterKeys.map(deriveSealingKey)];
  }

  /** How every reference sealed under the current master key begins. */
  get currentPrefix(): string {
    return `${this.#current.id}.`;
  }

  async createKey(partner: string): Promise<Pick<StoredKey, 'address' | 'reference'>> {
    const privateKey = generatePrivateKey();
    const address = privateKeyToAddress(privateKey);
    return { address, reference: this.#seal({ partner, address }, privateKey) };
  }

  async sign(key: StoredKey, hash: Hex): Promise<{ r: bigint; s: bigint }> {
    const { r, s } = await sign({ hash, privateKey: this.#open(key) });
    return { r: hexToBigInt(r), s: hexToBigInt(s) };
  }

  async createSolanaKey(
    partner: string,
  ): Promise<Pick<StoredKey<string>, 'address' | 'reference'>> {
    const { getAddressDecoder } = await import('@solana/kit');
    const seed = bytesToHex(randomBytes(32));
    const spki = createPublicKey(ed25519Key(seed)).export({ type: 'spki', format: 'der' });
    const address = getAddressDecoder().decode(spki.subarray(-32));
    return { address, reference: this.#seal({ partner, address }, seed) };
  }

  async signSolana(key: StoredKey<string>, message: Uint8Array): Promise<Uint8Array> {
    return signBytes(null, message, ed25519Key(this.#open(key)));
  }

  /** The same private key, under the current master key. */
  reseal(key: StoredKey<string>): string {
    return this.#seal(key, this.#open(key));
  }

  #seal(owner: KeyOwner, privateKey: Hex): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.#current.secret, iv).setAAD(binding(owner));
    const encrypted = Buffer.concat([cipher.update(hexToBytes(privateKey)), cipher.final()]);
    const sealed = Buffer.concat([iv, cipher.getAuthTag(), encrypted]);
    return this.currentPrefix + sealed.toString('base64url');
  }

  #open(key: StoredKey<string>): Hex {
    const [id, encoded = ''] = key.reference.split('.');
    const sealingKey = this.#known.find((known) => known.id === id);
    if (!sealingKey) {
      throw new Error(
        'A wallet key was encrypted under another master key. ' +
          'Set that one as masterKey, or list it in previousMasterKeys.',
      );
    }
    const sealed = Buffer.from(encoded, 'base64url');
    try {
      const decipher = createDecipheriv(CIPHER, sealingKey.secret, sealed.subarray(0, IV_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(binding(key)).setAuthTag(sealed.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
      const encrypted = sealed.subarray(IV_BYTES + TAG_BYTES);
      return bytesToHex(Buffer.concat([decipher.update(encrypted), decipher.final()]));
    } catch (cause) {
      throw new Error('A wallet key is damaged, or belongs to another account.', { cause });
    }
  }
}

function ed25519Key(seed: Hex): KeyObject {
  const key = Buffer.from(ED25519_PKCS8_PREFIX + seed.slice(2), 'hex');
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

/** Authenticated with the key, so that a row moved to another partner or address will not open. */
function binding({ partner, address }: KeyOwner): Buffer {
  return Buffer.from(`${address.toLowerCase()} ${partner}`);
}

function deriveSealingKey(masterKey: Buffer): SealingKey {
  const derive = (purpose: string, bytes: number): Buffer =>
    Buffer.from(hkdfSync('sha256', masterKey, '', `sunroom wallet v1 ${purpose}`, bytes));
  return { id: derive('id', 8).toString('hex'), secret: derive('encryption', 32) };
}
