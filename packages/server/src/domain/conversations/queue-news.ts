import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Bus } from '../../platform/database/bus.js';

export const QUEUE_TOPIC = 'queue';

/** A conversation that is in a queue, or was until now, has changed. With no detail, any may have. */
export type QueueNotice = Pick<Conversation, 'partner' | 'id'> & { queue: string };

export async function announceToQueue(
  bus: Bus,
  tx: Db,
  { partner, id, queue }: Conversation,
): Promise<void> {
  if (queue === null) return;
  await bus.publish(tx, QUEUE_TOPIC, JSON.stringify({ partner, id, queue } satisfies QueueNotice));
}
