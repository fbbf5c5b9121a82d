import type { SunroomError, WireFailure } from '@sunroom/core';

/** A refusal as it goes on the wire. */
export function toFailure({ message, code, retryable, retryAfterMs }: SunroomError): WireFailure {
  return {
    error: message,
    code,
    retryable,
    ...(retryAfterMs !== undefined && { retry_after: Math.ceil(retryAfterMs / 1000) }),
  };
}

/** The same with the limit that was passed. Only for the gateway's own errors, never an agent's. */
export function toRefusal(error: SunroomError): WireFailure {
  if (!error.limit) return toFailure(error);
  const { resetsAt, ...limit } = error.limit;
  return { ...toFailure(error), limit: { ...limit, ...(resetsAt && { resets_at: resetsAt }) } };
}
