import { randomUUID } from 'node:crypto';
import { sql } from '@sunroom/server';
import type { OutgoingEvent, Partner } from '@sunroom/server';
import { getAddress } from 'viem';
import type { Address } from 'viem';
import type { Chain } from '../chain/chain.js';
import { RpcError } from '../chain/endpoint.js';
import { lowerCase } from '../evm/addresses.js';
import { gatewayTables } from '../runtime.js';
import type { Runtime } from '../runtime.js';
import { matchEvent } from './events.js';
import { ACTIVITY_TYPES, readLabels } from './labels.js';
import type { ActivityType, Labels } from './labels.js';
import { fetchLogs, partiesOf } from './logs.js';
import type { BlockRange, ChainLog } from './logs.js';
import { activityBody, originReader } from './payload.js';

const MAX_BLOCKS_PER_STEP = 500n;

/** One subscription's wish for one type of event. */
interface Interest {
  subscriptionId: string;
  partner: Partner;
  type: ActivityType;
  labels: Labels;
  /** It names no wallet, so it follows the partner's own. */
  followsOwnAccounts: boolean;
}

/** Reports the contract events of every block since the last one reported. */
export async function watchActivity(
  runtime: Runtime,
  chain: Chain,
  signal: AbortSignal,
): Promise<void> {
  // In this order, a subscription that is missed here is newer than every block that is read.
  const settledBlock = await chain.settledBlock();
  const interests = await readInterests(runtime, chain);
  let cursor = await readCursor(runtime, chain, settledBlock);
  let step = interests.length > 0 ? MAX_BLOCKS_PER_STEP : settledBlock;

  while (cursor < settledBlock && !signal.aborted) {
    const toBlock = cursor + step < settledBlock ? cursor + step : settledBlock;
    const range = { fromBlock: cursor + 1n, toBlock };
    let events: OutgoingEvent[];
    try {
      events = await findEvents(runtime, chain, interests, range);
    } catch (error) {
      // Nodes limit the range or the size of an answer, each with an error of its own.
      step = (toBlock - cursor) / 2n;
      if (error instanceof RpcError && step > 0n) continue;
      throw error;
    }
    if (!(await commit(runtime, chain, range, events))) return;
    cursor = toBlock;
  }
}

async function readInterests(runtime: Runtime, { network }: Chain): Promise<Interest[]> {
  const { webhooks } = runtime.management;
  const subscriptions = await webhooks.subscriptions(gatewayTables(runtime.db), ACTIVITY_TYPES);
  return subscriptions.flatMap(({ id, partnerId, eventTypes, labels: stored }) =>
    ACTIVITY_TYPES.filter((type) => eventTypes.includes(type)).flatMap((type) => {
      const partner = runtime.partner(partnerId);
      const labels = readLabels(type, stored);
      if (!partner || !labels || (labels.network ?? network) !== network) return [];
      const namesWallet = stored['params.from'] ?? stored['params.to'] ?? labels.wallet_addresses;
      const followsOwnAccounts = type === 'wallet.activity.detected' && !namesWallet;
      return [{ subscriptionId: id, partner, type, labels, followsOwnAccounts }];
    }),
  );
}

/** A network that has never been watched starts at its newest block. */
async function readCursor({ db }: Runtime, { network }: Chain, newest: bigint): Promise<bigint> {
  const row = await db
    .selectFrom('wallet_cursors')
    .select('block')
    .where('network', '=', network)
    .executeTakeFirst();
  if (row) return BigInt(row.block);
  await db
    .insertInto('wallet_cursors')
    .values({ network, block: String(newest) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return newest;
}

async function findEvents(
  runtime: Runtime,
  chain: Chain,
  interests: Interest[],
  range: BlockRange,
): Promise<OutgoingEvent[]> {
  const labelSets = interests.map((interest) => interest.labels);
  const logs = await fetchLogs(chain, labelSets, range);
  const needsOwners = interests.some((interest) => interest.followsOwnAccounts);
  const owners = await readOwners(runtime, needsOwners ? logs : []);
  const readOrigin = originReader(chain);

  const events: OutgoingEvent[] = [];
  for (const log of logs) {
    const parties = partiesOf(log).map((party) => owners.get(party));
    // A receiver behind two of a partner's subscriptions tells the repeat by its id.
    const ids = new Map<string, string>();
    for (const { subscriptionId, partner, type, labels, followsOwnAccounts } of interests) {
      if ((labels.contract_address ?? log.contract) !== log.contract) continue;
      if (followsOwnAccounts && !parties.includes(partner.identifier)) continue;
      const wallets = labels.wallet_addresses;
      if (wallets && !partiesOf(log).some((party) => wallets.includes(party))) continue;
      const event = matchEvent(labels.events, log);
      if (!event) continue;
      const origin = await readOrigin(log);
      if ((labels.transaction_from ?? origin.from) !== origin.from) continue;
      if ((labels.transaction_to ?? origin.to) !== origin.to) continue;
      const audience = `${type} ${partner.identifier}`;
      const id = ids.get(audience) ?? randomUUID();
      ids.set(audience, id);
      const body = activityBody({ id, type, network: chain.network, log, event, origin });
      events.push({ id, partner, type, body, subscriptionIds: [subscriptionId] });
    }
  }
  return events;
}

/** The partner of each account that takes part in a transfer. */
async function readOwners({ db }: Runtime, logs: ChainLog[]): Promise<Map<Address, string>> {
  const parties = new Set(logs.flatMap(partiesOf));
  if (parties.size === 0) return new Map();
  const addresses = [...parties].map((address) => getAddress(address));
  const accounts = await db
    .selectFrom('wallet_accounts')
    .select(['address', 'partner'])
    .where('address', '=', sql<Address>`any(${addresses})`)
    .execute();
  return new Map(accounts.map(({ address, partner }) => [lowerCase(address), partner]));
}

/** The cursor and the events move together or not at all. False if another node was quicker. */
function commit(
  runtime: Runtime,
  { network }: Chain,
  { fromBlock, toBlock }: BlockRange,
  events: OutgoingEvent[],
): Promise<boolean> {
  return runtime.transaction(async (tx) => {
    const moved = await tx
      .updateTable('wallet_cursors')
      .set({ block: String(toBlock) })
      .where((row) => row.and({ network, block: String(fromBlock - 1n) }))
      .returning('network')
      .executeTakeFirst();
    if (!moved) return false;
    for (const event of events) await runtime.management.webhooks.emit(gatewayTables(tx), event);
    return true;
  });
}
