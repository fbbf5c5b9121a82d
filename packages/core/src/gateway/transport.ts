import { destroyed } from '../errors.js';
import type { ServerFrame } from '../protocol/server-frames.js';
import type { ChatEvent } from '../transport/events.js';
import type { TransportHost } from '../transport/host.js';
import type { ChatConnection, ChatRequest, ChatTransport } from '../transport/transport.js';
import { Auth } from './auth/auth.js';
import type { AuthListener } from './auth/machine.js';
import { SignIn } from './auth/sign-in.js';
import { Connection } from './connection/connection.js';
import type { Link } from './connection/link.js';
import type { SentRequest } from './connection/requests.js';
import { Delivery } from './delivery.js';
import { History } from './history.js';
import { Inbox } from './inbox.js';
import { Outbox, type Gate } from './outbox.js';
import { PageCalls } from './page-calls.js';
import { watchPage, type PageChange } from './page.js';
import { isWithPeople, People } from './people.js';
import { Registration } from './registration.js';
import type { Settings } from './settings.js';

/** The transport to a gateway, or to a base server: its parts, wired together. */
export class GatewayTransport implements ChatTransport {
  readonly history: History;
  readonly people: People;
  readonly signIn: SignIn;
  readonly connection: ChatConnection;
  readonly #host: TransportHost;
  readonly #socket: Connection;
  readonly #auth: Auth;
  readonly #outbox: Outbox;
  readonly #registration: Registration;
  readonly #delivery: Delivery;
  readonly #inbox: Inbox;
  readonly #pageCalls: PageCalls;
  readonly #lifetime = new AbortController();

  constructor(settings: Settings, host: TransportHost) {
    this.#host = host;
    const connection = (this.#socket = this.#createConnection(settings));
    const auth = (this.#auth = this.#createAuth(settings));
    const outbox = (this.#outbox = this.#createOutbox(settings));
    const parts = { settings, host, connection, auth, outbox, lifetime: this.#lifetime.signal };
    this.#registration = new Registration(parts);
    this.#pageCalls = new PageCalls(parts);
    this.#delivery = new Delivery(parts, this.#registration, this.#pageCalls, (...written) =>
      this.#inbox.expect(...written),
    );
    this.history = new History(parts, this.#registration, this.#delivery);
    this.#inbox = new Inbox(host, this.history, this.#registration, settings.timeouts.replyMs);
    this.people = new People(parts);
    this.signIn = new SignIn(settings, auth, connection);
    this.connection = {
      get isReady() {
        return !!auth.ownersLink;
      },
      start: () => this.#start(settings),
      reconnect: () => connection.retry(),
      cancel: (conversationId, turnId) => {
        const conversation = host.conversation(conversationId);
        if (conversation) this.#delivery.cancel(conversation, turnId);
      },
      supports: (capability) => connection.supports(capability),
      destroy: () => this.#destroy(),
    };
  }

  send(request: ChatRequest, emit: (event: ChatEvent) => void): Promise<void> {
    return this.#delivery.send(request, emit);
  }

  /** Every frame of an open link comes here, before the request that it answers is settled. */
  #receive(frame: ServerFrame, link: Link, sent?: SentRequest): void {
    if (frame.type.startsWith('auth.')) this.#auth.receive(frame, sent);
    else if (frame.type === 'chat.message.posted' || frame.type === 'staff.typing')
      this.people.receive(frame);
    else this.#inbox.receive(frame, link, sent);
    this.#pageCalls.receive(frame);
  }

  #start({ appState }: Settings): void {
    const userKey = this.#host.userKey();
    watchPage(
      (change) => this.#host.batch(() => this.#pageChanged(change)),
      this.#lifetime.signal,
      appState,
    );
    this.#pageCalls.start();
    this.#auth.start(userKey);
  }

  #destroy(): void {
    const error = destroyed();
    this.#pageCalls.leave();
    // Before the rest, so that a sign-in in flight is not abandoned along with its stored credential.
    this.#socket.close(error);
    this.#lifetime.abort(error);
    this.#outbox.failWhere(() => true, error);
  }

  #pageChanged(change: PageChange): void {
    this.#auth.pageChanged(change);
    if (change !== 'stored' && change !== 'hidden') this.#socket.wake();
  }

  #createConnection(settings: Settings): Connection {
    const host = this.#host;
    return new Connection(settings, host, {
      isNeeded: () =>
        this.#auth.needsConnection ||
        this.#outbox.hasWork ||
        host.conversations().some((one) => one.openTurns.length > 0 || isWithPeople(one)),
      beforeConnect: () => this.#auth.beforeConnect(),
      sessionOffer: () => this.#auth.sessionOffer,
      onOpen: (greeting) => {
        const history = this.#socket.supports('history');
        const keepFiles = this.#socket.supports('files');
        host.emit({
          type: 'abilities',
          abilities: { history, edit: history, keepFiles, signIn: true },
        });
        this.#auth.opened(greeting);
      },
      onFrame: (frame, link, sent) => this.#receive(frame, link, sent),
      onLost: (link) => this.#inbox.lose(link),
      onRefused: (error) => this.#auth.refused(error),
    });
  }

  #createAuth(settings: Settings): Auth {
    const listener: AuthListener = {
      onReady: (activeConversationId) => {
        this.#host.emit({ type: 'ready', activeConversationId });
        this.#registration.resumed(activeConversationId);
        if (this.#socket.supports('history')) this.history.catchUp();
        this.people.catchUp();
        this.#outbox.wake();
      },
      onHidden: (reason) => {
        this.#pageCalls.stopEnded();
        this.#outbox.pauseUploads();
        this.#outbox.failWhere(
          (conversation) =>
            conversation ? conversation.visibility === 'gone' : !this.#auth.ownersLink,
          reason,
        );
      },
      onFailed: (error) => this.#outbox.failWaiting(error),
    };
    const lifetime = this.#lifetime.signal;
    return new Auth({ settings, host: this.#host, connection: this.#socket, listener, lifetime });
  }

  #createOutbox({ timeouts }: Settings): Outbox {
    const gate: Gate = {
      prepare: () => this.#auth.prepare(),
      link: () => {
        this.#auth.checkUser();
        return this.#auth.link;
      },
      onTokenExpired: () => this.#auth.tokenExpired(),
    };
    return new Outbox(gate, timeouts.offlineMs);
  }
}
