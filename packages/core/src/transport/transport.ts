import type { FileAttachment, SunroomClient } from '../client-api.js';
import type { PageTools } from '../page-tool.js';
import type { Capability } from '../protocol/capabilities.js';
import type { Message } from '../types.js';
import type { ChatEvent } from './events.js';

/** What the user did. */
export type ChatInput =
  | {
      type: 'message';
      text: string;
      files: readonly FileAttachment[];
      /** The card's button that the text stands for. */
      action?: { artifactId: string; name: string; data?: unknown };
      /** The user's message that this one replaces, along with everything after it. */
      replaces?: string;
      /** Which of that message's files come before `files`, by their places. Only with a history. */
      keepFiles?: readonly number[];
    }
  /** Asks again for a reply to that message of the user's. */
  | { type: 'regenerate'; messageId: string }
  | { type: 'approval'; approvalId: string; approve: boolean; reason?: string; values?: unknown };

/** A transport's own notes. No UI sees them, and they are deleted with what they belong to. */
export type Memory = Record<string, unknown>;

export interface RequestTurn {
  /** Null where the agent spoke unasked. */
  readonly prompt: Message | null;
  /** The prompt's files, where no history keeps them. */
  readonly files: readonly FileAttachment[] | undefined;
  /** A turn that is edited or retried starts with none. */
  readonly memory: Memory;
}

export interface ChatRequest {
  readonly conversationId: string;
  /** The same when a message that did not get through is sent again. */
  readonly turnId: string;
  readonly input: ChatInput;
  /** The transcript up to and including this turn. */
  readonly messages: readonly Message[];
  /** The turns that `messages` are of, this one last. */
  readonly turns: readonly RequestTurn[];
  /** The conversation's. */
  readonly memory: Memory;
  /** What the `context` option gave. */
  readonly context: unknown;
  readonly locale: string | undefined;
  readonly tools: PageTools;
  /** Aborted when the turn is stopped, its user changes, or the client is destroyed. */
  readonly signal: AbortSignal;
}

/** Stored conversations. What is loaded goes to `TransportHost.emit`. */
export interface ChatHistory {
  list(): Promise<void>;
  load(conversationId: string, limit?: number): Promise<void>;
  loadOlder(conversationId: string, limit?: number): Promise<void>;
  /** Loads the newest page in the background. */
  refresh(conversationId: string): void;
  /** Stores a conversation before its first message. A failure must be no obstacle to that. */
  create(conversationId: string): Promise<void>;
  rename(conversationId: string, title: string): Promise<void>;
  delete(conversationId: string): Promise<void>;
  sendFeedback(conversationId: string, messageId: string, value: boolean | null): Promise<void>;
  /** The active conversation may have changed. */
  noteActive(): void;
}

/** Staff and posted messages. What comes of each command goes to `TransportHost.emit`. */
export interface ChatPeople {
  markRead(conversationId: string, postNumber: number): Promise<void>;
  handOff(conversationId: string): Promise<void>;
  cancelHandOff(conversationId: string): Promise<void>;
  /** Resolves to base64. */
  readFile(conversationId: string, messageId: string, place: number): Promise<string>;
}

export type SignInCommands = Pick<
  SunroomClient,
  | 'authenticate'
  | 'loadSignInOptions'
  | 'startPasswordless'
  | 'verifyPasswordless'
  | 'cancelPasswordless'
  | 'setAuthType'
  | 'setIdTokenProvider'
  | 'setPartnerToken'
  | 'signOut'
>;

/** Signing in. A transport that has this also decides when the user has changed. */
export interface ChatSignIn extends SignInCommands {
  /** Whether a message would be refused now for want of a user, while nobody is signing in. */
  readonly isRefusedVisitor: boolean;
  /** Makes sure that it is still the same person's turn. `isActive`: they have just done something. */
  checkUser(isActive: boolean): void;
  /** The phone number that the app has on file. */
  knownPhone(): Promise<unknown>;
}

/** A line that stays open. The transport then orders requests itself, and turns outlive them. */
export interface ChatConnection {
  /** Whether news of the shown conversations can arrive now. */
  readonly isReady: boolean;
  start(): void;
  reconnect(): void;
  /** Stops a turn that has left, also one that this client did not send. */
  cancel(conversationId: string, turnId: string): void;
  supports(capability: Capability): boolean;
  destroy(): void;
}

/**
 * Carries a chat to an agent, and turns its wire into `ChatEvent`s. Only `send` is required.
 * The others need `hostedTransport`.
 */
export interface ChatTransport {
  /**
   * Sends the request and emits what comes of it. Without a `connection`, it is called for one turn
   * of a conversation at a time, and must emit `turn-end` or an `approval` before it resolves:
   * otherwise the turn is `interrupted`. A rejection fails the turn.
   */
  send(request: ChatRequest, emit: (event: ChatEvent) => void): Promise<void>;
  history?: ChatHistory;
  people?: ChatPeople;
  signIn?: ChatSignIn;
  connection?: ChatConnection;
}

/** What `hostedTransport` gives. */
export interface HostedTransport {
  /** Only for `createChatClient` to call. */
  readonly attach: (client: never) => unknown;
}
