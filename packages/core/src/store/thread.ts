import type { SunroomError } from '../errors.js';
import type { PeopleState } from '../people.js';
import type { ConversationState } from '../transport/host.js';
import type { Memory } from '../transport/transport.js';
import type { ReplyMessage } from './reply-message.js';
import { isSameRecord, shareList } from './sharing.js';
import type { Turn } from './turn.js';
import type { Conversation, Message, PendingDirective, Progress } from '../types.js';

/** A turn, with the conversation that it is in. */
export interface ThreadTurn {
  thread: Thread;
  turn: Turn;
}

const NO_PEOPLE: PeopleState = { version: 0, handledBy: 'agent', staff: null, posted: 0, read: 0 };

/** A conversation's working state. Change it, then call `changed()`; `view()` is the public side. */
export class Thread implements ConversationState {
  id: string;
  title: string | null = null;
  updatedAt = new Date().toISOString();
  /** `updatedAt` as a number, to sort by. */
  updatedAtMs = Date.now();
  turns: Turn[] = [];
  hasOlderMessages = false;
  directive: PendingDirective | null = null;
  progress: Progress | null = null;
  people = NO_PEOPLE;
  isStaffTyping = false;
  draft = '';
  visibility: ConversationState['visibility'] = 'visible';
  absence?: SunroomError;
  sync: ConversationState['sync'];
  /** Approvals that were answered here, which an older page may still list. */
  readonly answeredApprovals = new Set<string>();
  readonly memory: Memory = {};

  readonly #onChange: (thread: Thread) => void;
  #view?: Conversation;
  /** Never handed out, so it cannot be frozen, and is always quick to copy. */
  #messages: Message[] = [];
  #growing?: { reply: ReplyMessage; index: number };
  #staleness: 'none' | 'growing' | 'all' = 'all';

  constructor(id: string, sync: Thread['sync'], onChange: (thread: Thread) => void) {
    this.id = id;
    this.sync = sync;
    this.#onChange = onChange;
  }

  get openTurns(): Turn[] {
    return this.turns.filter((turn) => !turn.outcome);
  }

  turn(id: string): Turn | undefined {
    return this.turns.findLast((turn) => turn.id === id);
  }

  turnWith(messageId: string): Turn | undefined {
    return this.turns.findLast(
      ({ prompt, replies }) =>
        prompt?.id === messageId || replies.some(({ message }) => message.id === messageId),
    );
  }

  changed(): void {
    this.#staleness = 'all';
    this.#onChange(this);
  }

  /** The hot path: only this reply's text changed, so the view needs no rebuild. */
  grew(reply: ReplyMessage): void {
    if (this.#growing?.reply !== reply) {
      this.#growing = { reply, index: -1 };
      this.#staleness = 'all';
    } else if (this.#staleness === 'none') {
      this.#staleness = 'growing';
    }
    this.#onChange(this);
  }

  view(): Conversation {
    const growing = this.#growing;
    if (!this.#view || this.#staleness === 'all') {
      this.#view = this.#rebuild();
    } else if (growing && this.#staleness === 'growing') {
      this.#messages[growing.index] = growing.reply.message;
      this.#view = { ...this.#view, messages: this.#messages.slice() };
    }
    this.#staleness = 'none';
    return this.#view;
  }

  #rebuild(): Conversation {
    const previous = this.#view;
    const { handledBy, staff, posted, read } = this.people;
    const messages: Message[] = [];
    const unreadIds: string[] = [];
    for (const turn of this.turns) {
      if (turn.prompt && !turn.isHidden) messages.push(turn.prompt);
      for (const reply of turn.replies) {
        if (reply === this.#growing?.reply) this.#growing.index = messages.length;
        messages.push(reply.message);
        if ((turn.posted?.postNumber ?? 0) > read) unreadIds.push(reply.message.id);
      }
    }
    this.#messages = messages;
    const { openTurns } = this;
    const newest = this.turns.at(-1);
    const hasGoneWrong = newest?.outcome && newest.outcome.status !== 'complete';
    const next: Conversation = {
      id: this.id,
      title: this.title,
      updatedAt: this.updatedAt,
      messages: shareList(previous?.messages, messages.slice()),
      hasOlderMessages: this.hasOlderMessages,
      isReplying: openTurns.length > 0,
      pendingApprovals: shareList(
        previous?.pendingApprovals,
        this.turns.flatMap((turn) => turn.approvals),
      ),
      pendingDirective: this.directive,
      agentState: this.turns.findLast((turn) => turn.agentState !== undefined)?.agentState,
      progress: this.progress,
      activity: openTurns[0]?.activity || null,
      suggestions: shareList(previous?.suggestions, (!hasGoneWrong && newest?.suggestions) || []),
      handledBy,
      staff,
      isStaffTyping: this.isStaffTyping,
      unreadCount: posted - read,
      unreadMessageIds: shareList(previous?.unreadMessageIds, unreadIds),
    };
    return previous && isSameRecord(previous, next) ? previous : next;
  }
}
