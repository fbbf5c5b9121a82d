import { waitWhile } from '../../platform/wait-while.js';
import { ApiError } from '../api/api-error.js';

/** It follows the turns' drain, and must fit in the time that a node is given to stop. */
const MAX_WAIT_MS = 5000;

/**
 * Lets requests finish before the database closes. One that is cut off cannot free its idempotency
 * key, so for minutes every node would refuse its retry as still running.
 */
export class RunningRequests {
  private count = 0;
  private isClosed = false;

  async run<Result>(serve: () => Promise<Result>): Promise<Result> {
    if (this.isClosed) {
      const message = 'This node is stopping, and has done nothing. Try again.';
      throw new ApiError('service_unavailable', message, { retryAfterSeconds: 1 });
    }
    this.count++;
    try {
      return await serve();
    } finally {
      this.count--;
    }
  }

  async close(drainTimeoutMs: number): Promise<void> {
    this.isClosed = true;
    await waitWhile(() => this.count > 0, Math.min(drainTimeoutMs, MAX_WAIT_MS));
  }
}
