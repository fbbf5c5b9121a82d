import { CAPABILITIES, decodeClientFrame, type Capability, type ClientFrame } from '@sunroom/core';
import { cancelTurn, receiveChat } from './chat.js';
import { refusalFrame, refusalResponse, type Fault, type FaultTarget } from './faults.js';
import { answerPiece } from './files.js';
import { createConversation, listConversations, useConversation } from './history.js';
import { answerConfig, answerExchange, answerSignOut } from './http.js';
import { receiveToolFrame } from './page-calls.js';
import * as people from './people.js';
import { stopAgent } from './reply-run.js';
import type { ReplyScript } from './script.js';
import { createSession, presentToken, sendCode, signOut, verifyCode } from './sign-in.js';
import { ServerState, type Peer, type ReceivedMessage, type SentCode } from './state.js';

export type { Fault };

const HTTP_TARGETS = new Map<string, FaultTarget>([
  ['/sdk/config', 'config'],
  ['/oauth/token', 'exchange'],
  ['/sdk/files', 'upload'],
]);

export interface TestServerOptions {
  /** Answers whatever has no queued reply. By default it is an echo. */
  reply?: ReplyScript;
  /** The code that is sent to every address. Default `123456`. */
  code?: string;
  /** Where codes can be sent. By default both. */
  channels?: readonly SentCode['channel'][];
  /** With false, only signed-in users may chat. */
  visitors?: boolean;
  /** Lets users ask for a person, by `client.handOff()`. */
  handOff?: boolean;
  /** By default all. With `[]` it is a base server. */
  extensions?: readonly Capability[];
  /** Default 3600. */
  tokenLifeSeconds?: number;
  /** Where the msw handlers listen. Default `http://sunroom.test`. */
  url?: string;
}

/** One socket, as its transport has it. */
export interface Wire {
  send(data: string): void;
  close(): void;
}

/** A scripted server in memory. `createTestClient` and `sunroomHandlers` connect clients to it. */
export class TestServer {
  readonly url: string;
  readonly #state: ServerState;
  readonly #extensions: readonly Capability[];
  readonly #tokenLifeSeconds: number;
  readonly #faults: { target: FaultTarget; fault: Fault }[] = [];
  #isOnline = true;

