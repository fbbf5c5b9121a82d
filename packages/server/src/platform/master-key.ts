import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { z } from 'zod';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const KMS_TIMEOUT_MS = 10_000;

/** A key that encrypts other keys. Implement it to keep a master key in a KMS or an HSM. */
export interface MasterKey {
  /** Up to 64 letters, digits and hyphens. It is stored with what the key wraps, so never change it. */
  id: string;
  /** `context` is not secret. Have the KMS authenticate it, if it can. */
  wrap(key: Uint8Array, context: string): Promise<Uint8Array>;
  unwrap(wrapped: Uint8Array, context: string): Promise<Uint8Array>;
}

/** The result opens only with the same `context`. */
export function encrypt(key: Uint8Array, plain: Uint8Array, context: string): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(context));
  const encrypted = [cipher.update(plain), cipher.final()];
  return Buffer.concat([nonce, cipher.getAuthTag(), ...encrypted]);
}

/** Throws if the key or the context is another, or the bytes have been changed. */
export function decrypt(key: Uint8Array, sealed: Uint8Array, context: string): Buffer {
  const nonce = sealed.subarray(0, NONCE_BYTES);
  const decipher = createDecipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(Buffer.from(context));
  decipher.setAuthTag(sealed.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
  const plain = decipher.update(sealed.subarray(NONCE_BYTES + TAG_BYTES));
  decipher.final();
  return plain;
}

const KEY_IN_BASE64 = /^[\w+/-]{43}=?$/;

/** A master key as settings give it: 32 bytes in base64, or a `MasterKey`. */
export const masterKeySchema = z.custom<string | MasterKey>().superRefine((given, check) => {
  if (typeof given !== 'object' || (given as unknown) === null) {
    if (typeof given === 'string' && KEY_IN_BASE64.test(given.trim())) return;
    return check.addIssue('must be 32 bytes in base64; make one with `openssl rand -base64 32`');
  }
  if (typeof given.wrap !== 'function' || typeof given.unwrap !== 'function') {
    check.addIssue('must have the methods wrap and unwrap');
  } else if (typeof given.id !== 'string' || !/^[a-z\d-]{1,64}$/i.test(given.id)) {
    check.addIssue('must have an id of up to 64 letters, digits and hyphens');
  }
});

/** Makes a setting usable. The same bytes give an unrelated key for each `purpose`. */
export function toMasterKey(given: string | MasterKey, purpose: string): MasterKey {
  if (typeof given !== 'string') return guarded(given);
  const secret = Buffer.from(given, 'base64');
  const derive = (use: string, bytes: number): Buffer =>
    Buffer.from(hkdfSync('sha256', secret, '', `sunroom ${purpose} v1 ${use}`, bytes));
  const key = derive('encryption', 32);
  return {
    id: derive('id', 8).toString('hex'),
    wrap: async (plain, context) => encrypt(key, plain, context),
    unwrap: async (wrapped, context) => decrypt(key, wrapped, context),
  };
}

/** Gives up on a KMS that hangs, and lets nothing be stored that it could not give back. */
function guarded(kms: MasterKey): MasterKey {
  async function inTime(call: Promise<Uint8Array>): Promise<Uint8Array> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      const message = `The master key ${kms.id} did not answer in ${KMS_TIMEOUT_MS / 1000} seconds.`;
      timer = setTimeout(() => reject(new Error(message)), KMS_TIMEOUT_MS);
    });
    return Promise.race([call, late]).finally(() => clearTimeout(timer));
  }

  const unwrap: MasterKey['unwrap'] = (wrapped, context) => inTime(kms.unwrap(wrapped, context));
  return {
    id: kms.id,
    unwrap,
    async wrap(key, context) {
      // A copy, since a careful client wipes what it is given.
      const wrapped = await inTime(kms.wrap(Buffer.from(key), context));
      if (Buffer.from(key).equals(await unwrap(Buffer.from(wrapped), context))) return wrapped;
      throw new Error(`The master key ${kms.id} does not unwrap what it has wrapped.`);
    },
  };
}
