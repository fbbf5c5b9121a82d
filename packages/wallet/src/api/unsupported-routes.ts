import { ApiError, defineRoute } from '@sunroom/server';
import type { Route } from '@sunroom/server';
import type { Settings } from '../options.js';

const METHODS = ['GET', 'POST', 'PUT', 'DELETE'] as const;

type Gap = [feature: string, ...paths: string[]];

/** The parts of CDP's wallet API that the plug-in lacks. */
const UNSUPPORTED: Gap[] = [
  ['EIP-7702 delegation', '/evm/eip7702/*', '/evm/accounts/:address/eip7702/*'],
  ['importing keys', '/evm/accounts/import', '/solana/accounts/import'],
  [
    'exporting keys',
    '/evm/accounts/export/*',
    '/evm/accounts/:address/export',
    '/solana/accounts/export/*',
    '/solana/accounts/:address/export',
  ],
  ["CDP's end-user API", '/end-users/*', '/embedded-wallet-api/*'],
  [
    'swaps, faucets or token balances',
    '/evm/swaps/*',
    '/evm/faucet',
    '/evm/token-balances/*',
    '/data/evm/*',
    '/solana/faucet',
    '/solana/token-balances/*',
  ],
];

/** The status is 400, since the CDP SDK takes a 404 for "not created yet" and retries a 501. */
export function unsupportedRoutes({ smartAccounts, solana }: Settings): Route[] {
  const gaps = [...UNSUPPORTED];
  const without = "without the wallet plug-in's option";
  if (!smartAccounts)
    gaps.push([`smart accounts ${without} smartAccounts`, '/evm/smart-accounts/*']);
  if (!solana) gaps.push([`Solana ${without} solana`, '/solana/*']);
  return gaps.flatMap(([feature, ...paths]) =>
    paths.flatMap((path) => METHODS.map((method) => refusal(method, path, feature))),
  );
}

function refusal(method: Route['method'], path: string, feature: string): Route {
  const message = `This gateway does not support ${feature}.`;
  return defineRoute({
    method,
    path,
    scope: 'wallets',
    operationId: 'unsupported',
    summary: message,
    hidden: true,
    handler: () => Promise.reject(new ApiError('invalid_request', message)),
  });
}
