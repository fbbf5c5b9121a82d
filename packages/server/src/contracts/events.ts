import type { Feedback } from '@sunroom/admin';
import type { Db } from './database.js';

/** Something that happened. It holds ids, never text or profile values. */
export type GatewayEvent = { partner: string } & (
  | { type: 'user.created' | 'profile.synced'; userId: string }
  | { type: 'user.authenticated'; userId: string; authMethod: string }
  | ({ type: 'conversation.created' } & InConversation)
  | ({ type: 'message.completed'; messageId: string } & InTurn)
  | ({ type: 'message.feedback'; messageId: string; feedback: Feedback | 'none' } & InTurn)
  | ({ type: 'message.posted'; messageId: string; staffId: string | null } & InConversation)
  | ({ type: 'message.unread'; messageId: string } & InConversation)
  | ({ type: 'message.received'; messageId: string } & InQueue)
  | ({ type: `conversation.${'handed_off' | 'unanswered' | 'handed_back'}` } & InQueue)
  | ({ type: 'conversation.taken'; staffId: string } & InQueue)
  | ({ type: 'tool.called'; outcome: 'succeeded' | 'failed' | 'unknown' } & OfCall)
  | ({ type: 'tool.rejected'; code: string } & OfCall)
);

interface InConversation {
  /** Null for a visitor. */
  userId: string | null;
  conversationId: string;
}

interface InQueue extends InConversation {
  queue: string | null;
}

interface InTurn extends InConversation {
  turnId: string;
}

interface OfCall extends InTurn {
  callId: string;
  tool: string;
}

/**
 * Says that the transaction may emit this event after its next round trip, so that what the event
 * needs from the database is read in that one.
 */
export type ExpectEvent = (tx: Db, event: Pick<GatewayEvent, 'partner' | 'type'>) => Promise<void>;
