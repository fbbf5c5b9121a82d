import type { AuthType, ClientOptions, IdTokenProvider, UserKey } from './options.js';
import type { PageTool } from './page-tool.js';
import type { HandledBy } from './people.js';
import type { Capability } from './protocol/capabilities.js';
import type {
  Approval,
  Artifact,
  ClientEvents,
  Conversation,
  Message,
  SignInOptions,
  Snapshot,
  User,
} from './types.js';

export interface FileAttachment {
  filename: string;
  /** Base64. */
  content: string;
}

export interface SentMessage {
  conversationId: string;
  messageId: string;
}

export interface SendOptions {
  /** By default the active conversation, or a new one if there is none. */
  conversationId?: string;
  /** Names the conversation, if this message starts one. */
  title?: string;
  files?: readonly FileAttachment[];
  /** Called as soon as the message is in the transcript, before it leaves. */
  onMessageCreated?: (message: SentMessage) => void;
}

export interface CreateOptions {
  /** The app's own id for it. If the client knows that conversation, it only becomes active. */
  id?: string;
  /** Tells the server nothing until its first message. */
  waitForMessage?: boolean;
}

export interface EditOptions {
  /** The places in the message's `files` of those to keep. By default all. */
  keepFiles?: readonly number[];
}

/** `values` fill in the form of an approval that has a `schema`. */
export type ApprovalDecision = boolean | { approve: boolean; reason?: string; values?: unknown };

export interface AskOptions extends SendOptions {
  /** Aborting stops the reply, and the call rejects with `cancelled`. */
  signal?: AbortSignal;
  /** Asks in a conversation of its own, and leaves the active one alone. */
  newConversation?: boolean;
  onApproval?: (approval: Approval) => ApprovalDecision | Promise<ApprovalDecision>;
}

/** A turn's last message, with everything that the turn has given. */
export interface Reply extends Message {
  readonly conversationId: string;
  /** Unless it is `agent`, a person is to answer, and this reply may be empty. */
  readonly handledBy: HandledBy;
  readonly turn: { readonly messages: readonly Message[]; readonly artifacts: readonly Artifact[] };
}

export interface CardAction {
  artifactId: string;
  name: string;
  data?: unknown;
  /** What the transcript shows, and all that a server without `context` gets. */
  label: string;
}

export type CodeAddress = { email: string } | { phoneNumber: string };

export type AuthTypeOptions = Pick<ClientOptions, 'idTokenProvider' | 'authUpgradeProfileSync'>;

/** Every promise settles, and rejects only with a `SunroomError`. Methods need no `this`. */
export interface SunroomClient {
  /**
   * Resolves once the message has left. If it cannot leave within `timeouts.offlineMs`, this
   * rejects with `still_queued`, and the message stays queued.
   */
  sendMessage(text: string, options?: SendOptions): Promise<SentMessage>;
  /** Resolves at the end of the turn. */
  ask(text: string, options?: AskOptions): Promise<Reply>;
  /** Yields the reply so far. Leaving the loop early stops the reply. */
  stream(text: string, options?: AskOptions): AsyncGenerator<Reply, void>;
  /** Stops the running reply. Messages behind it are still answered. */
  stop(conversationId?: string): void;
  /** Sends a message that did not leave, or asks for a reply again. */
  retry(messageId: string): Promise<SentMessage>;
  /** Replaces a user's message, and everything after it. Its files stay. */
  editMessage(messageId: string, text: string, options?: EditOptions): Promise<SentMessage>;
  sendFeedback(messageId: string, value: boolean | null): Promise<void>;
  /** `values` answer an approval that has a `schema`. */
  sendMcpApproval(
    conversationId: string,
    approvalRequestId: string,
    approve: boolean,
    reason?: string,
    values?: unknown,
  ): Promise<void>;
  sendAction(action: CardAction): Promise<SentMessage>;
  /** Answers `email_confirm`, with the address as it was asked or as the user corrected it. */
  confirmEmail(email: string, conversationId?: string): Promise<void>;
  /** Puts the pending directive away unanswered. */
  dismissDirective(conversationId?: string): void;
  /** Sets `snapshot.draft`. Sending does not clear it. */
  setDraft(text: string): void;
  /**
   * Replaces the `locale` option, from the next message on. A UI gives its own with `isFallback`,
   * which counts only while the app has set none.
   */
  setLocale(locale: string | undefined, options?: { isFallback?: boolean }): void;
  /** Adds to the `tools` option, until the function that this returns is called. */
  registerTool<Args>(name: string, tool: PageTool<Args>): () => void;

  /** The new conversation becomes the active one. */
  createConversation(title?: string, options?: CreateOptions): Promise<string>;
  /** Loads the conversation if it has to. With null, the next message starts a new one. */
  setActiveConversation(id: string | null): void;
  listConversations(): Promise<readonly Conversation[]>;
  /** Loads the newest messages and follows the conversation live. It does not become active. */
  loadConversation(id: string, options?: { limit?: number }): Promise<Conversation>;
  loadOlderMessages(id: string, options?: { limit?: number }): Promise<Conversation>;
  renameConversation(id: string, title: string): Promise<void>;
  deleteConversation(id: string): Promise<void>;

  /**
   * Says that the user has seen what was posted: up to and including the message `upTo`, or else
   * all that `unreadCount` counts now. It is no activity for `idleTimeoutMs`.
   */
  markRead(conversationId: string, options?: { upTo?: string }): Promise<void>;
  /** Asks for a person, in the active conversation or a new one. See `abilities.handOff`. */
  handOff(conversationId?: string): Promise<void>;
  /** Stops waiting, and returns to the agent. Once staff have joined it does nothing. */
  cancelHandOff(conversationId?: string): Promise<void>;
  /** Reads one of a stored message's `files`, by its place there. */
  downloadFile(messageId: string, place: number): Promise<FileAttachment>;

  /** Signs in with the provider's token, or waits for a stored session. Null: nobody is there. */
  authenticate(): Promise<User | null>;
  /** Asks the gateway, once, what `snapshot.signInOptions` should hold. It opens no socket. */
  loadSignInOptions(): Promise<SignInOptions>;
  startPasswordless(address: CodeAddress): Promise<void>;
  verifyPasswordless(input: { code: string }): Promise<User>;
  /** Leaves `verifying` without a code. */
  cancelPasswordless(): void;
  getAuthType(): AuthType;
  setAuthType(type: AuthType, options?: AuthTypeOptions): Promise<void>;
  setIdTokenProvider(provider: IdTokenProvider): void;
  /** Signs in, or refreshes now, with this token. */
  setPartnerToken(token: string): Promise<void>;
  /** Replaces the `userKey` option; a change takes effect at once. */
  setUserKey(key: UserKey | (() => UserKey)): void;
  signOut(): Promise<void>;

  /** Whether the server agreed to an extension. False until the first connection. */
  supports(capability: Capability): boolean;
  getSnapshot(): Snapshot;
  subscribe(listener: (snapshot: Snapshot) => void): () => void;
  on<Name extends keyof ClientEvents>(
    event: Name,
    handler: (payload: ClientEvents[Name]) => void,
  ): () => void;
  off<Name extends keyof ClientEvents>(
    event: Name,
    handler: (payload: ClientEvents[Name]) => void,
  ): void;
  /** Begins the background work that `autoStart: false` put off. */
  start(): void;
  /** Tries the connection now instead of at the next backoff step. */
  reconnect(): void;
  /** Leaves no timer or socket. The server's session lives on; `signOut()` ends it. */
  destroy(): void;
}
