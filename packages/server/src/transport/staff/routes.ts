import { SunroomError, type ErrorCode } from '@sunroom/core';
import type { Context, Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { KeyEndpointError } from '../../domain/identity/key-endpoint.js';
import { TokenRefusal } from '../../domain/identity/partner-token.js';
import type { SignedInStaff, StaffTokenCheck } from '../../domain/identity/staff-token.js';
import { ByteBudget } from '../../domain/limits/byte-budget.js';
import type { RateLimiter } from '../../domain/limits/index.js';
import type { Limits } from '../../domain/limits/settings.js';
import { findPartner, type KnownPartners } from '../../domain/partners/admission.js';
import type { Partner } from '../../domain/partners/settings.js';
import type { Staff } from '../../features/staff/service.js';
import { DatabaseUnavailableError } from '../../platform/database/unavailable.js';
import { toRefusal } from '../../platform/failure.js';
import { isOriginAllowed } from '../../platform/origins.js';
import type { Services } from '../../platform/services.js';
import { STAFF_PATH } from '../http/cors.js';
import { withBody } from '../http/read-body.js';
import { requestAddress } from '../http/request-limit.js';
import { staffCalls } from './calls.js';

/** The most that JSON makes of one character. */
const BYTES_PER_CHARACTER = 6;
/** Room for a note, however short messages must be. */
const OTHER_BYTES = 128 * 1024;
const BODIES_AT_ONCE = 16;

const statuses: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  token_refused: 401,
  partner_refused: 403,
  not_found: 404,
  connection_lost: 408,
  conflict: 409,
  user_changed: 409,
  limit_exceeded: 413,
  rate_limited: 429,
  server_error: 503,
};

type StaffRouteDeps = Pick<Services, 'log' | 'now' | 'isDraining'> & {
  settings: KnownPartners & { trustedProxies: readonly string[]; limits: Limits };
  limiter: Pick<RateLimiter, 'takeMessage' | 'takeStaffRequest'>;
  staffTokens: ReadonlyMap<string, StaffTokenCheck>;
  staff: () => Staff;
};

/**
 * The inbox's wire: plain requests that each carry the token, so any node can take any of them.
 * Returns a function that ends those that are waiting for news.
 */
export function addStaffRoutes(app: Hono, deps: StaffRouteDeps): () => void {
  const { settings, limiter, now } = deps;
  const maxBytes = settings.limits.messageCharacters * BYTES_PER_CHARACTER + OTHER_BYTES;
  const budget = new ByteBudget({ totalBytes: BODIES_AT_ONCE * maxBytes, largestBytes: maxBytes });
  const running = new Set<AbortController>();

  for (const [name, handle] of Object.entries(staffCalls)) {
    app.post(`${STAFF_PATH}/:partner/${name}`, async (c) => {
      const ending = new AbortController();
      c.req.raw.signal.addEventListener('abort', () => ending.abort());
      running.add(ending);
      try {
        if (deps.isDraining()) throw new SunroomError('server_error', 'This node is stopping.');
        const { partner, member } = await admit(deps, c);
        const body = await withBody(c.req.raw, { budget, maxBytes }, readJson);
        const reader = { type: 'staff', id: member.id } as const;
        const actor = { partner: partner.identifier, reader, queues: member.queues };
        const address = requestAddress(c, settings.trustedProxies) ?? 'unknown';
        const service = deps.staff();
        const call = { service, limiter, now, partner, member, actor, address, ending };
        return c.json((await handle(call, body)) ?? {});
      } catch (thrown) {
        const error = explain(deps, thrown);
        if (error.code === 'connection_lost' || deps.isDraining()) c.header('connection', 'close');
        return c.json(toRefusal(error), statuses[error.code] ?? 400);
      } finally {
        running.delete(ending);
      }
    });
  }
  return () => running.forEach((ending) => ending.abort());
}

async function admit(
  { settings, staffTokens, limiter }: StaffRouteDeps,
  c: Context,
): Promise<{ partner: Partner; member: SignedInStaff }> {
  const partner = findPartner(settings, c.req.param('partner'));
  const check = partner && staffTokens.get(partner.identifier);
  if (!partner || !check) {
    throw new SunroomError('partner_refused', 'No partner of that name has a "staff" setting.');
  }
  const origin = c.req.header('origin');
  const allowed = partner.staff?.allowedOrigins ?? partner.allowedOrigins;
  if (origin !== undefined && !isOriginAllowed(origin, allowed)) {
    const message = "This page's origin is not allowed. Add it to staff.allowedOrigins.";
    throw new SunroomError('partner_refused', message);
  }
  const token = /^Bearer (\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
  if (!token) throw new SunroomError('token_refused', 'Send a staff token as a bearer token.');
  const member = await check(token);
  limiter.takeStaffRequest(partner.identifier, member.id);

  // On a shared computer, what one person wrote must not leave with the next one's token.
  const expected = c.req.header('x-sunroom-staff');
  if (expected !== undefined && expected !== encodeURIComponent(member.id)) {
    throw new SunroomError('user_changed', "The token is another member of staff's.");
  }
  return { partner, member };
}

async function readJson(body: Buffer): Promise<unknown> {
  try {
    return JSON.parse(body.toString()) as unknown;
  } catch {
    throw new SunroomError('invalid_argument', 'The body must be JSON.');
  }
}

/** Throws again what is the gateway's own fault. */
function explain({ log }: StaffRouteDeps, error: unknown): SunroomError {
  if (error instanceof SunroomError) return error;
  if (error instanceof TokenRefusal) return new SunroomError('token_refused', error.message);
  if (error instanceof DatabaseUnavailableError) {
    return new SunroomError('server_error', 'The database is unavailable. Try again.');
  }
  if (!(error instanceof KeyEndpointError)) throw error;
  log.warn({ reason: error.message }, 'Could not check a staff token');
  return new SunroomError('server_error', "The partner's keys cannot be had. Try again.");
}
