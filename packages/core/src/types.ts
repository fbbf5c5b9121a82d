import type { ArtifactPart, Part } from './artifacts/parts.js';
import type { ApprovalField, ContentPart, Source } from './content.js';
import type { SunroomError } from './errors.js';
import type { AuthType } from './options.js';
import type { Author, HandledBy, Notice } from './people.js';

export type ConnectionStatus =
  'idle' | 'connecting' | 'open' | 'reconnecting' | 'failed' | 'closed';

export interface ConnectionState {
  readonly status: ConnectionStatus;
  readonly error?: SunroomError;
}

export type AuthStatus = 'anonymous' | 'authenticating' | 'verifying' | 'authenticated' | 'failed';

export interface User {
  readonly id: string;
  readonly email: string | null;
  readonly phone?: string;
  /** The user's wallet, on a gateway with the wallet plug-in. */
  readonly evmAddress?: string;
}

/** A code that has been sent and not yet entered. */
export interface Verification {
  /** Names this attempt; each code sent starts a new one. */
  readonly flowId: string;
  readonly channel: 'email' | 'sms';
  /** The email address or phone number that the code went to. */
  readonly to: string;
  readonly sentAtMs: number;
}

export interface AuthState {
  readonly status: AuthStatus;
  readonly user: User | null;
  readonly error?: SunroomError;
  /** Set while the status is `verifying`. */
  readonly verification?: Verification;
}

/** How a person can get in, for a UI to offer. */
export interface SignInOptions {
  /** With `tokenExchange` the host app signs people in. */
  readonly authType: AuthType;
  /** Where the gateway can send a code. Null until it has said, and on a server that does not. */
  readonly channels: readonly Verification['channel'][] | null;
  /** False if messages wait for a sign-in, by `requireAuth` or by the gateway's setting. */
  readonly visitors: boolean;
}

/** What the client's transport can do, so that a UI can hide the rest. */
export interface Abilities {
  /** Conversations and feedback are stored. With a gateway, false until the first connection. */
  readonly history: boolean;
  /** A message that was sent can be edited, and a reply asked for again in its place. */
  readonly edit: boolean;
  /** An edited message can keep its files. */
  readonly keepFiles: boolean;
  readonly signIn: boolean;
  /** The user may ask for a person. A gateway says so on connecting, or to `loadSignInOptions`. */
  readonly handOff?: boolean;
}

/** An output item of a reply: a message, a tool call, an approval request, reasoning, or other. */
export type Item = { [field: string]: unknown; type: string; id?: string | null | undefined };

export type MessageStatus =
  'queued' | 'sent' | 'streaming' | 'complete' | 'interrupted' | 'cancelled' | 'failed';

export interface Message {
  /** Never changes, so it can be a key. */
  readonly id: string;
  readonly role: 'user' | 'assistant' | 'system';
  /** As on the wire, with artifacts and directives in line. Draw `parts` instead. */
  readonly text: string;
  readonly parts: readonly Part[];
  /** The parts in order with the reasoning, steps and approvals, none of which are in `text`. */
  readonly content: readonly ContentPart[];
  readonly sources: readonly Source[];
  readonly status: MessageStatus;
  readonly isStreaming: boolean;
  readonly createdAt: string;
  readonly outputItems: readonly Item[];
  readonly feedback: boolean | null;
  readonly error?: SunroomError;
  /** The files attached to a user's message, or to a posted one. `downloadFile` reads them. */
  readonly files?: readonly { readonly filename: string }[];
  /** From 0 to 1, while a queued message's files are being sent. */
  readonly uploadProgress?: number;
  /** The card's button that a user's message stands for. */
  readonly action?: { readonly artifactId: string; readonly name: string; readonly data?: unknown };
  /** On a message from staff or the back end, whose role is `assistant`. It cannot be retried. */
  readonly author?: Author;
  /** On a `system` message that says who answers from here on. Its `text` is in English. */
  readonly notice?: Notice;
  /** On a user's message that went to staff. It cannot be retried, and an edit leaves it. */
  readonly isForStaff?: true;
}

