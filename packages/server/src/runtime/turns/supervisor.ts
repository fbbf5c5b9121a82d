import { SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { Conversation } from '../../contracts/tables/conversations.js';
import {
  closeApproval,
  EXPIRED,
  hasExpired,
  openApprovals,
} from '../../domain/conversations/approvals.js';
import {
  onChangeElsewhere,
  pruneLog,
  type Change,
  type Transact,
} from '../../domain/conversations/change.js';
import { pruneChunks } from '../../domain/conversations/reply-texts.js';
import { deleteExpiredSessions } from '../../domain/sessions/store.js';
import { toFailure } from '../../platform/failure.js';
import { Job } from '../../platform/job.js';
import type { Services } from '../../platform/services.js';
import { waitWhile } from '../../platform/wait-while.js';
import { watchDeadlines, type DeadlineDeps } from './deadlines.js';
import { Heartbeat, type HeartbeatDeps } from './heartbeat.js';
import type { Turns } from './turns.js';

const TIDY_MS = 60_000;

const INTERRUPTED = toFailure(
  new SunroomError('interrupted', 'The server that was answering went away. Try again.'),
);

type SupervisorDeps = HeartbeatDeps &
  DeadlineDeps &
  Pick<Services, 'db' | 'emit' | 'isDraining' | 'now'> & {
    nodeId: string;
    transact: Transact;
    turns: Turns;
    settings: { drainTimeoutMs: number };
  };

/** Makes sure that every open turn ends, whatever happens to the node that runs it. */
export class Supervisor {
  private readonly heartbeat: Heartbeat;
  private readonly checkRuns: Job;
  private readonly sweep: Job;
  private readonly tidy: Job;
  private readonly deadlines: Job;
  /** Claims in this node's name that had no run at the last check. */
  private claimsWithoutRun = new Set<string>();

  constructor(private readonly deps: SupervisorDeps) {
    const { bus, db, log, nodeId, turns } = deps;
    this.heartbeat = new Heartbeat(deps);
    this.checkRuns = new Job('check claims', log, async () => void (await this.checkClaims()));
    this.sweep = new Job('sweep turns', log, () => this.sweepTurns(), this.heartbeat.intervalMs);
    const tidy = async (): Promise<void> => {
      await pruneLog(db);
      await pruneChunks(db);
      await deleteExpiredSessions(deps);
    };
    this.tidy = new Job('tidy', log, tidy, TIDY_MS);
    this.deadlines = watchDeadlines(deps);

    onChangeElsewhere(deps, nodeId, ({ key }) => {
      if ([...turns.runs.values()].some((run) => run.key === key)) this.checkRuns.run();
    });
    bus.subscribe('user', () => this.checkRuns.run());
    bus.subscribe('turns', () => this.sweep.run());
    bus.onGap(() => this.sweep.run());
  }

  async start(): Promise<void> {
    await this.heartbeat.start();
    this.sweep.run();
  }

  /** Waits for the running turns, then hands over or interrupts what is left. */
  async drain(): Promise<void> {
    const { turns, settings, log } = this.deps;
    const isBusy = (): boolean => [...turns.runs.values()].some((run) => !run.isWaitingForUser);
    await waitWhile(isBusy, settings.drainTimeoutMs);

    const jobs = [this.sweep, this.checkRuns, this.tidy, this.deadlines];
    await Promise.all(jobs.map((job) => job.stop()));
    try {
      for (const { key, id } of turns.runs.values()) await this.endClaim(key, id);
      await this.heartbeat.leave();
    } catch (err) {
      log.warn({ err }, "Could not hand over this node's turns; the next node will end them");
    }
    await this.heartbeat.stop();
    for (const run of turns.runs.values()) run.abort();
  }

  /** Stops the runs whose turns were ended elsewhere, and wakes the others. */
  private async checkClaims(): Promise<{ key: string; run_id: string | null }[]> {
    const runs = [...this.deps.turns.runs.values()];
    const claims = await this.deps.db
      .selectFrom('conversations')
      .select(['key', 'run_id'])
      .where('active_turn_id', 'is not', null)
      .where('node_id', '=', this.deps.nodeId)
      .execute();
    const held = new Set(claims.map((claim) => claim.run_id));
    for (const run of runs) {
      if (held.has(run.id)) run.wake();
      else if (!run.ending) run.abort();
    }
    return claims;
  }

  private async sweepTurns(): Promise<void> {
    await this.endClaimsWithoutRun();
    await this.expireApprovals();
    // Those of dead nodes, and those that wait for a node and not for their user.
    const { rows } = await sql<Pick<Conversation, 'key' | 'run_id'>>`
      select key, run_id from conversations
      where active_turn_id is not null and case
        when node_id is null then not exists (
          select from tool_calls where conversation_key = key and status = 'asking')
        else node_id <> ${this.deps.nodeId} and node_id not in (select id from nodes)
      end`.execute(this.deps.db);
    for (const { key, run_id } of rows) {
      if (run_id !== null || !this.deps.isDraining()) await this.endClaim(key, run_id);
    }
  }

  /**
   * A claim whose commit was never confirmed has no run. A new claim has none for a moment too,
   * so only one that two checks have found is ended.
   */
  private async endClaimsWithoutRun(): Promise<void> {
    const found = new Set<string>();
    for (const { key, run_id } of await this.checkClaims()) {
      if (run_id === null || this.deps.turns.runs.has(run_id)) continue;
      if (this.claimsWithoutRun.has(run_id)) await this.endClaim(key, run_id);
      else found.add(run_id);
    }
    this.claimsWithoutRun = found;
  }

  private async expireApprovals(): Promise<void> {
    const { deps } = this;
    const rows = await deps.db
      .selectFrom('tool_calls')
      .select('conversation_key')
      .distinct()
      .where('status', '=', 'asking')
      .where('expires_at', '<=', new Date(deps.now()))
      .execute();
    for (const { conversation_key } of rows) {
      await this.changeThenStartNext(conversation_key, async (change, conversation) => {
        for (const call of await openApprovals(change, conversation)) {
          if (!hasExpired(call, deps.now())) continue;
          await closeApproval(deps, change, conversation, call, EXPIRED);
        }
      });
    }
  }

  /** For a run that is gone or must stop. Its turn is interrupted, unless it can safely go on. */
  private endClaim(key: string, runId: string | null): Promise<void> {
    const { turns } = this.deps;
    return this.changeThenStartNext(key, async (change, conversation) => {
      const turnId = conversation.active_turn_id;
      if (runId === null || conversation.run_id !== runId || turnId === null) return;
      // A claim of this node that has no run and no writes never reached the agent.
      const unstarted = this.claimsWithoutRun.has(runId) && conversation.run_writes === 0;
      if (conversation.awaiting || unstarted)
        return turns.stopRun(change, conversation, 'complete');
      await turns.endEarly(change, conversation, turnId, {
        status: 'failed',
        failure: INTERRUPTED,
      });
    });
  }

  private changeThenStartNext(
    key: string,
    work: (change: Change, conversation: Conversation) => Promise<void>,
  ): Promise<void> {
    return this.deps.transact(async (change) => {
      const conversation = await change.lock(key);
      if (!conversation) return;
      await work(change, conversation);
      await this.deps.turns.startNext(change, conversation);
    });
  }
}
