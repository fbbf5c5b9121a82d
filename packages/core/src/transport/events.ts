import type { ApprovalPart, ContentEntry, Source, ToolPart } from '../content.js';
import { SunroomError } from '../errors.js';
import type { PeopleState } from '../people.js';
import type {
  Abilities,
  Approval,
  AuthState,
  ConnectionState,
  Item,
  Message,
  SignInOptions,
} from '../types.js';

/** How a turn or a message ended. */
export interface Outcome {
  status: 'complete' | 'cancelled' | 'failed' | 'interrupted';
  error?: SunroomError;
}

export const COMPLETE: Outcome = { status: 'complete' };

export const interrupted = (): Outcome => ({
  status: 'interrupted',
  error: new SunroomError('interrupted', 'The reply was cut off. Retry it.'),
});

/** A tool call that needs the user's consent. */
export type ApprovalRequest = Pick<Approval, 'id' | 'name'> &
  Partial<
    Pick<Approval, 'serverLabel' | 'arguments' | 'mayHaveRun' | 'title' | 'fields' | 'schema'>
  >;

export type Step = Pick<ToolPart, 'id' | 'name' | 'status'> & { title?: string };

/** A card joins the message's `parts`, and an item its `outputItems`. */
export type ChatPart =
  | {
      type: 'card';
      itemType: string;
      content: unknown;
      /** A later card of the turn with the same `id` takes this one's place. */
      id?: string;
      /** With an `id`: more is to come, so it is drawn as a card that is filling. */
      isStreaming?: boolean;
    }
  | { type: 'item'; item: Item };

/** `written` has left and is not confirmed. `unknown` had left when the connection was lost. */
export type DeliveryState = 'queued' | 'written' | 'unknown' | 'stored';

/**
 * What happens in one turn, whatever the wire. With no `messageId`, an event goes to the message
 * that is being written, or starts one. `at` is the length of the text before a piece of work, by
 * default that of the text so far.
 */
export type ChatEvent =
  | { type: 'message-start'; messageId?: string }
  /** `offset` is the length of the message before this text. With it, a repeat does no harm. */
  | { type: 'text'; messageId?: string; text: string; offset?: number }
  | { type: 'part'; messageId?: string; part: ChatPart }
  /** With no `id`, pieces in a row join. `offset` is the length of that reasoning before this. */
  | {
      type: 'reasoning';
      messageId?: string;
      text: string;
      id?: string;
      at?: number;
      order?: number;
      offset?: number;
    }
  /** Adds a tool's call, or changes the one with that id. It counts after the turn's end too. */
  | { type: 'step'; messageId?: string; step: Step; at?: number; order?: number }
  /** `stepId` is a step that it takes the place of, since that call is not running after all. */
  | {
      type: 'approval';
      messageId?: string;
      approval: ApprovalRequest;
      at?: number;
      stepId?: string;
    }
  /** Adds an approval to the transcript or changes it there, and asks nothing. It counts after the turn's end too. */
  | {
      type: 'approval-record';
      messageId?: string;
      entry: Extract<ContentEntry, { type: 'approval' }>;
    }
  /** What came of an approval, if the user did not answer it here. */
  | ({ type: 'approval-end'; approvalId: string } & Pick<ApprovalPart, 'status' | 'isPassedOver'>)
  /** With no `number`, a new source takes the next. */
  | { type: 'source'; source: Omit<Source, 'number'> & { number?: number } }
  /** Shown until the next text or status. */
  | { type: 'status'; text: string }
  | { type: 'suggestions'; suggestions: readonly string[] }
  /** Becomes the conversation's `agentState`. */
  | { type: 'state'; state: unknown }
  /** A `text` that is not empty replaces what was streamed. */
  | { type: 'message-end'; messageId?: string; text?: string }
  /** The status is `complete` by default. With `isForStaff`, the message went to a person. */
  | ({ type: 'turn-end'; isForStaff?: boolean } & Partial<Outcome>)
  /** How far the user's message has come. A transport with a `connection` must say. */
  | { type: 'delivery'; state: Exclude<DeliveryState, 'queued'> }
  /** How much of the message's files has been sent, from 0 to 1. */
  | { type: 'upload-progress'; fraction: number }
  /** The request did not get through, or was turned away. */
  | { type: 'refused'; error: SunroomError };

export type StoredMessage = Pick<Message, 'id' | 'role' | 'text'> &
  Partial<Pick<Message, 'createdAt' | 'feedback' | 'outputItems' | 'files' | 'action'>> &
  Pick<Message, 'author' | 'notice' | 'isForStaff'>;

export interface StoredReply {
  message: StoredMessage;
  outcome: Outcome | null;
  entries?: readonly ContentEntry[];
}

/** A turn as the history has it. An `outcome` is null while the turn or the message is open. */
export interface StoredTurn {
  id: string;
  prompt: StoredMessage | null;
  replies: StoredReply[];
  outcome: Outcome | null;
  approvals: ApprovalRequest[];
  sources?: readonly Source[];
  suggestions?: readonly string[];
  /** The status of an open turn. */
  activity?: string;
  /** Its ids are not those that it was sent and streamed with, so it is matched by its text. */
  hasOtherIds?: boolean;
  /** Set if its one reply came with no prompt. Only one with a `postNumber` can be unread. */
  posted?: { postNumber?: number };
}

export interface HistoryPage {
  turns: StoredTurn[];
  hasMore: boolean;
}

/** News of a conversation that no request is waiting for. */
export type ConversationEvent = { conversationId: string } & (
  | { type: 'turn'; turnId: string; event: ChatEvent }
  /** A turn that began elsewhere. With no `prompt`, the agent speaks unasked. */
  | { type: 'turn-added'; turnId: string; prompt: StoredMessage | null }
  /** A whole message from staff or the back end, or a notice. */
  | { type: 'posted'; turn: StoredTurn }
  | { type: 'people'; state: PeopleState }
  /** `posted` is the conversation's count at the time. A newer message has ended the typing. */
  | { type: 'staff-typing'; isTyping: boolean; posted: number }
  | { type: 'approval-closed'; approvalId: string }
  /** `askedFor` are the open turns that the page would have, if the history had them. */
  | { type: 'newest-page'; page: HistoryPage; askedFor?: readonly string[] }
  | { type: 'older-page'; page: HistoryPage }
  /** Adds the conversation, if it is new. */
  | { type: 'described'; title?: string | null; updatedAt?: string | null }
  | { type: 'synced'; sync: 'stale' | 'current' }
  /** The old id goes on working. With `isAlias`, it also stays the one in use. */
  | { type: 'new-id'; id: string; isAlias?: boolean }
  | { type: 'deleted' }
);

/** News of the connection, and of whose conversations are shown. */
export type SessionEvent =
  | { type: 'connection'; state: ConnectionState }
  | { type: 'auth'; state: AuthState }
  | { type: 'sign-in-options'; options: SignInOptions }
  /** Those that it leaves out stay as they are. */
  | { type: 'abilities'; abilities: Partial<Abilities> }
  /** Requests can leave. The conversation is the one that the session was last in. */
  | { type: 'ready'; activeConversationId?: string | null }
  /** Shows what was hidden for this user, and deletes what was hidden for another. */
  | { type: 'owner-confirmed'; userId: string }
  /** `wasVisitor` is false if the session was theirs already, as after a reload. */
  | { type: 'signed-in'; wasVisitor: boolean }
  | { type: 'hide-chats'; reason: SunroomError }
  | { type: 'delete-hidden-chats'; reason: SunroomError }
  | { type: 'error'; error: SunroomError };

export type TransportEvent = ConversationEvent | SessionEvent;
