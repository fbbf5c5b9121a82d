import { randomUUID } from 'node:crypto';
import type { TurnUsage } from '../../contracts/agent.js';
import { budgetsOf, type BudgetLimits } from '../../domain/usage/budgets.js';
import { storeUsage } from '../../domain/usage/store.js';
import { retryDuringOutage } from '../../platform/database/unavailable.js';
import type { Services } from '../../platform/services.js';
import type { Run } from '../run/run.js';

type UsageDeps = Pick<Services, 'db' | 'log' | 'metrics' | 'now'> & {
  settings: { limits: BudgetLimits };
  /** Ends the retries of an outage. */
  closed: AbortSignal;
};

/** Stores `usage` events apart from their turn's own writes, so that they count however it ends. */
export class UsageRecorder {
  /** Each run's last write, while it is under way. A run writes one at a time. */
  private readonly writes = new Map<Run, Promise<void>>();

  constructor(private readonly deps: UsageDeps) {}

  /** Gets every `usage` event, checked, also one that comes after its turn has ended. */
  record(run: Run, usage: TurnUsage): void {
    const { db, log, metrics, now, settings, closed } = this.deps;
    const { conversation, turnId } = run;
    const about = { partner: conversation.partner, turn: turnId, ...usage };
    log.debug(about, 'A model was used');
    metrics.tokens.inc({ type: 'input' }, usage.inputTokens);
    metrics.tokens.inc({ type: 'output' }, usage.outputTokens);

    const at = new Date(now());
    const budgets = budgetsOf(settings.limits, conversation, at.getTime());
    const record = { ...usage, id: randomUUID(), at, conversation, turnId, budgets };
    const store = (): Promise<void> => storeUsage(db, record);
    const write: Promise<void> = (this.writes.get(run) ?? Promise.resolve())
      // The turns that a closing node stops still get their one try.
      .then(() => (closed.aborted ? store() : retryDuringOutage(closed, store)))
      .catch((err: unknown) => log.error({ ...about, err }, 'Could not store the usage of a turn'))
      .finally(() => {
        if (this.writes.get(run) === write) this.writes.delete(run);
      });
    this.writes.set(run, write);
  }

  /** Undefined if the run has nothing left to store. It never rejects. */
  pendingOf(run: Run): Promise<void> | undefined {
    return this.writes.get(run);
  }

  async flush(): Promise<void> {
    await Promise.all(this.writes.values());
  }
}
