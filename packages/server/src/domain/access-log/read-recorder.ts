import type { DataRead } from '../../contracts/reads.js';
import type { Services } from '../../platform/services.js';
import { appendAccesses } from './append.js';

const MAX_BATCH = 200;

interface Waiting {
  read: DataRead;
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Writes reads to the access log. A partner's reads that come during a commit share the next one,
 * so that they do not each hold a connection while they wait for the chain's lock.
 */
export class ReadRecorder {
  /** By partner, for as long as a write of theirs is under way. */
  private readonly queues = new Map<string, Waiting[]>();

  constructor(private readonly deps: Pick<Services, 'db' | 'now'>) {}

  /** Resolves once the entry is committed. */
  record(read: DataRead): Promise<void> {
    // An empty list has shown nobody's data.
    if (read.subjects.length === 0) return Promise.resolve();
    return new Promise((resolve, reject) => {
      const waiting = { read, resolve, reject };
      const queue = this.queues.get(read.partner);
      if (queue) queue.push(waiting);
      else void this.writeAll(read.partner, [waiting]);
    });
  }

  private async writeAll(partner: string, queue: Waiting[]): Promise<void> {
    const { deps } = this;
    this.queues.set(partner, queue);
    while (queue.length > 0) {
      const batch = queue.splice(0, MAX_BATCH);
      const reads = batch.map(({ read }) => read);
      try {
        await deps.db.transaction().execute((tx) => appendAccesses(deps, tx, partner, reads));
        for (const waiting of batch) waiting.resolve();
      } catch (error) {
        for (const waiting of batch) waiting.reject(error);
      }
    }
    this.queues.delete(partner);
  }
}
