import { SunroomError, userChanged } from '../errors.js';
import { Thread } from './thread.js';

/** What a user had when their session ended by itself. */
interface Hidden {
  userId: string | undefined;
  active: Thread | null;
  newDraft: string;
}

/** Every conversation that the client knows, which is active, and whose they are. */
export class Threads {
  /** Whose conversations are shown. Undefined for a visitor. */
  ownerId?: string;
  active: Thread | null = null;
  epoch = 0;
  #visible: Thread[] = [];
  #isSorted = true;
  /** Also by every id that a conversation had before. */
  readonly #byId = new Map<string, Thread>();
  readonly #onChange: (thread?: Thread) => void;
  readonly #onGone: (reason: SunroomError) => void;
  /** The draft while no conversation is active. */
  #newDraft = '';
  #hidden: Hidden | null = null;

  constructor(onChange: (thread?: Thread) => void, onGone: (reason: SunroomError) => void) {
    this.#onChange = onChange;
    this.#onGone = onGone;
  }

  /** Newest first. It is sorted when it is read, so that a page of changes costs one sort. */
  get visible(): readonly Thread[] {
    if (!this.#isSorted) this.#visible.sort((left, right) => right.updatedAtMs - left.updatedAtMs);
    this.#isSorted = true;
    return this.#visible;
  }

  get draft(): string {
    return this.active?.draft ?? this.#newDraft;
  }

  get hiddenUserId(): string | undefined {
    return this.#hidden?.userId;
  }

  setDraft(text: string): void {
    if (this.active) this.active.draft = text;
    else this.#newDraft = text;
    this.#onChange();
  }

  find(id: string): Thread | undefined {
    const thread = this.#byId.get(id);
    return thread?.visibility === 'visible' ? thread : undefined;
  }

  require(id: string): Thread {
    const thread = this.find(id);
    if (!thread) throw new SunroomError('not_found', 'No loaded conversation has that id.');
    return thread;
  }

  /** The conversation of that id, which so far only the server may know. */
  obtain(id: string): Thread {
    const thread = this.#byId.get(id) ?? this.add(id, 'stale');
    if (thread.visibility === 'visible') return thread;
    throw new SunroomError('auth_required', 'The session has ended. Sign in again first.');
  }

  add(id: string, sync: Thread['sync']): Thread {
    const thread = new Thread(id, sync, this.#onChange);
    this.#byId.set(id, thread);
    this.#visible.unshift(thread);
    this.#onChange();
    return thread;
  }

  describe(thread: Thread, news: { title?: string | null; updatedAt?: string | null }): void {
    thread.title = news.title ?? thread.title;
    this.touch(thread, news.updatedAt ?? thread.updatedAt);
  }

  touch(thread: Thread, updatedAt = new Date().toISOString()): void {
    thread.updatedAt = updatedAt;
    thread.updatedAtMs = Date.parse(updatedAt);
    this.#isSorted = false;
    thread.changed();
  }

  /** Lets another id reach the conversation. */
  alias(thread: Thread, id: string): void {
    this.#byId.set(id, thread);
  }

  activate(thread: Thread | null): void {
    this.active = thread;
    this.#onChange();
  }

  /** Activates a conversation that takes the place of the blank one, draft and all. */
  activateWithDraft(thread: Thread): void {
    if (!this.active) {
      thread.draft ||= this.#newDraft;
      this.#newDraft = '';
    }
    this.activate(thread);
  }

  remove(thread: Thread): void {
    thread.visibility = 'gone';
    thread.absence = new SunroomError('not_found', 'The conversation is gone.');
    for (const [id, known] of this.#byId) if (known === thread) this.#byId.delete(id);
    this.#visible = this.#visible.filter((other) => other !== thread);
    this.activate(this.active === thread ? null : this.active);
    this.#onGone(thread.absence);
  }

  /** Hides all that is shown, until `confirmOwner()` or `deleteHidden()`. */
  hideAll(reason: SunroomError): void {
    this.#hidden = { userId: this.ownerId, active: this.active, newDraft: this.#newDraft };
    this.ownerId = undefined;
    for (const thread of this.visible) {
      // The end of the typing would not reach a hidden conversation.
      thread.isStaffTyping = false;
      thread.changed();
      thread.visibility = 'hidden';
      thread.absence = reason;
    }
    this.#visible = [];
    this.#newDraft = '';
    this.epoch += 1;
    this.activate(null);
  }

  /** What was hidden for them returns, beside what they wrote as a visitor meanwhile. */
  confirmOwner(userId: string): void {
    this.ownerId = userId;
    if (!this.#hidden) return;
    if (this.#hidden.userId !== userId) return this.deleteHidden(userChanged());
    for (const thread of this.#byId.values()) {
      if (thread.visibility !== 'hidden') continue;
      thread.visibility = 'visible';
      thread.absence = undefined;
      this.#visible.push(thread);
    }
    const { active, newDraft } = this.#hidden;
    this.#hidden = null;
    this.#newDraft ||= newDraft;
    this.#isSorted = false;
    if (active && !this.active) this.activateWithDraft(active);
    this.#onChange();
  }

  deleteHidden(reason: SunroomError): void {
    for (const [id, thread] of this.#byId) {
      if (thread.visibility === 'visible') continue;
      thread.visibility = 'gone';
      thread.absence = reason;
      this.#byId.delete(id);
    }
    this.#hidden = null;
    this.#onGone(reason);
  }
}
