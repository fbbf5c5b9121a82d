import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@sunroom/server';
import type { Runtime } from '../runtime.js';
import { watchActivity } from './activity.js';
import { watchTransactions } from './transactions.js';

/**
 * Polls every network until the returned function is called. All progress is in the database,
 * so any node can make the next pass, and a restart takes up where the last one ended.
 */
export function startWatcher(runtime: Runtime): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const loops = [
    ...runtime.carriers.map((carrier) => {
      const subject = carrier.kind === 'smart' ? 'user operations' : 'transactions';
      const pass = (): Promise<void> => watchTransactions(runtime, carrier, signal);
      return repeat(runtime, carrier.network, subject, pass, signal);
    }),
    ...runtime.chains.map((chain) => {
      const pass = (): Promise<void> => watchActivity(runtime, chain, signal);
      return repeat(runtime, chain.network, 'transfers', pass, signal);
    }),
  ];
  return async () => {
    stopping.abort();
    await Promise.all(loops);
  };
}

async function repeat(
  runtime: Runtime,
  network: string,
  subject: string,
  pass: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const { pollIntervalMs } = runtime.settings.watcher;
  let isFailing = false;
  while (!signal.aborted) {
    try {
      // Nodes take turns, so that more of them do not mean more calls to the chain's node.
      if (await runtime.leases.claim(`watch ${network} ${subject}`, pollIntervalMs)) {
        await pass();
        isFailing = false;
      }
    } catch (err) {
      const reason = err instanceof ApiError ? err.message : undefined;
      if (!isFailing) runtime.log.warn({ err, network, reason }, `Cannot watch ${subject}`);
      isFailing = true;
    }
    // The sleep rejects only when it is aborted, which the loop then sees.
    await Promise.allSettled([sleep(pollIntervalMs, undefined, { signal })]);
  }
}
