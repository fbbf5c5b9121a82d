import {
  agUiProtocol,
  aiSdkProtocol,
  EndpointTurn,
  hasQuestionExpired,
  SunroomError,
  type EndpointAnswer,
  type EndpointCall,
  type EndpointEvent,
  type EndpointQuestion,
  type PageToolDescription,
} from '@sunroom/core';
import { z } from 'zod';
import { ToolError, type Turn } from '../../contracts/agent.js';
import type { Services } from '../../platform/services.js';
import { MarkupGuard } from '../agents/markup-guard.js';
import { runCall, SIGN_IN } from '../agents/model-tools.js';
import { nameForModel, parametersOf } from '../agents/tool-schema.js';
import { addressOf, type AddressDeps } from './address.js';
import type { RemoteSettings } from './config.js';
import { historyOf } from './history.js';
import { loadMemory, type RemoteMemory } from './memory.js';
import { RequestMeter } from './request-meter.js';

export type RemoteDeps = AddressDeps & Pick<Services, 'db' | 'log'>;

const MAX_RESULT_CHARACTERS = 200_000;

/** What the turn's finished rounds asked of the gateway. After a restart it is asked again. */
const roundsSchema = z.array(
  z.object({
    calls: z.array(z.custom<EndpointCall>()),
    questions: z.array(z.custom<EndpointQuestion>()),
  }),
);

async function offeredTools(turn: Turn): Promise<PageToolDescription[]> {
  const offered: PageToolDescription[] = [];
  for (const [name, tool] of Object.entries(await turn.listTools())) {
    try {
      const inputSchema = await parametersOf(tool);
      offered.push({ name: nameForModel(name), description: tool.description, inputSchema });
    } catch (err) {
      turn.log?.warn({ err, tool: name }, 'A tool has no JSON Schema, so it is left out');
    }
  }
  return offered;
}

export async function* answerRemotely(
  deps: RemoteDeps,
  settings: RemoteSettings,
  turn: Turn,
): AsyncGenerator<string> {
  const memory = await loadMemory(deps.db, turn, settings.protocol);
  const tools = await offeredTools(turn);
  const meter = new RequestMeter(turn, settings);
  const endpoint = new EndpointTurn({
    protocol: settings.protocol === 'ag-ui' ? agUiProtocol : aiSdkProtocol,
    address: addressOf(deps, settings, turn, memory.thread, () => meter.traceHeaders()),
    thread: memory.thread,
    history: await historyOf(turn, memory),
    record: memory.record,
    tools,
    context: turn.context,
    locale: turn.locale,
    isRetry: memory.isRetry,
    cards: settings.cards ?? (settings.trustMarkup ? 'data' : []),
    extra: settings.body,
    signal: turn.signal,
  });
  const guard = settings.trustMarkup ? undefined : new MarkupGuard();
  yield* new RemoteTurn(deps, turn, memory, endpoint, meter, tools, guard).answer();
}

/** One turn of `remoteAgent`: the endpoint runs until it needs no more results and no answers. */
class RemoteTurn {
  private needsSignIn = false;

  constructor(
    private readonly deps: RemoteDeps,
    private readonly turn: Turn,
    private readonly memory: RemoteMemory,
    private readonly endpoint: EndpointTurn,
    private readonly meter: RequestMeter,
    private readonly tools: readonly PageToolDescription[],
    private readonly guard: MarkupGuard | undefined,
  ) {}

