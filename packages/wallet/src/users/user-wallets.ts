import { ApiError, defineRoute } from '@sunroom/server';
import type { GatewayContext, Route } from '@sunroom/server';
import { z } from 'zod';
import { walletTables } from '../runtime.js';
import type { Runtime } from '../runtime.js';
import type { AccountKind } from '../tables.js';
import type { PaymentNetwork } from './payment-networks.js';
import { paymentTool } from './payment-tool.js';
import { walletOf } from './user-accounts.js';
import { eraseWallets, exportWallets } from './user-data.js';

export function addUserWallets(
  runtime: Runtime,
  { hooks }: GatewayContext,
  networks: PaymentNetwork[],
): void {
  const partners = new Set(runtime.settings.userWallets);
  for (const partner of partners) {
    if (!runtime.partner(partner)) {
      throw new Error(`The wallet plug-in's userWallets names "${partner}", which is no partner.`);
    }
  }

  hooks.userFields.push(async ({ partner, userId }) => {
    if (!partners.has(partner)) return {};
    const { address } = await walletOf(runtime, { partner, userId }, 'evm');
    for (const kind of runtime.settings.userAccounts) {
      // A smart account's address comes from a node, whose absence must not keep anyone out.
      await walletOf(runtime, { partner, userId }, kind).catch((err: unknown) =>
        runtime.log.warn({ err, kind }, "Could not create a user's account"),
      );
    }
    return { evm_address: address };
  });

  if (networks.length > 0) {
    const tools = { send_payment: paymentTool(runtime, networks) };
    hooks.tools.push((partner): Partial<typeof tools> => (partners.has(partner) ? tools : {}));
  }

  // These also serve wallets from a time when the partner still asked for them.
  runtime.management.api.addRoutes([addressRoute(runtime)]);
  hooks.userExport.push(({ userId }) => exportWallets(runtime.db, userId));
  hooks.userErase.push((tx, { userId }) => eraseWallets(walletTables(tx), userId, runtime.now()));
}

function addressRoute({ db, management }: Runtime): Route {
  return defineRoute({
    method: 'GET',
    scope: 'wallets',
    path: '/users/:userId/wallet',
    operationId: 'getUserWallet',
    summary: "Read the addresses of a user's accounts",
    params: z.object({ userId: z.string() }),
    response: z.object({
      address: z.string(),
      smartAccountAddress: z.string().optional(),
      solanaAddress: z.string().optional(),
    }),
    async handler(request) {
      const { partner, params } = request;
      const accounts = await db
        .selectFrom('wallet_accounts')
        .select(['kind', 'address'])
        .where((row) => row.and({ partner: partner.identifier, user_id: params.userId }))
        .execute();
      const addressOf = (kind: AccountKind): string | undefined =>
        accounts.find((account) => account.kind === kind)?.address;
      const address = addressOf('evm');
      if (!address) throw new ApiError('not_found', 'There is no such wallet.');
      const subjects = [{ userId: params.userId }];
      await management.api.reportRead(request, { what: 'wallet', subjects });
      return {
        address,
        smartAccountAddress: addressOf('smart'),
        solanaAddress: addressOf('solana'),
      };
    },
  });
}
