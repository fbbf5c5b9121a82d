import type { PageQuery } from './paging';

export type HandledBy = 'agent' | 'waiting' | 'staff';

export type Feedback = 'positive' | 'negative';

export interface StaffMember {
  /** Your own id for them. Users never see it. */
  id: string;
  /** Users see this. */
  name: string;
}

export interface Conversation {
  conversationId: string;
  /** Null for a visitor. */
  userId: string | null;
  title: string | null;
  handledBy: HandledBy;
  /** These four are null while the agent has it. */
  queue: string | null;
  reason: string | null;
  staff: StaffMember | null;
  waitingSince: string | null;
  /** How many posted messages the user has yet to see. */
  unreadCount: number;
  createdAt: string;
  updatedAt: string;
}

export interface ConversationQuery extends PageQuery {
  /** With `waiting`, the longest wait comes first. */
  handledBy?: HandledBy;
  queue?: string;
  staffId?: string;
  /** Only those with a reply that the user has rated so. */
  feedback?: Feedback;
  /** The gateway's id for the user, or your own. */
  userId?: string;
  subject?: string;
}

export interface ConversationMessage {
  messageId: string;
  /** `system` is a notice. An `assistant` with an `author` is staff or your back end. */
  role: 'user' | 'assistant' | 'system';
  /** With its cards in line, as JSON. */
  text: string;
  status: 'streaming' | 'complete' | 'interrupted' | 'cancelled' | 'failed';
  author?: { name: string };
  notice?: 'waiting' | 'joined' | 'nobody-came' | 'agent-back';
  files: { filename: string }[];
  /** The card's button that a user pressed, with a form's values. From the browser: untrusted. */
  action?: { name: string; data?: unknown };
  /** Only on a message that can be unread. */
  isRead?: boolean;
  /** Only on a reply that the user has rated. */
  feedback?: Feedback;
  createdAt: string;
}

export interface MessageFile {
  filename: string;
  /** Base64. */
  content: string;
}

/** What the user never receives: a note, or the record of a hand-off with its reason. */
export interface StaffNote {
  noteId: string;
  type: 'note' | 'handOff';
  text: string | null;
  staff: StaffMember | null;
  /** The message that it follows. Null at the start. */
  afterMessageId: string | null;
  createdAt: string;
}

/** Give `conversationId` to add to a conversation, or a user alone to start one. */
export interface PostedMessageInput {
  conversationId?: string;
  /** The gateway's id for the user, or your own. They need never have signed in. */
  userId?: string;
  /** Your own id for the user, also where that is a UUID. */
  subject?: string;
  /** Names a conversation that this message starts. */
  title?: string;
  text?: string;
  cards?: { itemType: string; content: unknown }[];
  files?: MessageFile[];
  author: { name: string };
  /** Posts as the member of staff who has the conversation, and fails if they do not. */
  staffId?: string;
  /** A repeat posts nothing, and gets the first one's ids. */
  idempotencyKey?: string;
}

export interface PostedMessage {
  conversationId: string;
  messageId: string;
}

export interface TakeInput {
  staff: StaffMember;
  /** Also takes it from the agent, whose running turn is stopped. */
  stepIn?: boolean;
  /** Also takes it from a colleague. */
  takeOver?: boolean;
}

export interface HandOffInput {
  queue?: string;
  reason?: string;
  /** Who passes it on. It then fails if a colleague has the conversation. */
  staff?: StaffMember;
}
