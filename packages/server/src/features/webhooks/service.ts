import type { Db } from '../../contracts/database.js';
import type { ExpectEvent } from '../../contracts/events.js';
import type { Hooks } from '../../contracts/hooks.js';
import type { KnownPartners } from '../../domain/partners/admission.js';
import type { Later } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';
import type { Dispatcher, DispatcherDeps } from './dispatcher.js';
import { builtInEventTypes, describeEvent, type EventTypeDefinition } from './events.js';
import {
  findSubscriptions,
  logDeliveries,
  requestSubscriptions,
  type ActiveSubscription,
  type OutgoingEvent,
} from './outbox.js';
import type { Task } from './queue.js';

/** Its detail is a partner that has a subscription, and perhaps a delivery that is due. */
const TOPIC = 'webhooks';

/** Webhooks as plug-ins see them. */
export interface WebhookService {
  /** Call it during `setup`. It replaces a definition of the same name. */
  defineEventType(definition: EventTypeDefinition): void;
  /** Queues an event in the transaction of its cause, so that both happen or neither does. */
  emit(tx: Db, event: OutgoingEvent): Promise<void>;
  /** Every partner's enabled subscriptions to any of these types. */
  subscriptions(db: Db, eventTypes: readonly string[]): Promise<ActiveSubscription[]>;
}

export interface Webhooks extends WebhookService {
  eventTypes: ReadonlyMap<string, EventTypeDefinition>;
  expectEvent: ExpectEvent;
  /** Must have succeeded, on some node, before the first subscription is stored. */
  installQueue(): Promise<void>;
  /** Tells every node that the partner has a subscription, and queues these tasks. */
  announce(tx: Db, partner: string, tasks?: readonly Task[]): Promise<void>;
}

type WebhookDeps = DispatcherDeps &
  Pick<Services, 'bus'> & {
    hooks: Pick<Hooks, 'start' | 'close' | 'event' | 'userErase'>;
    settings: KnownPartners;
  };

/** Also turns the gateway's own events into webhooks. */
export function createWebhooks(deps: WebhookDeps): Webhooks {
  const { db, bus, hooks, log, now, settings } = deps;
  const eventTypes = new Map(builtInEventTypes().map((type) => [type.name, type]));
  // Only a partner with an API key can subscribe. For any other, an event costs no query.
  const maySubscribe = new Set(
    settings.partners.filter(({ apiKeys }) => apiKeys.length > 0).map((p) => p.identifier),
  );

  /** The subscriptions that each transaction has asked for ahead of an event. */
  const expected = new WeakMap<
    Db,
    { partner: string; type: string; found: Later<ActiveSubscription[]> }
  >();

  let dispatcher: Promise<Dispatcher> | undefined;
  let installed = false;
  let closed = false;
  const loadDispatcher = (): Promise<Dispatcher> =>
    (dispatcher ??= import('./dispatcher.js').then((module) => module.createDispatcher(deps)));
  const report = (err: unknown): void => log.error({ err }, 'Could not start sending webhooks');

  async function wake(partner: string): Promise<void> {
    maySubscribe.add(partner);
    if (!closed) (await loadDispatcher()).wake();
  }

  /** Keys and subscriptions outlive the settings' key that made them. */
  async function resume(): Promise<void> {
    const rows = await db
      .selectFrom('api_keys')
      .select((row) => ['partner', row.lit<boolean>(false).as('subscribes')])
      .union(
        db
          .selectFrom('webhook_subscriptions')
          .select((row) => ['partner', row.lit<boolean>(true).as('subscribes')]),
      )
      .execute();
    for (const { partner } of rows) maySubscribe.add(partner);
    const subscriber = rows.find(({ subscribes }) => subscribes);
    if (!subscriber) return;
    await installQueue();
    await wake(subscriber.partner);
  }

  async function installQueue(): Promise<void> {
    if (!installed) await (await loadDispatcher()).queue.install();
    installed = true;
  }

  async function announce(tx: Db, partner: string, tasks: readonly Task[] = []): Promise<void> {
    if (tasks.length > 0) await (await loadDispatcher()).queue.add(tx, tasks);
    await bus.publish(tx, TOPIC, partner);
  }

  async function emit(tx: Db, event: OutgoingEvent): Promise<void> {
    const partner = event.partner.identifier;
    if (!eventTypes.has(event.type))
      throw new Error(`The event type ${event.type} is not defined.`);
    if (!maySubscribe.has(partner)) return;
    const early = expected.get(tx);
    const isExpected = early?.partner === partner && early.type === event.type;
    const subscriptions = isExpected
      ? early.found()
      : await findSubscriptions(tx, [event.type], partner);
    const tasks = await logDeliveries(tx, event, subscriptions, new Date(now()));
    if (tasks.length > 0) await announce(tx, partner, tasks);
  }

  bus.subscribe(TOPIC, (partner) => void wake(partner).catch(report));
  bus.onGap(() => void resume().catch(report));
  hooks.start.push(resume);
  hooks.close.push(async () => {
    closed = true;
    await (await dispatcher)?.close();
  });
  hooks.event.push(async (tx, event) => {
    if (!maySubscribe.has(event.partner)) return;
    const partner = { identifier: event.partner };
    await emit(tx, { partner, type: event.type, ...describeEvent(event, new Date(now())) });
  });
  hooks.userErase.push(async (tx, { userId }) => {
    await tx.deleteFrom('webhook_deliveries').where('user_id', '=', userId).execute();
  });

  return {
    eventTypes,
    defineEventType: (definition) => void eventTypes.set(definition.name, definition),
    emit,
    async expectEvent(tx, { partner, type }) {
      if (!maySubscribe.has(partner)) return;
      expected.set(tx, { partner, type, found: await requestSubscriptions(tx, type, partner) });
    },
    subscriptions: findSubscriptions,
    installQueue,
    announce,
  };
}
