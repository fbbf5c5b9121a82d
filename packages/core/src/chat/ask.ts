import type { AskOptions, Reply } from '../client-api.js';
import { destroyed, hasCode, SunroomError, toSunroomError } from '../errors.js';
import { isRecord } from '../json.js';
import { deferred, type Timer } from '../promises.js';
import { artifactsOf } from '../store/artifacts.js';
import { createMessage } from '../store/message.js';
import type { ThreadTurn } from '../store/thread.js';
import type { Approval, Message } from '../types.js';
import type { ChatContext } from './chat-context.js';
import type { Turns } from './turns.js';

function replyOf({ thread, turn }: ThreadTurn): Reply {
  const messages = turn.replies.map(({ message }) => message);
  const last =
    messages.at(-1) ??
    createMessage({ id: `${turn.id}:end`, role: 'assistant', status: 'complete' });
  return {
    ...last,
    conversationId: thread.id,
    handledBy: thread.people.handledBy,
    turn: { messages, artifacts: messages.flatMap(artifactsOf) },
  };
}

export function aborted(signal?: AbortSignal): SunroomError {
  return new SunroomError('cancelled', 'The question was called off.', { cause: signal?.reason });
}

/** Watches one turn for `ask` or `stream`, until it ends or can no longer be waited for. */
export class Question {
  readonly #context: ChatContext;
  readonly #turns: Turns;
  readonly #target: ThreadTurn;
  readonly #options: AskOptions;
  readonly #end = deferred<Reply>();
  readonly #decided = new Set<string>();
  #isOver = false;
  #stallTimer?: Timer;
  /** An upload that moves is no stall. */
  #progress?: number;
  #onChange?: () => void;

  readonly #release: () => void;

  constructor(context: ChatContext, turns: Turns, target: ThreadTurn, options: AskOptions) {
    this.#context = context;
    this.#turns = turns;
    this.#target = target;
    this.#options = options;

    const { signal } = options;
    const abort = (): void => {
      this.#finish(aborted(signal));
      turns.stop(target);
    };
    const unsubscribe = context.store.on('snapshot', () => this.#check());
    signal?.addEventListener('abort', abort);
    this.#release = () => {
      unsubscribe();
      signal?.removeEventListener('abort', abort);
    };
    this.#check();
  }

  get answer(): Promise<Reply> {
    return this.#end.promise;
  }

  /** A slow reader skips states, and never the last. */
  async *replies(): AsyncGenerator<Reply, void> {
    const { thread, turn } = this.#target;
    let shown: Message | undefined;
    try {
      for (;;) {
        const latest = turn.replies.at(-1)?.message;
        if (latest !== shown && thread.visibility === 'visible') {
          shown = latest;
          yield replyOf(this.#target);
        } else if (this.#isOver) {
          await this.answer;
          return;
        } else {
          await new Promise<void>((resolve) => (this.#onChange = resolve));
        }
      }
    } finally {
      // The reader has left the loop.
      if (!this.#isOver) {
        this.#finish(aborted());
        this.#turns.stop(this.#target);
      }
    }
  }

  #check(): void {
    const { thread, turn } = this.#target;
    const { status, error } = this.#context.store.getSnapshot().connection;
    // A hidden message that has not left may still go, if its owner is back in time.
    if (
      thread.visibility === 'gone' ||
      (thread.visibility === 'hidden' && turn.delivery === 'stored')
    ) {
      return this.#finish(thread.absence);
    }
    if (status === 'closed') return this.#finish(destroyed());
    if (turn.outcome) return this.#finish(turn.outcome.error);
    if (status === 'failed') return this.#finish(error);
    if (turn.delivery === 'queued' && this.#context.transport.signIn?.isRefusedVisitor) {
      return this.#withdraw(
        new SunroomError('auth_required', 'Only signed-in users may chat here.'),
      );
    }

    for (const approval of turn.approvals) void this.#decide(approval);
    const progress = turn.prompt?.uploadProgress;
    if (progress !== this.#progress || !this.#isStalled) {
      clearTimeout(this.#stallTimer);
      this.#stallTimer = undefined;
    }
    this.#progress = progress;
    if (this.#isStalled) {
      this.#stallTimer ??= setTimeout(() => this.#giveUp(), this.#context.offlineMs);
    }
    this.#onChange?.();
  }

  get #isStalled(): boolean {
    const { connection } = this.#context.transport;
    if (this.#isOver || !connection) return false;
    return this.#target.turn.delivery !== 'stored' || !connection.isReady;
  }

  #giveUp(): void {
    this.#stallTimer = undefined;
    if (!this.#isStalled) return;
    const cause = this.#context.store.getSnapshot().connection.error;
    const error = new SunroomError(
      'timeout',
      'There has been no connection or sign-in for too long.',
      { cause },
    );
    this.#withdraw(error);
  }

  /** A script that was told "no" does not expect the message to leave later. */
  #withdraw(error: SunroomError): void {
    this.#finish(error);
    this.#turns.withdraw(this.#target, error);
  }

  async #decide(approval: Approval): Promise<void> {
    if (this.#decided.has(approval.id)) return;
    this.#decided.add(approval.id);
    const { onApproval } = this.#options;
    const { thread } = this.#target;
    if (!onApproval) {
      return this.#finish(
        new SunroomError('approval_required', 'A tool needs approval. Pass "onApproval".'),
      );
    }
    try {
      const decision = await onApproval(approval);
      if (this.#isOver || thread.answeredApprovals.has(approval.id)) return;
      const { approve, reason, values } = isRecord(decision) ? decision : { approve: decision };
      await this.#turns.answerApproval(thread, {
        approvalId: approval.id,
        approve: approve === true,
        reason,
        values,
      });
    } catch (cause) {
      // An approval that has closed meanwhile leaves the turn to end by itself.
      if (!hasCode(cause, 'not_found'))
        this.#finish(toSunroomError(cause, 'listener_failed', '"onApproval" threw.'));
    }
  }

  #finish(error?: SunroomError): void {
    this.#isOver = true;
    this.#release();
    clearTimeout(this.#stallTimer);
    if (error) this.#end.reject(error);
    else this.#end.resolve(replyOf(this.#target));
    this.#onChange?.();
  }
}
