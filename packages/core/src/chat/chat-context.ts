import type { PageTools } from '../page-tool.js';
import type { Replies } from '../store/replies.js';
import type { Store } from '../store/store.js';
import type { Thread, ThreadTurn } from '../store/thread.js';
import type { Turn } from '../store/turn.js';
import type { ChatTransport } from '../transport/transport.js';

/** Acts on the need for a sign-in. */
export interface SignInDirectives {
  signInRequested(target: ThreadTurn): void;
  askForSignInIfNeeded(thread: Thread, turn: Turn): void;
}

/** What the chat's commands work with. */
export interface ChatContext {
  readonly store: Store;
  readonly replies: Replies;
  readonly transport: ChatTransport;
  /** Only with a host. */
  readonly directives?: SignInDirectives;
  /** How long a promise waits for a connection or a sign-in. */
  readonly offlineMs: number;
  readonly locale: string | undefined;
  readonly tools: PageTools;
  readonly readContext: (() => unknown) | undefined;
}
