import { randomUUID } from 'node:crypto';
import {
  artifactsOf,
  formCard,
  parseMessage,
  SunroomError,
  type FileAttachment,
} from '@sunroom/core';
import { pino } from 'pino';
import {
  ToolError,
  type AgentFunction,
  type Turn,
  type TurnFile,
  type TurnMessage,
  type TurnToolCall,
  type TurnUser,
} from '../contracts/agent.js';
import type { Hooks } from '../contracts/hooks.js';
import { HANDED_OFF } from '../domain/people/hand-over.js';
import { refuseUnlessFits } from '../domain/conversations/forms.js';
import { readReport } from '../domain/conversations/page-calls.js';
import { TurnOutput } from '../runtime/run/turn-output.js';
import { ToolCaller, type CallerDeps, type CallHost } from '../runtime/tools/caller.js';
import { listTools } from '../runtime/tools/catalog.js';
import type { PageCall } from '../runtime/tools/page-runner.js';
import { artTag, ArtTagScanner } from '../runtime/turns/art-tags.js';
import { artifactJson } from '../runtime/turns/artifacts.js';
import { checkHandOff } from '../runtime/turns/hand-off.js';
import { MemoryJournal } from './memory-journal.js';
import type { TestApproval, TestDecision, TestMessageOptions, TestReply } from './types.js';

/** What a test's turns share, in place of the database. */
export interface TestConversation {
  id: string;
  partner: string;
  tools: CallerDeps['settings']['tools'];
  judges: Hooks['toolCall'];
  messages: TurnMessage[];
  /** By the id of their message. */
  files: Map<string, readonly FileAttachment[]>;
  /** The JSON of saved cards, by id. */
  artifacts: Map<string, string>;
}

const log = pino({ enabled: false });

function toUser(given: Partial<TurnUser>): TurnUser {
  const id = given.id ?? 'test-user';
  const contact = { email: null, phone: null, profile: null, address: null };
  const identity = { id, authMethod: 'tokenExchange', subject: id, claims: {} } as const;
  return { ...identity, ...contact, insurances: [], dependents: [], ...given };
}

function toTurnFile({ filename, content }: FileAttachment): TurnFile {
  const bytes = Buffer.from(content, 'base64');
  const read: TurnFile['read'] = (maxBytes) =>
    Promise.resolve(Buffer.from(bytes.subarray(0, maxBytes)));
  return Object.defineProperties(
    { filename, content },
    { size: { value: bytes.length }, read: { value: read } },
  );
}

/** Runs an agent for one message, by the gateway's own rules for calls, events and cards. */
export class TestTurn {
  readonly replyId = randomUUID();
  readonly reply: TestReply = {
    text: '',
    artifacts: [],
    calls: [],
    events: [],
    sources: [],
    suggestions: [],
    approvals: [],
  };
  /** Ends the turn for a fault of the test's, which the agent must not be able to swallow. */
  private readonly control = new AbortController();
  private readonly signal: AbortSignal;
  private readonly user: TurnUser | null;

  constructor(
    private readonly conversation: TestConversation,
    private readonly asked: TurnMessage,
    private readonly options: TestMessageOptions,
  ) {
    this.signal = AbortSignal.any([
      this.control.signal,
      ...(options.signal ? [options.signal] : []),
    ]);
    this.user = options.user ? toUser(options.user) : null;
  }

  async run(agent: AgentFunction): Promise<TestReply> {
    const { reply, signal, conversation } = this;
    const tags = new ArtTagScanner();
    try {
      for await (const chunk of agent(this.createTurn())) {
        signal.throwIfAborted();
        if (typeof chunk !== 'string') throw new TypeError('An agent must yield strings.');
        for (const piece of tags.push(chunk))
          reply.text +=
            typeof piece === 'string'
              ? piece
              : (conversation.artifacts.get(piece.artifactId) ?? '');
      }
    } catch (error) {
      signal.throwIfAborted();
      throw error;
    }
    signal.throwIfAborted();
    reply.text += tags.end();
    reply.artifacts = artifactsOf({ id: this.replyId, parts: parseMessage(reply.text) });
    return reply;
  }

