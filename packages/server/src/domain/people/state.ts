import type { GatewayEvent } from '../../contracts/events.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';
import type { Change } from '../conversations/change.js';
import { toWireConversation } from '../conversations/listing.js';
import type { PartnersWithPeople } from '../partners/people-settings.js';

export type PeopleDeps = Pick<Services, 'bus' | 'emit' | 'now'> & { settings: PartnersWithPeople };

/** The ids that every event about a conversation has. */
export function aboutConversation({
  partner,
  user_id,
  id,
}: Conversation): Omit<Extract<GatewayEvent, { type: 'conversation.created' }>, 'type'> {
  return { partner, userId: user_id, conversationId: id };
}

/** Writes who has the locked conversation and what is unread, and tells the owner's sockets. */
export async function savePeople(change: Change, conversation: Conversation): Promise<void> {
  conversation.people_version += 1;
  const { handled_by, queue, waiting_since, staff_id, staff_name, overdue_at } = conversation;
  const { posted_count, read_count, people_version } = conversation;
  const save = change.tx
    .updateTable('conversations')
    .set({ handled_by, queue, waiting_since, staff_id, staff_name: JSON.stringify(staff_name) })
    .set({ overdue_at, posted_count, read_count, people_version })
    .where('key', '=', conversation.key);
  await defer(change.tx, save);
  // In the log too, so that a follower learns of it in order with the messages and turns.
  change.save(conversation, { kind: 'described', conversation: toWireConversation(conversation) });
  change.updateList(conversation);
}

export async function markRead(
  change: Change,
  conversation: Conversation,
  postNumber: number,
): Promise<void> {
  const read = Math.min(postNumber, conversation.posted_count);
  if (read <= conversation.read_count) return;
  conversation.read_count = read;
  await savePeople(change, conversation);
}
