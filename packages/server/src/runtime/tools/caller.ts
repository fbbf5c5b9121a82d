import { createHash, randomUUID } from 'node:crypto';
import { ToolError, type Turn, type TurnQuestion, type TurnUser } from '../../contracts/agent.js';
import type { CallRow } from '../../contracts/tables/tools.js';
import type { Refusal } from '../../domain/conversations/approvals.js';
import { runInSpan } from '../../platform/tracing.js';
import { MAX_LINE_LENGTH, shorten } from '../run/turn-events.js';
import type { TurnUsers } from '../run/turn-users.js';
import {
  checkCall,
  judgeCall,
  listTools,
  sortedJson,
  type CheckedCall,
  type JudgeDeps,
  type ToolSources,
} from './catalog.js';
import type { Journal, NewCall, Outcome } from './journal.js';
import { DEFAULT_PAGE_TIMEOUT_MS, type PageCall } from './page-runner.js';
import { startToolSpan, traceApproval } from './spans.js';
import { fieldsOf, titleOf } from './wording.js';

export type CallerDeps = ToolSources & JudgeDeps & { users: Pick<TurnUsers, 'admitsVisitors'> };

/** Where a turn's calls run: on a node, or in a user's test. */
export interface CallHost {
  /** With the id of the user's message, it sets a call's idempotency key apart from any other's. */
  conversationKey: string;
  replyTo: string;
  /** The names of the tools that the sender's page has. */
  pageTools: readonly string[];
  runInPage(call: PageCall): Promise<unknown>;
  /** Whose rights the turn has now. */
  currentUser(): Promise<TurnUser | null>;
  whileExecuting<Result>(work: () => Promise<Result>): Promise<Result>;
}

export type CallRecord = NewCall & Pick<CallRow, 'status' | 'result' | 'error'>;

export interface CallJournal extends Pick<
  Journal,
  'citeFor' | 'refuse' | 'takeAnswer' | 'start' | 'finish'
> {
  lastAttempt(idempotencyKey: string): Promise<CallRecord | undefined>;
  reuse(call: NewCall, earlier: CallRecord): Promise<CallRecord>;
  ask(call: NewCall): Promise<CallRecord>;
}

/** What a turn that resumes after a restart needs to know of its agent's progress. */
export interface Replay {
  /** The calls of the earlier run, less those that the agent has repeated. */
  calls: CallRow[];
  /** The agent has repeated them all, or has gone another way. */
  end(repeatedAll: boolean): Promise<void>;
}

/** A call that may go ahead, and the turn as its tool is to see it. */
interface Permit {
  action: 'accept' | 'ask';
  turn: Turn;
}

/** `turn.callTool`: checks a call, gets it approved, and runs it at most once. */
export class ToolCaller {
  /** The keys of calls that are under way or have succeeded. An equal call gets the next key. */
  private readonly takenKeys = new Set<string>();

  constructor(
    private readonly deps: CallerDeps,
    private readonly host: CallHost,
    private readonly journal: CallJournal,
    private readonly replay: Replay,
  ) {}

  async call(turn: Turn, name: string, input: unknown): Promise<unknown> {
    turn.signal.throwIfAborted();
    const checked = await this.check(turn, name, input);
    const earlier = this.takeEarlier(checked);
    const key = earlier?.idempotency_key ?? this.nextKey(checked);
    this.takenKeys.add(key);
    try {
      if (!earlier || this.replay.calls.length === 0) await this.replay.end(earlier !== undefined);
      return await (earlier ? this.resume(turn, checked, earlier) : this.begin(turn, checked, key));
    } catch (error) {
      this.takenKeys.delete(key);
      throw error;
    }
  }

