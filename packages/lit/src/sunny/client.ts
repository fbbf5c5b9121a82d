import {
  createClient,
  noIdTokenProvider,
  SunroomError,
  type AskOptions,
  type ClientEvents,
  type IdTokenProvider,
  type SunroomClient,
} from '@sunroom/core';
import { clientOptionsOf } from './client-options.js';
import { SunnySnapshots } from './snapshots.js';
import type {
  SendMessageOptions,
  SunnyAgentsClientSnapshot,
  SunnyAgentsConfig,
  SunnyAgentsEvents,
  SunnyReplyEvent,
} from './types.js';

type EventName = keyof SunnyAgentsEvents;
type Handler<Name extends EventName> = (payload: SunnyAgentsEvents[Name]) => void;
type Stop = () => void;

/** The headless client of the Sunny Agents SDK, over a `SunroomClient`. */
export class SunnyAgentsClient {
  /** The client behind this one, for all that Sunny's lacks: stopping, errors, history, codes. */
  readonly sunroom: SunroomClient;
  readonly #snapshots = new SunnySnapshots();
  readonly #registersEarly: boolean;
  #listeners: { event: EventName; handler: unknown; stop: Stop }[] = [];

  constructor(config: SunnyAgentsConfig = {}) {
    this.sunroom = createClient(clientOptionsOf(config));
    this.#registersEarly = config.createServerConversations ?? true;
    // The order of conversations is that in which they were first seen, with or without a listener.
    this.sunroom.subscribe(() => this.getSnapshot());
    try {
      if (config.initialConversationId) this.setActiveConversation(config.initialConversationId);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  getSnapshot(): SunnyAgentsClientSnapshot {
    return this.#snapshots.convert(this.sunroom.getSnapshot());
  }

  /** Resolves once the message has left. `messageId` is that of the assistant's reply. */
  async sendMessage(
    text: string,
    { conversationId, title, files, onMessageCreated }: SendMessageOptions = {},
  ): Promise<{ conversationId: string; messageId: string }> {
    let messageId = '';
    const options: AskOptions = {
      conversationId,
      files,
      title: title ?? undefined,
      newConversation: true,
      onMessageCreated: (prompt) => {
        messageId = this.#snapshots.expectReply(prompt.messageId);
        this.sunroom.setActiveConversation(prompt.conversationId);
        onMessageCreated?.(messageId);
      },
    };
    const sent = await this.sunroom.sendMessage(text, options);
    return { conversationId: sent.conversationId, messageId };
  }

  /** It becomes the active one. A server of the base protocol may give it another id. */
  createConversation(title?: string | null, conversationId?: string | null): Promise<string> {
    return this.sunroom.createConversation(title ?? undefined, {
      id: conversationId ?? undefined,
      waitForMessage: !this.#registersEarly,
    });
  }

  /** An id that the server does not know starts a conversation with that id. */
  setActiveConversation(id: string | null): void {
    const { sunroom } = this;
    const { conversations, ownerEpoch } = sunroom.getSnapshot();
    sunroom.setActiveConversation(id);
    if (id === null || conversations.some((known) => known.id === id)) return;
    // Any other failure reaches the client's `error` event, through its own load.
    sunroom.loadConversation(id).catch((error: SunroomError) => {
      const now = sunroom.getSnapshot();
      const isStillWanted = now.ownerEpoch === ownerEpoch && now.activeConversationId === null;
      if (error.code === 'not_found' && isStillWanted)
        void sunroom.createConversation(undefined, { id, waitForMessage: true });
    });
  }

  sendMcpApproval(
    conversationId: string,
    approvalRequestId: string,
    approve: boolean,
    reason?: string | null,
  ): Promise<void> {
    const words = reason ?? undefined;
    return this.sunroom.sendMcpApproval(conversationId, approvalRequestId, approve, words);
  }

  /** With `undefined` the chat goes on as a visitor's, and shows nothing of the last user's. */
  setIdTokenProvider(provider: IdTokenProvider | undefined): void {
    if (provider != null && typeof provider !== 'function')
      throw new SunroomError('invalid_argument', 'A provider must be a function, or undefined.');
    // A failure is in `sunroom.getSnapshot().auth`, and rejects the next send.
    void this.sunroom.setAuthType(provider ? 'tokenExchange' : 'passwordless', {
      idTokenProvider: provider ?? noIdTokenProvider,
    });
  }

  subscribe(listener: Handler<'snapshot'>): Stop {
    return this.on('snapshot', listener);
  }

  on<Name extends EventName>(event: Name, handler: Handler<Name>): Stop {
    const stop = this.#sources[event]?.(handler);
    if (!stop) throw new SunroomError('invalid_argument', `There is no event "${event}".`);
    const listener = { event, handler, stop };
    this.#listeners.push(listener);
    return () => this.#remove((other) => other === listener);
  }

  off<Name extends EventName>(event: Name, handler: Handler<Name>): void {
    this.#remove((other) => other.event === event && other.handler === handler);
  }

  destroy(): void {
    this.sunroom.destroy();
  }

  #remove(matches: (listener: { event: EventName; handler: unknown }) => boolean): void {
    for (const { stop } of this.#listeners.filter(matches)) stop();
    this.#listeners = this.#listeners.filter((listener) => !matches(listener));
  }

  /** How each event is made of the client's own. */
  get #sources(): { [Name in EventName]: (handler: Handler<Name>) => Stop } {
    const { on, subscribe, getSnapshot } = this.sunroom;
    const reply = (event: ClientEvents['streamingDone']): SunnyReplyEvent => {
      const { conversationId, messageId, text } = event;
      const id = this.#snapshots.idOf(getSnapshot(), conversationId, messageId);
      return { conversationId, messageId: id, text };
    };
    return {
      snapshot: (handler) => subscribe(() => handler(this.getSnapshot())),
      conversationCreated: (handler) => on('conversationCreated', (event) => handler(event)),
      streamingDelta: (handler) => on('streamingDelta', (event) => handler(reply(event))),
      streamingDone: (handler) => on('streamingDone', (event) => handler(reply(event))),
      messagesUpdated: (handler) =>
        on('messagesUpdated', ({ conversationId }) => {
          const shown = this.getSnapshot().conversations.find(({ id }) => id === conversationId);
          handler({ conversationId, messages: shown?.messages ?? [] });
        }),
      quickResponses: (handler) => this.#watchQuickResponses(handler),
    };
  }

  #watchQuickResponses(handler: Handler<'quickResponses'>): Stop {
    let before = this.getSnapshot().conversations;
    return this.sunroom.subscribe(() => {
      const known = new Map(before.map((one) => [one.id, JSON.stringify(one.quickResponses)]));
      before = this.getSnapshot().conversations;
      for (const { id, quickResponses = [] } of before) {
        if (quickResponses.length > 0 && JSON.stringify(quickResponses) !== known.get(id))
          handler({ conversationId: id, quickResponses });
      }
    });
  }
}
