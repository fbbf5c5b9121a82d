import type { Db, GatewayContext, Partner } from '@sunroom/server';
import { Bundler } from './chain/bundler.js';
import { findCarrier } from './chain/carrier.js';
import type { Carrier } from './chain/carrier.js';
import { Chain } from './chain/chain.js';
import { NETWORK_NAMES } from './evm/networks.js';
import type { NetworkName } from './evm/networks.js';
import { Leases } from './leases.js';
import type { Settings } from './options.js';
import type { AccountKind, WalletDb, WalletTables } from './tables.js';

/** What the parts of the plug-in share on one gateway. */
export interface Runtime {
  settings: Settings;
  management: GatewayContext['management'];
  log: GatewayContext['log'];
  db: WalletDb;
  leases: Leases;
  chains: Chain[];
  /** Throws for a network that is not configured. */
  chain(network: NetworkName): Chain;
  bundlers: Bundler[];
  bundler(network: NetworkName): Bundler;
  /** The chains, the bundlers, and Solana's nodes once those are loaded. */
  carriers: Carrier[];
  carrier(route: { kind: AccountKind; network: string }): Carrier;
  partner(identifier: string): Partner | undefined;
  now(offsetMs?: number): Date;
  transaction<T>(work: (tx: WalletDb) => Promise<T>): Promise<T>;
}

export function createRuntime(context: GatewayContext, settings: Settings): Runtime {
  const db = walletTables(context.db);
  const chains = NETWORK_NAMES.flatMap((name) => {
    const network = settings.networks[name];
    return network ? [new Chain(name, network)] : [];
  });
  const bundlers = chains.flatMap((chain) => {
    const { bundlerUrl } = chain.settings;
    return bundlerUrl ? [new Bundler(chain, bundlerUrl)] : [];
  });
  const carriers: Carrier[] = [...chains, ...bundlers];
  return {
    settings,
    management: context.management,
    log: context.log,
    db,
    leases: new Leases(db, context.log),
    chains,
    chain: (network) => findCarrier(chains, 'evm', network),
    bundlers,
    bundler: (network) => findCarrier(bundlers, 'smart', network),
    carriers,
    carrier: ({ kind, network }) => findCarrier(carriers, kind, network),
    partner: (identifier) => context.settings.partners.find((p) => p.identifier === identifier),
    now: (offsetMs = 0) => new Date(context.now() + offsetMs),
    transaction: (work) => db.transaction().execute(work),
  };
}

// One connection serves both sets of tables. These only change which of them the compiler sees.
export const walletTables = (db: Db): WalletDb =>
  db.withTables<WalletTables>() as unknown as WalletDb;
export const gatewayTables = (db: WalletDb): Db => db as unknown as Db;
