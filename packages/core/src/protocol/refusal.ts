import { isErrorCode, SunroomError, type ErrorCode } from '../errors.js';
import type { WireFailure } from './server-frames.js';

/**
 * A server's refusal as an error. Servers may quote what they were sent, so the `secrets` of the
 * request are taken out of their words.
 */
export function refusal(
  failure: WireFailure,
  fallback: ErrorCode,
  secrets: readonly string[] = [],
): SunroomError {
  const code = isErrorCode(failure.code) ? failure.code : fallback;
  const words = secrets.reduce(
    (text, secret) => text.replaceAll(secret, '…'),
    failure.error ?? `The server answered with ${code}.`,
  );
  const { limit } = failure;
  return new SunroomError(code, words, {
    limit: limit
      ? { name: limit.name, max: limit.max, ...(limit.resets_at && { resetsAt: limit.resets_at }) }
      : undefined,
    retryable: failure.retryable ?? undefined,
    retryAfterMs: failure.retry_after ? failure.retry_after * 1000 : undefined,
  });
}
