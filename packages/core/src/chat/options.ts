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
import type { ChatTransport, HostedTransport } from '../transport/transport.js';

export interface ChatClientOptions extends Pick<
  ClientOptions,
  'userKey' | 'context' | 'locale' | 'tools' | 'autoStart' | 'logger'
> {
  /** One that has history, sign-in or news of its own is made by `hostedTransport`. */
  transport: ChatTransport | HostedTransport;
  timeouts?: Partial<Pick<Timeouts, 'offlineMs'>>;
}

export const transportRule: Rule = [
  'an object with a "send" function, or what "hostedTransport" gives',
  (value) => isRecord(value) && typeof value.send === 'function',
];

export function checkChatOptions(options: ChatClientOptions): void {
  const [expected, isTransport] = transportRule;
  const isHosted = (value: unknown): boolean =>
    isRecord(value) && typeof value.attach === 'function';
  const transport: Rule = [expected, (value) => isHosted(value) || isTransport(value)];
  checkOptions(options, { transport, ...commonRules }, ['transport']);
  checkRule('timeouts.offlineMs', duration, options.timeouts?.offlineMs ?? DEFAULT_OFFLINE_MS);
}
