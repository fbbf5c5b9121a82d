import type { Author, HandledBy, Notice } from '@sunroom/core';
import type { Generated } from 'kysely';
import type { OptionalJson } from './columns.js';

/** Who has a conversation, and what of it is unread. `savePeople` writes these. */
export interface ConversationPeopleColumns {
  handled_by: Generated<HandledBy>;
  /** These two are null while the agent has it. */
  queue: string | null;
  waiting_since: Date | null;
  staff_id: string | null;
  staff_name: OptionalJson<string>;
  /** When the user will have waited too long, for someone to join or to answer. */
  overdue_at: Date | null;
  /** The `post_number` of the newest posted message, and of the newest that was read. */
  posted_count: Generated<number>;
  read_count: Generated<number>;
  /** Counts the changes to these columns. */
  people_version: Generated<number>;
}

export interface MessagePeopleColumns {
  /** Null between the user and the agent. No edit or retry removes a message that has a kind. */
  kind: 'posted' | 'notice' | 'for_staff' | null;
  author: OptionalJson<Author>;
  staff_id: string | null;
  notice: OptionalJson<Notice>;
  /** Counts from 1, among the conversation's messages that can be unread. */
  post_number: number | null;
  /** When `message.unread` is due, if it is still unread then. */
  remind_at: Date | null;
}

export interface PeopleTables {
  /** What only staff may read. Nothing that serves a user or an agent reads this table. */
  staff_notes: {
    conversation_key: string;
    id: string;
    /** Among the positions of the conversation's messages. */
    position: number;
    /** The text of a `hand_off` is its reason. */
    kind: 'note' | 'hand_off';
    staff_id: string | null;
    author: OptionalJson<Author>;
    text: OptionalJson<string>;
    idempotency_key: string | null;
    created_at: Date;
  };
  /** The idempotency keys of posted messages. They last as long as the conversation. */
  post_keys: {
    /** A hash of the partner and the key. */
    key_digest: string;
    request_digest: string;
    conversation_key: string;
    message_id: string;
  };
}
