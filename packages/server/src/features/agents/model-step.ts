import { SunroomError } from '@sunroom/core';
import { streamText, type AssistantContent, type ModelMessage, type ToolSet } from 'ai';
import { CallMeter } from './call-meter.js';
import type { ModelAgentSettings, ModelInstance } from './config.js';
import { filtered, modelFailure, turnFailure } from './model-errors.js';
import { withoutReasoning } from './reasoning-filter.js';
import { StepReader, type TurnOutlets } from './step-reader.js';

export interface ModelCall {
  toolCallId: string;
  toolName: string;
  input: unknown;
}

export interface StepRequest {
  model: ModelInstance;
  system: string;
  messages: ModelMessage[];
  tools: ToolSet;
  mayCallTools: boolean;
  signal: AbortSignal;
}

export type SaidPart = Exclude<AssistantContent, string>[number];

export interface Step {
  /** What the model said, with its reasoning and signatures, for the next step. */
  said: SaidPart[];
  calls: ModelCall[];
}

/**
 * Asks the model once, and yields its text through `present`. Calls are only returned, and only from a stream that
 * ended properly, so that half an answer never runs a tool.
 */
export async function* askModel(
  { signal, mayCallTools, ...request }: StepRequest,
  settings: ModelAgentSettings,
  turn: TurnOutlets,
  present: (text: string) => string,
): AsyncGenerator<string, Step> {
  const { maxRetries, maxOutputTokens, temperature, providerOptions, silenceMs } = settings;
  signal.throwIfAborted();
  const meter = new CallMeter(turn, request, settings);
  // At once, since a turn that has been stopped may never take the next piece from here.
  const cutOff = (): void => meter.cutOff();
  signal.addEventListener('abort', cutOff);
  const giveUp = new AbortController();
  const silence = setTimeout(() => giveUp.abort(), silenceMs);
  try {
    const result = meter.within(() =>
      streamText({
        ...request,
        maxRetries,
        maxOutputTokens,
        temperature,
        providerOptions,
        toolChoice: mayCallTools ? 'auto' : 'none',
        abortSignal: AbortSignal.any([signal, giveUp.signal]),
        // Errors come in the stream. Left to itself, the SDK would print them with the whole prompt.
        onError: () => undefined,
      }),
    );
    const reader = new StepReader(turn, settings);
    const calls: ModelCall[] = [];
    for await (const part of result.fullStream) {
      silence.refresh();
      if (part.type === 'error') throw part.error;
      meter.read(part);
      for (const text of reader.read(part)) yield present(text);
      if (part.type === 'tool-call' && !part.providerExecuted) {
        calls.push({ toolCallId: part.toolCallId, toolName: part.toolName, input: part.input });
      }
    }

    checkEnding(await result.finishReason, await result.rawFinishReason);
    yield present(reader.end(calls.length === 0));
    const { messages } = await result.response;
    const said = messages
      .flatMap(({ role, content }) => (role === 'assistant' ? (content as SaidPart[]) : []))
      .flatMap((part) => fitToSendBack(part, settings));
    meter.noteAnswer(said, calls.length > 0 ? 'tool_call' : 'stop');
    return { said, calls };
  } catch (error) {
    signal.throwIfAborted();
    meter.fail(error);
    if (giveUp.signal.aborted) {
      meter.cutOff();
      throw turnFailure('The model stopped answering. Try again.');
    }
    throw error instanceof SunroomError ? error : modelFailure(error);
  } finally {
    signal.removeEventListener('abort', cutOff);
    meter.end();
    clearTimeout(silence);
    giveUp.abort();
  }
}

function checkEnding(reason: string, rawReason: string | undefined): void {
  if (reason === 'length')
    throw turnFailure('The reply reached its length limit, and is not whole.');
  if (reason === 'content-filter') throw filtered();
  if (reason === 'error' || (reason === 'other' && !rawReason)) throw modelFailure(undefined);
}

/** Providers refuse some of what their own models write. */
function fitToSendBack(part: SaidPart, { startsInReasoning }: ModelAgentSettings): SaidPart[] {
  if (part.type === 'text') {
    const text = withoutReasoning(part.text, startsInReasoning);
    return text ? [{ ...part, text }] : [];
  }
  if (part.type !== 'tool-call' || part.providerExecuted) return [part];
  const toolName = part.toolName.replace(/[^\w-]/g, '_').slice(0, 64) || 'unnamed';
  return [{ ...part, toolName, input: asArguments(part.input) }];
}

/** Every provider wants an object. */
export function asArguments(input: unknown): object {
  return typeof input === 'object' && input !== null && !Array.isArray(input) ? input : {};
}
