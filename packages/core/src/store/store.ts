import { EventEmitter } from 'eventemitter3';
import { SunroomError } from '../errors.js';
import type { Logger } from '../options.js';
import { isSameRecord, shareList } from './sharing.js';
import { Threads } from './threads.js';
import type { Thread } from './thread.js';
import type { AuthState, ClientEvents, ConnectionState, Message, Snapshot } from '../types.js';

type Status = Pick<Snapshot, 'connection' | 'auth' | 'signInOptions' | 'abilities'>;
type EventName = keyof ClientEvents;
type Handler<Name extends EventName> = (payload: ClientEvents[Name]) => unknown;

/**
 * Turns the client's state into snapshots and events. Listeners run only between changes: at the
 * end of a batch, or else in a microtask, so none sees a half-made state.
 */
export class Store {
  readonly threads: Threads;
  readonly #emitter = new EventEmitter<string>();
  readonly #logger?: Logger;
  /** As it is for a transport that has only `send`. */
  readonly #status: { -readonly [Key in keyof Status]: Status[Key] } = {
    connection: { status: 'idle' },
    auth: { status: 'anonymous', user: null },
    signInOptions: { authType: 'passwordless', channels: [], visitors: true },
    abilities: { history: false, edit: true, keepFiles: true, signIn: false },
  };
  #snapshot?: Snapshot;
  #published?: Snapshot;
  #isStale = true;
  #events: [EventName, unknown][] = [];
  #changedThreads: Thread[] = [];
  readonly #publishedMessages = new WeakMap<Thread, readonly Message[]>();
  #depth = 0;
  #hasNews = false;

  /** `onGone` is called when conversations have been deleted. */
  constructor(logger: Logger | undefined, onGone: (reason: SunroomError) => void) {
    this.#logger = logger;
    this.threads = new Threads((thread) => this.#changed(thread), onGone);
    this.#published = this.getSnapshot();
  }

  get auth(): AuthState {
    return this.#status.auth;
  }

  get signInOptions(): Status['signInOptions'] {
    return this.#status.signInOptions;
  }

  get abilities(): Status['abilities'] {
    return this.#status.abilities;
  }

  set<Key extends 'signInOptions' | 'abilities'>(key: Key, value: Status[Key]): void {
    if (JSON.stringify(value) === JSON.stringify(this.#status[key])) return;
    this.#status[key] = value;
    this.#changed();
  }

  setAuth(auth: AuthState): void {
    if (isSameRecord(this.#status.auth, auth)) return;
    this.#status.auth = auth;
    this.#logger?.debug?.(`sunroom: auth is ${auth.status}`);
    this.#changed();
    this.emit('authChanged', auth);
  }

  setConnection({ status, error }: ConnectionState): void {
    const { connection } = this.#status;
    if (connection.status === status && connection.error?.code === error?.code) return;
    this.#status.connection = error ? { status, error } : { status };
    this.#logger?.debug?.(`sunroom: connection is ${status}`);
    this.#changed();
  }

  getSnapshot(): Snapshot {
    const previous = this.#snapshot;
    if (previous && !this.#isStale) return previous;
    this.#isStale = false;
    const { threads } = this;
    const status = this.#status;
    let unreadCount = 0;
    const views = threads.visible.map((thread) => {
      const view = thread.view();
      unreadCount += view.unreadCount;
      return view;
    });
    const next: Snapshot = {
      // Not by a spread, which is several times slower, and this runs for every delta.
      connection: status.connection,
      auth: status.auth,
      signInOptions: status.signInOptions,
      abilities: status.abilities,
      activeConversationId: threads.active?.id ?? null,
      conversations: shareList(previous?.conversations, views),
      unreadCount,
      draft: threads.draft,
      ownerEpoch: threads.epoch,
    };
    return (this.#snapshot = previous && isSameRecord(previous, next) ? previous : next);
  }

  on<Name extends EventName>(name: Name, handler: Handler<Name>): () => void {
    this.#emitter.on(name, handler);
    return () => this.off(name, handler);
  }

  off<Name extends EventName>(name: Name, handler: Handler<Name>): void {
    this.#emitter.off(name, handler);
  }

  emit<Name extends EventName>(name: Name, payload: ClientEvents[Name]): void {
    if (this.#emitter.listenerCount(name) === 0) return;
    this.#events.push([name, payload]);
    this.#announce();
  }

  report(error: SunroomError): void {
    this.#logger?.warn?.(`sunroom: ${error.code}`);
    this.emit('error', error);
  }

  /** Runs the app's own code, so that a failure in it harms nothing else. */
  guard(name: string, callback: () => unknown): void {
    try {
      const result = callback();
      if (result instanceof Promise) result.catch((cause) => this.#listenerFailed(name, cause));
    } catch (cause) {
      this.#listenerFailed(name, cause);
    }
  }

  batch<Result>(work: () => Result): Result {
    this.#depth += 1;
    try {
      return work();
    } finally {
      // Listeners run inside the batch, so that what they change is published after they return.
      while (this.#depth === 1 && this.#hasNews) this.#publish();
      this.#depth -= 1;
    }
  }

  #listenerFailed(name: string, cause: unknown): void {
    // Reporting an error listener's failure to itself would never end.
    if (name === 'error') return this.#logger?.warn?.('sunroom: an error listener threw');
    this.report(
      new SunroomError('listener_failed', `The app's ${name} callback threw.`, { cause }),
    );
  }

  #changed(thread?: Thread): void {
    this.#isStale = true;
    if (thread && this.#changedThreads.at(-1) !== thread) this.#changedThreads.push(thread);
    this.#announce();
  }

  #announce(): void {
    if (!this.#hasNews && this.#depth === 0) queueMicrotask(() => this.batch(() => undefined));
    this.#hasNews = true;
  }

  #publish(): void {
    const events = this.#events;
    const threads = this.#changedThreads;
    this.#events = [];
    this.#changedThreads = [];
    this.#hasNews = false;

    const snapshot = this.getSnapshot();
    if (snapshot !== this.#published) this.#deliver('snapshot', (this.#published = snapshot));
    if (this.#emitter.listenerCount('messagesUpdated') > 0) {
      for (const thread of threads) this.#publishMessages(thread);
    }
    for (const [name, payload] of events) this.#deliver(name, payload);
  }

  #publishMessages(thread: Thread): void {
    const { messages } = thread.view();
    if (thread.visibility !== 'visible' || this.#publishedMessages.get(thread) === messages) return;
    this.#publishedMessages.set(thread, messages);
    this.#deliver('messagesUpdated', { conversationId: thread.id, messages });
  }

  #deliver(name: EventName, payload: unknown): void {
    for (const listener of this.#emitter.listeners(name)) this.guard(name, () => listener(payload));
  }
}
