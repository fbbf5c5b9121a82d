import { randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import type { TurnOutcome } from '../../contracts/conversation-events.js';
import type { Conversation, MessageStatus } from '../../contracts/tables/conversations.js';
import { openApprovals } from '../../domain/conversations/approvals.js';
import type { Change } from '../../domain/conversations/change.js';
import {
  endMessage,
  markCallsUnknown,
  storeTurnOutcome,
} from '../../domain/conversations/ending.js';
import type { ReplyTexts } from '../../domain/conversations/reply-texts.js';
import { cutToSeen, cutWorkToSeen, type Seen } from '../../domain/conversations/seen.js';
import { endWork, workStreamOf } from '../../domain/conversations/work.js';
import { BudgetSpentError } from '../../domain/usage/budgets.js';
import { toFailure, toRefusal } from '../../platform/failure.js';
import type { Services } from '../../platform/services.js';
import { Run, type RunDeps, type Write } from '../run/run.js';
import type { TurnUsers } from '../run/turn-users.js';
import { requestInput, type ReadInput, type TurnInput } from './input.js';

/** Holds a slot under the limits on running turns. */
export interface SlotHolder {
  releaseSlot: (() => void) | undefined;
}

type TurnDeps = RunDeps &
  Pick<Services, 'bus' | 'emit' | 'isDraining' | 'log' | 'metrics'> & {
    nodeId: string;
    texts: Pick<ReplyTexts, 'readSoFar'>;
    users: TurnUsers;
    /** Streams the reply, and writes `completeTurn` with its end. Rejects if the agent fails. */
    runAgent(run: Run, input: TurnInput, completeTurn: Write<void>): Promise<void>;
  };

/** The turns that run on this node: how it claims one, and each way in which one ends. */
export class Turns {
  /** By id. */
  readonly runs = new Map<string, Run>();

  constructor(private readonly deps: TurnDeps) {}

  /**
   * Starts the conversation's next turn after the commit, if one is due and nobody runs it.
   * The run takes over the slot of `holder`.
   */
  async startNext(change: Change, conversation: Conversation, holder?: SlotHolder): Promise<void> {
    const { bus, isDraining, nodeId, users } = this.deps;
    const { run_id } = conversation;
    if (run_id !== null) {
      change.afterCommit(() => this.runs.get(run_id)?.wake());
      return;
    }
    conversation.active_turn_id ??= await nextInLine(change, conversation);
    const turnId = conversation.active_turn_id;
    if (turnId === null) return;
    // The turn that handed off has lost its node, and no other may carry it on.
    if (conversation.handled_by !== 'agent') return this.stopActive(change, conversation);
    change.save(conversation);
    if (conversation.awaiting && (await openApprovals(change, conversation)).length > 0) return;
    if (isDraining()) return bus.publish(change.tx, 'turns');

    const run = new Run(this.deps, randomUUID(), turnId, conversation);
    Object.assign(conversation, { node_id: nodeId, run_id: run.id, run_writes: 0 });
    const readInput = await requestInput(change.tx, run, users);
    change.afterCommit(() => {
      run.releaseSlot = holder?.releaseSlot;
      if (holder) holder.releaseSlot = undefined;
      this.start(run, readInput);
    });
  }

  /** For when a person has the conversation, so that no turn is next. */
  async stopActive(change: Change, conversation: Conversation): Promise<void> {
    const turnId = conversation.active_turn_id;
    if (turnId !== null) await this.endEarly(change, conversation, turnId, { status: 'cancelled' });
  }

  /** Ends a turn before its agent has finished, be it active or still in line. */
  async endEarly(
    change: Change,
    conversation: Conversation,
    turnId: string,
    outcome: TurnOutcome,
    seen?: Seen,
  ): Promise<void> {
    if (conversation.active_turn_id === turnId) {
      const interrupted = outcome.status === 'failed' && outcome.failure.code === 'interrupted';
      const status = outcome.status === 'failed' ? 'failed' : 'cancelled';
      await this.stopRun(change, conversation, interrupted ? 'interrupted' : status, seen);
    }
    await storeTurnOutcome(this.deps, change, conversation, turnId, outcome);
  }

  /**
   * Stops the active turn's run, on whichever node it is, and leaves the turn open. A message that
   * was streaming keeps its text so far, or as far as it was `seen`. A tool that was running has
   * an unknown outcome.
   */
  async stopRun(
    change: Change,
    conversation: Conversation,
    status: Exclude<MessageStatus, 'streaming'>,
    seen?: Seen,
  ): Promise<void> {
    const { deps } = this;
    const open = await change.tx
      .selectFrom('messages')
      .select(['id', 'turn_id as turnId'])
      .where('conversation_key', '=', conversation.key)
      .where('status', '=', 'streaming')
      .executeTakeFirst();
    const kept = seen ? await cutToSeen(change, conversation, seen) : Infinity;
    const soFar = open ? await deps.texts.readSoFar(change.tx, open.id) : '';
    const work = endWork(open ? await deps.texts.readSoFar(change.tx, workStreamOf(open.id)) : '');
    if (seen?.work) work.pieces = await cutWorkToSeen(change, conversation, seen.work, work.pieces);
    const message = open && { ...open, text: soFar.slice(0, kept), work };
    this.releaseClaim(change, conversation);
    await markCallsUnknown(deps, change, conversation);
    if (message) await endMessage(deps, change, conversation, message, status);
  }

  /** Stores that the run's turn has failed. It never rejects. */
  async fail(run: Run, error: unknown): Promise<void> {
    // Only a `SunroomError`'s message is meant for users. Anything else may hold secrets.
    const failure = (error instanceof BudgetSpentError ? toRefusal : toFailure)(
      error instanceof SunroomError
        ? error
        : new SunroomError('turn_failed', 'The agent could not answer. Try again.'),
    );
    run.ending = 'failed';
    try {
      await run.inOrder(() =>
        run.write(async (change, conversation) => {
          await this.endEarly(change, conversation, run.turnId, { status: 'failed', failure });
          await this.startNext(change, conversation, run);
        }),
      );
    } catch (err) {
      if (!run.isAborted) this.deps.log.error({ err }, 'Could not store the end of a turn');
      // The claim is left without a run, which the supervisor will find.
      run.abort();
    }
  }

  private start(run: Run, readInput: ReadInput): void {
    this.runs.set(run.id, run);
    const observe = this.deps.metrics.turnSeconds.startTimer();
    run.signal.addEventListener('abort', () => {
      observe({ outcome: run.ending ?? 'stopped' });
      this.runs.delete(run.id);
      // Not at once, because the next turn in line may be about to take it over.
      queueMicrotask(() => run.releaseSlot?.());
    });
    void this.runToEnd(run, readInput);
  }

  private async runToEnd(run: Run, readInput: ReadInput): Promise<void> {
    const { deps } = this;
    try {
      await deps.runAgent(run, await readInput(), async (change, conversation) => {
        this.releaseClaim(change, conversation);
        await storeTurnOutcome(deps, change, conversation, run.turnId, { status: 'completed' });
        await this.startNext(change, conversation, run);
      });
    } catch (error) {
      if (run.isAborted) return;
      const about = { turn: run.turnId };
      if (error instanceof BudgetSpentError) {
        deps.log.info({ ...about, limit: error.limit?.name }, 'A turn was past its budget');
      } else {
        deps.log.error({ err: error, ...about }, 'A turn failed');
      }
      await this.fail(run, error);
    }
  }

  /** Ends the claim on the active turn. A run on another node notices, and stops itself. */
  private releaseClaim(change: Change, conversation: Conversation): void {
    const run = this.runs.get(conversation.run_id ?? '');
    conversation.node_id = conversation.run_id = null;
    change.save(conversation);
    if (!run) return;
    // A run that is storing its own end must live until the commit. Any other stops at once.
    if (run.ending) change.afterCommit(() => run.abort());
    else run.abort();
  }
}

async function nextInLine({ tx }: Change, { key }: Conversation): Promise<string | null> {
  const next = await tx
    .selectFrom('turns')
    .select('id')
    .where('conversation_key', '=', key)
    .where('status', '=', 'open')
    .orderBy('sequence')
    .limit(1)
    .executeTakeFirst();
  return next?.id ?? null;
}
