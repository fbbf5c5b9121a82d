import { randomBytes } from 'node:crypto';
import { ApiError } from '@sunroom/server';
import { bytesToHex, getAddress, size, slice } from 'viem';
import type { Address } from 'viem';
import { accountsOf } from '../accounts.js';
import type { NewAccount } from '../accounts.js';
import type { Chain } from '../chain/chain.js';
import type { Runtime } from '../runtime.js';
import type { Account, Deployment } from '../tables.js';
import { CONTRACTS } from './contracts.js';

export type SmartAccount = Account<'smart'>;

/** The row of a new smart account. Its first operation on each network deploys it there. */
export async function newSmartAccount(
  { settings, bundlers, now }: Runtime,
  partner: string,
  owners: Deployment['owners'],
): Promise<NewAccount> {
  const [bundler] = bundlers;
  if (!settings.smartAccounts || !bundler) throw new Error('Smart accounts are not configured.');
  const { contract, factory } = settings.smartAccounts;
  const entryPoint = settings.smartAccounts.entryPoint ?? CONTRACTS[contract].defaultEntryPoint;
  // With a random salt an owner can have many accounts, and nobody can register another's first.
  const deployment = { contract, factory, entryPoint, owners, salt: bytesToHex(randomBytes(32)) };
  const createdAt = now();
  return {
    partner,
    kind: 'smart',
    address: await addressOn(bundler.chain, deployment),
    key_reference: '',
    deployment: JSON.stringify(deployment),
    created_at: createdAt,
    updated_at: createdAt,
  };
}

export async function addressOn(chain: Chain, deployment: Deployment): Promise<Address> {
  const { contract, factory } = deployment;
  const data = CONTRACTS[contract].factoryCall('getAddress', deployment);
  const answer = await chain.call((client) => client.call({ to: factory, data }));
  if (answer.data && size(answer.data) === 32) return getAddress(slice(answer.data, 12));
  const message = `${chain.network} has no factory of ${contract} accounts at ${factory}.`;
  throw new ApiError('bad_gateway', message);
}

/** Nothing if the owner's key is kept elsewhere. */
export function findOwner(
  { db }: Runtime,
  { partner, deployment }: SmartAccount,
): Promise<Account<'evm'> | undefined> {
  return accountsOf(db, partner, 'evm')
    .where('address', '=', deployment.owners[0])
    .executeTakeFirst();
}

/** A smart account with no policy of its own answers to its owner's. */
export async function accountPolicyOf(
  runtime: Runtime,
  account: SmartAccount,
): Promise<string | null> {
  return account.policy_id ?? (await findOwner(runtime, account))?.policy_id ?? null;
}
