import { numberToHex, pad, slice } from 'viem';
import type { Address, Hash, Hex } from 'viem';
import type { Chain } from '../chain/chain.js';
import { lowerCase } from '../evm/addresses.js';
import type { Labels } from './labels.js';

/** Nodes limit the size of a filter. Past this, the field is left open, and sifted here. */
const MAX_FILTER_VALUES = 500;

/** What the contract and each of the four topics may be. An empty list allows anything. */
type Filter = Hex[][];

export interface BlockRange {
  fromBlock: bigint;
  toBlock: bigint;
}

export interface ChainLog {
  blockNumber: bigint;
  blockHash: Hash;
  logIndex: number;
  transactionHash: Hash;
  /** In lower case. */
  contract: Address;
  topics: Hex[];
  data: Hex;
}

/** At least the logs that any of the label sets match, in the chain's order. */
export async function fetchLogs(
  chain: Chain,
  labelSets: Labels[],
  range: BlockRange,
): Promise<ChainLog[]> {
  const found = new Map<string, ChainLog>();
  for (const [contracts = [], ...wanted] of mergeFilters(labelSets.flatMap(filtersOf))) {
    const topics = wanted.map((values) => (values.length > 0 ? values : null));
    // A log with fewer topics than the filter does not match it.
    while (topics.at(-1) === null) topics.pop();
    const filter = {
      address: contracts.length > 0 ? contracts : undefined,
      topics,
      fromBlock: numberToHex(range.fromBlock),
      toBlock: numberToHex(range.toBlock),
    };
    const logs = await chain.call((client) =>
      client.request({ method: 'eth_getLogs', params: [filter] }),
    );
    for (const {
      address,
      topics,
      data,
      blockNumber,
      blockHash,
      logIndex,
      transactionHash,
    } of logs) {
      // Only a pending log lacks these.
      if (!blockNumber || !blockHash || !logIndex || !transactionHash) continue;
      found.set(`${blockNumber} ${logIndex}`, {
        blockNumber: BigInt(blockNumber),
        blockHash,
        logIndex: Number(logIndex),
        transactionHash,
        contract: lowerCase(address),
        topics,
        data,
      });
    }
  }
  return [...found.values()].sort(
    (a, b) => Number(a.blockNumber - b.blockNumber) || a.logIndex - b.logIndex,
  );
}

/** The sender and the recipient, if the log is a transfer. */
export function partiesOf({ topics }: ChainLog): Address[] {
  return topics.slice(1, 3).map((topic) => lowerCase(slice(topic, 12)));
}

function filtersOf({ contract_address, wallet_addresses, events }: Labels): Filter[] {
  const list = (value: Hex | undefined): Hex[] => (value ? [value] : []);
  return events.flatMap(({ topics }) => {
    const filter = [contract_address, topics[0], topics[1], topics[2], topics[3]].map(list);
    if (!wallet_addresses) return [filter];
    const wallets = wallet_addresses.map((address) => pad(address));
    // Once as the sender, and once as the recipient.
    return [2, 3].map((party) =>
      filter.map((values, index) => (index === party ? wallets : values)),
    );
  });
}

/** Joins the filters that constrain the same fields, so any number of them takes few calls. */
function mergeFilters(filters: Filter[]): Filter[] {
  const byShape = new Map<string, Set<Hex>[]>();
  for (const filter of filters) {
    const shape = filter.map((values) => values.length > 0).join();
    const union = byShape.get(shape) ?? filter.map(() => new Set<Hex>());
    byShape.set(shape, union);
    for (const [index, values] of filter.entries()) {
      for (const value of values) union[index]?.add(value);
    }
  }
  return [...byShape.values()].map((union) =>
    union.map((values) => (values.size <= MAX_FILTER_VALUES ? [...values] : [])),
  );
}
