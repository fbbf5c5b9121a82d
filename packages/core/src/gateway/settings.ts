import { SunroomError } from '../errors.js';
import { isRecord } from '../json.js';
import {
  callback,
  checkOptions,
  checkRule,
  commonRules,
  DEFAULT_OFFLINE_MS,
  duration,
  flag,
  type Rule,
} from '../option-rules.js';
import type { ClientOptions, StorageLike, Timeouts } from '../options.js';

/** The options, checked, with their defaults and the addresses that follow from them. */
export interface Settings extends ClientOptions {
  timeouts: Timeouts;
  storage?: StorageLike | null;
  httpUrl: string;
  socketUrl: string;
  /** Names what the browser keeps for this partner on this gateway. */
  storageKey: string;
}

const text: Rule = ['a non-empty string', (value) => typeof value === 'string' && !!value.trim()];

const rules = {
  websocketUrl: text,
  partnerIdentifier: text,
  publicKey: text,
  connectWith: [
    '"auto", "websocket" or "http"',
    (value) => value === 'auto' || value === 'websocket' || value === 'http',
  ],
  authType: [
    '"passwordless" or "tokenExchange"',
    (value) => value === 'passwordless' || value === 'tokenExchange',
  ],
  idTokenProvider: callback,
  authUpgradeProfileSync: [
    'an object or a function',
    (value) => isRecord(value) || typeof value === 'function',
  ],
  devRoute: ['a string', (value) => typeof value === 'string'],
  ...commonRules,
  requireAuth: flag,
  migrateHistory: flag,
  idleTimeoutMs: duration,
  WebSocket: callback,
  fetch: callback,
  storage: ['a Storage', (value) => isRecord(value) && typeof value.getItem === 'function'],
  appState: ['an AppState', (value) => isRecord(value) && 'addEventListener' in value],
} satisfies Record<keyof ClientOptions, Rule>;

export function checkOption(name: keyof ClientOptions, value: unknown): void {
  checkRule(name, rules[name], value);
}

function readHttpUrl(address: string): string {
  const absolute = address.includes('://') ? address : `wss://${address}`;
  try {
    const url = new URL(absolute.replace(/^ws/i, 'http'));
    if (/^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/+$/, '');
  } catch {
    // Refused below, like any other scheme.
  }
  throw new SunroomError('invalid_option', '"websocketUrl" must be a ws, wss, http or https URL.');
}

export function readSettings(options: ClientOptions): Settings {
  const required = ['websocketUrl', 'partnerIdentifier', 'publicKey'];
  if (options?.authType === 'tokenExchange') required.push('idTokenProvider');
  checkOptions(options, rules, required);

  const timeouts = {
    offlineMs: DEFAULT_OFFLINE_MS,
    replyMs: 120_000,
    heartbeatMs: 30_000,
    pongMs: 5000,
  };
  for (const name of Object.keys(timeouts) as (keyof Timeouts)[]) {
    timeouts[name] = options.timeouts?.[name] ?? timeouts[name];
    checkRule(`timeouts.${name}`, duration, timeouts[name]);
  }

  const httpUrl = readHttpUrl(options.websocketUrl.trim());
  const partner = encodeURIComponent(options.partnerIdentifier);
  const socketUrl = `${httpUrl.replace('http', 'ws')}/ws?partner_identifier=${partner}`;
  const storageKey = `sunroom:${options.partnerIdentifier}:${httpUrl}`;
  return { ...options, timeouts, httpUrl, socketUrl, storageKey } as Settings;
}
