import { SunroomError } from '@sunroom/core';
import type { ModelInstance } from '../features/agents/config.js';

type Model = Extract<ModelInstance, { specificationVersion: 'v3' }>;
type CallOptions = Parameters<Model['doStream']>[0];
type Streamed = Awaited<ReturnType<Model['doStream']>>['stream'];
type StreamPart = Streamed extends ReadableStream<infer Part> ? Part : never;

/** What the model was asked. */
export interface ModelRequest {
  system: string;
  /** In the AI SDK's form for providers, with tools' calls and results. */
  messages: CallOptions['prompt'];
  /** The names of the tools that it was offered. */
  tools: string[];
}

interface ModelAnswer {
  /** A list gives each delta itself. */
  text?: string | readonly string[];
  reasoning?: string;
  calls?: readonly { name: string; args?: unknown }[];
  sources?: readonly { url: string; title?: string }[];
  usage?: { inputTokens: number; outputTokens: number };
}

/** One answer. A string is its text. An error, given or thrown, is the provider's failure. */
export type ModelStep =
  | string
  | ModelAnswer
  | Error
  | ((request: ModelRequest) => string | ModelAnswer | Promise<string | ModelAnswer>);

export type ScriptedModel = Model & {
  /** Oldest first. */
  readonly requests: readonly ModelRequest[];
};

function toRequest({ prompt, tools = [] }: CallOptions): ModelRequest {
  return {
    system: prompt.flatMap((one) => (one.role === 'system' ? one.content : [])).join('\n\n'),
    messages: prompt.filter(({ role }) => role !== 'system'),
    tools: tools.map(({ name }) => name),
  };
}

function* partsOf(answer: ModelAnswer, step: number): Generator<StreamPart> {
  const { calls = [], sources = [], usage } = answer;
  yield { type: 'stream-start', warnings: [] };
  for (const kind of ['reasoning', 'text'] as const) {
    const given = answer[kind];
    if (given === undefined) continue;
    const id = `${kind}-${step}`;
    yield { type: `${kind}-start`, id };
    for (const delta of typeof given === 'string' ? given.split(/(?<= )/) : given)
      yield { type: `${kind}-delta`, id, delta };
    yield { type: `${kind}-end`, id };
  }
  for (const [index, source] of sources.entries())
    yield { type: 'source', sourceType: 'url', id: `source-${step}-${index}`, ...source };
  for (const [index, { name, args = {} }] of calls.entries())
    yield {
      type: 'tool-call',
      toolCallId: `call-${step}-${index}`,
      toolName: name,
      input: JSON.stringify(args),
    };
  const reason = calls.length > 0 ? 'tool-calls' : 'stop';
  yield {
    type: 'finish',
    finishReason: { unified: reason, raw: reason },
    usage: {
      inputTokens: {
        total: usage?.inputTokens ?? 0,
        noCache: undefined,
        cacheRead: undefined,
        cacheWrite: undefined,
      },
      outputTokens: { total: usage?.outputTokens ?? 0, text: undefined, reasoning: undefined },
    },
  };
}

/**
 * A language model for `modelAgent` that gives these answers, one for each time that it is asked.
 *
 * @example
 * scriptedModel([{ calls: [{ name: 'book_visit', args: { slot: '9:30' } }] }, 'You are booked.']);
 */
export function scriptedModel(steps: readonly ModelStep[]): ScriptedModel {
  const isList: boolean = Array.isArray(steps);
  if (!isList) throw new TypeError('scriptedModel takes a list of answers.');
  const requests: ModelRequest[] = [];
  return {
    specificationVersion: 'v3',
    provider: 'scripted',
    modelId: 'scripted',
    supportedUrls: {},
    requests,
    async doStream(options) {
      const request = toRequest(options);
      const number = requests.push(request);
      const step = steps[number - 1];
      if (step === undefined) {
        const message = `The scripted model was asked for answer ${number}, and has ${steps.length}.`;
        throw new SunroomError('turn_failed', message);
      }
      if (step instanceof Error) throw step;
      const answer = typeof step === 'function' ? await step(request) : step;
      const parts = [...partsOf(typeof answer === 'string' ? { text: answer } : answer, number)];
      const stream = new ReadableStream<StreamPart>({
        start(controller) {
          for (const part of parts) controller.enqueue(part);
          controller.close();
        },
      });
      return { stream };
    },
    doGenerate: () => Promise.reject(new TypeError('The scripted model only streams.')),
  };
}
