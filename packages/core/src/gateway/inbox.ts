import { randomId } from '../ids.js';
import { refusal } from '../protocol/refusal.js';
import type { ServerFrame, ServerFrameOf } from '../protocol/server-frames.js';
import { interrupted, type Outcome } from '../transport/events.js';
import type { ConversationState, TransportHost, TurnState } from '../transport/host.js';
import { BaseReplies } from './base-replies.js';
import type { Link } from './connection/link.js';
import type { SentRequest } from './connection/requests.js';
import type { History } from './history.js';
import { readStoredMessage } from './pages.js';
import { describe, emitToTurn } from './parts.js';
import type { Registration } from './registration.js';
import { ReplyDeadline } from './reply-deadline.js';
import { eventsOf, outcomeOf, type ReplyFrame } from './reply-frames.js';

/** The frames that may be about a conversation that is not known here. */
type OwnRoute =
  'error' | `conversation.${'messages' | 'listed' | 'updated' | 'created' | 'migrated'}`;
type TurnEndFrame = ServerFrameOf<`response.${'completed' | 'cancelled' | 'failed'}`>;

/** Turns each frame about a conversation into events, and deals with the loss of their link. */
export class Inbox {
  readonly #host: TransportHost;
  readonly #history: History;
  readonly #registration: Registration;
  readonly #deadline: ReplyDeadline;
  #baseReplies = new WeakMap<ConversationState, BaseReplies>();

