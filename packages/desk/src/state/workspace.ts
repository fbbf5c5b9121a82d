import type { ListRow, Session } from '../wire/answers.js';
import type { Call } from '../wire/call.js';
import { OpenConversation } from './open-conversation.js';
import { Outbox, type Outgoing, type WritingKind } from './outbox.js';

const STREAMING_READ_MS = 1000;

export interface List {
  rows: readonly ListRow[];
  hasMore: boolean;
}

export interface Draft {
  kind: WritingKind;
  /** Kept apart, so that no switch of `kind` can turn a note into a reply. */
  reply: string;
  note: string;
}

export interface WorkspaceHost {
  call: Call;
  onChange(): void;
  /** There is something else to read, so the wait for news should end. */
  readNow(): void;
}

const BLANK_DRAFT: Draft = { kind: 'reply', reply: '', note: '' };

/** All that belongs to one signed-in member of staff. It is only ever in memory. */
export class Workspace {
  people?: List;
  /** What the agent has. Undefined while that is not asked for. */
  agent?: List | 'loading';
  open?: OpenConversation;
  readonly outbox: Outbox;
  readonly #drafts = new Map<string, Draft>();
  #queuesMark = '';
  #clockOffsetMs = 0;

  constructor(
    public session: Session,
    private readonly host: WorkspaceHost,
  ) {
    this.outbox = new Outbox(host.call, host.onChange);
  }

  /** By the gateway's clock, so that a tablet with a wrong one shows the right waits. */
  get nowMs(): number {
    return Date.now() + this.#clockOffsetMs;
  }

  /** Whether closing the page would lose words. */
  get hasUnsent(): boolean {
    return (
      this.outbox.items.some(({ state }) => state.status !== 'stored') ||
      [...this.#drafts.values()].some(({ reply, note }) => (reply + note).trim() !== '')
    );
  }

  /** The conversations that have a draft or something unsent. */
  get unfinishedIds(): string[] {
    const unsent = this.outbox.items.filter(({ state }) => state.status !== 'stored');
    const drafted = [...this.#drafts].filter(([, { reply, note }]) => (reply + note).trim());
    return [...new Set([...unsent.map((one) => one.conversationId), ...drafted.map(([id]) => id)])];
  }

  isMine({ staff }: Pick<ListRow, 'staff'>): boolean {
    return staff?.id === this.session.staff.id;
  }

  select(conversationId: string | undefined): void {
    if (conversationId === this.open?.id) return;
    const { call, onChange, readNow } = this.host;
    this.open?.close();
    this.open = conversationId ? new OpenConversation(conversationId, call, onChange) : undefined;
    onChange();
    readNow();
  }

  showAgentList(isShown: boolean): void {
    this.agent = isShown ? 'loading' : undefined;
    this.host.onChange();
    this.host.readNow();
  }

  draftOf(conversationId: string): Draft {
    return this.#drafts.get(conversationId) ?? BLANK_DRAFT;
  }

  setDraft(conversationId: string, change: Partial<Draft>): void {
    this.#drafts.set(conversationId, { ...this.draftOf(conversationId), ...change });
    this.host.onChange();
  }

  send(conversationId: string, kind: WritingKind): void {
    const text = this.draftOf(conversationId)[kind].trim();
    if (!text) return;
    this.outbox.add({ conversationId, kind, text });
    this.setDraft(conversationId, { [kind]: '' });
  }

  /** Puts what failed back into the draft, after whatever is there. */
  edit(item: Outgoing): void {
    const { conversationId, kind, text } = item;
    const joined = [this.draftOf(conversationId)[kind], text].filter(Boolean).join('\n\n');
    this.setDraft(conversationId, { kind, [kind]: joined });
    this.outbox.remove([item]);
  }

  /** Waits for news, unless something is known to be unread, and then reads what has changed. */
  async catchUp(signal: AbortSignal, mayWait: boolean): Promise<void> {
    const { open } = this;
    const { call } = this.host;
    const isStreaming = open?.isStreaming;
    const longestWaitMs = isStreaming ? STREAMING_READ_MS : undefined;
    const watch = {
      conversationId: open?.id,
      seen: { queues: this.#queuesMark, conversation: open?.mark ?? null },
      waitMs: mayWait && this.agent !== 'loading' ? longestWaitMs : 0,
    };
    const marks = await call('watch', watch, signal);

    // What is stored by now is in whatever is read from here on.
    const stored = this.outbox.items.filter(({ state }) => state.status === 'stored');
    const isOpenStale = open && (isStreaming || marks.conversation !== open.mark);
    const reads = await Promise.allSettled([
      marks.queues !== this.#queuesMark && this.#readPeople(marks.queues, signal),
      this.agent && this.#readAgent(signal),
      isOpenStale && open.read(marks.conversation, signal),
    ]);
    for (const read of reads) if (read.status === 'rejected') throw read.reason;
    this.outbox.remove(stored.filter((item) => isOpenStale || item.conversationId !== open?.id));
  }

  destroy(): void {
    this.open?.close();
    this.#drafts.clear();
    this.outbox.remove(this.outbox.items);
    this.outbox.retryNow();
  }

  async #readPeople(mark: string, signal: AbortSignal): Promise<void> {
    const { nowMs, ...list } = await this.host.call('list', { having: 'people' }, signal);
    this.people = list;
    this.#queuesMark = mark;
    this.#clockOffsetMs = nowMs - Date.now();
    this.host.onChange();
  }

  async #readAgent(signal: AbortSignal): Promise<void> {
    this.agent = await this.host.call('list', { having: 'agent' }, signal);
    this.host.onChange();
  }
}