  /** `turn.askUser`. It is recorded as a call whose result is the user's answer. */
  async ask(turn: Turn, { name, title, schema, ...question }: TurnQuestion): Promise<unknown> {
    turn.signal.throwIfAborted();
    const input = question.arguments ?? {};
    // The name may come from another service, and its column takes only plain text.
    const plainName = shorten(name.replace(/[\p{Cc}\p{Cs}]/gu, ''), MAX_LINE_LENGTH);
    const asked = { name: plainName, arguments: sortedJson(input) };
    const earlier = this.takeEarlier(asked);
    if (!earlier || this.replay.calls.length === 0) await this.replay.end(earlier !== undefined);
    const id = randomUUID();
    const call =
      earlier ??
      (await traceApproval({ id }, () =>
        this.journal.ask({
          ...{ id, ...asked, input, wording: { title, schema } },
          server_label: 'agent',
          idempotency_key: id,
          may_have_run: false,
        }),
      ));
    if (call.status === 'approved') {
      // What a user has approved must not be done once they have signed out.
      const hasLeft = turn.user && !(await this.currentUser(turn));
      if (!hasLeft) await this.journal.takeAnswer(call);
      else await this.journal.refuse(call, (call.error = authRequired(plainName)));
    }
    if (call.error) throw new ToolError(call.error.code, call.error.message);
    return call.result?.value;
  }

  /** A call that names no tool, or whose arguments do not fit, is shown but not recorded. */
  private async check(turn: Turn, name: string, input: unknown): Promise<CheckedCall> {
    const scope = { partner: turn.partner, pageTools: this.host.pageTools };
    try {
      return await checkCall(this.deps, scope, name, input);
    } catch (error) {
      if (!(error instanceof ToolError) || !name) throw error;
      const words = (await listTools(this.deps, scope))[name]?.title;
      const title = typeof words === 'string' ? words : undefined;
      turn.emit({ type: 'step', id: randomUUID(), name, title, status: 'failed' });
      throw error;
    }
  }

  private takeEarlier({
    name,
    arguments: json,
  }: Pick<CheckedCall, 'name' | 'arguments'>): CallRow | undefined {
    const { calls } = this.replay;
    const index = calls.findIndex((call) => call.name === name && call.arguments === json);
    return index < 0 ? undefined : calls.splice(index, 1)[0];
  }

  private nextKey({ name, arguments: json }: CheckedCall): string {
    const { conversationKey, replyTo } = this.host;
    for (let occurrence = 0; ; occurrence++) {
      const identity = JSON.stringify([conversationKey, replyTo, name, json, occurrence]);
      const key = createHash('sha256').update(identity).digest('hex').slice(0, 32);
      if (!this.takenKeys.has(key)) return key;
    }
  }

  private async begin(turn: Turn, checked: CheckedCall, key: string): Promise<unknown> {
    const { name, tool } = checked;
    const last = tool.idempotent ? undefined : await this.journal.lastAttempt(key);
    const title = await titleOf(checked, turn);
    const call: NewCall = {
      id: randomUUID(),
      name,
      server_label: tool.serverLabel ?? 'sunroom',
      input: checked.input,
      arguments: checked.arguments,
      idempotency_key: key,
      may_have_run: last !== undefined && last.status !== 'succeeded',
      wording: title ? { title } : null,
    };
    const permit = await this.judge(turn, checked, call, false);
    if (last?.status === 'succeeded') return (await this.journal.reuse(call, last)).result?.value;
    if (permit.action === 'ask' || tool.requiresApproval || call.may_have_run) {
      const fields = await fieldsOf(checked, permit.turn);
      if (fields) call.wording = { ...call.wording, fields };
      const answered = await traceApproval({ id: call.id, tool: name }, () =>
        this.journal.ask(call),
      );
      return this.resume(turn, checked, answered);
    }
    return this.execute(permit.turn, checked, call);
  }

  private async resume(turn: Turn, checked: CheckedCall, call: CallRecord): Promise<unknown> {
    if (call.status === 'succeeded') return call.result?.value;
    if (call.status === 'approved') {
      // The rules may have changed, or the session ended, while the user was thinking.
      const permit = await this.judge(turn, checked, call, true);
      return this.execute(permit.turn, checked, call);
    }
    const { code, message } = call.error ?? outcomeUnknown(call.name);
    throw new ToolError(code, message);
  }

