import { SunroomError, type ErrorCode } from '@sunroom/core';
import { answers, refusal, type Answer, type CallName } from './answers.js';
import type { Tokens } from './tokens.js';

const TIMEOUT_MS = 20_000;
/** A watch waits for news for up to 25 s, and a file may be large. */
const LONGER_TIMEOUTS_MS: Partial<Record<CallName, number>> = { watch: 35_000, file: 180_000 };

/** Rejects with a `SunroomError`, whose code is `cancelled` once `signal` has aborted. */
export type Call = <Name extends CallName>(
  name: Name,
  body?: object,
  signal?: AbortSignal,
) => Promise<Answer<Name>>;

export interface Wire {
  /** The address under which the partner's calls are. */
  baseUrl: string;
  tokens: Tokens;
  fetch: typeof fetch;
  /** Once it aborts, no call leaves and none is answered. */
  lifetime: AbortSignal;
  /** The gateway refuses a token that is anyone else's. */
  staffId?: string;
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): boolean {
  return error instanceof SunroomError && codes.includes(error.code);
}

export function baseUrlOf(gatewayUrl: string, partner: string): string {
  const root = gatewayUrl.replace(/^ws/i, 'http').replace(/(\/ws)?\/*$/, '');
  return `${root}/sdk/staff/${encodeURIComponent(partner)}`;
}

export function createCall(wire: Wire): Call {
  return async (name, body = {}, signal) => {
    const token = await wire.tokens.get();
    try {
      return await request(wire, token, name, body, signal);
    } catch (error) {
      if (!hasCode(error, 'token_refused')) throw error;
      wire.tokens.markRefused(token);
      return request(wire, await wire.tokens.get(), name, body, signal);
    }
  };
}

async function request<Name extends CallName>(
  { baseUrl, fetch, lifetime, staffId }: Wire,
  token: string,
  name: Name,
  body: object,
  signal = lifetime,
): Promise<Answer<Name>> {
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const timer = setTimeout(end, LONGER_TIMEOUTS_MS[name] ?? TIMEOUT_MS);
  const signals = [lifetime, signal];
  for (const each of signals) each.addEventListener('abort', end);
  const checkWanted = (): void => {
    if (lifetime.aborted || signal.aborted) throw new SunroomError('cancelled', 'Cancelled.');
  };

  try {
    checkWanted();
    const response = await fetch(`${baseUrl}/${name}`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${token}`,
        'content-type': 'application/json',
        ...(staffId !== undefined && { 'x-sunroom-staff': encodeURIComponent(staffId) }),
      },
      body: JSON.stringify(body),
      signal: ending.signal,
    });
    // A proxy's own page, which would be the same on every try.
    if (response.status === 413) throw new SunroomError('limit_exceeded', 'It is too large.');
    const json: unknown = await response.json();
    checkWanted();
    return readAnswer(name, response, json);
  } catch (cause) {
    checkWanted();
    if (cause instanceof SunroomError) throw cause;
    throw new SunroomError('connection_lost', 'The gateway could not be reached.', { cause });
  } finally {
    clearTimeout(timer);
    for (const each of signals) each.removeEventListener('abort', end);
  }
}

function readAnswer<Name extends CallName>(
  name: Name,
  { ok, status }: Response,
  json: unknown,
): Answer<Name> {
  const answer = ok ? answers[name].safeParse(json) : undefined;
  if (answer?.success) return answer.data as Answer<Name>;
  const refused = refusal.safeParse(json).data;
  if (!refused) throw new SunroomError('server_error', `No usable answer to ${name} (${status}).`);
  const { code, error, retryable, retry_after } = refused;
  const retryAfterMs = retry_after === undefined ? undefined : retry_after * 1000;
  throw new SunroomError(code as ErrorCode, error, { retryable, retryAfterMs });
}