  private createTurn(): Turn {
    const { conversation, asked, options } = this;
    const { partner, artifacts, files, messages } = conversation;
    const output = this.createOutput();
    const host = this.createCallHost();
    const deps: CallerDeps = {
      log,
      settings: { tools: conversation.tools },
      hooks: { tools: [], toolCall: conversation.judges },
      users: { admitsVisitors: () => true },
    };
    const journal = new MemoryJournal(output, (approval) => this.askUser(approval));
    const caller = new ToolCaller(deps, host, journal, { calls: [], end: () => Promise.resolve() });
    const filesOf = (messageId: string): TurnFile[] => files.get(messageId)?.map(toTurnFile) ?? [];
    const turn: Turn = {
      id: asked.id,
      conversationId: conversation.id,
      partner,
      user: this.user,
      text: asked.text,
      files: filesOf(asked.id),
      context: options.context,
      action: asked.action,
      messages: structuredClone(messages.slice(0, messages.indexOf(asked))),
      signal: this.signal,
      earlierCalls: [],
      locale: options.locale ?? 'en',
      log,
      emit: (event) => output.emit(event),
      cite: (source) => output.cite(source),
      readFiles: (messageId) => Promise.resolve(filesOf(messageId)),
      saveArtifact(itemType, content) {
        const id = randomUUID();
        artifacts.set(id, artifactJson(itemType, content));
        return Promise.resolve(artTag(id));
      },
      // Only a restart would read it.
      saveCheckpoint: () => Promise.resolve(),
      markRefused(ids = [asked.id]) {
        for (const message of messages) if (ids.includes(message.id)) message.refused = true;
        return Promise.resolve();
      },
      handOff: (request) => {
        this.reply.handOff ??= checkHandOff(request);
        return Promise.resolve();
      },
      listTools: () => listTools(deps, { partner, pageTools: host.pageTools }),
      askUser: async (question) => {
        this.checkMayAct();
        return caller.ask(turn, question);
      },
      callTool: async (name, args) => {
        this.checkMayAct();
        return this.record({ name, args: args ?? {} }, caller.call(turn, name, args));
      },
    };
    return turn;
  }

  private checkMayAct(): void {
    if (this.reply.handOff) throw new ToolError(HANDED_OFF.code, HANDED_OFF.message);
  }

  private createOutput(): TurnOutput {
    const { reply } = this;
    return new TurnOutput(
      {
        show(shown) {
          if (shown.type === 'source') {
            const { type, ...source } = shown;
            reply.sources.push(source);
            return;
          }
          reply.events.push(shown);
          if (shown.type === 'suggestions') reply.suggestions = shown.suggestions;
        },
        recordUsage: (usage) => reply.events.push({ type: 'usage', ...usage }),
      },
      [],
    );
  }

  private createCallHost(): CallHost {
    return {
      conversationKey: this.conversation.id,
      replyTo: this.asked.id,
      pageTools: Object.keys(this.options.pageTools ?? {}),
      runInPage: (call) => this.runInPage(call),
      currentUser: () => Promise.resolve(this.user),
      whileExecuting: (work) => work(),
    };
  }

  private async record(call: TurnToolCall, outcome: Promise<unknown>): Promise<unknown> {
    this.reply.calls.push(call);
    try {
      return (call.result = await outcome);
    } catch (error) {
      if (error instanceof ToolError) call.error = { code: error.code, message: error.message };
      throw error;
    }
  }

  private async askUser(approval: TestApproval): Promise<TestDecision> {
    const { approve } = this.options;
    try {
      if (approve === undefined) {
        const message = `${approval.name} needs an approval. Answer it with the "approve" option.`;
        throw new SunroomError('approval_required', message);
      }
      const given = typeof approve === 'function' ? await approve(approval) : approve;
      const decision: TestDecision = typeof given === 'boolean' ? { approve: given } : given;
      const form = formCard.check({ schema: approval.schema });
      if (decision.approve && form.ok) refuseUnlessFits(form.content, decision.values ?? {});
      this.reply.approvals.push({ ...approval, approved: decision.approve });
      return decision;
    } catch (error) {
      this.control.abort(error);
      throw error;
    }
  }

  /** Arguments and results go through JSON, and have the gateway's limits. */
  private async runInPage({ name, arguments: json }: PageCall): Promise<unknown> {
    let report: Parameters<typeof readReport>[1];
    try {
      const tool = this.options.pageTools?.[name];
      const value = await tool?.execute(JSON.parse(json) as never, { signal: this.signal });
      report = { status: 'succeeded', output: JSON.stringify(value) };
    } catch (cause) {
      report = { status: 'failed', output: cause instanceof Error ? cause.message : String(cause) };
    }
    const outcome = readReport(name, report);
    if ('error' in outcome) throw new ToolError(outcome.error.code, outcome.error.message);
    return outcome.value;
  }
}
