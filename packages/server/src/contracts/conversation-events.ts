import type { Item, WireConversation, WireFailure, WireMessage, WireWork } from '@sunroom/core';

export type TurnOutcome =
  { status: 'completed' | 'cancelled' } | { status: 'failed'; failure: WireFailure };

/** A message's whole work, and how long its stream was. */
export interface EndedWork {
  pieces: WireWork[];
  length: number;
}

/** A change that is sent to a conversation's followers. `by` is the socket that made it. */
export type ConversationEvent =
  | { kind: 'message-added'; by: string; message: WireMessage }
  /** Only loading the conversation again will show what changed. */
  | { kind: 'rewritten'; by?: string }
  | { kind: 'reply-started'; turnId: string; messageId: string }
  | { kind: 'item-added' | 'item-done'; turnId: string; messageId: string; item: Item }
  /** A message that is not `whole` takes the outcome of its turn. */
  | {
      kind: 'reply-ended';
      turnId: string;
      messageId: string;
      text: string;
      whole: boolean;
      work?: EndedWork;
    }
  /** Steps and approvals of the gateway's own tools. Other work is streamed, as text is. */
  | { kind: 'work'; turnId: string; messageId: string; work: WireWork[] }
  | { kind: 'approval-closed'; turnId: string; approvalId: string }
  /** A call for a page has begun, or been given up. */
  | { kind: 'page-calls-changed' }
  | { kind: 'turn-ended'; turnId: string; outcome: TurnOutcome; forStaff?: true }
  /** A message from staff or the back end, or a notice. */
  | { kind: 'posted'; message: WireMessage }
  /** Who has it, or what is unread, has changed. */
  | { kind: 'described'; conversation: WireConversation }
  /** Staff have left a note. Followers are told nothing. */
  | { kind: 'noted' }
  /** From here on only that user's sockets, and `by`, may follow. */
  | { kind: 'adopted'; userId: string; by: string }
  | { kind: 'deleted' };

/** The events of one transaction. A conversation's versions have no gaps. */
export interface LogEntry {
  version: number;
  events: ConversationEvent[];
}
