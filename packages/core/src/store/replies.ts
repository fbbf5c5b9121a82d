import type { Part } from '../artifacts/parts.js';
import { randomId } from '../ids.js';
import { COMPLETE, type ChatEvent, type ChatPart, type Outcome } from '../transport/events.js';
import { closeApproval, openApproval, recordApproval } from './approvals.js';
import { toArtifact } from './artifacts.js';
import { showDirective } from './directives.js';
import {
  addReasoning,
  addSource,
  closeEntries,
  findEntry,
  putStep,
  removeStep,
  shareSources,
} from './entries.js';
import { ReplyMessage } from './reply-message.js';
import type { Store } from './store.js';
import type { ThreadTurn } from './thread.js';
import type { Turn } from './turn.js';

export type ReplyEvent = Exclude<ChatEvent, { type: 'delivery' | 'upload-progress' | 'refused' }>;

type MessageEvent = Exclude<
  ReplyEvent,
  { type: 'turn-end' | 'approval-end' | 'source' | 'status' | 'suggestions' | 'state' }
>;

export function isSettled(part: Part): boolean {
  return part.type === 'directive' || (part.type === 'artifact' && part.status !== 'streaming');
}

/** Where a turn went wrong between messages, an empty one carries the news and the retry. */
export function markOutcome(turn: Turn, outcome: Outcome): void {
  turn.outcome = outcome;
  turn.approvals = [];
  closeEntries(turn);
  if (outcome.status === 'complete' || turn.replies.at(-1)?.message.status === outcome.status)
    return;
  turn.replies.push(new ReplyMessage(`${turn.id}:end`, { ...outcome, isStreaming: false }));
}

function findReply({ replies }: Turn, { type, messageId }: MessageEvent): ReplyMessage | undefined {
  if (messageId) return replies.findLast(({ message }) => message.id === messageId);
  const last = replies.at(-1);
  return type !== 'message-start' && last?.message.isStreaming ? last : undefined;
}

/** The reducer of live replies: it changes the transcript and raises the events. */
export class Replies {
  readonly #store: Store;
  readonly #onSignInRequest: (target: ThreadTurn) => void;

  constructor(store: Store, onSignInRequest: (target: ThreadTurn) => void) {
    this.#store = store;
    this.#onSignInRequest = onSignInRequest;
  }

  apply(target: ThreadTurn, event: ReplyEvent): void {
    const { thread, turn } = target;
    switch (event.type) {
      case 'turn-end': {
        const { status = 'complete', error } = event;
        return this.endTurn(target, error ? { status, error } : { status });
      }
      case 'approval-end':
        return closeApproval(thread, event.approvalId, event);
      case 'source':
        if (turn.outcome && turn.outcome.status !== 'complete') return;
        addSource(turn, event);
        shareSources(turn);
        return thread.changed();
      case 'status':
        turn.activity = event.text;
        return thread.changed();
      case 'state':
        turn.agentState = event.state;
        return thread.changed();
      case 'suggestions':
        turn.suggestions = [...event.suggestions];
        return thread.changed();
      default:
        return this.#applyToMessage(target, event);
    }
  }

  #applyToMessage(target: ThreadTurn, event: MessageEvent): void {
    const { thread, turn } = target;
    const known = findReply(turn, event);
    if (event.type === 'step' || event.type === 'approval-record') {
      // What ran, and what was agreed to, is shown even if the news comes after a Stop.
      const found =
        event.type === 'step'
          ? findEntry(turn, 'tool', event.step.id)
          : findEntry(turn, 'approval', event.entry.id);
      const shownIn = found?.reply ?? known ?? (turn.outcome && turn.replies.at(-1));
      const reply = shownIn ?? this.#startNamed(target, event.messageId);
      if (event.type === 'step') putStep(turn, reply, event);
      else reply.putEntry(event.entry);
      if (turn.outcome) closeEntries(turn);
      return thread.changed();
    }
    // A complete turn's messages may still get their final text and their items.
    if (turn.outcome && (!known || turn.outcome.status !== 'complete')) return;
    if (event.type === 'approval') {
      const reply = known ?? turn.replies.at(-1) ?? this.#startNamed(target, event.messageId);
      if (event.stepId) removeStep(turn, event.stepId);
      recordApproval(turn, reply, event.approval, event.at);
      turn.activity = undefined;
      return openApproval(target, event.approval);
    }
    // There is nothing to end, and no text to make a message of.
    if (event.type === 'message-end' && !known && !event.messageId && !event.text) return;
    const reply = known ?? this.#startNamed(target, event.messageId);

