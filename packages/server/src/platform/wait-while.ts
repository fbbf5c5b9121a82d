import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 20;

/** Resolves once the work is done, or the time is up. */
export async function waitWhile(isBusy: () => boolean, timeoutMs: number): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  while (isBusy() && performance.now() < deadline) await sleep(POLL_MS);
}
