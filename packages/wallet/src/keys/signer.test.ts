import { randomBytes } from 'node:crypto';
import { inspect } from 'node:util';
import { toMasterKey } from '@sunroom/server';
import { keccak256, recoverAddress } from 'viem';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { newAccount } from '../accounts.js';
import { MasterKeySigner } from './master-key-signer.js';
import { signHash } from './signer.js';

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const hash = keccak256('0x01');
const newMasterKey = () => randomBytes(32).toString('base64');
const masterKey = newMasterKey();
const signer = new MasterKeySigner(masterKey);
const newKey = async () => ({ partner: 'acme', ...(await signer.createKey('acme')) });

describe('the master-key signer', () => {
  it('signs again after a restart with the same master key', async () => {
    const key = await newKey();
    const signature = await signHash(new MasterKeySigner(masterKey), key, hash);
    expect(await recoverAddress({ hash, signature })).toBe(key.address);
  });

  it('names the remedy when the master key is another', async () => {
    const other = new MasterKeySigner(newMasterKey());
    await expect(other.sign(await newKey(), hash)).rejects.toThrow(/previousMasterKeys/);
  });

  it('does not open a key that was moved or altered', async () => {
    const [key, other] = [await newKey(), await newKey()];
    const altered = [
      { ...key, partner: 'rival' },
      { ...key, address: other.address },
      { ...key, reference: key.reference.slice(0, -4) },
    ];
    for (const candidate of altered) {
      await expect(signer.sign(candidate, hash)).rejects.toThrow(/damaged/);
    }
  });

  it('moves a key to a new master key', async () => {
    const key = await newKey();
    const next = newMasterKey();
    const reference = await new MasterKeySigner(next, [masterKey]).reseal(key);
    expect(await new MasterKeySigner(next).sign({ ...key, reference }, hash)).toEqual(
      await signer.sign(key, hash),
    );
  });

  it('moves a key to a KMS, which is then asked for each signature', async () => {
    const key = await newKey();
    const kms = { ...toMasterKey(newMasterKey(), 'test'), id: 'kms-1' };
    const reference = await new MasterKeySigner(kms, [masterKey]).reseal(key);
    const unwrap = vi.spyOn(kms, 'unwrap');
    expect(await new MasterKeySigner(kms).sign({ ...key, reference }, hash)).toEqual(
      await signer.sign(key, hash),
    );
    expect(unwrap).toHaveBeenCalledOnce();
  });

  it('shows nothing when it is logged', () => {
    expect(inspect(signer)).toBe('MasterKeySigner {}');
  });
});

describe('a signer from outside', () => {
  it('may answer with a high s', async () => {
    const key = await newKey();
    const kms = {
      async sign(...args) {
        const { r, s } = await signer.sign(...args);
        return { r, s: ORDER - s };
      },
    };
    expect(await signHash(kms, key, hash)).toEqual(await signHash(signer, key, hash));
  });

  it.each([
    ['signing', (kms, key) => signHash(kms, key, hash)],
    ['making a key', (kms) => newAccount({ settings: { signer: kms } }, 'acme')],
  ])('is given up on when it hangs in %s', async (_, use) => {
    const key = await newKey();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const hang = () => new Promise(() => {});
    const failed = vi.fn();
    use({ sign: hang, createKey: hang }, key).catch(failed);
    await vi.advanceTimersByTimeAsync(10_000);
    expect(failed.mock.calls).toMatchObject([[{ errorType: 'bad_gateway' }]]);
  });

  it('is caught when it uses the wrong key', async () => {
    const [key, other] = [await newKey(), await newKey()];
    const kms = { sign: (_key, digest) => signer.sign(other, digest) };
    await expect(signHash(kms, key, hash)).rejects.toThrow(/not from the account's key/);
  });
});
