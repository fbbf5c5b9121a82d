// The one way into the code that needs @solana/kit. It is imported only when Solana is configured.
import { isAddress, isOffCurveAddress } from '@solana/kit';
import { solanaRoutes } from './api/solana-routes.js';
import { findCarrier } from './chain/carrier.js';
import type { Runtime } from './runtime.js';
import { defineSolanaCriteria } from './solana/criteria.js';
import { SOLANA_NETWORK_NAMES } from './solana/names.js';
import { SolanaNode } from './solana/node.js';
import type { SolanaNodes } from './solana/node.js';
import { paymentTransaction } from './solana/payment.js';
import { sendSolanaTransaction } from './solana/send.js';
import type { Asset, PaymentNetwork } from './users/payment-networks.js';
import { walletOf } from './users/user-accounts.js';

const SOL_DECIMALS = 9;

/** Adds the routes, criteria and nodes, and gives the networks on which users can pay. */
export function addSolana(runtime: Runtime): PaymentNetwork[] {
  const all = SOLANA_NETWORK_NAMES.flatMap((name) => {
    const settings = runtime.settings.solana?.networks[name];
    return settings ? [new SolanaNode(name, settings)] : [];
  });
  const nodes: SolanaNodes = (network) => findCarrier(all, 'solana', network);
  runtime.carriers.push(...all);
  defineSolanaCriteria(runtime.management.policies);
  runtime.management.api.addRoutes(solanaRoutes(runtime, nodes));
  if (!runtime.settings.userAccounts.includes('solana')) return [];

  return all.map(({ network, settings }) => ({
    name: network,
    assets: new Map<string, Asset>([
      ['SOL', { decimals: SOL_DECIMALS }],
      ...Object.entries(settings.tokens),
    ]),
    maxAmount: 2n ** 64n - 1n,
    hashField: 'transaction_signature',
    readRecipient(to) {
      // An address off the curve has no key. It is most likely a token account.
      const isWallet = isAddress(to) && !isOffCurveAddress(to);
      return isWallet ? { to } : { problem: "to must be a Solana wallet's address" };
    },
    async prepare(user, { to, amount, asset }) {
      const account = await walletOf(runtime, user, 'solana');
      const { address: mint, decimals } = asset;
      const transaction = paymentTransaction({ from: account.address, to, amount, mint, decimals });
      return {
        from: account.address,
        send: (idempotency) =>
          sendSolanaTransaction(runtime, nodes, {
            signers: [account],
            network,
            transaction,
            idempotency,
          }),
      };
    },
  }));
}
