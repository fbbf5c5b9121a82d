import type { Capability, ServerFrame, WireMessage, WireWork } from '@sunroom/core';
import type { ConversationEvent, LogEntry } from '../../contracts/conversation-events.js';
import { unseenPart, type ReplyTexts } from '../../domain/conversations/reply-texts.js';
import { readWork, workStreamOf } from '../../domain/conversations/work.js';
import { postedFrames, tellsTurnsApart } from './posted-frames.js';
import type { Typing } from './typing.js';

/** A socket, as fan-out sees it. */
export interface Subscriber {
  readonly id: string;
  readonly userId: string | undefined;
  has(capability: Capability): boolean;
  hasExpiredToken(): boolean;
  send(frame: ServerFrame): void;
  sendDelta(json: string): void;
  /** Closes the socket, so that the client connects again. */
  askToReconnect(): void;
}

export interface StreamingMessage {
  turnId: string;
  messageId: string;
  /** How much of the text the client has. */
  length: number;
  /** The same for the stream of its work. */
  workLength: number;
}

type EventOf<Kind> = Extract<ConversationEvent, { kind: Kind }>;

/**
 * How far one socket has read in one conversation. It turns the log into frames, each once and in
 * order, however often and by whichever route an entry or a piece of text reaches it.
 */
export class Follower {
  /** Set while the socket awaits an `ack` or a page, which must come before anything newer. */
  paused = true;
  streaming: (StreamingMessage & { frameStart: string }) | undefined;
  ended = false;
  /** The version that the socket's last request found. A follower on a lagging node is behind it. */
  answeredAt = 0;
  /** Posted messages that the client would take for the reply that it awaits. */
  private heldBack: WireMessage[] = [];
  /** The open turns that this socket asked for, and whether it has since had a whole message. */
  private readonly asked = new Map<string, boolean>();

  constructor(
    private readonly subscriber: Subscriber,
    private readonly texts: ReplyTexts,
    private readonly conversationId: string,
    public version: number,
  ) {}

  get takesWork(): boolean {
    return this.subscriber.has('content');
  }

  expect(turnId: string): void {
    this.asked.set(turnId, false);
  }

  /** The client has been sent the conversation as it stood at `version`. */
  restartFrom(version: number, streaming: StreamingMessage | undefined): void {
    this.version = version;
    this.streaming = undefined;
    if (streaming) this.stream(streaming);
  }

  apply({ version, events }: LogEntry): void {
    if (this.paused || version !== this.version + 1) return;
    this.version = version;
    for (const event of events) {
      if (!this.ended) this.tell(event);
    }
    if (this.heldBack.length > 0 && !this.ended) this.sendPosted();
    // The client has put these after a message of its own that was stored later.
    const isLate = version <= this.answeredAt && !this.ended;
    if (isLate && events.some(({ kind }) => kind === 'posted')) this.sendStale();
  }

  tellTyping({ typing, posted }: Typing): void {
    const { subscriber, conversationId: conversation_id } = this;
    if (this.paused || this.ended || !subscriber.has('people') || subscriber.hasExpiredToken())
      return;
    subscriber.send({ type: 'staff.typing', conversation_id, typing, posted });
  }

  /** Sends what the client lacks of `piece`, which ends at the offset `stop` of the message. */
  addText(messageId: string, piece: string, stop: number): void {
    const { streaming } = this;
    if (this.paused || streaming?.messageId !== messageId) return;
    const delta = unseenPart(piece, stop, streaming.length);
    if (delta === '') return;
    this.subscriber.sendDelta(
      `${streaming.frameStart}${streaming.length},"delta":${JSON.stringify(delta)}}`,
    );
    streaming.length = stop;
  }

  /** The same for whole lines of the message's work. */
  addWork(messageId: string, lines: string, stop: number): void {
    const { streaming } = this;
    if (this.paused || streaming?.messageId !== messageId || !this.takesWork) return;
    const unseen = unseenPart(lines, stop, streaming.workLength);
    if (unseen === '') return;
    this.sendWork(streaming, readWork(unseen, streaming.length));
    streaming.workLength = stop;
  }

  /** Sends the text and work that this node streamed while the follower was paused or behind. */
  addLiveText(): void {
    if (!this.streaming) return;
    const { messageId, length, workLength } = this.streaming;
    const live = this.texts.findLocal(messageId);
    if (live && live.length > length) this.addText(messageId, live.toString(), live.length);
    const work = this.texts.findLocal(workStreamOf(messageId));
    if (work && work.length > workLength) this.addWork(messageId, work.toString(), work.length);
  }

  /** Stops following. Only by loading the conversation again can the client catch up. */
  requireReload(): void {
    this.end();
    if (this.subscriber.has('resume')) this.sendStale();
    else if (this.asked.size > 0) this.subscriber.askToReconnect();
  }

  end(): void {
    this.ended = true;
    this.streaming = undefined;
  }

