import type { PageTools } from '../page-tool.js';
import type { Replies } from '../store/replies.js';
import type { Store } from '../store/store.js';
import type { ChatTransport } from '../transport/transport.js';

/** What the chat's commands work with. */
export interface ChatContext {
  readonly store: Store;
  readonly replies: Replies;
  readonly transport: ChatTransport;
  /** How long a promise waits for a connection or a sign-in. */
  readonly offlineMs: number;
  readonly locale: string | undefined;
  readonly tools: PageTools;
  readonly readContext: (() => unknown) | undefined;
}
