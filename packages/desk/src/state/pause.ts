import { SunroomError } from '@sunroom/core';

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 10_000;

/** Resolves after `ms`, or as soon as `signal` aborts. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
  });
}

export function retryDelayMs(failures: number, error: SunroomError): number {
  const longestMs = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
  return error.retryAfterMs ?? longestMs * (0.5 + Math.random() / 2);
}

export function asFailure(cause: unknown): SunroomError {
  if (cause instanceof SunroomError) return cause;
  return new SunroomError('server_error', 'The inbox failed.', { cause });
}
