import type { CreateOptions } from '../client-api.js';
import { checkArgument, SunroomError } from '../errors.js';
import { randomId } from '../ids.js';
import type { Thread } from '../store/thread.js';
import type { ChatHistory } from '../transport/transport.js';
import type { Conversation } from '../types.js';
import { checkId } from './arguments.js';
import type { ChatContext } from './chat-context.js';

export function unsupported(what: string): SunroomError {
  return new SunroomError('unsupported', `This client's transport has no ${what}.`);
}

/** The commands on whole conversations. With no history, they change only what is in memory. */
export class Conversations {
  readonly #context: ChatContext;
  readonly #unannounced = new WeakSet<Thread>();
  #hasChosen = false;

  constructor(context: ChatContext) {
    this.#context = context;
  }

  begin(title: string | undefined, isActive: boolean, id = randomId()): Thread {
    checkArgument(typeof (title ?? '') === 'string', '"title" must be a string.');
    const { threads } = this.#context.store;
    const thread = threads.obtain(id);
    thread.sync = 'local';
    thread.title = title ?? null;
    this.#unannounced.add(thread);
    if (isActive) threads.activateWithDraft(thread);
    return thread;
  }

  async create(title?: string, { id, waitForMessage }: CreateOptions = {}): Promise<string> {
    const { threads } = this.#context.store;
    if (id !== undefined && threads.find(checkId(id))) {
      this.activate(threads.require(id));
      return id;
    }
    const thread = this.begin(title, true, id);
    if (!waitForMessage) await this.#history?.create(thread.id);
    if (thread.absence) throw thread.absence;
    this.announce(thread);
    return thread.id;
  }

  /** The conversation has the id that it will be known by. */
  announce(thread: Thread): void {
    if (this.#unannounced.delete(thread)) {
      this.#context.store.emit('conversationCreated', {
        conversationId: thread.id,
        title: thread.title,
      });
    }
    this.#history?.noteActive();
  }

  activate(thread: Thread | null): void {
    this.#hasChosen = true;
    this.#context.store.threads.activate(thread);
    this.#history?.noteActive();
    if (thread?.sync === 'stale') this.#history?.refresh(thread.id);
  }

  /** Returns to the conversation of a resumed session, unless the user has moved on. */
  resume(activeId: string | null | undefined): void {
    const { threads } = this.#context.store;
    if (activeId && !threads.active && !this.#hasChosen)
      threads.activateWithDraft(threads.obtain(activeId));
  }

  async list(): Promise<readonly Conversation[]> {
    await this.#history?.list();
    return this.#context.store.getSnapshot().conversations;
  }

  async load(id: string, limit?: number): Promise<Conversation> {
    await this.#history?.load(id, limit);
    return this.#context.store.threads.require(id).view();
  }

  async loadOlder(id: string, limit?: number): Promise<Conversation> {
    const thread = this.#context.store.threads.require(id);
    await this.#history?.loadOlder(id, limit);
    return thread.view();
  }

  async rename(id: string, title: string): Promise<void> {
    const { threads } = this.#context.store;
    if (this.#history) await this.#history.rename(id, title);
    const thread = this.#history ? threads.find(id) : threads.require(id);
    if (thread) threads.describe(thread, { title });
  }

  async delete(id: string): Promise<void> {
    const { threads } = this.#context.store;
    if (this.#history) await this.#history.delete(id);
    const thread = this.#history ? threads.find(id) : threads.require(id);
    if (thread) threads.remove(thread);
  }

  get #history(): ChatHistory | undefined {
    return this.#context.transport.history;
  }
}
