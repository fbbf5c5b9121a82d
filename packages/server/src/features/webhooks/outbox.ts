import { randomUUID } from 'node:crypto';
import { sql, type Compilable, type Selectable } from 'kysely';
import type { Db, Tables } from '../../contracts/database.js';
import type { Partner } from '../../domain/partners/settings.js';
import { sealed } from '../../platform/database/encryption/values.js';
import { defer, type Later } from '../../platform/database/pipeline.js';
import { labelsMatch, type Labels } from './events.js';
import type { Task } from './queue.js';

export interface OutgoingEvent {
  partner: Pick<Partner, 'identifier'>;
  type: string;
  /** Sent as JSON. A `user_id` in it ties the event to that user's erasure. */
  body: object;
  /** Each label of a subscription must be among these. Left out, labels are not looked at. */
  labels?: Labels;
  /** Only to these subscriptions, for an emitter that does its own matching. */
  subscriptionIds?: readonly string[];
  /** A UUID. An id that a subscription has had already is not delivered to it again. */
  id?: string;
}

export interface ActiveSubscription {
  id: string;
  partnerId: string;
  eventTypes: string[];
  labels: Labels;
}

type SubscriptionRow = Pick<
  Selectable<Tables['webhook_subscriptions']>,
  'id' | 'partner' | 'event_types' | 'details'
>;

export async function findSubscriptions(
  db: Db,
  eventTypes: readonly string[],
  partner?: string,
): Promise<ActiveSubscription[]> {
  const { rows } = await db.executeQuery(selectSubscriptions(db, eventTypes, partner));
  return rows.map(toSubscription);
}

/** The same at no round trip of its own. */
export async function requestSubscriptions(
  tx: Db,
  eventType: string,
  partner: string,
): Promise<Later<ActiveSubscription[]>> {
  const rows = await defer(tx, selectSubscriptions(tx, [eventType], partner));
  return () => rows().map(toSubscription);
}

function selectSubscriptions(
  db: Db,
  eventTypes: readonly string[],
  partner: string | undefined,
): Compilable<SubscriptionRow> {
  return db
    .selectFrom('webhook_subscriptions')
    .select(['id', 'partner', 'event_types', 'details'])
    .where((row) => row.and({ enabled: true, partner }))
    .where('event_types', '&&', sql<string[]>`${eventTypes}::text[]`);
}

function toSubscription(row: SubscriptionRow): ActiveSubscription {
  return {
    id: row.id,
    partnerId: row.partner,
    eventTypes: row.event_types,
    labels: row.details.labels ?? {},
  };
}

/** Logs a pending delivery for each of the subscriptions to its type that wants the event. */
export async function logDeliveries(
  tx: Db,
  event: OutgoingEvent,
  subscriptions: ActiveSubscription[],
  at: Date,
): Promise<Task[]> {
  const { type, body, labels, subscriptionIds, id = randomUUID() } = event;
  const wanted = subscriptions
    .filter((subscription) => subscriptionIds?.includes(subscription.id) ?? true)
    .filter((subscription) => !labels || labelsMatch(subscription.labels, labels))
    .map((subscription) => subscription.id);
  if (wanted.length === 0) return [];

  const userId = 'user_id' in body && typeof body.user_id === 'string' ? body.user_id : null;
  const json = JSON.stringify(body);
  const bodies = wanted.map((subscription_id) =>
    sealed('webhook_deliveries.body', { subscription_id, event_id: id }, json),
  );
  // The lock skips a subscription that is being deleted, which would otherwise undo the cause.
  const { rows } = await sql<Task>`
    insert into webhook_deliveries (subscription_id, event_id, event_type, body, user_id, created_at)
    select id, ${id}::uuid, ${type}, body, ${userId}, ${at}::timestamptz
    from webhook_subscriptions
    join unnest(${wanted}::uuid[], ${bodies}::text[]) as wanted (id, body) using (id)
    for key share of webhook_subscriptions
    on conflict do nothing
    returning seq::text as "deliverySeq", subscription_id as "subscriptionId"`.execute(tx);
  return rows;
}
