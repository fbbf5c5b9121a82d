import type { GatewayPlugin } from '@sunroom/server';
import { evmRoutes } from './api/evm-routes.js';
import { smartRoutes } from './api/smart-routes.js';
import { unsupportedRoutes } from './api/unsupported-routes.js';
import { MasterKeySigner } from './keys/master-key-signer.js';
import { resealKeys } from './keys/rotation.js';
import { resolveOptions } from './options.js';
import type { WalletOptions } from './options.js';
import { defineEvmCriteria } from './policy/criteria.js';
import { createRuntime } from './runtime.js';
import type { Runtime } from './runtime.js';
import { migrations } from './tables.js';
import { evmPaymentNetworks } from './users/payment-networks.js';
import type { PaymentNetwork } from './users/payment-networks.js';
import { addUserWallets } from './users/user-wallets.js';
import { defineActivityTypes } from './watching/labels.js';
import { startWatcher } from './watching/watcher.js';

/**
 * Gives a gateway EVM, smart and Solana accounts that work with the Coinbase CDP SDK, under its
 * policies and webhooks.
 *
 * @example
 * plugins: [wallet({ masterKey, networks: { 'base-sepolia': { rpcUrl } } })]
 */
export function wallet(options: WalletOptions): GatewayPlugin {
  const settings = resolveOptions(options);
  return {
    name: 'wallet',
    migrations,
    async setup(context) {
      const runtime = createRuntime(context, settings);
      const { management, hooks } = context;
      if (settings.signer instanceof MasterKeySigner) await resealKeys(runtime.db, settings.signer);

      defineEvmCriteria(management.policies);
      defineActivityTypes(runtime);
      management.api.addRoutes(evmRoutes(runtime));
      if (settings.smartAccounts) management.api.addRoutes(smartRoutes(runtime));
      const solanaNetworks = settings.solana ? (await loadSolana()).addSolana(runtime) : [];
      management.api.addRoutes(unsupportedRoutes(settings));
      addUserWallets(runtime, context, [...evmPaymentNetworks(runtime), ...solanaNetworks]);
      hooks.start.push(() => void hooks.close.push(startWatcher(runtime)));
    },
  };
}

async function loadSolana(): Promise<{ addSolana(runtime: Runtime): PaymentNetwork[] }> {
  try {
    return await import('./add-solana.js');
  } catch (cause) {
    if (!String((cause as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) throw cause;
    const message = "The wallet plug-in's option solana needs a package: npm install @solana/kit";
    throw new Error(message, { cause });
  }
}
