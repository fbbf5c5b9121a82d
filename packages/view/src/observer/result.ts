import {
  activeConversation,
  type Conversation,
  type Message,
  type Snapshot,
  type SunroomError,
} from '@sunroom/core';

/** `submitted` lasts from a send to the reply's first word, and while a tool runs or asks. */
export type ChatStatus = 'ready' | 'submitted' | 'streaming' | 'error';

/** The active conversation, and how it is going. */
export interface ChatResult extends Pick<
  Conversation,
  | 'messages'
  | 'isReplying'
  | 'hasOlderMessages'
  | 'pendingApprovals'
  | 'pendingDirective'
  | 'progress'
  | 'activity'
  | 'suggestions'
  | 'handledBy'
  | 'staff'
  | 'isStaffTyping'
  | 'unreadCount'
  | 'unreadMessageIds'
> {
  readonly conversationId: string | null;
  /** Whether to offer "Talk to a person" now. */
  readonly canHandOff: boolean;
  readonly status: ChatStatus;
  /** Of the last command, the last message, the connection or the sign-in, in that order. */
  readonly error: SunroomError | undefined;
  /** The unsent text. It leaves with its owner. */
  readonly draft: string;
  /** Changes with the person. Key fields by it, or Undo brings the last one's words back. */
  readonly ownerEpoch: number;
}

const NONE: readonly never[] = [];

export function activeMessages(snapshot: Snapshot): readonly Message[] {
  return activeConversation(snapshot)?.messages ?? NONE;
}

export function chatResult(snapshot: Snapshot, commandError?: SunroomError): ChatResult {
  const conversation = activeConversation(snapshot);
  const messages = conversation?.messages ?? NONE;
  const isReplying = conversation?.isReplying ?? false;
  const handledBy = conversation?.handledBy ?? 'agent';
  const last = messages.at(-1);
  const error = commandError ?? last?.error ?? blockingError(snapshot);
  return {
    conversationId: conversation?.id ?? null,
    messages,
    status: statusOf(isReplying, last, error),
    error,
    isReplying,
    hasOlderMessages: conversation?.hasOlderMessages ?? false,
    pendingApprovals: conversation?.pendingApprovals ?? NONE,
    pendingDirective: conversation?.pendingDirective ?? null,
    progress: conversation?.progress ?? null,
    activity: conversation?.activity ?? null,
    suggestions: conversation?.suggestions ?? NONE,
    handledBy,
    staff: conversation?.staff ?? null,
    isStaffTyping: conversation?.isStaffTyping ?? false,
    unreadCount: conversation?.unreadCount ?? 0,
    unreadMessageIds: conversation?.unreadMessageIds ?? NONE,
    canHandOff: handledBy === 'agent' && Boolean(snapshot.abilities?.handOff),
    draft: snapshot.draft,
    ownerEpoch: snapshot.ownerEpoch,
  };
}

function blockingError({ auth, connection }: Snapshot): SunroomError | undefined {
  if (connection.status === 'failed') return connection.error;
  return auth.status === 'failed' ? auth.error : undefined;
}

function statusOf(isReplying: boolean, last?: Message, error?: SunroomError): ChatStatus {
  if (isReplying) return last?.isStreaming ? 'streaming' : 'submitted';
  return error ? 'error' : 'ready';
}
