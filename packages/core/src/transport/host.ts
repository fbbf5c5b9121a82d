import type { SunroomError } from '../errors.js';
import type { PageTools } from '../page-tool.js';
import type { PeopleState } from '../people.js';
import type { Approval, Message } from '../types.js';
import type { DeliveryState, Outcome, TransportEvent } from './events.js';
import type { ChatInput } from './transport.js';

/** A user's message and all that answers it, as it stands now. */
export interface TurnState {
  readonly id: string;
  /** Null where the agent spoke unasked. */
  readonly prompt: Message | null;
  readonly replies: readonly { readonly message: Message }[];
  readonly approvals: readonly Approval[];
  readonly delivery: DeliveryState;
  /** Null while the turn is open. */
  readonly outcome: Outcome | null;
  /** What this client sent to start the turn, until it is complete. */
  readonly input?: ChatInput;
}

/** A conversation as it stands now. The object stays the same when its `id` changes. */
export interface ConversationState {
  readonly id: string;
  readonly title: string | null;
  readonly updatedAt: string;
  readonly turns: readonly TurnState[];
  readonly openTurns: readonly TurnState[];
  readonly hasOlderMessages: boolean;
  readonly people: PeopleState;
  /** `hidden` is kept until its owner signs in again. */
  readonly visibility: 'visible' | 'hidden' | 'gone';
  /** Why it is not visible. */
  readonly absence?: SunroomError;
  /** `local` is not in the history; `stale` may have messages there that are not here. */
  readonly sync: 'local' | 'stale' | 'current';
  turn(id: string): TurnState | undefined;
  turnWith(messageId: string): TurnState | undefined;
}

/** What a transport with news of its own gets. It can read the chat, and change it only by events. */
export interface TransportHost {
  /** Takes effect before it returns. */
  emit(event: TransportEvent): void;
  /** Subscribers hear of all that `work` emits at once, as it ends. */
  batch(work: () => void): void;
  /** Undefined for one that is not visible. */
  conversation(id: string): ConversationState | undefined;
  conversations(): readonly ConversationState[];
  activeConversation(): ConversationState | null;
  /** The user whose conversations are shown, or else the one whose are hidden. */
  ownerId(): string | undefined;
  /** The `userKey` option as it is now. Throws if the app's function does. */
  userKey(): string | null;
  readonly tools: PageTools;
}

/** Whether the turn replaces messages that are in the history. */
export function rewritesHistory({ input }: TurnState): boolean {
  return input?.type === 'regenerate' || (input?.type === 'message' && !!input.replaces);
}
