import {
  BaseError,
  decodeEventLog,
  keccak256,
  numberToHex,
  pad,
  parseAbiItem,
  stringToHex,
  toEventSelector,
  toEventSignature,
} from 'viem';
import type { AbiEvent, Hex } from 'viem';
import { normalForm, SCALAR } from '../evm/abi-values.js';
import { ERC20_TRANSFER, KNOWN_EVENTS } from './known-events.js';

/** One event that a subscription wants, with the values that its parameters must have. */
export interface EventFilter {
  /** Absent when only its signature is known, which does not say how a log is laid out. */
  abi: AbiEvent | undefined;
  name: string;
  signature: string;
  /** The selector, and then what is asked of each indexed parameter. */
  topics: (Hex | undefined)[];
  /** What is asked of the other parameters. */
  values: { name: string; type: string; value: string }[];
}

export interface ReadEvent {
  eventName: string;
  eventSignature: string;
  parameters: unknown;
  /** These two stand in for the parameters of an event that cannot be decoded. */
  topics?: Hex[];
  data?: Hex;
}

interface Wish {
  name: string | undefined;
  signature: string | undefined;
  params: [name: string, value: string][];
}

const DECLARE_IT =
  'give its declaration as event_signature, such as Paid(address indexed payer, uint256 amount)';

/** Throws what is wrong with labels that could never match. */
export function eventFilters({ name, signature, params }: Wish): EventFilter[] {
  const declared = signature === undefined ? undefined : parseEvent(signature);
  if (declared && (name ?? declared.name) !== declared.name) {
    throw new Error('event_name and event_signature name different events');
  }
  const candidates = candidatesFor(name ?? 'Transfer', declared);
  if (candidates.length === 0) {
    if (!declared || params.length > 0)
      throw new Error(`the event is not a standard one: ${DECLARE_IT}`);
    return [{ ...filterOf(declared, []), abi: undefined }];
  }
  const fitting = candidates.filter(({ inputs }) =>
    params.every(([param]) => inputs.some((input) => input.name === param)),
  );
  if (fitting.length === 0) {
    const names = params.map(([param]) => `params.${param}`).join(' and ');
    throw new Error(`${candidates[0]?.name} does not have ${names}`);
  }
  // ERC-721's has the same signature, and is meant only when a label names its tokenId.
  const meant = fitting.includes(ERC20_TRANSFER) ? [ERC20_TRANSFER] : fitting;
  return meant.map((abi) => filterOf(abi, params));
}

function parseEvent(signature: string): AbiEvent {
  try {
    return parseAbiItem(`event ${signature.trim().replace(/^event\s+/, '')}` as string) as AbiEvent;
  } catch (cause) {
    throw new Error(`event_signature cannot be read: ${DECLARE_IT}`, { cause });
  }
}

function candidatesFor(name: string, declared: AbiEvent | undefined): AbiEvent[] {
  if (!declared) return KNOWN_EVENTS.filter((known) => known.name === name);
  const names = new Set(declared.inputs.map((input) => input.name).filter(Boolean));
  if (names.size === declared.inputs.length) return [declared];
  return KNOWN_EVENTS.filter((known) => toEventSignature(known) === toEventSignature(declared));
}

function filterOf(abi: AbiEvent, params: Wish['params']): EventFilter {
  const asked = new Map(params);
  const topics: EventFilter['topics'] = [toEventSelector(abi)];
  const values: EventFilter['values'] = [];
  for (const { name = '', type, indexed } of abi.inputs) {
    const text = asked.get(name);
    if (text !== undefined && !SCALAR.test(type)) {
      throw new Error(`params.${name} is a ${type}, which cannot be compared`);
    }
    const value = text === undefined ? undefined : normalForm(`params.${name}`, type, text);
    if (indexed) topics.push(value === undefined ? undefined : topicOf(type, value));
    else if (value !== undefined) values.push({ name, type, value });
  }
  if (topics.length > 4) throw new Error('an event has three indexed parameters at most');
  return { abi, name: abi.name, signature: toEventSignature(abi), topics, values };
}

function topicOf(type: string, value: string): Hex {
  if (type === 'string') return keccak256(stringToHex(value));
  if (type === 'bytes') return keccak256(value as Hex);
  if (type === 'address') return pad(value as Hex);
  if (type.startsWith('bytes')) return pad(value as Hex, { dir: 'right' });
  const number = type === 'bool' ? BigInt(value === 'true') : BigInt(value);
  return numberToHex(BigInt.asUintN(256, number), { size: 32 });
}

/** The log as the first of the filters that it meets reads it. */
export function matchEvent(
  filters: readonly EventFilter[],
  { topics, data }: { topics: Hex[]; data: Hex },
): ReadEvent | undefined {
  for (const { abi, name, signature, ...asked } of filters) {
    if (asked.topics.some((topic, index) => topic && topic !== topics[index])) continue;
    const names = { eventName: name, eventSignature: signature };
    if (!abi) return { ...names, parameters: {}, topics, data };
    const args = topics.length === asked.topics.length ? decode(abi, topics, data) : undefined;
    const isMet = ({ name: param, type, value }: EventFilter['values'][number]): boolean =>
      normalForm(param, type, String(args?.[param])) === value;
    if (args && asked.values.every(isMet)) return { ...names, parameters: toJson(args) };
  }
  return undefined;
}

function decode(abi: AbiEvent, topics: Hex[], data: Hex): Record<string, unknown> | undefined {
  try {
    const { args } = decodeEventLog({ abi: [abi], topics: topics as [Hex, ...Hex[]], data });
    return { ...args };
  } catch (error) {
    // Any contract can write any bytes under this selector.
    if (error instanceof BaseError) return undefined;
    throw error;
  }
}

/** Numbers of every size become decimal strings. */
function toJson(args: unknown): unknown {
  const isNumber = (value: unknown): boolean =>
    typeof value === 'bigint' || typeof value === 'number';
  return JSON.parse(
    JSON.stringify(args, (_key, value: unknown) => (isNumber(value) ? String(value) : value)),
  );
}