  constructor(options: TestServerOptions = {}) {
    const { reply = ({ text }): string => `You said: ${text}`, code = '123456' } = options;
    this.url = options.url ?? 'http://sunroom.test';
    const { channels = ['email', 'sms'], visitors = true } = options;
    this.#state = new ServerState(reply, code, {
      channels: [...channels],
      visitors,
      ...(options.handOff && { hand_off: true }),
    });
    this.#extensions = options.extensions ?? CAPABILITIES;
    this.#tokenLifeSeconds = options.tokenLifeSeconds ?? 3600;
  }

  /** Every frame that has arrived. */
  get frames(): readonly ClientFrame[] {
    return this.#state.frames;
  }

  /** Every message that was stored, with who sent it. */
  get messages(): readonly ReceivedMessage[] {
    return this.#state.messages;
  }

  get codes(): readonly SentCode[] {
    return this.#state.codes;
  }

  get openSockets(): number {
    return this.#state.peers.size;
  }

  /** Scripts the answers to the next messages, one each. */
  queueReply(...scripts: ReplyScript[]): void {
    this.#state.queuedReplies.push(...scripts);
  }

  /** Posts a message with no prompt, as staff or a back end would. */
  postMessage(message: people.TestPost): { conversationId: string; messageId: string } {
    return people.postMessage(this.#state, message);
  }

  /** Puts a conversation in the queue, and stops its reply. */
  handOff(conversationId: string): void {
    const conversation = this.#state.require(conversationId);
    people.handOff(this.#state, conversation);
    stopAgent(this.#state, conversation);
  }

  /** Has a member of staff join, from the queue or unasked. */
  take(conversationId: string, { name }: { name: string }): void {
    const conversation = this.#state.require(conversationId);
    people.join(this.#state, conversation, name);
    stopAgent(this.#state, conversation);
  }

  showTyping(conversationId: string, isTyping = true): void {
    people.showTyping(this.#state, this.#state.require(conversationId), isTyping);
  }

  /** Tells the user that nobody came. `text` stands for the partner's own words. */
  sayNobodyCame(conversationId: string, text?: string): void {
    people.sayNobodyCame(this.#state, this.#state.require(conversationId), text);
  }

  handBack(conversationId: string): void {
    people.handBack(this.#state, this.#state.require(conversationId));
  }

  /** Makes the next frame of a type, or the next HTTP call, go wrong. By default it is refused. */
  failNext(target: FaultTarget, fault: Fault = {}): void {
    this.#faults.push({ target, fault });
  }

  /** Sends a frame, or any text, on every socket. */
  send(frame: object | string): void {
    const data = typeof frame === 'string' ? frame : JSON.stringify(frame);
    for (const peer of this.#state.peers) peer.send(data);
  }

  /** Closes every socket. Replies run on. */
  cut(): void {
    for (const peer of this.#state.peers) peer.close();
  }

  /** Every socket stays open, and passes nothing more. */
  goSilent(): void {
    for (const peer of this.#state.peers) peer.isSilent = true;
  }

  /** While offline, sockets and HTTP calls fail. */
  setOnline(isOnline: boolean): void {
    this.#isOnline = isOnline;
    if (!isOnline) this.cut();
  }

  /** Every access token runs out now, whatever the client's clock says. */
  expireTokens(): void {
    this.#state.accessTokens.clear();
    for (const peer of this.#state.peers)
      if (peer.session.user?.method === 'token') peer.tokenExpiresAtMs = 0;
  }

  /** Every session ends, as when it expires. */
  endSessions(): void {
    this.#state.sessions.clear();
    for (const peer of this.#state.peers) {
      if (peer.session.user)
        peer.send({ type: 'auth.refresh_failed', error: 'The session has ended.' });
      peer.close();
    }
  }

  /** The HTTP side, shaped like `fetch`. */
  readonly fetch = async (
    url: unknown,
    init?: {
      body?: unknown;
      headers?: ConstructorParameters<typeof Headers>[0];
      signal?: AbortSignal | null;
    },
  ): Promise<Response> => {
    const path = String(url).slice(this.url.length);
    const form = new URLSearchParams(typeof init?.body === 'string' ? init.body : '');
    const target = HTTP_TARGETS.get(path);
    const fault = this.#isOnline ? target && this.#takeFault(target) : 'cut';
    if (fault === 'ignore')
      await new Promise((resolve) => init?.signal?.addEventListener('abort', resolve));
    const takePiece = (): Response =>
      answerPiece(this.#state, new Headers(init?.headers), init?.body as Uint8Array);
    if (target === 'upload' && fault === 'cutAfter') takePiece();
    if (typeof fault === 'string') throw new TypeError('fetch failed');
    if (target && fault) return refusalResponse(target, fault);
    const signIn = this.#extensions.includes('signin') ? this.#state.signIn : undefined;
    if (target === 'config') return answerConfig(this.url, signIn);
    if (target === 'upload') return takePiece();
    if (target === 'exchange') return answerExchange(this.#state, form, this.#tokenLifeSeconds);
    return path === '/sdk/signout'
      ? answerSignOut(this.#state, form)
      : new Response(null, { status: 404 });
  };

  /** The socket side, for a transport of your own. Call the result as the client sends and closes. */
  accept(wire: Wire): Wire {
    const state = this.#state;
    const peer: Peer = {
      send: (frame) => {
        if (!peer.isSilent) wire.send(typeof frame === 'string' ? frame : JSON.stringify(frame));
      },
      close: () => {
        peer.isSilent = true;
        if (state.peers.delete(peer)) wire.close();
      },
      capabilities: new Set(),
      session: {
        token: state.newId('session'),
        user: null,
        activeConversationId: null,
        uploads: new Map(),
      },
      isLocked: false,
      isSilent: false,
      tokenExpiresAtMs: Infinity,
      follows: new Set(),
    };
    state.peers.add(peer);
    const capabilities = this.#extensions.length > 0 ? [...this.#extensions] : undefined;
    if (this.#isOnline)
      peer.send({ type: 'session.started', session_id: state.newId('socket'), capabilities });
    else peer.close();
    return { send: (data) => this.#receive(peer, data), close: () => peer.close() };
  }

  #takeFault(target: FaultTarget): Fault | undefined {
    const index = this.#faults.findIndex((one) => one.target === target);
    return index < 0 ? undefined : this.#faults.splice(index, 1)[0]?.fault;
  }

  #receive(peer: Peer, data: string): void {
    if (peer.isSilent) return;
    const decoded = decodeClientFrame(data);
    if (decoded.status === 'invalid')
      peer.send({ type: 'error', code: 'invalid_frame', error: decoded.reason });
    if (decoded.status !== 'ok') return;
    const { frame } = decoded;
    const fault = this.#takeFault(frame.type);
    if (fault === 'cut') return peer.close();
    this.#state.frames.push(frame);
    if (typeof fault === 'object') return peer.send(refusalFrame(frame, fault));
    if (fault === 'cutAfter') peer.close();
    if (fault !== 'ignore') this.#handle(peer, frame);
  }

  #handle(peer: Peer, frame: ClientFrame): void {
    const state = this.#state;
    switch (frame.type) {
      case 'ping':
        return peer.send({ type: 'pong' });
      case 'sdk.session.create':
        return createSession(state, peer, frame, this.#extensions);
      case 'auth.upgrade':
      case 'auth.refresh':
        return presentToken(state, peer, frame);
      case 'passwordless.start':
        return sendCode(state, peer, frame);
      case 'passwordless.verify':
        return verifyCode(state, peer, frame);
      case 'auth.signout':
        return signOut(state, peer.session);
      case 'chat':
        if (state.signIn.visitors || peer.session.user) return receiveChat(state, peer, frame);
        return peer.send(refusalFrame(frame, { code: 'auth_required', error: 'Sign in to chat.' }));
      case 'response.cancel':
        return cancelTurn(state, peer, frame);
      case 'tool.claim':
      case 'tool.result':
        return receiveToolFrame(state, peer, frame);
      case 'conversation.create':
        return createConversation(state, peer, frame);
      case 'conversation.list':
        return listConversations(state, peer, frame);
      case 'conversation.unread':
        return people.listUnread(state, peer, frame);
      case 'conversation.focus':
        peer.session.activeConversationId = frame.conversation_id;
        return;
      default:
        return useConversation(state, peer, frame);
    }
  }
}

export function createTestServer(options?: TestServerOptions): TestServer {
  return new TestServer(options);
}
