import { ApiError, defineRoute } from '@sunroom/server';
import type { Route } from '@sunroom/server';
import { size, zeroAddress } from 'viem';
import type { Address } from 'viem';
import { z } from 'zod';
import { getAccount } from '../accounts.js';
import type { NewAccount } from '../accounts.js';
import { checkedAddress, hexBytes, hexHash, storedAddress } from '../evm/addresses.js';
import type { Runtime } from '../runtime.js';
import { apiIdempotency } from '../sending/sender.js';
import { newSmartAccount } from '../smart/accounts.js';
import { PERMISSION_MANAGER } from '../smart/contracts.js';
import { operationFacts } from '../smart/facts.js';
import { prepareAndSend, prepareOperation, sendOperation } from '../smart/operations.js';
import { KINDS } from './account-kinds.js';
import { accountChanges, accountRoutes } from './account-routes.js';
import { defineDryRun } from './dry-runs.js';
import { spendPermissionRoutes } from './spend-permission-routes.js';
import {
  assertOwnPaymaster,
  getOperation,
  operationBody,
  operationSchema,
  presentOperation,
} from './user-operations.js';
import { walletAuth } from './wallet-auth.js';

const kind = 'smart';
const path = '/evm/smart-accounts/:address/user-operations';
const operationParams = KINDS.smart.params.extend({ userOpHash: hexHash });

export function smartRoutes(runtime: Runtime): Route[] {
  const { db } = runtime;
  for (const operation of ['prepareUserOperation', 'sendUserOperation'] as const) {
    defineDryRun(runtime, {
      kind,
      operation,
      body: operationBody,
      factsOf: (body, account) => operationFacts(runtime, body, account?.deployment.entryPoint),
    });
  }

  return [
    ...accountRoutes(runtime, kind, {
      body: accountChanges.extend({ owners: z.array(checkedAddress.pipe(storedAddress)) }),
      create: (partner, { owners }) => create(runtime, partner, owners),
    }),
    defineRoute({
      scope: 'wallets',
      method: 'POST',
      path,
      operationId: 'prepareUserOperation',
      summary: 'Prepare a user operation for its owner to sign',
      params: KINDS.smart.params,
      body: operationBody,
      response: operationSchema,
      status: 201,
      async handler({ partner, params, body }) {
        const account = await getAccount(db, partner.identifier, kind, params);
        assertOwnPaymaster(runtime, body);
        const { hash } = await prepareOperation(runtime, account, body);
        return presentOperation(runtime, account, hash);
      },
    }),
    defineRoute({
      ...walletAuth(runtime),
      method: 'POST',
      path: `${path}/prepare-and-send`,
      operationId: 'prepareAndSendUserOperation',
      summary: "Prepare, sign and send a user operation, if the gateway holds the owner's key",
      params: KINDS.smart.params,
      body: operationBody,
      response: operationSchema,
      async handler({ partner, params, body, idempotencyKey }) {
        const account = await getAccount(db, partner.identifier, kind, params);
        assertOwnPaymaster(runtime, body);
        const hash = await prepareAndSend(runtime, account, body, apiIdempotency(idempotencyKey));
        return presentOperation(runtime, account, hash);
      },
    }),
    defineRoute({
      // The owner's signature stands in for the wallet token.
      scope: 'wallets',
      method: 'POST',
      path: `${path}/:userOpHash/send`,
      operationId: 'sendUserOperation',
      summary: "Send a prepared user operation with its owner's signature",
      params: operationParams,
      body: z.object({ signature: hexBytes.refine((hex) => size(hex) === 65, 'must be 65 bytes') }),
      response: operationSchema,
      async handler({ partner, params: { address, userOpHash }, body, idempotencyKey }) {
        const account = await getAccount(db, partner.identifier, kind, { address });
        const prepared = await getOperation(runtime, account, userOpHash);
        const idempotency = apiIdempotency(idempotencyKey);
        await sendOperation(runtime, account, prepared, { ...body, idempotency });
        return presentOperation(runtime, account, userOpHash);
      },
    }),
    defineRoute({
      scope: 'wallets',
      method: 'GET',
      path: `${path}/:userOpHash`,
      operationId: 'getUserOperation',
      summary: 'Read a user operation and its outcome',
      params: operationParams,
      response: operationSchema,
      async handler({ partner, params: { address, userOpHash } }) {
        const account = await getAccount(db, partner.identifier, kind, { address });
        return presentOperation(runtime, account, userOpHash);
      },
    }),
    ...spendPermissionRoutes(runtime),
  ];
}

async function create(runtime: Runtime, partner: string, owners: Address[]): Promise<NewAccount> {
  const invalid = (message: string): ApiError => new ApiError('invalid_request', message);
  const [owner, ...others] = owners;
  const hasOnlyManager = others.length === 1 && others[0] === PERMISSION_MANAGER;
  if (
    !owner ||
    owner === zeroAddress ||
    owner === PERMISSION_MANAGER ||
    (others.length > 0 && !hasOnlyManager)
  ) {
    throw invalid(
      "owners must be one key's address, and then perhaps the spend permission manager.",
    );
  }
  if (hasOnlyManager && runtime.settings.smartAccounts?.contract !== 'coinbase') {
    throw invalid("Spend permissions need the wallet plug-in's smartAccounts.contract: coinbase.");
  }
  const held = await runtime.db
    .selectFrom('wallet_accounts')
    .select(['kind', 'made_for_user'])
    .where((row) => row.and({ partner, address: owner }))
    .executeTakeFirst();
  if (held?.made_for_user) throw invalid("A user's wallet cannot own the partner's smart account.");
  if (held?.kind === 'smart')
    throw invalid('A smart account has no key, so it cannot be an owner.');
  return newSmartAccount(runtime, partner, [owner, ...others]);
}
