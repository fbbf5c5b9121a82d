import type { WireConversation, WireMessage } from '@sunroom/core';
import type { Conversation, MessageRow } from '../../contracts/tables/conversations.js';

/** The columns that say whom a message is from or for. */
export const PEOPLE_COLUMNS = ['kind', 'author', 'notice', 'post_number'] as const;

export type PeopleOfMessage = Partial<Pick<MessageRow, (typeof PEOPLE_COLUMNS)[number]>>;

type WirePeople = Pick<
  WireMessage,
  'role' | 'author' | 'notice' | 'unprompted' | 'post_number' | 'for_staff'
>;

export function peopleOfMessage(row: PeopleOfMessage): WirePeople {
  const { kind, author, notice, post_number } = row;
  if (!kind) return {};
  if (kind === 'for_staff') return { for_staff: true };
  return {
    unprompted: true,
    ...(notice ? { role: 'system', notice } : { author }),
    ...(post_number && { post_number }),
  };
}

export function peopleOfConversation(row: Conversation): Pick<WireConversation, 'people'> {
  const { people_version: version, handled_by, staff_name } = row;
  if (version === 0) return {};
  return {
    people: { version, handled_by, staff_name, posted: row.posted_count, read: row.read_count },
  };
}