  private currentUser(turn: Turn): Promise<TurnUser | null> {
    return turn.user ? this.host.currentUser() : Promise.resolve(null);
  }

  /** Throws for a call that may not run, once the refusal is recorded. */
  private async judge(
    started: Turn,
    checked: CheckedCall,
    call: NewCall,
    approved: boolean,
  ): Promise<Permit> {
    const { name, tool, args } = checked;
    const turn = { ...started, user: await this.currentUser(started) };
    const needsUser =
      tool.requiresAuth ||
      // What a user has approved must not then be done as if by a visitor.
      (approved && started.user !== null) ||
      !this.deps.users.admitsVisitors(turn.partner);
    let refusal = authRequired(name);
    if (turn.user || !needsUser) {
      const verdict = await judgeCall(this.deps, {
        id: call.id,
        name,
        args,
        turn,
        approved,
      });
      if (verdict.action !== 'reject') return { action: verdict.action, turn };
      refusal = { code: 'policy_violation', message: verdict.reason };
    }
    return runInSpan(startToolSpan(checked, call.id), async () => {
      await this.journal.refuse(call, refusal);
      throw new ToolError(refusal.code, refusal.message);
    });
  }

  private execute(turn: Turn, checked: CheckedCall, call: NewCall): Promise<unknown> {
    const span = startToolSpan(checked, call.id);
    return runInSpan(span, async () => {
      const value = await this.runTool(turn, checked, call);
      span?.setText('gen_ai.tool.call.result', () => value ?? null);
      return value;
    });
  }

  private runTool(turn: Turn, { name, tool, args }: CheckedCall, call: NewCall): Promise<unknown> {
    return this.host.whileExecuting(async () => {
      await this.journal.start(call);
      let value: unknown;
      try {
        // The hooks and the journal have taken time, in which the user may have signed out.
        if (turn.user && !(await this.currentUser(turn))) {
          const { code, message } = authRequired(name);
          throw new ToolError(code, message);
        }
        turn.signal.throwIfAborted();
        const { runsIn, timeoutMs = DEFAULT_PAGE_TIMEOUT_MS } = tool;
        value = await (runsIn === 'client'
          ? this.host.runInPage({ id: call.id, name, arguments: call.arguments, timeoutMs })
          : tool.execute(args, {
              ...turn,
              idempotencyKey: call.idempotency_key,
              cite: this.journal.citeFor(call.id),
            }));
      } catch (cause) {
        // A tool that was cut short may have done its work all the same.
        const { code, message } = turn.signal.aborted ? outcomeUnknown(name) : failure(name, cause);
        const status = code === 'outcome_unknown' ? 'unknown' : 'failed';
        await this.journal.finish(call.id, { status, error: { code, message } });
        if (cause instanceof ToolError || turn.signal.aborted) throw cause;
        this.deps.log.warn({ err: cause, tool: name }, 'A tool failed');
        throw new ToolError(code, message, { cause });
      }
      await this.journal.finish(call.id, this.outcomeOf(name, value));
      return value;
    });
  }

  private outcomeOf(name: string, value: unknown): Outcome {
    try {
      return { status: 'succeeded', result: JSON.stringify({ value }) };
    } catch (err) {
      // The tool has done its work, and must not seem to have failed.
      this.deps.log.error({ err, tool: name }, "A tool's result is not JSON, so it is not kept");
      return { status: 'succeeded', result: '{}' };
    }
  }
}

function authRequired(name: string): Refusal {
  return { code: 'auth_required', message: `${name} needs a signed-in user.` };
}

function outcomeUnknown(name: string): Refusal {
  return { code: 'outcome_unknown', message: `${name} was cut short, and may have succeeded.` };
}

/** What a tool throws may hold secrets, so only a `ToolError`'s words are passed on. */
function failure(name: string, cause: unknown): Refusal {
  return cause instanceof ToolError ? cause : { code: 'tool_failed', message: `${name} failed.` };
}
