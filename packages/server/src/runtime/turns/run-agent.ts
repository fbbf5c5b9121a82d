import { setImmediate } from 'node:timers/promises';
import type { AgentFunction, Turn } from '../../contracts/agent.js';
import { markCallsUnknown } from '../../domain/conversations/ending.js';
import type { PeopleDeps } from '../../domain/people/state.js';
import type { TraceSettings } from '../../platform/tracing.js';
import { Reply, type ReplyDeps } from '../run/reply.js';
import type { Shown } from '../run/reply-work.js';
import type { Run, Write } from '../run/run.js';
import { TurnOutput } from '../run/turn-output.js';
import type { TurnUsers } from '../run/turn-users.js';
import { ToolCaller, type CallerDeps, type CallHost, type Replay } from '../tools/caller.js';
import { listTools } from '../tools/catalog.js';
import { Journal, type JournalDeps } from '../tools/journal.js';
import { PageRunner } from '../tools/page-runner.js';
import { ArtTagScanner } from './art-tags.js';
import { Artifacts } from './artifacts.js';
import { checkBudgets, type BudgetDeps } from './budget-check.js';
import { saveCheckpoint } from './checkpoint.js';
import { MessageFiles } from './files.js';
import { handOff } from './hand-off.js';
import { markRefused } from './history.js';
import type { TurnInput } from './input.js';
import { RunSpan } from './turn-span.js';
import type { UsageRecorder } from './usage.js';

/** An agent that never waits for anything would keep the event loop from every other socket. */
const CHUNKS_BETWEEN_BREAKS = 256;

type AgentDeps = ReplyDeps &
  PeopleDeps &
  JournalDeps &
  BudgetDeps &
  CallerDeps & {
    users: TurnUsers;
    usage: UsageRecorder;
    settings: { agent: AgentFunction; traces: TraceSettings };
  };

/**
 * Runs the agent for a claimed turn, and streams its reply. `completeTurn` is written in one
 * transaction with the end of the last message. Rejects if the agent fails.
 */
export async function runAgent(
  deps: AgentDeps,
  run: Run,
  input: TurnInput,
  completeTurn: Write<void>,
): Promise<void> {
  const span = RunSpan.start(deps.settings.traces, run, input.asked.text);
  const answer = async (): Promise<void> => {
    // A turn that resumes after an approval was let in when it began.
    if (input.earlierCalls.length === 0) await checkBudgets(deps, run);
    await new AgentRunner(deps, run, input, span).answer(completeTurn);
  };
  try {
    await (span ? span.run(answer) : answer());
  } catch (error) {
    await deps.usage.pendingOf(run);
    throw error;
  }
}

class AgentRunner {
  private readonly reply: Reply;
  private readonly artifacts: Artifacts;
  private readonly output: TurnOutput;
  private readonly journal: Journal;
  private readonly tags = new ArtTagScanner();
  /** Set while the agent repeats an earlier run. The user has probably seen all this already. */
  private withheld: (string | Shown)[] | undefined;
  private calledTools = false;
  /** Separate from the run's signal, which also aborts when the turn completes. */
  private readonly agentControl = new AbortController();

  constructor(
    private readonly deps: AgentDeps,
    private readonly run: Run,
    private readonly input: TurnInput,
    private readonly span: RunSpan | undefined,
  ) {
    this.reply = new Reply(deps, run, input.asked.position);
    this.artifacts = new Artifacts(run, input.asked.id);
    this.output = new TurnOutput(
      {
        show: (shown) => this.show(shown),
        recordUsage(usage) {
          span?.addUsage(usage);
          deps.usage.record(run, usage);
        },
      },
      input.earlierSources,
    );
    this.journal = new Journal(
      deps,
      run,
      this.reply,
      input.asked.id,
      this.output,
      input.replacedCalls,
    );
    if (input.earlierCalls.length > 0) this.withheld = [];
    run.signal.addEventListener('abort', () => {
      this.reply.discard();
      if (run.ending !== 'completed') this.agentControl.abort(run.signal.reason);
    });
  }

