import type { WireFailure, WireWork } from '@sunroom/core';
import type { Generated, Selectable } from 'kysely';
import type { AuthMethod, TurnAction } from '../agent.js';
import type { ConversationEvent } from '../conversation-events.js';
import type { Json, OptionalJson } from './columns.js';
import type { ConversationPeopleColumns, MessagePeopleColumns } from './people.js';

interface ConversationTable extends ConversationPeopleColumns {
  /** Made by the gateway, and never reused. `id` is the one that the client chose. */
  key: string;
  partner: string;
  id: string;
  /** The owner is this user; or else this visitor's session; or else whoever holds the id. */
  user_id: string | null;
  session_id: string | null;
  title: OptionalJson<string>;
  /** A deleted conversation leaves an empty row, so that a repeated frame cannot revive it. */
  deleted: Generated<boolean>;
  created_at: Date;
  updated_at: Date;
  /** The number of its newest entry in the log. */
  version: Generated<number>;

  /** The open turn that is first in line. */
  active_turn_id: string | null;
  /** The node that runs that turn. Null while it waits for one. */
  node_id: string | null;
  /** Names that node's claim. A run whose id is no longer here can write nothing. */
  run_id: string | null;
  /** How many writes the run has made, so that repeating one after a lost commit is safe. */
  run_writes: Generated<number>;
  /** The turn has stopped for an approval, so another node could carry it on. */
  awaiting: Generated<boolean>;
}

export type MessageStatus = 'streaming' | 'complete' | 'interrupted' | 'cancelled' | 'failed';

interface MessageTable extends MessagePeopleColumns {
  conversation_key: string;
  id: string;
  turn_id: string;
  /** Shared by a user's message and its replies, which `ordinal` puts in order after it. */
  position: number;
  ordinal: number;
  role: 'user' | 'assistant';
  status: MessageStatus;
  /** While it streams, the text is in `reply_chunks`. */
  text: Json<string>;
  /** Its reasoning, sources, suggestions and emitted steps. In `reply_chunks` while it streams. */
  work: OptionalJson<WireWork[]>;
  filenames: OptionalJson<string[]>;
  action: OptionalJson<TurnAction>;
  context: OptionalJson<unknown>;
  feedback: boolean | null;
  /** A model's provider has refused it, or what answered it. */
  refused: Generated<boolean>;
  created_at: Date;
}

/** A tab, and the names of the tools that it can run. */
export interface SendingPage {
  id: string;
  tools: string[];
}

interface TurnTable {
  conversation_key: string;
  id: string;
  /** The order of arrival. */
  sequence: number;
  reply_to: string;
  /** A turn that an edit has `removed` stays, so that a repeat of its frame is known as one. */
  status: 'open' | 'completed' | 'cancelled' | 'failed' | 'removed';
  failure: OptionalJson<WireFailure>;
  /** How the sender had signed in. Null for a visitor. */
  auth_method: AuthMethod | null;
  /** The turn has its user's rights only while this session lives. */
  session_id: string | null;
  /** The sender's, if they named a valid one. */
  locale: string | null;
  /** What the agent needs to carry on after a restart. Null once the turn has ended. */
  checkpoint: OptionalJson<unknown>;
  /** Null if the sender's page has no tools. */
  page: OptionalJson<SendingPage>;
  approving_page: OptionalJson<SendingPage>;
}

export interface ConversationTables {
  conversations: ConversationTable;
  messages: MessageTable;
  turns: TurnTable;
  /** `text` is the JSON that takes the place of the tag. */
  artifacts: { id: string; conversation_key: string; message_id: string; text: string };
  /** The last few minutes of changes, from which other nodes serve their sockets. */
  conversation_log: {
    conversation_key: string;
    version: number;
    events: Json<ConversationEvent[]>;
    created_at: Generated<Date>;
  };
  /** Batches of a streaming message's text. Each ends at the offset `stop`. */
  reply_chunks: { message_id: string; stop: number; text: Json<string> };
}

export type Conversation = Selectable<ConversationTable>;
/** Without `refused`, which only agents read. */
export type MessageRow = Omit<Selectable<MessageTable>, 'refused'>;