/** An artifact with an id that holds while it streams and after a reload. */
export interface Artifact extends ArtifactPart {
  readonly id: string;
  readonly messageId: string;
}

/** A tool call that waits for the user's consent. */
export interface Approval {
  readonly id: string;
  readonly conversationId: string;
  readonly name: string;
  readonly serverLabel: string | null;
  /** Parsed, where the server sent JSON. */
  readonly arguments: unknown;
  /** Set when an earlier try's outcome is unknown, so approving may do the thing twice. */
  readonly mayHaveRun?: true;
  /** The tool's own words for the call. */
  readonly title?: string;
  /** What to show in place of `arguments`. */
  readonly fields?: readonly ApprovalField[];
  /** A JSON Schema of the values that the answer is to carry. */
  readonly schema?: Record<string, unknown>;
}

/** What the agent has asked the user to do. */
export type PendingDirective =
  | {
      readonly name: 'verification_flow';
      readonly messageId: string;
      /** Addresses to fill the sign-in form with. */
      readonly email?: string;
      readonly phone?: string;
    }
  | { readonly name: 'email_confirm'; readonly messageId: string; readonly email: string };

export interface Progress {
  readonly flow: 'schedule' | 'reschedule' | 'cancel';
  readonly steps: readonly { readonly id: string; readonly state: 'done' | 'current' | 'todo' }[];
  /** The agent's own words for the current step. */
  readonly label: string | null;
}

export interface Conversation {
  readonly id: string;
  readonly title: string | null;
  readonly updatedAt: string;
  readonly messages: readonly Message[];
  /** Whether `loadOlderMessages` has more to give. */
  readonly hasOlderMessages: boolean;
  /** From a send until its turn ends, approvals included: the time when `stop()` has an effect. */
  readonly isReplying: boolean;
  readonly pendingApprovals: readonly Approval[];
  readonly pendingDirective: PendingDirective | null;
  /** The state that an AG-UI agent has last sent. */
  readonly agentState?: unknown;
  readonly progress: Progress | null;
  /** What the agent says that it is doing, until its next text. */
  readonly activity: string | null;
  /** What the user might send next, from the newest reply only. */
  readonly suggestions: readonly string[];
  readonly handledBy: HandledBy;
  /** Who has joined, while `handledBy` is `staff`. */
  readonly staff: Author | null;
  readonly isStaffTyping: boolean;
  /** The same on all of the user's devices. Only `markRead` lowers it. */
  readonly unreadCount: number;
  /** Those of `messages` that it counts, oldest first. */
  readonly unreadMessageIds: readonly string[];
}

/** Immutable, the same object until something changes, and sharing all that did not change. */
export interface Snapshot {
  readonly connection: ConnectionState;
  readonly auth: AuthState;
  readonly signInOptions: SignInOptions;
  readonly abilities: Abilities;
  readonly activeConversationId: string | null;
  /** Newest first. */
  readonly conversations: readonly Conversation[];
  /** The sum over all conversations, loaded or not. */
  readonly unreadCount: number;
  /** The unsent text of the active conversation. */
  readonly draft: string;
  /**
   * Changes whenever what is shown stops being the same person's. A UI then clears whatever it
   * keeps for itself, such as attachments and form fields.
   */
  readonly ownerEpoch: number;
}

export interface ClientEvents {
  snapshot: Snapshot;
  conversationCreated: { conversationId: string; title: string | null };
  messagesUpdated: { conversationId: string; messages: readonly Message[] };
  /** `text` is all so far. */
  streamingDelta: { conversationId: string; messageId: string; text: string; delta: string };
  streamingDone: { conversationId: string; messageId: string; text: string };
  /** Once for each complete artifact of a live reply. */
  artifact: { conversationId: string; messageId: string; artifact: Artifact };
  /** Once for each directive of a live reply. */
  directive: { conversationId: string; messageId: string; name: string; body: unknown };
  authChanged: AuthState;
  error: SunroomError;
}
