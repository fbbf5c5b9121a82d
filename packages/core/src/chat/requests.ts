import { toSunroomError, type SunroomError } from '../errors.js';
import { bounded } from '../promises.js';
import { closeApproval } from '../store/approvals.js';
import type { Thread, ThreadTurn } from '../store/thread.js';
import type { Turn } from '../store/turn.js';
import { interrupted, type ChatEvent } from '../transport/events.js';
import type { ChatInput, ChatRequest } from '../transport/transport.js';
import type { ChatContext } from './chat-context.js';

interface Pending extends ThreadTurn {
  input: ChatInput;
  emit(event: ChatEvent): void;
  controller: AbortController;
}

/**
 * Hands requests to the transport. One with a connection orders them and ends their turns itself.
 * For any other, that is done here: a conversation has one request at a time, which is its turn's life.
 */
export class Requests {
  readonly #context: ChatContext;
  /** In the order they were made. */
  readonly #pending = new Set<Pending>();

  constructor(context: ChatContext) {
    this.#context = context;
  }

  /** `emit` gets what comes of it, a failure included. */
  add(target: ThreadTurn, input: ChatInput, emit: (event: ChatEvent) => void): void {
    const pending = { ...target, input, emit, controller: new AbortController() };
    const mustWait = !this.#context.transport.connection && !!this.#firstOf(target.thread);
    this.#pending.add(pending);
    if (!mustWait) void this.#run(pending);
  }

  /** Calls off the requests that match. */
  abort(matches: (target: ThreadTurn) => boolean, reason: SunroomError): void {
    for (const pending of [...this.#pending].filter(matches)) pending.controller.abort(reason);
  }

  #firstOf(thread: Thread): Pending | undefined {
    for (const pending of this.#pending) if (pending.thread === thread) return pending;
    return undefined;
  }

  async #run(pending: Pending): Promise<void> {
    const { transport } = this.#context;
    if (transport.connection) {
      try {
        await transport.send(toRequest(this.#context, pending), pending.emit);
      } catch (cause) {
        pending.emit({ type: 'refused', error: failure(cause) });
      }
      this.#pending.delete(pending);
      return;
    }
    await this.#runToItsEnd(pending);
    this.#pending.delete(pending);
    const next = this.#firstOf(pending.thread);
    if (next) void this.#run(next);
  }

  async #runToItsEnd(pending: Pending): Promise<void> {
    const { store, transport, replies } = this.#context;
    const { thread, turn, controller } = pending;
    const { signal } = controller;
    if (signal.aborted) return pending.emit({ type: 'refused', error: failure(signal.reason) });
    // An approval that the user has passed over will never be answered.
    for (const earlier of thread.openTurns) {
      if (earlier === turn || earlier.approvals.length === 0) continue;
      for (const { id } of earlier.approvals) {
        closeApproval(thread, id, { status: 'denied', isPassedOver: true });
      }
      replies.endTurn({ thread, turn: earlier }, { status: 'cancelled' });
    }

    let hasAnswered = false;
    let asksApproval = false;
    let isOver = false;
    const emit = (event: ChatEvent): void => {
      if (isOver || signal.aborted) return;
      store.batch(() => {
        if (!hasAnswered && event.type !== 'refused')
          pending.emit({ type: 'delivery', state: 'stored' });
        hasAnswered = true;
        asksApproval ||= event.type === 'approval';
        pending.emit(event);
      });
    };
    pending.emit({ type: 'delivery', state: 'written' });
    try {
      // The turn after this one need not wait for a transport that ignores its signal.
      await bounded(transport.send(toRequest(this.#context, pending), emit), { signal });
      // The answer to another of its approvals may be next in line.
      const goesOn = [...this.#pending].some((other) => other !== pending && other.turn === turn);
      if (!asksApproval && turn.approvals.length === 0 && !goesOn)
        emit({ type: 'turn-end', ...interrupted() });
    } catch (cause) {
      const error = failure(cause);
      emit(
        hasAnswered ? { type: 'turn-end', status: 'failed', error } : { type: 'refused', error },
      );
    }
    isOver = true;
  }
}

function failure(cause: unknown): SunroomError {
  return toSunroomError(cause, 'turn_failed', 'The transport failed. Its error is the cause.');
}

function toRequest(
  { locale, tools }: ChatContext,
  { thread, turn, input, controller }: Pending,
): ChatRequest {
  // The agent has not seen a message that failed or was stopped before it left.
  const turns = thread.turns
    .slice(0, thread.turns.indexOf(turn) + 1)
    .filter((one) => one === turn || one.delivery !== 'queued');
  return {
    conversationId: thread.id,
    turnId: turn.id,
    input,
    context: turn.context,
    locale,
    tools,
    signal: controller.signal,
    messages: transcriptOf(turns),
    turns: turns.map(({ prompt, files, memory }) => ({ prompt, files, memory })),
    memory: thread.memory,
  };
}

function transcriptOf(turns: readonly Turn[]): ChatRequest['messages'] {
  return turns.flatMap(({ prompt, isHidden, replies }) => {
    const spoken = replies
      .map(({ message }) => message)
      .filter(({ text, content }) => text || content.length > 0);
    return prompt && !isHidden ? [prompt, ...spoken] : spoken;
  });
}
