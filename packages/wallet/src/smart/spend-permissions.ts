import { ApiError } from '@sunroom/server';
import { encodeFunctionData } from 'viem';
import type { ContractFunctionArgs, Hash } from 'viem';
import type { NetworkName } from '../evm/networks.js';
import type { Runtime } from '../runtime.js';
import type { Idempotency } from '../sending/sender.js';
import type { Call, SpendPermission } from '../tables.js';
import type { SmartAccount } from './accounts.js';
import { PERMISSION_MANAGER, PERMISSION_MANAGER_ABI } from './contracts.js';
import { prepareAndSend } from './operations.js';

const manager = { address: PERMISSION_MANAGER, abi: PERMISSION_MANAGER_ABI } as const;

interface Target {
  account: SmartAccount;
  network: NetworkName;
  idempotency: Idempotency | undefined;
}

/** Gives the hash of the user operation that approves it. */
export async function grantPermission(
  runtime: Runtime,
  { account, network, idempotency }: Target,
  permission: SpendPermission,
): Promise<string> {
  if (!account.deployment.owners.includes(PERMISSION_MANAGER)) {
    const message = 'The smart account was not created with enableSpendPermissions.';
    throw new ApiError('invalid_request', message);
  }
  const hash = await runtime
    .chain(network)
    .call((client) =>
      client.readContract({ ...manager, functionName: 'getHash', args: argsOf(permission) }),
    );
  // Stored first, so that no crash leaves a permission on the chain that cannot be listed.
  await runtime.db
    .insertInto('wallet_spend_permissions')
    .values({
      hash,
      address: account.address,
      network,
      permission: JSON.stringify(permission),
      created_at: runtime.now(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const calls = [managerCall('approve', permission)];
  return prepareAndSend(runtime, account, { network, calls }, idempotency);
}

/** Gives the hash of the user operation that revokes it. */
export async function revokePermission(
  runtime: Runtime,
  { account, network, idempotency }: Target,
  hash: Hash,
): Promise<string> {
  const { db, now } = runtime;
  const key = { address: account.address, network, hash };
  const { permission } = await db
    .selectFrom('wallet_spend_permissions')
    .select('permission')
    .where((row) => row.and(key))
    .executeTakeFirstOrThrow(() => new ApiError('not_found', 'There is no such spend permission.'));
  const calls = [managerCall('revoke', permission)];
  const operationHash = await prepareAndSend(runtime, account, { network, calls }, idempotency);
  await db
    .updateTable('wallet_spend_permissions')
    .set({ revoked_at: now() })
    .where((row) => row.and(key))
    .where('revoked_at', 'is', null)
    .execute();
  return operationHash;
}

/** Asks the chain, since an approval can fail, and the spender can revoke too. */
export async function permissionState(
  runtime: Runtime,
  network: NetworkName,
  permission: SpendPermission,
): Promise<'approved' | 'revoked' | 'absent'> {
  const read = (functionName: 'isApproved' | 'isRevoked'): Promise<boolean> =>
    runtime
      .chain(network)
      .call((client) =>
        client.readContract({ ...manager, functionName, args: argsOf(permission) }),
      );
  if (await read('isRevoked')) return 'revoked';
  return (await read('isApproved')) ? 'approved' : 'absent';
}

function managerCall(functionName: 'approve' | 'revoke', permission: SpendPermission): Call {
  const data = encodeFunctionData({ abi: manager.abi, functionName, args: argsOf(permission) });
  return { to: PERMISSION_MANAGER, value: '0', data };
}

function argsOf(
  permission: SpendPermission,
): ContractFunctionArgs<typeof PERMISSION_MANAGER_ABI, 'view', 'getHash'> {
  const { allowance, period, start, end, salt } = permission;
  return [
    {
      ...permission,
      allowance: BigInt(allowance),
      period: Number(period),
      start: Number(start),
      end: Number(end),
      salt: BigInt(salt),
    },
  ];
}
