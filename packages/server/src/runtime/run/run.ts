import { SunroomError } from '@sunroom/core';
import { ToolError } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Change, Transact } from '../../domain/conversations/change.js';
import type { RunWrite } from '../../domain/conversations/start-reply.js';
import { HANDED_OFF } from '../../domain/people/hand-over.js';
import { retryDuringOutage } from '../../platform/database/unavailable.js';
import type { Services } from '../../platform/services.js';
import { RunningTime } from './running-time.js';

export type RunDeps = Pick<Services, 'db' | 'now'> & { transact: Transact };

export type Write<Result> = (change: Change, conversation: Conversation) => Promise<Result>;

/** This node's claim on a turn. Writes are retried in an outage, until the claim is lost. */
export class Run {
  readonly key: string;
  readonly time: RunningTime;
  /** Counts what the agent does, so that one which has hung can be told from one at work. */
  activity = 0;
  /** Set while it stores its own end. If the claim is then gone, the run may have released it. */
  ending: 'completed' | 'failed' | undefined;
  /** The agent has handed the conversation to a person, and may only finish what it is saying. */
  hasHandedOff = false;
  releaseSlot: (() => void) | undefined;
  /** As `signal.aborted`, whose getter is too slow to ask for each delta. */
  isAborted = false;

  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private queue: Promise<unknown> = Promise.resolve();
  private writes = 0;
  private openApprovals = 0;
  private executing = 0;
  private lastSeen = { activity: -1, atMs: 0 };
  private waitingCalls: (() => void)[] = [];

  constructor(
    private readonly deps: RunDeps,
    readonly id: string,
    readonly turnId: string,
    /** As it stood at the claim. */
    readonly conversation: Conversation,
  ) {
    this.key = conversation.key;
    this.time = new RunningTime(deps.now);
  }

  /** It does nothing but await an approval, so another node could take over with nothing lost. */
  get isWaitingForUser(): boolean {
    return this.openApprovals > 0 && this.waitingCalls.length > 0 && this.executing === 0;
  }

  /** How long the agent has done nothing. Time spent waiting for an approval does not count. */
  idleMs(nowMs: number): number {
    const { activity } = this;
    if (activity !== this.lastSeen.activity || this.isWaitingForUser) {
      this.lastSeen = { activity, atMs: nowMs };
    }
    return nowMs - this.lastSeen.atMs;
  }

  abort(): void {
    if (this.isAborted) return;
    this.isAborted = true;
    this.controller.abort(new SunroomError('cancelled', 'The turn has ended.'));
    this.wake();
  }

  /** Resolves at the next `wake`. */
  nextWake(): Promise<void> {
    return new Promise((resolve) => this.waitingCalls.push(resolve));
  }

  /** Wakes the calls that wait for an approval or a page, so that they read its answer. */
  wake(): void {
    for (const wake of this.waitingCalls.splice(0)) wake();
  }

  /** Runs a statement that is safe to repeat. */
  query<Result>(query: (db: Db) => Promise<Result>): Promise<Result> {
    this.activity++;
    return retryDuringOutage(this.signal, () => query(this.deps.db));
  }

  /** An agent may call tools while it yields text, so the steps that write are queued. */
  inOrder<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(step);
    this.queue = Promise.allSettled([result]);
    return result;
  }

  /** Commits `work` exactly once, if the claim still holds. Only for use within `inOrder`. */
  write<Result>(work: Write<Result>): Promise<Result> {
    this.activity++;
    return this.commit(++this.writes, work);
  }

  /** The same for one statement that checks the claim itself, and says whether it wrote. */
  async writeAtOnce(statement: (write: RunWrite) => Promise<boolean>): Promise<void> {
    const number = ++this.writes;
    const write = { key: this.key, runId: this.id, number, awaiting: this.openApprovals > 0 };
    if (await this.query(() => statement(write))) return;
    // This tells a lost claim from a try that did commit, though its answer was lost.
    await this.commit(number, () => Promise.resolve());
  }

  private async commit<Result>(number: number, work: Write<Result>): Promise<Result> {
    let result: Result | undefined;
    await retryDuringOutage(this.signal, () =>
      this.deps.transact(async (change) => {
        const conversation = await change.lock(this.key);
        if (conversation?.run_id !== this.id) {
          this.abort();
          throw this.signal.reason;
        }
        // The last try did commit, though its answer was lost.
        if (conversation.run_writes === number) return;
        conversation.run_writes = number;
        conversation.awaiting = this.openApprovals > 0;
        change.save(conversation);
        result = await work(change, conversation);
      }),
    );
    return result as Result;
  }

  checkMayAct(): void {
    if (this.hasHandedOff) throw new ToolError(HANDED_OFF.code, HANDED_OFF.message);
  }

  /** Stores an approval with `ask`, and resolves when `findAnswer` finds its answer. */
  async awaitApproval<Answer>(
    ask: () => Promise<void>,
    findAnswer: (db: Db) => Promise<Answer | undefined>,
  ): Promise<Answer> {
    this.openApprovals++;
    this.updateTime();
    try {
      await this.inOrder(() => {
        this.checkMayAct();
        return ask();
      });
      // A user who leaves approvals unanswered must still be able to chat.
      this.releaseSlot?.();
      for (;;) {
        const woken = this.nextWake();
        const answer = await this.query(findAnswer);
        if (answer !== undefined) return answer;
        await woken;
      }
    } finally {
      this.openApprovals--;
      this.updateTime();
    }
  }

  async whileExecuting<Result>(work: () => Promise<Result>): Promise<Result> {
    this.executing++;
    this.updateTime();
    try {
      return await work();
    } finally {
      this.executing--;
      this.updateTime();
    }
  }

  private updateTime(): void {
    this.time.setWaiting(this.openApprovals > 0 && this.executing === 0);
  }
}
