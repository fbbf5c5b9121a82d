import { destroyed, SunroomError, userChanged } from '../errors.js';
import { checkRule, DEFAULT_OFFLINE_MS } from '../option-rules.js';
import type { ClientOptions } from '../options.js';
import { Replies } from '../store/replies.js';
import { Store } from '../store/store.js';
import type { ChatTransport } from '../transport/transport.js';
import type { ChatContext, SignInDirectives } from './chat-context.js';
import { Conversations } from './conversations.js';
import { Messages } from './messages.js';
import { transportRule, type ChatClientOptions } from './options.js';
import { PageToolRegistry } from './page-tools.js';
import type { People } from './people.js';
import { Turns } from './turns.js';

/** A transport, with the parts of the client that only `hostedTransport` brings. */
interface Attached {
  transport: ChatTransport;
  people?: People;
  directives?: SignInDirectives;
}

export type Attach = (engine: Engine) => Attached;

/** The client's parts, wired together, and its life from `start()` to `destroy()`. */
export class Engine implements ChatContext {
  readonly store: Store;
  readonly replies: Replies;
  readonly transport: ChatTransport;
  readonly people?: People;
  readonly directives?: SignInDirectives;
  readonly offlineMs: number;
  readonly readContext: ChatContext['readContext'];
  readonly locales: { own?: string; fallback?: string } = {};
  readonly tools = new PageToolRegistry();
  readonly conversations = new Conversations(this);
  readonly turns = new Turns(this, this.conversations);
  readonly messages = new Messages(this, this.conversations, this.turns);
  #userKey: ClientOptions['userKey'];
  /** The key that the conversations are for, where no `signIn` keeps track of that. */
  #shownKey: string | null = null;
  #life: 'made' | 'started' | 'destroyed' = 'made';

  constructor(options: ChatClientOptions) {
    const { transport, context, userKey, logger, timeouts } = options;
    this.locales.own = options.locale;
    for (const [name, tool] of Object.entries(options.tools ?? {})) this.tools.register(name, tool);
    this.offlineMs = timeouts?.offlineMs ?? DEFAULT_OFFLINE_MS;
    this.readContext = context;
    this.#userKey = userKey;
    this.store = new Store(logger, (reason) => this.turns.abort('gone', reason));
    this.replies = new Replies(this.store, (target) => this.directives?.signInRequested(target));
    // In a batch, so that the first snapshot is no news to whoever subscribes next.
    const attached = this.store.batch(() => this.#attach(transport));
    this.transport = attached.transport;
    this.people = attached.people;
    this.directives = attached.directives;
  }

  get locale(): string | undefined {
    return this.locales.own ?? this.locales.fallback;
  }

  get isDestroyed(): boolean {
    return this.#life === 'destroyed';
  }

  start(): void {
    if (this.#life !== 'made') return;
    const { connection, signIn } = this.transport;
    if (!signIn) this.#shownKey = this.readUserKey();
    // Before the transport starts, which may call back. If that fails, the next command tries again.
    this.#life = 'started';
    try {
      if (connection) connection.start();
      else this.store.setConnection({ status: 'open' });
    } catch (error) {
      this.#life = 'made';
      throw error;
    }
  }

  /** Comes before every command, so that it is run for the right user. */
  admit(isUsersAction: boolean): void {
    if (this.isDestroyed) throw destroyed();
    this.start();
    this.#checkUser(isUsersAction);
  }

  setUserKey(key: ClientOptions['userKey']): void {
    this.#userKey = key;
    if (this.#life === 'started') this.#checkUser(false);
  }

  readUserKey(): string | null {
    try {
      const key = typeof this.#userKey === 'function' ? this.#userKey() : this.#userKey;
      return key == null || key === '' ? null : String(key);
    } catch (cause) {
      throw new SunroomError('provider_failed', '"userKey" threw.', { cause });
    }
  }

  /** Deletes all that is shown. */
  clear(reason = new SunroomError('signed_out', 'The user has signed out.')): void {
    this.store.threads.hideAll(reason);
    this.store.threads.deleteHidden(reason);
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.#life = 'destroyed';
    this.store.batch(() => {
      this.transport.connection?.destroy();
      this.turns.abort('all', destroyed());
      this.store.setConnection({ status: 'closed' });
    });
  }

  #checkUser(isActive: boolean): void {
    if (this.transport.signIn) return this.transport.signIn.checkUser(isActive);
    const previous = this.#shownKey;
    this.#shownKey = this.readUserKey();
    // A first key may be that of the visitor.
    if (previous !== null && previous !== this.#shownKey) this.clear(userChanged());
  }

  #attach(given: ChatClientOptions['transport']): Attached {
    const attached = 'send' in given ? { transport: given } : (given.attach as Attach)(this);
    checkRule('transport', transportRule, attached.transport);
    const { history, signIn, connection } = attached.transport;
    // A transport with a connection says what it can do once it knows its server.
    const isKnown = !connection;
    this.store.set('abilities', {
      history: isKnown && !!history,
      edit: isKnown,
      keepFiles: isKnown,
      signIn: !!signIn,
    });
    return attached;
  }
}
