import type { FileAttachment } from '../client-api.js';
import type { Source } from '../content.js';
import type { SunroomError } from '../errors.js';
import type { DeliveryState, Outcome, StoredTurn } from '../transport/events.js';
import type { TurnState } from '../transport/host.js';
import type { ChatInput, Memory } from '../transport/transport.js';
import type { Approval, Message } from '../types.js';
import type { ReplyMessage } from './reply-message.js';

/** The store's own, changeable side of a turn. */
export interface Turn extends TurnState {
  prompt: Message | null;
  replies: ReplyMessage[];
  approvals: Approval[];
  delivery: DeliveryState;
  outcome: Outcome | null;
  sources: readonly Source[];
  suggestions?: readonly string[];
  activity?: string;
  agentState?: unknown;
  readonly memory: Memory;
  input?: ChatInput;
  /** The prompt's files, where no history keeps them for an edit. */
  files?: readonly FileAttachment[];
  /** What the `context` option gave when the turn began. */
  context?: unknown;
  /** This client began it, and not another tab or an earlier page. */
  isOwn?: boolean;
  /** A message of the client's own, which is in no transcript. */
  isHidden?: boolean;
  posted?: StoredTurn['posted'];
}

/** What passed between the user and people outlasts any edit. */
export function involvesPeople({ posted, prompt }: Turn): boolean {
  return !!(posted ?? prompt?.isForStaff);
}

export function createTurn(id: string, fields: Partial<Turn> = {}): Turn {
  return {
    id,
    prompt: null,
    replies: [],
    approvals: [],
    sources: [],
    memory: {},
    delivery: 'stored',
    outcome: null,
    ...fields,
  };
}

export function setPromptStatus(turn: Turn, status: Message['status'], error?: SunroomError): void {
  // The prompt of a regeneration was stored long ago, whatever becomes of this turn.
  if (!turn.prompt || turn.input?.type === 'regenerate' || turn.prompt.status === status) return;
  const { error: _previous, uploadProgress: _sent, ...prompt } = turn.prompt;
  turn.prompt = error ? { ...prompt, status, error } : { ...prompt, status };
}

export function markForStaff(turn: Turn): void {
  if (turn.prompt && !turn.prompt.isForStaff) turn.prompt = { ...turn.prompt, isForStaff: true };
}
