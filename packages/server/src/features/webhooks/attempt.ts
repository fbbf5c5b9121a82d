import type { DeliveryResponse } from '@sunroom/admin';
import type { Services } from '../../platform/services.js';
import type { LeasedTask, Queue } from './queue.js';
import type { Sender } from './sender.js';
import type { WebhookSettings } from './settings.js';

const MAX_RETRY_MS = 3600_000;
const DISABLED: DeliveryResponse = { elapsedTimeMs: 0, errorName: 'SubscriptionDisabled' };

interface AttemptDeps extends Pick<Services, 'db' | 'log' | 'now'> {
  queue: Queue;
  sender: Sender;
  /** Aborted when the gateway closes. */
  closing: AbortSignal;
  settings: Pick<WebhookSettings, 'firstRetryMs' | 'maxRetries'>;
}

/** Doubles with each failure, with up to a quarter more so that retries do not come in step. */
export function retryDelayMs(
  firstRetryMs: number,
  failures: number,
  random = Math.random(),
): number {
  return Math.min(firstRetryMs * 2 ** (failures - 1), MAX_RETRY_MS) * (1 + random / 4);
}

/** Tries a delivery once. Then, in one transaction, logs the outcome and queues any retry. */
export async function attemptDelivery(
  { db, now, log, queue, sender, closing, settings }: AttemptDeps,
  job: LeasedTask,
): Promise<void> {
  const delivery = await db
    .updateTable('webhook_deliveries as d')
    .from('webhook_subscriptions as s')
    .set({ status: 'processing' })
    .whereRef('s.id', '=', 'd.subscription_id')
    .where('d.seq', '=', job.deliverySeq)
    .where('d.status', 'not in', ['succeeded', 'failed'])
    .returning(['d.event_id', 'd.event_type', 'd.body', 'd.attempts'])
    .returning(['s.enabled', 's.secret', 's.details'])
    .executeTakeFirst();
  if (!delivery) {
    // Its subscription or its user has gone.
    await queue.remove(db, [job]);
    return;
  }

  const { event_id: eventId, event_type: eventType, body, secret, details, enabled } = delivery;
  const webhook = {
    target: details.target,
    secret,
    eventId,
    eventType,
    body,
    now: new Date(now()),
  };
  const response = enabled ? await sender.send(webhook) : DISABLED;

  const { firstRetryMs, maxRetries } = settings;
  const wasBrokenOff = closing.aborted && enabled && response.httpCode === undefined;
  const attempts = delivery.attempts + (wasBrokenOff ? 0 : 1);
  const mayRetry = wasBrokenOff || (enabled && attempts <= maxRetries);
  const failure = mayRetry ? 'retrying' : 'failed';
  const status = response.errorName ? failure : 'succeeded';

  await db.transaction().execute(async (tx) => {
    if (!(await queue.remove(tx, [job]))) return;
    await tx
      .updateTable('webhook_deliveries')
      .set({
        status,
        attempts,
        response: wasBrokenOff ? undefined : JSON.stringify(response),
        succeeded_at: status === 'succeeded' ? new Date(now()) : null,
      })
      .where('seq', '=', job.deliverySeq)
      .where((row) => row.and({ subscription_id: job.subscriptionId, event_id: eventId }))
      .execute();
    if (status !== 'retrying') return;
    await queue.add(tx, [job], wasBrokenOff ? 0 : retryDelayMs(firstRetryMs, attempts));
  });
  if (status === 'failed') {
    const { subscriptionId } = job;
    log.warn({ subscriptionId, eventId, reason: response.errorName }, 'Gave up on a webhook');
  }
}
