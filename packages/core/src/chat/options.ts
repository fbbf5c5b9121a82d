import { isRecord } from '../json.js';
import {
  checkOptions,
  checkRule,
  commonRules,
  DEFAULT_OFFLINE_MS,
  duration,
  type Rule,
} from '../option-rules.js';
import type { ClientOptions, Timeouts } from '../options.js';
import type { TransportHost } from '../transport/host.js';
import type { ChatTransport } from '../transport/transport.js';

export interface ChatClientOptions extends Pick<
  ClientOptions,
  'userKey' | 'context' | 'locale' | 'tools' | 'autoStart' | 'logger'
> {
  /** A transport that has history, sign-in or news of its own is a function of the host. */
  transport: ChatTransport | ((host: TransportHost) => ChatTransport);
  timeouts?: Partial<Pick<Timeouts, 'offlineMs'>>;
}

export const transportRule: Rule = [
  'an object with a "send" function, or a function that gives one',
  (value) => isRecord(value) && typeof value.send === 'function',
];

export function checkChatOptions(options: ChatClientOptions): void {
  const [expected, isTransport] = transportRule;
  const transport: Rule = [expected, (value) => typeof value === 'function' || isTransport(value)];
  checkOptions(options, { transport, ...commonRules }, ['transport']);
  checkRule('timeouts.offlineMs', duration, options.timeouts?.offlineMs ?? DEFAULT_OFFLINE_MS);
}
