import { createHash } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import type { Services } from '../../platform/services.js';
import type { LimitName, Limits } from './settings.js';

/** One limit, as it applies to one user, recipient, client address or partner. */
export interface Bound {
  setting: keyof Limits;
  max: number;
  /** Hashed, so that the limits' tables name nobody. */
  key: string;
}

export function bound(limits: Limits, setting: LimitName, ...who: string[]): Bound {
  const digest = createHash('sha256').update(JSON.stringify([setting, ...who]));
  return { setting, max: limits[setting], key: digest.digest('base64url').slice(0, 22) };
}

const units: Partial<Record<keyof Limits, string>> = {
  messagesPerMinute: 'messages a minute for one user',
  messagesPerMinutePerClient: 'messages a minute from one network address',
  messagesPerMinutePerPartner: 'messages a minute for this partner',
  readsPerMinute: 'reads of history a minute for one user',
  readsPerMinutePerClient: 'reads of history a minute from one network address',
  runningTurns: 'running turns for one user',
  runningTurnsPerClient: 'running turns from one network address',
  runningTurnsPerPartner: 'running turns for this partner',
  socketsPerClient: 'open sockets from one network address',
  socketsPerPartner: 'open sockets for this partner',
  sessionsPerMinutePerClient: 'new sessions a minute from one network address',
  sessionsPerMinutePerPartner: 'new sessions a minute for this partner',
  handshakesPerClient: 'sockets with no session from one network address',
  requestsPerMinutePerClient: 'requests a minute to this route from one network address',
  apiRequestsPerMinutePerPartner: 'management requests a minute for this partner',
  staffRequestsPerMinute: 'requests a minute for one member of staff',
  codesPerHour: 'codes an hour to one address',
  codesPerHourPerClient: 'codes an hour from one network address',
  codesPerHourPerPartner: 'codes an hour for this partner',
};

export function rateLimited(
  { metrics }: Pick<Services, 'metrics'>,
  { setting, max }: Bound,
  retryAfterMs: number,
): SunroomError {
  metrics.refusals.inc({ limit: setting });
  const message = `The limit is ${max} ${units[setting]} (limits.${setting}). Try again later.`;
  return new SunroomError('rate_limited', message, { retryAfterMs });
}
