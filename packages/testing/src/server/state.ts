import type {
  Capability,
  ClientFrame,
  ClientFrameOf,
  Item,
  ServerFrame,
  WireConversation,
  WireMessage,
  WireWork,
} from '@sunroom/core';
import type { ReplyScript, ScriptedTurn } from './script.js';

export type ReceivedMessage = Omit<
  ScriptedTurn,
  | 'signal'
  | 'handOff'
  | 'callPageTool'
  | 'pageTools'
  | 'requestApproval'
  | 'emit'
  | 'cite'
  | 'locale'
>;

export type ApprovalEnd = Pick<Extract<WireWork, { type: 'approval' }>, 'status' | 'passed_over'>;

export interface SentCode {
  channel: 'email' | 'sms';
  to: string;
  code: string;
}

export interface Session {
  token: string;
  user: { id: string; method: 'code' | 'token' } | null;
  activeConversationId: string | null;
  uploads: Map<string, { bytes: Uint8Array; received: number }>;
  pendingCode?: { connection: SentCode['channel']; to: string; sentAtMs: number };
}

/** The server's end of one socket. */
export interface Peer {
  send(frame: ServerFrame | string): void;
  close(): void;
  capabilities: ReadonlySet<Capability>;
  session: Session;
  /** A resumed token session shows nothing before its user's token. */
  isLocked: boolean;
  /** Open, and passing nothing either way. */
  isSilent: boolean;
  tokenExpiresAtMs: number;
  follows: Set<Conversation>;
}

export interface PageCall {
  name: string;
  args: unknown;
  claimedBy?: string;
  finish(report: Pick<ClientFrameOf<'tool.result'>, 'status' | 'output'>): void;
}

export type Reply = Omit<WireMessage, 'work'> & { id: string; text: string; work: WireWork[] };

export interface Turn {
  id: string;
  prompt: WireMessage & { id: string };
  received: ReceivedMessage;
  locale: string;
  replies: Reply[];
  /** What the first reply starts with, from those that a retry has replaced. */
  earlierConsent: WireWork[];
  status: 'open' | 'completed' | 'cancelled' | 'failed';
  controller: AbortController;
  page: ClientFrameOf<'chat'>['page'];
  /** Those that await the page, by id. */
  pageCalls: Map<string, PageCall>;
  approval?: { item: Item; close(end: ApprovalEnd): void };
}

export interface Conversation {
  id: string;
  title: string | null;
  updatedAt: string;
  /** A user's id, or a visitor's session. */
  owner: string | Session;
  turns: Turn[];
  people: NonNullable<WireConversation['people']>;
  /** Settles when every turn so far is over. */
  queue: Promise<void>;
}

export class ServerState {
  readonly peers = new Set<Peer>();
  readonly sessions = new Map<string, Session>();
  readonly conversations = new Map<string, Conversation>();
  readonly accessTokens = new Map<string, { userId: string; expiresAtMs: number }>();
  /** The ids of frames whose repeat must change nothing. */
  readonly seenIds = new Set<string>();
  readonly frames: ClientFrame[] = [];
  readonly messages: ReceivedMessage[] = [];
  readonly codes: SentCode[] = [];
  readonly queuedReplies: ReplyScript[] = [];
  #lastId = 0;

  constructor(
    readonly defaultReply: ReplyScript,
    readonly code: string,
    readonly signIn: { channels: string[]; visitors: boolean; hand_off?: true },
  ) {}

  newId(prefix: string): string {
    return `${prefix}-${++this.#lastId}`;
  }

  followers(conversation: Conversation): Peer[] {
    return [...this.peers].filter((peer) => peer.follows.has(conversation));
  }

  require(id: string): Conversation {
    const conversation = this.conversations.get(id);
    if (!conversation) throw new TypeError(`The test server has no conversation "${id}".`);
    return conversation;
  }

  create(id: string, owner: Conversation['owner'], title: string | null | undefined): Conversation {
    const conversation: Conversation = {
      id,
      title: title ?? null,
      updatedAt: new Date().toISOString(),
      owner,
      turns: [],
      people: { version: 0, handled_by: 'agent', posted: 0, read: 0 },
      queue: Promise.resolve(),
    };
    this.conversations.set(id, conversation);
    return conversation;
  }
}

export function describe({ id, title, updatedAt, people }: Conversation): WireConversation {
  return { id, title, updated_at: updatedAt, ...(people.version > 0 && { people }) };
}

export function ownerOf({ session }: Peer): Conversation['owner'] {
  return session.user?.id ?? session;
}

export function mayUse(peer: Peer, { owner }: Conversation): boolean {
  if (peer.isLocked) return false;
  // Without `resume`, a visitor's conversation belongs to whoever has its id.
  const isByIdAlone = typeof owner !== 'string' && !peer.capabilities.has('resume');
  return isByIdAlone || owner === peer.session || owner === ownerOf(peer);
}
