import { walletCriteria } from '@sunroom/server';
import { expect, it } from 'vitest';
import { resolveOptions } from './options.js';

const masterKey = Buffer.alloc(32, 7).toString('base64');
const signer = { createKey() {}, sign() {} };
const factory = `0x${'1'.repeat(40)}`;

it('takes a master key as a file gives it, and has the timings of CDP', () => {
  expect(resolveOptions({ masterKey: `${masterKey}\n` })).toMatchObject({
    allowMissingReqHash: false,
    watcher: { pendingAfterMs: 30_000, expireAfterMs: 180_000 },
  });
  expect(resolveOptions({ signer }).signer).toBe(signer);
});

it('can be given every network that a policy can name', () => {
  const names = walletCriteria.evmNetwork.shape.networks.element.options;
  const networks = Object.fromEntries(names.map((name) => [name, { rpcUrl: 'https://n.example' }]));
  expect(Object.keys(resolveOptions({ masterKey, networks }).networks)).toEqual(
    expect.arrayContaining(['bnb', 'zora']),
  );
});

it.each([
  [{}, /either masterKey or signer/],
  [{ masterKey, signer }, /either masterKey or signer/],
  [{ masterKey: masterKey.slice(4) }, /32 bytes in base64/],
  [{ signer: {} }, /createKey and sign/],
  [{ masterKey, networks: { goerli: { rpcUrl: 'https://node.example' } } }, /goerli/],
  [{ masterKey, networks: { base: { rpcUrl: 'wss://node.example' } } }, /networks\.base\.rpcUrl/],
  [{ masterKey, userWallet: [] }, /userWallet/],
  [{ signer, solana: {} }, /createSolanaKey and signSolana/],
  [{ masterKey, smartAccounts: { contract: 'simple', factory } }, /network with a bundlerUrl/],
  [{ masterKey, userAccounts: ['smart'] }, /needs the option smartAccounts/],
  [{ masterKey, userAccounts: ['solana'] }, /needs the option solana/],
  [{ masterKey, releasedWallets: ['all'] }, /releasedWallets/],
])('names what is wrong, and quotes no key: %#', (options, words) => {
  expect(() => resolveOptions(options)).toThrow(words);
  expect(() => resolveOptions(options)).not.toThrow(masterKey.slice(4));
});
