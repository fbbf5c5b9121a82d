import { getAddress, zeroAddress } from 'viem';
import type { Address, Block, Hash } from 'viem';
import type { Chain } from '../chain/chain.js';
import { lowerCase } from '../evm/addresses.js';
import type { NetworkName } from '../evm/networks.js';
import type { ReadEvent } from './events.js';
import type { ActivityType } from './labels.js';
import type { ChainLog } from './logs.js';

/** What a log does not say: when its transaction was mined, who sent it, and to where. */
interface Origin {
  timestamp: string;
  from: Address;
  /** Null for a deployment. */
  to: Address | null;
}

interface Activity {
  id: string;
  type: ActivityType;
  network: NetworkName;
  log: ChainLog;
  event: ReadEvent;
  origin: Origin;
}

/** For logs in the chain's order, it fetches each block once. */
export function originReader(chain: Chain): (log: ChainLog) => Promise<Origin> {
  let block: Block<bigint, true, 'latest'> | undefined;
  const fetchBlock = (blockHash: Hash): Promise<NonNullable<typeof block>> =>
    chain.call((client) => client.getBlock({ blockHash, includeTransactions: true }));

  return async ({ blockHash, transactionHash, contract }) => {
    if (block?.hash !== blockHash) block = await fetchBlock(blockHash);
    const timestamp = new Date(Number(block.timestamp) * 1000).toISOString();
    const transaction = block.transactions.find(({ hash }) => hash === transactionHash);
    // Some chains log system transfers, such as bridge deposits, under a hash that no block lists.
    if (!transaction) return { timestamp, from: zeroAddress, to: contract };
    const { from, to } = transaction;
    return { timestamp, from: lowerCase(from), to: to ? lowerCase(to) : null };
  };
}

/** CDP's two shapes: flat in snake case for `onchain.*`, and an envelope for `wallet.*`. */
export function activityBody({ id, type, network, log, event, origin }: Activity): object {
  const { timestamp } = origin;
  const details = {
    network,
    blockNumber: Number(log.blockNumber),
    logIndex: log.logIndex,
    contractAddress: getAddress(log.contract),
    ...event,
    transactionHash: log.transactionHash,
    transactionFrom: getAddress(origin.from),
    transactionTo: origin.to && getAddress(origin.to),
  };
  if (type !== 'onchain.activity.detected') {
    const position = {
      blockNumber: String(log.blockNumber),
      logIndex: String(log.logIndex),
    };
    const data = { ...details, ...position, blockTimestamp: timestamp };
    return { eventId: id, eventType: type, timestamp, data };
  }
  const fields = Object.entries(details).map(([name, value]) => [snakeCase(name), value] as const);
  return { ...Object.fromEntries(fields), timestamp };
}

function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}