    if (event.type === 'text') {
      const { length } = reply.message.text;
      const overlap = length - (event.offset ?? length);
      // Text after a gap is left out. The transport loads what was missed.
      if (overlap >= 0)
        this.append(target, reply, overlap ? event.text.slice(overlap) : event.text);
    } else if (event.type === 'reasoning') {
      addReasoning(reply, event);
      thread.grew(reply);
    } else if (event.type === 'part') {
      this.#addPart(target, reply, event.part);
    } else if (event.type === 'message-end') {
      this.finish(target, reply, COMPLETE, event.text);
    }
  }

  start(target: ThreadTurn, reply: ReplyMessage): ReplyMessage {
    this.#finishOpen(target, COMPLETE);
    target.turn.replies.push(reply);
    shareSources(target.turn);
    target.thread.changed();
    return reply;
  }

  append(target: ThreadTurn, reply: ReplyMessage, delta: string): void {
    if (!delta || !reply.message.isStreaming) return;
    const partsBefore = reply.message.parts.length;
    reply.append(delta);
    target.thread.grew(reply);
    if (target.turn.activity) {
      target.turn.activity = undefined;
      target.thread.changed();
    }
    const { id: messageId, text, parts } = reply.message;
    this.#store.emit('streamingDelta', {
      conversationId: target.thread.id,
      messageId,
      text,
      delta,
    });
    // More of the same prose or artifact settles nothing.
    const last = parts.at(-1);
    if (parts.length !== partsBefore || (last && isSettled(last))) this.#announce(target, reply);
  }

  finish(
    target: ThreadTurn,
    reply: ReplyMessage,
    outcome: Outcome,
    finalText?: string | null,
  ): void {
    const wasStreaming = reply.message.isStreaming;
    reply.finish(outcome, finalText);
    shareSources(target.turn);
    target.thread.changed();
    this.#announce(target, reply);
    if (!wasStreaming) return;
    const { id: messageId, text } = reply.message;
    this.#store.emit('streamingDone', { conversationId: target.thread.id, messageId, text });
  }

  endTurn(target: ThreadTurn, outcome: Outcome): void {
    if (target.turn.outcome) return;
    this.#finishOpen(target, outcome);
    markOutcome(target.turn, outcome);
    // Without its files, since a finished turn is never sent again as it was.
    if (outcome.status === 'complete') target.turn.input = target.turn.context = undefined;
    target.thread.changed();
    if (outcome.status === 'failed' && outcome.error) this.#store.report(outcome.error);
  }

  #startNamed(target: ThreadTurn, messageId = randomId()): ReplyMessage {
    return this.start(target, new ReplyMessage(messageId));
  }

  #addPart(target: ThreadTurn, reply: ReplyMessage, part: ChatPart): void {
    if (part.type === 'item') {
      reply.putItem(part.item);
      return target.thread.changed();
    }
    // In the text, where `message.text` has always had its cards.
    const json = JSON.stringify({ item_type: part.itemType, item_content: part.content });
    const { id, isStreaming = false } = part;
    if (id === undefined) return this.append(target, reply, json);
    const shownIn = target.turn.replies.find((one) => one.hasCard(id)) ?? reply;
    // A message that has ended would show it as cut off.
    if (isStreaming && !shownIn.message.isStreaming) return;
    shownIn.putCard(id, json, isStreaming);
    target.thread.changed();
    this.#announce(target, shownIn);
  }

  #finishOpen(target: ThreadTurn, outcome: Outcome): void {
    const last = target.turn.replies.at(-1);
    if (last?.message.isStreaming) this.finish(target, last, outcome);
  }

  /** Acts, once, on each artifact and directive that has become whole. */
  #announce(target: ThreadTurn, reply: ReplyMessage): void {
    const { message } = reply;
    const about = { conversationId: target.thread.id, messageId: message.id };
    let settled = 0;
    let artifacts = 0;
    for (const part of message.parts) {
      // They are counted in order, so those after a card that is still filling wait for it.
      if (part.type === 'artifact' && part.status === 'streaming') return;
      if (part.type === 'artifact') artifacts += 1;
      if (!isSettled(part) || ++settled <= reply.announced) continue;
      reply.announced = settled;
      if (part.type === 'directive') {
        showDirective(target.thread, message.id, part);
        this.#store.emit('directive', { ...about, name: part.name, body: part.body });
        if (part.name === 'verification_flow') this.#onSignInRequest(target);
      } else if (part.type === 'artifact' && part.status === 'complete') {
        const artifact = toArtifact(message.id, part, artifacts - 1);
        this.#store.emit('artifact', { ...about, artifact });
      }
    }
  }
}
