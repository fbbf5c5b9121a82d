import { isRecord } from '../json.js';
import { callback, checkOptions, object, type Rule } from '../option-rules.js';
import type { EndpointAddress } from './http.js';
import type { CardNames } from './run-presenter.js';

export interface EndpointOptions extends EndpointAddress {
  /**
   * The tools, data parts and activities that are drawn as cards, or a map from their names to
   * item types. By default every data part and activity is, and no tool's result.
   */
  cards?: CardNames;
  /** More fields for each request: beside the AI SDK's `messages`, or in AG-UI's `forwardedProps`. */
  body?: Record<string, unknown>;
}

export interface AgUiOptions extends EndpointOptions {
  /** The state that each conversation starts with. Default `{}`. */
  state?: unknown;
}

const rules = {
  url: ['the address of the endpoint', (value) => typeof value === 'string' && value !== ''],
  headers: ['an object or a function', (value) => isRecord(value) || typeof value === 'function'],
  fetch: callback,
  cards: ['a list or a map of names', (value) => typeof value === 'object'],
  body: object,
} satisfies Record<string, Rule>;

/** Throws `invalid_option` for what `aiSdkTransport` and `agUiTransport` would refuse. */
export function checkEndpointOptions(options: AgUiOptions): void {
  checkOptions(options, rules, ['url']);
}