  private tell(event: ConversationEvent): void {
    const { subscriber } = this;
    const conversation_id = this.conversationId;
    // A client that cannot load conversations would take another's reply for its own.
    if ('turnId' in event && !subscriber.has('history') && !this.asked.has(event.turnId)) return;

    switch (event.kind) {
      case 'message-added':
      case 'rewritten':
        return this.tellEdit(event);
      case 'reply-started':
        subscriber.send({ type: 'chat.message.started', ...this.about(event), role: 'assistant' });
        this.stream({ turnId: event.turnId, messageId: event.messageId, length: 0, workLength: 0 });
        return this.addLiveText();
      case 'item-added':
      case 'item-done': {
        const type =
          `response.output_item.${event.kind === 'item-added' ? 'added' : 'done'}` as const;
        return subscriber.send({ type, ...this.about(event), item: event.item });
      }
      case 'work':
        return this.sendWork(event, event.work);
      case 'reply-ended':
        return this.tellReplyEnded(event);
      case 'approval-closed':
        if (!subscriber.has('turns')) return;
        return subscriber.send({
          type: 'approval.closed',
          conversation_id,
          turn_id: event.turnId,
          approval_request_id: event.approvalId,
        });
      case 'page-calls-changed':
        if (subscriber.has('tools')) subscriber.send({ type: 'tool.notice', conversation_id });
        return;
      case 'turn-ended':
        return this.tellTurnEnded(event);
      case 'posted':
        if (subscriber.hasExpiredToken()) return this.requireReload();
        this.heldBack.push(event.message);
        return this.sendPosted();
      case 'described':
        if (!subscriber.has('people') || subscriber.hasExpiredToken()) return;
        return subscriber.send({ type: 'conversation.updated', conversation: event.conversation });
      case 'noted':
        return;
      case 'adopted':
        if (subscriber.userId === event.userId || subscriber.id === event.by) return;
        return this.requireReload();
      case 'deleted':
        for (const turnId of this.asked.keys()) {
          this.tellTurnEnded({ kind: 'turn-ended', turnId, outcome: { status: 'cancelled' } });
        }
        return this.end();
    }
  }

  private tellEdit(event: EventOf<'message-added' | 'rewritten'>): void {
    const { subscriber, conversationId: conversation_id } = this;
    if (event.by === subscriber.id) return;
    // A reply under way may finish, but nothing new is shown on a token that has run out.
    if (subscriber.hasExpiredToken()) return this.requireReload();
    if (event.kind === 'rewritten') return this.sendStale();
    if (subscriber.has('history')) {
      subscriber.send({ type: 'chat.message.added', conversation_id, message: event.message });
    }
  }

  private sendPosted(): void {
    const { subscriber } = this;
    if (this.asked.size > 0 && !tellsTurnsApart(subscriber)) return;
    for (const message of this.heldBack.splice(0)) {
      for (const frame of postedFrames(subscriber, this.conversationId, message))
        subscriber.send(frame);
    }
  }

  private tellReplyEnded(event: EventOf<'reply-ended'>): void {
    const { text, whole, turnId, work = { pieces: [], length: 0 } } = event;
    this.addText(event.messageId, text, text.length);
    const { length = 0, workLength = 0 } = this.streaming ?? {};
    if (workLength < work.length) this.sendWork(event, work.pieces);
    // Another node ended it from the stored text, and this one had streamed more than that.
    if (length > text.length || workLength > work.length) this.sendStale();
    this.streaming = undefined;
    if (!whole) return;
    this.subscriber.send({ type: 'response.output_text.done', ...this.about(event), text });
    if (this.asked.has(turnId)) this.asked.set(turnId, true);
  }

  private tellTurnEnded({ turnId, outcome, forStaff }: EventOf<'turn-ended'>): void {
    const { subscriber } = this;
    const turn = { conversation_id: this.conversationId, turn_id: turnId };
    const failure = outcome.status === 'failed' ? outcome.failure : undefined;
    const answered = this.asked.get(turnId);
    this.asked.delete(turnId);
    if (forStaff && subscriber.has('people')) {
      return subscriber.send({ type: 'response.completed', ...turn, for_staff: true });
    }
    if (subscriber.has('turns')) {
      return subscriber.send({ type: `response.${outcome.status}`, ...turn, ...failure });
    }
    // The base protocol cannot end a turn, so its client waits until a message is finished.
    if (failure) subscriber.send({ type: 'error', ...turn, message_id: turnId, ...failure });
    if (answered === false)
      subscriber.send({ type: 'response.output_text.done', ...turn, text: '' });
  }

  private sendWork(message: { turnId: string; messageId: string }, work: WireWork[]): void {
    if (!this.takesWork || work.length === 0) return;
    this.subscriber.send({ type: 'response.work', ...this.about(message), work });
  }

  private sendStale(): void {
    if (!this.subscriber.has('resume')) return;
    this.subscriber.send({ type: 'conversation.stale', conversation_id: this.conversationId });
  }

  private stream(message: StreamingMessage): void {
    // Deltas are most of all frames, so what they share is written once.
    const shared = { type: 'response.output_text.delta', ...this.about(message), offset: 0 };
    const frameStart = JSON.stringify(shared).slice(0, -'0}'.length);
    // Not a spread, which would give each of these a shape of its own, and slow every delta.
    const { turnId, messageId, length, workLength } = message;
    this.streaming = { turnId, messageId, length, workLength, frameStart };
  }

  private about({ turnId, messageId }: { turnId: string; messageId: string }): {
    conversation_id: string;
    turn_id: string;
    message_id: string;
  } {
    return { conversation_id: this.conversationId, turn_id: turnId, message_id: messageId };
  }
}