  async answer(completeTurn: Write<void>): Promise<void> {
    const { deps, run, reply, tags } = this;
    if (!deps.settings.agent.readsFilesOnDemand) await this.input.files?.load();
    if (!this.withheld) await this.journal.showEarlierConsent();
    if (run.isAborted) return;
    let chunks = 0;
    for await (const chunk of deps.settings.agent(this.createTurn())) {
      if (run.isAborted) return;
      if (typeof chunk !== 'string') throw new TypeError('An agent must yield strings.');
      run.activity++;
      run.time.noteOutput();
      this.span?.addText(chunk);
      if (this.withheld !== undefined) {
        this.withheld.push(chunk);
      } else {
        const waiting = tags.isPlain(chunk) ? reply.add(chunk) : this.expand(chunk);
        if (waiting) await waiting;
      }
      if (++chunks % CHUNKS_BETWEEN_BREAKS === 0) await setImmediate();
    }
    await this.endReplay(false);
    await reply.add(tags.end());
    // The next turn's budget must have this one's tokens in it.
    await deps.usage.pendingOf(run);
    run.ending = 'completed';
    await run.inOrder(() => this.complete(completeTurn));
  }

  private show(shown: Shown): void {
    this.run.activity++;
    this.run.time.noteOutput();
    // A source that gets here is new, and later text may need it.
    if (this.withheld && shown.type !== 'source') this.withheld.push(shown);
    else this.reply.show(shown);
  }

  private async expand(chunk: string): Promise<void> {
    for (const piece of this.tags.push(chunk)) {
      const text =
        typeof piece === 'string' ? piece : await this.artifacts.expand(piece.artifactId);
      await this.reply.add(text);
    }
  }

  private async endReplay(repeatedAll: boolean): Promise<void> {
    const { withheld } = this;
    this.withheld = undefined;
    if (!withheld || repeatedAll) return;
    for (const piece of withheld) {
      if (typeof piece === 'string') await this.expand(piece);
      else this.reply.show(piece);
    }
  }

  private complete(completeTurn: Write<void>): Promise<void> {
    return this.reply.finish({
      before: async (change, conversation) => {
        // The agent may have started a call without waiting for it.
        if (this.calledTools) await markCallsUnknown(this.deps, change, conversation);
      },
      after: completeTurn,
    });
  }

  private createCallHost(): CallHost {
    const { deps, run, input } = this;
    const pageRunner = new PageRunner(run, input.page);
    return {
      conversationKey: run.key,
      replyTo: input.asked.id,
      pageTools: input.page?.tools ?? [],
      runInPage: (call) => pageRunner.execute(call),
      currentUser: () => run.query(() => deps.users.current(run.conversation, run.turnId)),
      whileExecuting: (work) => run.whileExecuting(work),
    };
  }

  private createTurn(): Turn {
    const { deps, run, input, journal, output } = this;
    const { asked, earlierCalls } = input;
    const { partner } = run.conversation;
    const replay: Replay = { calls: [...earlierCalls], end: (all) => this.endReplay(all) };
    const host = this.createCallHost();
    const caller = new ToolCaller(deps, host, journal, replay);
    const turn: Turn = {
      id: run.turnId,
      conversationId: run.conversation.id,
      partner,
      user: input.user,
      text: asked.text,
      files: input.files?.files ?? [],
      context: asked.context ?? undefined,
      action: asked.action,
      messages: input.history,
      signal: this.agentControl.signal,
      earlierCalls: earlierCalls.map(({ name, input: args }) => ({ name, args })),
      locale: input.locale ?? 'en',
      emit: (event) => output.emit(event),
      cite: (source) => output.cite(source),
      log: deps.log,
      checkpoint: input.checkpoint,
      saveCheckpoint: (checkpoint) => saveCheckpoint(run, checkpoint),
      markRefused: (messageIds = [asked.id]) => markRefused(run, messageIds),
      async readFiles(messageId, { onDemand = false } = {}) {
        const earlier = await MessageFiles.of(run, messageId);
        if (!onDemand) await earlier.load();
        return earlier.files;
      },
      saveArtifact: (itemType, content) => this.artifacts.save(itemType, content),
      listTools: () => listTools(deps, { partner, pageTools: host.pageTools }),
      handOff: (request) => handOff(deps, run, request),
      askUser: async (question) => {
        run.checkMayAct();
        return caller.ask(turn, question);
      },
      callTool: async (name, args) => {
        run.checkMayAct();
        this.calledTools = true;
        // A tool may read `content`, whatever the agent does.
        if (input.files) await input.files.load();
        return caller.call(turn, name, args);
      },
    };
    return turn;
  }
}