  constructor(host: TransportHost, history: History, registration: Registration, replyMs: number) {
    this.#host = host;
    this.#history = history;
    this.#registration = registration;
    this.#deadline = new ReplyDeadline(replyMs, (conversation, outcome) => {
      // The reply timeout pauses while an approval is open.
      if (conversation.turns.every(({ approvals }) => approvals.length === 0))
        this.#interrupt(conversation, outcome);
    });
  }

  /** The server now owes this turn a reply. */
  expect(conversation: ConversationState, turn: TurnState, link: Link): void {
    if (!link.supports('turns')) this.#base(conversation).expect(turn);
    this.#heard(conversation, link);
  }

  /** `sent` is the request that the frame answers, if any. */
  receive(frame: ServerFrame, link: Link, sent?: SentRequest): void {
    const host = this.#host;
    switch (frame.type) {
      case 'conversation.messages':
        return this.#history.receive(frame, sent);
      case 'conversation.listed':
        return frame.conversations.forEach((wire) => sent && describe(host, wire.id, wire));
      case 'conversation.updated':
        return describe(host, frame.conversation.id, frame.conversation);
      case 'conversation.created':
        return (
          sent?.conversation && this.#registration.created(sent.conversation, frame.conversation)
        );
      case 'conversation.migrated': {
        const { old_conversation_id: conversationId, new_conversation_id: id } = frame;
        if (!host.conversation(conversationId)) return;
        host.emit({ type: 'new-id', conversationId, id });
        return describe(host, id, frame.conversation ?? {});
      }
      case 'error':
        // A refused request fails by its promise.
        return sent ? undefined : this.#receiveError(frame, link);
      default:
        return this.#receiveInConversation(frame, link, sent);
    }
  }

  lose(link: Link): void {
    const host = this.#host;
    this.#deadline.stop();
    for (const conversation of host.conversations()) {
      if (conversation.sync === 'current')
        host.emit({ type: 'synced', conversationId: conversation.id, sync: 'stale' });
      if (!link.supports('resume')) this.#interrupt(conversation, interrupted());
      for (const { id, delivery } of conversation.turns) {
        if (delivery === 'written')
          emitToTurn(host, conversation, id, { type: 'delivery', state: 'unknown' });
      }
    }
    this.#baseReplies = new WeakMap();
  }

  #receiveInConversation(
    frame: Exclude<ServerFrame, { type: OwnRoute }>,
    link: Link,
    sent?: SentRequest,
  ): void {
    const host = this.#host;
    const conversation =
      'conversation_id' in frame && host.conversation(frame.conversation_id ?? '');
    if (!conversation) return;
    const conversationId = conversation.id;
    switch (frame.type) {
      case 'chat.message.posted':
      case 'staff.typing':
        return;
      case 'conversation.deleted':
        return this.#history.remove(conversation);
      case 'conversation.stale':
        host.emit({ type: 'synced', conversationId, sync: 'stale' });
        return this.#history.refreshIfInUse(conversation);
      case 'chat.ack':
        return (
          sent &&
          emitToTurn(host, conversation, frame.message_id, { type: 'delivery', state: 'stored' })
        );
      case 'chat.message.added': {
        const prompt = readStoredMessage(frame.message);
        const turnId = frame.message.turn_id ?? prompt.id;
        return host.emit({ type: 'turn-added', conversationId, turnId, prompt });
      }
      case 'tool.notice':
        return;
      case 'approval.closed':
        return host.emit({
          type: 'approval-closed',
          conversationId,
          approvalId: frame.approval_request_id,
        });
      case 'response.completed':
      case 'response.cancelled':
      case 'response.failed':
        return this.#endTurn(conversation, frame, link);
      default:
        this.#heard(conversation, link);
        if (link.supports('turns')) this.#receiveReply(conversation, frame, link);
        else this.#base(conversation).apply(frame);
    }
  }

  #base(conversation: ConversationState): BaseReplies {
    const base = this.#baseReplies.get(conversation) ?? new BaseReplies(this.#host, conversation);
    this.#baseReplies.set(conversation, base);
    return base;
  }

  #heard(conversation: ConversationState, link: Link): void {
    if (!link.supports('heartbeat') || !link.supports('resume')) this.#deadline.heard(conversation);
  }

  #end(conversation: ConversationState, turn: TurnState, outcome: Outcome): void {
    emitToTurn(this.#host, conversation, turn.id, { type: 'turn-end', ...outcome });
  }

  #interrupt(conversation: ConversationState, outcome: Outcome): void {
    this.#baseReplies.delete(conversation);
    for (const turn of conversation.openTurns) {
      if (turn.delivery === 'stored') this.#end(conversation, turn, outcome);
    }
  }

  /** Frames were missed, and the page that is asked for will have them. */
  #fillGap(conversation: ConversationState): void {
    if (!this.#history.isRefreshing(conversation)) this.#history.refresh(conversation.id);
  }

  #receiveReply(conversation: ConversationState, frame: ReplyFrame, link: Link): void {
    const turn = frame.turn_id ? conversation.turn(frame.turn_id) : conversation.openTurns[0];
    if (!turn && link.supports('resume')) return this.#fillGap(conversation);
    const turnId = turn?.id ?? frame.turn_id ?? randomId();
    if (!turn)
      this.#host.emit({
        type: 'turn-added',
        conversationId: conversation.id,
        turnId,
        prompt: null,
      });
    const messageId = frame.message_id ?? turn?.replies.at(-1)?.message.id ?? randomId();
    for (const event of eventsOf(frame, messageId))
      emitToTurn(this.#host, conversation, turnId, event);

    // The server got further than the Stop, so only its page says which message shows what.
    if (frame.type === 'response.work' && turn?.outcome?.status === 'cancelled') {
      if (!turn.replies.some(({ message }) => message.id === messageId))
        this.#fillGap(conversation);
    }
    if (frame.type !== 'response.output_text.delta' || !turn || turn.outcome) return;
    const text = turn.replies.findLast(({ message }) => message.id === messageId)?.message.text;
    if ((frame.offset ?? 0) > (text?.length ?? 0)) this.#fillGap(conversation);
  }

  #endTurn(conversation: ConversationState, frame: TurnEndFrame, link: Link): void {
    const outcome = outcomeOf(
      frame.type.slice('response.'.length),
      'error' in frame || 'code' in frame ? frame : {},
    );
    if (!outcome) return;
    if (!link.supports('turns')) {
      if (frame.type === 'response.failed') this.#failOldest(conversation, outcome);
      return;
    }
    const turn = frame.turn_id ? conversation.turn(frame.turn_id) : conversation.openTurns[0];
    // After a gap the text is not whole yet. The page that is on its way ends the turn.
    if (this.#history.isRefreshing(conversation)) this.#history.refresh(conversation.id);
    // The stop came too late, so the history has more than was shown.
    else if (
      turn?.outcome?.status === 'cancelled' &&
      outcome.status !== 'cancelled' &&
      link.supports('details')
    )
      this.#fillGap(conversation);
    else if (turn && 'for_staff' in frame && frame.for_staff)
      emitToTurn(this.#host, conversation, turn.id, { type: 'turn-end', isForStaff: true });
    else if (turn) this.#end(conversation, turn, outcome);
    // A node that died may have streamed more than it had stored.
    const mayHaveMore = outcome.status === 'interrupted' && link.supports('resume');
    if (!turn || mayHaveMore) this.#fillGap(conversation);
  }

  #failOldest(conversation: ConversationState, outcome: Outcome): boolean {
    const turn = conversation.openTurns.find(({ delivery }) => delivery === 'stored');
    if (!turn) return false;
    this.#base(conversation).forget(turn);
    this.#end(conversation, turn, outcome);
    return true;
  }

  #receiveError(frame: ServerFrameOf<'error'>, link: Link): void {
    const host = this.#host;
    const error = refusal(frame, 'server_error');
    const conversation = host.conversation(frame.conversation_id ?? '');
    const turn = frame.message_id ? conversation?.turn(frame.message_id) : undefined;
    if (conversation && turn && !turn.outcome)
      return emitToTurn(host, conversation, turn.id, { type: 'refused', error });
    const isBase = conversation && !link.supports('turns');
    if (isBase && this.#failOldest(conversation, { status: 'failed', error })) return;
    host.emit({ type: 'error', error });
  }
}
