import { hasCode, SunroomError } from '../errors.js';
import { bounded, deferred } from '../promises.js';
import { closeApproval, markApproval } from '../store/approvals.js';
import { markOutcome } from '../store/replies.js';
import type { Thread, ThreadTurn } from '../store/thread.js';
import { createTurn, markForStaff, setPromptStatus, type Turn } from '../store/turn.js';
import type { ChatEvent, DeliveryState } from '../transport/events.js';
import { rewritesHistory } from '../transport/host.js';
import type { ChatInput } from '../transport/transport.js';
import type { ChatContext } from './chat-context.js';
import type { Conversations } from './conversations.js';
import { Requests } from './requests.js';

/** Sends turns, approvals and stops, and applies each `ChatEvent` to its turn. */
export class Turns {
  readonly #context: ChatContext;
  readonly #conversations: Conversations;
  readonly #requests: Requests;

  constructor(context: ChatContext, conversations: Conversations) {
    this.#context = context;
    this.#conversations = conversations;
    this.#requests = new Requests(context);
  }

  /** Resolves when the turn's request has left. */
  send(target: ThreadTurn, input: ChatInput): Promise<void> {
    const left = deferred();
    let isRefused = false;
    this.#requests.add(target, input, (event) => {
      // A transport may both emit its refusal and reject with it.
      if (isRefused) return;
      this.apply(target, event);
      isRefused = event.type === 'refused';
      if (event.type === 'refused') left.reject(event.error);
      else if (event.type !== 'upload-progress') left.resolve();
    });
    if (target.thread.sync === 'stale') this.#context.transport.history?.refresh(target.thread.id);
    return left.promise;
  }

  apply(target: ThreadTurn, event: ChatEvent): void {
    if (event.type === 'turn-end' && event.isForStaff) markForStaff(target.turn);
    if (event.type === 'delivery') this.#noteDelivery(target, event.state);
    else if (event.type === 'refused') this.#refuse(target, event.error);
    else if (event.type === 'upload-progress') this.#noteProgress(target, event.fraction);
    else this.#context.replies.apply(target, event);
  }

  /** Gives up waiting for a message, which stays queued. An upload that moves is waited for. */
  async whenLeft(left: Promise<unknown>, turn?: Turn): Promise<unknown> {
    const message = 'Not sent yet: there is no connection or sign-in. It stays queued.';
    const onTimeout = (): SunroomError => new SunroomError('still_queued', message);
    for (;;) {
      const before = turn?.prompt?.uploadProgress;
      try {
        return await bounded(left, { timeoutMs: this.#context.offlineMs, onTimeout });
      } catch (error) {
        if (!hasCode(error, 'still_queued') || turn?.prompt?.uploadProgress === before) throw error;
      }
    }
  }

  /** Takes back a turn that has never left. False if it has. */
  withdraw(target: ThreadTurn, error: SunroomError): boolean {
    if (target.turn.delivery !== 'queued') return false;
    this.#requests.abort(({ turn }) => turn === target.turn, error);
    this.#refuse(target, error);
    return true;
  }

  stop(target: ThreadTurn): void {
    const { thread, turn } = target;
    if (turn.outcome) return;
    const reason = new SunroomError('cancelled', 'The message was stopped before it left.');
    if (this.withdraw(target, reason)) return;
    const { replies, transport } = this.#context;
    replies.endTurn(target, { status: 'cancelled' });
    this.#requests.abort(
      (other) => other.turn === turn,
      new SunroomError('cancelled', 'The reply was stopped.'),
    );
    transport.connection?.cancel(thread.id, turn.id);
  }

  /** Calls off the requests of conversations that are gone, or of all. */
  abort(which: 'gone' | 'all', reason: SunroomError): void {
    this.#requests.abort(({ thread }) => which === 'all' || thread.visibility === 'gone', reason);
  }

  async answerApproval(
    thread: Thread,
    answer: Omit<Extract<ChatInput, { type: 'approval' }>, 'type'>,
  ): Promise<void> {
    const { approvalId, approve } = answer;
    if (thread.answeredApprovals.has(approvalId)) {
      throw new SunroomError('not_found', 'That approval has been answered already.');
    }
    const isAsked = ({ id }: { id: string }): boolean => id === approvalId;
    const found = thread.turns.findLast(({ approvals }) => approvals.some(isAsked));
    // A server may know of an approval in a conversation that has not loaded here.
    if (!found && !this.#context.transport.history) {
      throw new SunroomError('not_found', 'No open approval has that id.');
    }
    const turn = found ?? createTurn(approvalId);
    const asked = turn.approvals.filter(isAsked);
    closeApproval(thread, approvalId, { status: approve ? 'approved' : 'denied' });

    const answered = deferred();
    const input = { type: 'approval', ...answer } as const;
    this.#requests.add({ thread, turn }, input, (event) => {
      if (event.type === 'refused') {
        answered.reject(event.error);
        // Unanswered after all, so the user can answer again.
        const isOpen =
          event.error.code !== 'not_found' &&
          thread.answeredApprovals.delete(approvalId) &&
          !turn.outcome;
        if (isOpen) turn.approvals.push(...asked);
        markApproval(turn, approvalId, { status: isOpen ? 'open' : 'expired' });
        thread.changed();
        // Only the history knows whether it was answered elsewhere, and how.
        if (!isOpen && found) this.#context.transport.history?.refresh(thread.id);
      } else if (event.type !== 'delivery') {
        this.apply({ thread, turn }, event);
      } else if (event.state === 'stored') {
        answered.resolve();
      }
    });
    await this.whenLeft(answered.promise);
  }

  #noteDelivery({ thread, turn }: ThreadTurn, state: Exclude<DeliveryState, 'queued'>): void {
    if (state === 'stored') {
      turn.delivery = state;
      return;
    }
    if (turn.delivery !== 'stored') turn.delivery = state;
    setPromptStatus(turn, state === 'written' ? 'sent' : 'queued');
    thread.changed();
    if (state !== 'written') return;
    if (thread.sync === 'local') thread.sync = 'current';
    this.#conversations.announce(thread);
  }

  #noteProgress({ thread, turn }: ThreadTurn, uploadProgress: number): void {
    if (turn.prompt?.status !== 'queued') return;
    turn.prompt = { ...turn.prompt, uploadProgress };
    thread.changed();
  }

  #refuse(target: ThreadTurn, error: SunroomError): void {
    const { thread, turn } = target;
    const { store, transport } = this.#context;
    if (turn.outcome?.error === error) return;
    const status = error.code === 'cancelled' ? 'cancelled' : 'failed';
    const hadLeft = turn.delivery === 'written' || turn.delivery === 'stored';
    if (hadLeft) turn.delivery = 'queued';
    // The message itself was sent long ago, so its status cannot show that this has failed.
    const showsOnReply = turn.input?.type === 'regenerate' && !transport.history;
    if (showsOnReply) markOutcome(turn, { status, error });
    else turn.outcome = { status, error };
    setPromptStatus(turn, status, error);
    thread.changed();
    if (thread.visibility !== 'visible') return;
    if (hadLeft) store.report(error);
    if (rewritesHistory(turn)) transport.history?.refresh(thread.id);
  }
}
