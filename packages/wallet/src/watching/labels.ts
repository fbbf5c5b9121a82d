import { z } from 'zod';
import { anyCaseAddress as address } from '../evm/addresses.js';
import { NETWORK_NAMES } from '../evm/networks.js';
import type { Runtime } from '../runtime.js';
import { eventFilters } from './events.js';
import type { EventFilter } from './events.js';
import { ERC20_TRANSFER } from './known-events.js';

const MAX_WALLET_ADDRESSES = 100;
const PARAM_PREFIX = 'params.';

// Strict, because a misspelt label would otherwise give silence, or every transfer on the chain.
const fixedLabels = z
  .strictObject({
    network: z
      .string()
      .transform((name) => name.replace(/-mainnet$/, ''))
      .pipe(z.enum(NETWORK_NAMES)),
    contract_address: address,
    event_name: z.string(),
    event_signature: z.string(),
    transaction_from: address,
    transaction_to: address,
    wallet_addresses: z
      .string()
      .transform((list) => list.split(',').map((item) => item.trim()))
      .pipe(z.array(address).max(MAX_WALLET_ADDRESSES)),
    /** CDP adds this one, so a subscription copied from there has it. */
    project: z.string(),
  })
  .partial();

export type Labels = z.output<typeof fixedLabels> & { events: EventFilter[] };

/** Each type of activity event, and the label that its subscriptions need. */
const REQUIRED_LABEL = {
  'onchain.activity.detected': 'network',
  'wallet.activity.detected': undefined,
  'wallet.activity.multi': 'wallet_addresses',
} as const;

export type ActivityType = keyof typeof REQUIRED_LABEL;
export const ACTIVITY_TYPES = Object.keys(REQUIRED_LABEL) as ActivityType[];

function parseLabels(type: ActivityType, labels: Record<string, string>): Labels {
  const entries = Object.entries(labels);
  const isParam = ([label]: [string, string]): boolean => label.startsWith(PARAM_PREFIX);
  const { data, error } = fixedLabels.safeParse(
    Object.fromEntries(entries.filter((entry) => !isParam(entry))),
  );
  if (!data) throw new Error(z.prettifyError(error));
  const required = REQUIRED_LABEL[type];
  if (required && !data[required]) throw new Error(`${type} needs the label ${required}`);

  const events = eventFilters({
    name: data.event_name,
    signature: data.event_signature,
    params: entries
      .filter(isParam)
      .map(([label, value]) => [label.slice(PARAM_PREFIX.length), value]),
  });
  const followsWallets = type !== 'onchain.activity.detected' || data.wallet_addresses;
  if (followsWallets && events.some(({ abi }) => abi !== ERC20_TRANSFER)) {
    throw new Error('only ERC-20 Transfer events are reported for wallets');
  }
  return { ...data, events };
}

/** Nothing for labels that were stored, unchecked, before the plug-in was installed. */
export function readLabels(type: ActivityType, labels: Record<string, string>): Labels | undefined {
  try {
    return parseLabels(type, labels);
  } catch {
    return undefined;
  }
}

export function defineActivityTypes(runtime: Runtime): void {
  for (const name of ACTIVITY_TYPES) {
    runtime.management.webhooks.defineEventType({
      name,
      checkLabels(labels) {
        const { network } = parseLabels(name, labels);
        if (network) runtime.chain(network);
      },
    });
  }
}
