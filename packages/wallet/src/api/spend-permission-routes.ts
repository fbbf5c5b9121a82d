import { defineRoute, pageOf, pageQuery, readPage } from '@sunroom/server';
import type { Route } from '@sunroom/server';
import { zeroAddress } from 'viem';
import { z } from 'zod';
import { getAccount } from '../accounts.js';
import { hexBytes, hexHash, storedAddress } from '../evm/addresses.js';
import type { Runtime } from '../runtime.js';
import { apiIdempotency } from '../sending/sender.js';
import { grantPermission, permissionState, revokePermission } from '../smart/spend-permissions.js';
import { KINDS } from './account-kinds.js';
import {
  assertOwnPaymaster,
  networkFields,
  operationSchema,
  presentOperation,
  uint,
} from './user-operations.js';
import { walletAuth } from './wallet-auth.js';

const path = '/evm/smart-accounts/:address/spend-permissions';

const party = storedAddress.refine((address) => address !== zeroAddress, 'must not be zero');
const isAboveZero = (text: string): boolean => Number(text) > 0;

const grantBody = z
  .object({
    ...networkFields,
    spender: party,
    token: party,
    allowance: uint(160).refine(isAboveZero, 'must be above zero'),
    period: uint(48).refine(isAboveZero, 'must be above zero'),
    start: uint(48),
    end: uint(48),
    salt: uint(256).default('0'),
    extraData: hexBytes.default('0x'),
  })
  .refine(({ start, end }) => Number(start) < Number(end), {
    path: ['end'],
    error: 'must be after start',
  });

const listedSchema = z
  .object({
    network: z.string(),
    permissionHash: z.string(),
    permission: z.record(z.string(), z.string()),
    revoked: z.boolean(),
    createdAt: z.iso.datetime(),
    revokedAt: z.iso.datetime().optional(),
  })
  .meta({ id: 'SpendPermission' });

export function spendPermissionRoutes(runtime: Runtime): Route[] {
  const { db } = runtime;
  const { params } = KINDS.smart;
  return [
    defineRoute({
      ...walletAuth(runtime),
      method: 'POST',
      path,
      operationId: 'createSpendPermission',
      summary: "Let another address spend some of a smart account's funds in each period",
      params,
      body: grantBody,
      response: operationSchema,
      async handler(request) {
        const { network, paymasterUrl, ...terms } = request.body;
        const account = await getAccount(db, request.partner.identifier, 'smart', request.params);
        assertOwnPaymaster(runtime, { network, paymasterUrl });
        const target = { account, network, idempotency: apiIdempotency(request.idempotencyKey) };
        const hash = await grantPermission(runtime, target, { account: account.address, ...terms });
        return presentOperation(runtime, account, hash);
      },
    }),
    defineRoute({
      ...walletAuth(runtime),
      method: 'POST',
      path: `${path}/revoke`,
      operationId: 'revokeSpendPermission',
      summary: 'Revoke a spend permission',
      params,
      body: z.object({ ...networkFields, permissionHash: hexHash }),
      response: operationSchema,
      async handler(request) {
        const { network, permissionHash } = request.body;
        const account = await getAccount(db, request.partner.identifier, 'smart', request.params);
        assertOwnPaymaster(runtime, request.body);
        const target = { account, network, idempotency: apiIdempotency(request.idempotencyKey) };
        const hash = await revokePermission(runtime, target, permissionHash);
        return presentOperation(runtime, account, hash);
      },
    }),
    defineRoute({
      scope: 'wallets',
      method: 'GET',
      path: `${path}/list`,
      operationId: 'listSpendPermissions',
      summary: 'List the spend permissions that reached the chain, oldest first',
      params,
      query: pageQuery,
      response: pageOf('spendPermissions', listedSchema),
      async handler(request) {
        const account = await getAccount(db, request.partner.identifier, 'smart', request.params);
        const asked = db
          .selectFrom('wallet_spend_permissions')
          .selectAll()
          .where('address', '=', account.address);
        const { rows, nextPageToken } = await readPage(asked, request.query, 'asc');
        const listed = await Promise.all(
          rows.map(async ({ network, hash, permission, created_at, revoked_at }) => {
            const state = await permissionState(runtime, network, permission);
            if (state === 'absent') return [];
            const revoked = state === 'revoked';
            return {
              network,
              permissionHash: hash,
              permission: { ...permission },
              revoked,
              createdAt: created_at.toISOString(),
              revokedAt: revoked ? revoked_at?.toISOString() : undefined,
            };
          }),
        );
        return { spendPermissions: listed.flat(), nextPageToken };
      },
    }),
  ];
}
