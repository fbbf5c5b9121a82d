// What `SunnyAgentsClient` takes and gives, under the names of the Sunny Agents SDK.
import type { ClientOptions, FileAttachment, IdTokenProvider } from '@sunroom/core';

export type SunnyAgentMessageRole = 'user' | 'assistant' | 'system';

export interface SunnyAgentMessageContentFragment extends Record<string, unknown> {
  type?: string;
  text?: string;
}

/** An output item of a reply, such as a tool call or a request for approval. */
export interface SunnyAgentMessageItem
  extends
    Record<string, unknown>,
    Partial<Record<'type' | 'id' | 'name' | 'server_label' | 'approval_request_id', string>> {
  arguments?: unknown;
  approve?: boolean;
  reason?: string | null;
  content?: SunnyAgentMessageContentFragment[];
}

export interface SunnyAgentMessage extends Record<'id' | 'text' | 'createdAt', string> {
  role: SunnyAgentMessageRole;
  isStreaming?: boolean;
  feedback?: boolean | null;
  outputItems?: SunnyAgentMessageItem[];
}

export interface ConversationState {
  id: string;
  title?: string | null;
  messages: SunnyAgentMessage[];
  /** The agent's suggestions of what to send next. */
  quickResponses?: string[];
}

export interface SunnyAgentsClientSnapshot {
  /** Oldest first. */
  conversations: ConversationState[];
  activeConversationId: string | null;
}

/** `text` is all so far. */
export type SunnyReplyEvent = Record<'conversationId' | 'messageId' | 'text', string>;

export interface SunnyAgentsEvents {
  snapshot: SunnyAgentsClientSnapshot;
  conversationCreated: { conversationId: string; title: string | null };
  messagesUpdated: { conversationId: string; messages: SunnyAgentMessage[] };
  streamingDelta: SunnyReplyEvent;
  streamingDone: SunnyReplyEvent;
  quickResponses: { conversationId: string; quickResponses: string[] };
}

export interface SendMessageOptions {
  /** Without it, the message starts a new conversation. */
  conversationId?: string;
  title?: string | null;
  files?: FileAttachment[];
  /** Gets the id of the assistant's message, before that has any text. */
  onMessageCreated?: (messageId: string) => void;
}

export interface TokenExchangeConfig {
  partnerName: string;
  devRoute?: string;
  /** Without it, the server's `/sdk/config` gives this and the three below. */
  tokenExchangeUrl?: string;
  audience?: string;
  clientId?: string;
  organization?: string;
}

export interface SunnyAgentsConfig extends Partial<
  Omit<ClientOptions, 'partnerIdentifier' | 'authType'>
> {
  /** Required, unless `tokenExchange` has it. */
  partnerName?: string;
  idTokenProvider?: IdTokenProvider;
  tokenExchange?: TokenExchangeConfig;
  /** The active conversation at first. It is loaded if the server has it. */
  initialConversationId?: string;
  /** With false, the server hears of a conversation only with its first message. */
  createServerConversations?: boolean;
}