  async *answer(): AsyncGenerator<string> {
    const { turn, memory } = this;
    const { record } = memory;
    const rounds = roundsSchema.safeParse(turn.checkpoint).data ?? [];
    // The gateway gives the recorded outcomes, and lets text through again once all are repeated.
    for (const { calls, questions } of rounds) {
      for (const call of calls) await this.runCall(call);
      for (const question of questions) await this.ask(question);
    }
    if (record.calls.length + record.questions.length === 0) yield* this.stream();

    while (record.calls.length + record.questions.length > 0) {
      const { calls } = record;
      const questions = record.questions.filter(({ isForResult }) => !isForResult);
      for (const call of calls) yield* this.call(call);
      // One at a time, so that the user is asked one thing at a time.
      for (const question of questions) question.answer = await this.ask(question);
      rounds.push({ calls, questions });
      await turn.saveCheckpoint?.(rounds);
      yield* this.stream();
    }
    if (this.needsSignIn) yield `\n\n${SIGN_IN}`;
  }

  /** One request. What it brought is kept, however it ends. */
  private async *stream(): AsyncGenerator<string> {
    let isAnswering = this.memory.thread.waitsFor.length > 0;
    try {
      for await (const event of this.meter.measure(this.endpoint.run())) {
        // Should this node die now, the next must not settle the same questions again.
        if (isAnswering) await this.memory.save();
        isAnswering = false;
        yield await this.show(event);
      }
    } catch (error) {
      if (!(error instanceof SunroomError) || this.turn.signal.aborted) throw error;
      this.deps.log.warn({ err: error, partner: this.turn.partner }, 'The remote agent failed');
      throw error.code === 'interrupted'
        ? new SunroomError('interrupted', 'The reply was cut off. Retry it.')
        : new SunroomError('turn_failed', 'The agent could not answer. Try again.', {
            retryAfterMs: error.retryAfterMs,
          });
    } finally {
      await this.memory.save();
    }
  }

  /** Gives the event's text. An empty one still shows that the agent is alive. */
  private async show(event: EndpointEvent): Promise<string> {
    const { turn } = this;
    switch (event.type) {
      case 'text':
        return this.guard ? this.guard.pass(event.text) : event.text;
      case 'card':
        // A stored reply only grows, so a card is shown once it is final.
        return event.isStreaming
          ? ''
          : `\n\n${await turn.saveArtifact(event.itemType, event.content)}\n\n`;
      case 'step': {
        const { id, name } = event.step;
        // A call of the gateway's own tool gets its step when it runs.
        const isOurs = this.tools.some((tool) => tool.name === name);
        if (id && name && !isOurs) turn.emit({ type: 'step', ...event.step });
        return '';
      }
      case 'source':
        turn.cite(event.source);
        return '';
      case 'reasoning':
      case 'usage':
        turn.emit(event);
        return '';
      case 'state':
      case 'alive':
        return '';
    }
  }

  private async runCall({ id, name, args }: EndpointCall): ReturnType<typeof runCall> {
    const call = { type: 'tool-call', toolCallId: id, toolName: name, input: args } as const;
    const outcome = await runCall(this.turn, call, MAX_RESULT_CHARACTERS);
    this.needsSignIn ||= outcome.needsSignIn;
    return outcome;
  }

  private async *call(call: EndpointCall): AsyncGenerator<string> {
    const { result, cards } = await this.runCall(call);
    const { output } = result;
    const text = 'value' in output && typeof output.value === 'string' ? output.value : '';
    const outcome = output.type === 'error-text' ? { error: text } : { result: parseResult(text) };
    for (const event of this.endpoint.addResult(call, outcome)) yield await this.show(event);
    for (const tag of cards) yield `\n\n${tag}\n\n`;
  }

  private async ask(question: EndpointQuestion): Promise<EndpointAnswer> {
    const { name, title, schema } = question;
    let answer: EndpointAnswer;
    try {
      const asked = { name, title: title || undefined, arguments: question.arguments, schema };
      answer = { decision: 'approved', values: await this.turn.askUser?.(asked) };
    } catch (error) {
      if (!(error instanceof ToolError)) throw error;
      answer =
        error.code === 'approval_denied'
          ? { decision: 'denied', reason: error.message }
          : { decision: 'abandoned' };
    }
    return hasQuestionExpired(question, this.deps.now()) ? { decision: 'abandoned' } : answer;
  }
}

function parseResult(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
