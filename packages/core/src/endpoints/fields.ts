import { isRecord } from '../json.js';
import type { EndpointEvent } from './protocol.js';

// An event's fields come from the network. One of the wrong type counts as missing.

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

export function recordsOf(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}

/** The value of some JSON, or else `fallback`. */
export function parseOr(json: string, fallback: unknown): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return fallback;
  }
}

export function usageOf(usage: Record<string, unknown>): EndpointEvent {
  const count = (value: unknown): number =>
    Number.isSafeInteger(value) ? Math.max(0, Number(value)) : 0;
  return {
    type: 'usage',
    model: textOf(usage.model) || 'remote',
    inputTokens: count(usage.inputTokens),
    outputTokens: count(usage.outputTokens),
  };
}
