import { SunroomError } from '../../errors.js';
import { randomId } from '../../ids.js';
import { isRecord } from '../../json.js';
import type { Step } from '../../transport/events.js';
import { recordOf, textOf, usageOf } from '../fields.js';
import type { RunOutput, RunReader, TurnRecord } from '../protocol.js';
import { findCall, toolNameOf, type UiMessage, type UiPart } from './messages.js';

type Chunk = Record<string, unknown>;

/** The state that each chunk about a call leaves it in, and how that is shown. */
const CALL_CHUNKS = new Map<string, [state: string, status: Step['status']]>([
  ['tool-input-start', ['input-streaming', 'running']],
  ['tool-input-available', ['input-available', 'running']],
  ['tool-input-error', ['output-error', 'failed']],
  ['tool-approval-request', ['approval-requested', 'running']],
  ['tool-approval-response', ['approval-responded', 'running']],
  ['tool-output-available', ['output-available', 'succeeded']],
  ['tool-output-error', ['output-error', 'failed']],
  ['tool-output-denied', ['output-denied', 'failed']],
]);

/** The fields that a call's part takes from a chunk as they are. */
const CALL_FIELDS = ['input', 'title', 'toolMetadata', 'providerExecuted'];

/** Chunks that are parts of the message as they stand. */
const WHOLE_PARTS = /^(source-(url|document)|(reasoning-)?file|custom|steering-message)$/;

function merge(base: unknown, added: unknown): unknown {
  if (!isRecord(base) || !isRecord(added)) return added ?? base;
  const merged = Object.entries(added).map(([key, value]) => [key, merge(base[key], value)]);
  return { ...base, ...(Object.fromEntries(merged) as object) };
}

/** Builds the assistant's message as the AI SDK's own client does, and says what to show of it. */
export class AiSdkReader implements RunReader {
  readonly #record: TurnRecord<UiMessage>;
  readonly #output: RunOutput;
  readonly #settle: (part: UiPart) => UiPart | [];
  /** The text and reasoning that have not ended, by their kind and id. */
  readonly #open = new Map<string, UiPart>();
  #message?: UiMessage;
  #lastType = '';
  #isInStep = false;
  #usage?: Chunk;

  /** `settle` gives a part of an earlier run as this run's request had it. */
  constructor(
    record: TurnRecord<UiMessage>,
    output: RunOutput,
    settle: (part: UiPart) => UiPart | [],
  ) {
    this.#record = record;
    this.#output = output;
    this.#settle = settle;
  }

  read(chunk: Chunk): void {
    const type = textOf(chunk.type);
    const message = (this.#message ??= this.#begin());
    this.#lastType = type;
    if (type === 'error' || chunk.finishReason === 'error') {
      const words = textOf(chunk.errorText) || 'The model failed.';
      throw new SunroomError('turn_failed', `The endpoint reported an error: ${words}`);
    }
    if (type === 'abort' || chunk.finishReason === 'interrupted') {
      throw new SunroomError('interrupted', 'The endpoint broke off its reply.');
    }
    if (chunk.messageMetadata != null) this.#addMetadata(message, chunk.messageMetadata);

    const [, kind, phase] = /^(text|reasoning)-(start|delta|end)$/.exec(type) ?? [];
    if (kind === 'text' || kind === 'reasoning') this.#readWords(message, kind, phase, chunk);
    else if (type.startsWith('tool-')) this.#readCall(message, type, chunk);
    else if (type.startsWith('data-')) this.#readData(message, { ...chunk, type });
    else if (WHOLE_PARTS.test(type)) this.#readWholePart(message, { ...chunk, type });
    else if (type === 'start') message.id = textOf(chunk.messageId) || message.id;
    else if (type === 'start-step') this.#startStep(message);
    else if (type === 'finish-step' || type === 'finish') this.#isInStep = false;
    else if (type === 'reset-step') this.#resetStep(message);
  }

  finish(sawDone: boolean): boolean {
    // A stream that a route writes by hand often has no `finish`.
    const isWhole = this.#lastType === 'finish' || (sawDone && !this.#isInStep && !this.#open.size);
    if (!isWhole) return false;
    if (this.#usage) this.#output.emit(usageOf(this.#usage));
    const record = this.#record;
    record.calls = [];
    record.questions = [];
    for (const part of this.#message?.parts ?? []) {
      const { state, toolCallId: id = '', input, approval } = part;
      const name = toolNameOf(part);
      if (state === 'input-available' && !part.providerExecuted) {
        record.calls.push({ id, name, args: input });
      } else if (state === 'approval-requested') {
        const title = textOf(part.title);
        const remoteId = textOf(approval?.id);
        record.questions.push({
          id: randomId(),
          remoteId,
          callId: id,
          name,
          title,
          arguments: input,
        });
      }
    }
    return true;
  }

  #begin(): UiMessage {
    const message = (this.#record.messages[0] ??= { id: randomId(), role: 'assistant', parts: [] });
    message.parts = message.parts.flatMap(this.#settle);
    return message;
  }

  #addMetadata(message: UiMessage, metadata: unknown): void {
    message.metadata = merge(message.metadata, metadata);
    const { totalUsage, usage = totalUsage } = recordOf(metadata);
    if (isRecord(usage)) this.#usage = { model: recordOf(message.metadata).model, ...usage };
  }

  #startStep({ parts }: UiMessage): void {
    this.#isInStep = true;
    parts.push({ type: 'step-start' });
    this.#output.breakText();
  }

  /** The model is asked again. What was shown stays, and leaves the history. */
  #resetStep({ parts }: UiMessage): void {
    parts.length = parts.findLastIndex(({ type }) => type === 'step-start') + 1;
    this.#open.clear();
    this.#output.breakText();
  }

  #readWords({ parts }: UiMessage, type: 'text' | 'reasoning', phase: unknown, chunk: Chunk): void {
    const key = type + textOf(chunk.id);
    let part = this.#open.get(key);
    if (!part || phase === 'start') {
      part = { type, text: '', state: 'streaming', ...(type === 'reasoning' && { id: chunk.id }) };
      parts.push(part);
      this.#open.set(key, part);
    }
    const text = textOf(chunk.delta);
    part.text += text;
    part.providerMetadata = chunk.providerMetadata ?? part.providerMetadata;
    this.#output.emit({ type, text });
    if (phase !== 'end') return;
    Object.assign(part, { state: 'done', citations: chunk.citations });
    this.#open.delete(key);
  }

  #readCall(message: UiMessage, type: string, chunk: Chunk): void {
    const [state, status] = CALL_CHUNKS.get(type) ?? [];
    const part = this.#partOfCall(message, type, chunk);
    if (!state || !status || !part) return;
    const { output, errorText, preliminary, providerMetadata } = chunk;
    Object.assign(part, { state, output, errorText, preliminary });
    for (const field of CALL_FIELDS) part[field] = chunk[field] ?? part[field];
    if (providerMetadata) {
      const isResult = state.startsWith('output');
      part[isResult ? 'resultProviderMetadata' : 'callProviderMetadata'] = providerMetadata;
    }
    const { approvalId, approved, reason, isAutomatic, signature, inputSchemaInput } = chunk;
    if (state === 'approval-requested') {
      const asked = { descriptor: chunk.approvalDescriptor, requestReason: reason };
      part.approval = { id: approvalId, ...asked, isAutomatic, signature, inputSchemaInput };
    } else if (state === 'approval-responded') {
      part.approval = { ...part.approval, approved, reason };
    }

    const id = textOf(part.toolCallId);
    const name = toolNameOf(part);
    const title = textOf(part.title) || undefined;
    const isStreaming = preliminary === true;
    const step = { id, name, title, status: isStreaming ? 'running' : status } as const;
    this.#output.emit({ type: 'step', step });
    this.#output.offerCard('result', { id, name, content: output, isStreaming });
  }

  #partOfCall(message: UiMessage, type: string, chunk: Chunk): UiPart | undefined {
    if (type === 'tool-approval-response') {
      return message.parts.find(({ approval }) => approval && approval.id === chunk.approvalId);
    }
    const toolCallId = textOf(chunk.toolCallId);
    const toolName = textOf(chunk.toolName);
    const known = findCall(message, toolCallId);
    const { parts } = message;
    // Some models number their calls afresh in each step.
    const stepStart = parts.findLastIndex((part) => part.type === 'step-start');
    const isNew = !known || parts.indexOf(known) < stepStart;
    if (!isNew || !toolCallId || !toolName || !type.startsWith('tool-input')) return known;
    const named = chunk.dynamic ? { type: 'dynamic-tool', toolName } : { type: `tool-${toolName}` };
    parts.push({ ...named, toolCallId });
    return parts.at(-1);
  }

  #readData({ parts }: UiMessage, part: UiPart): void {
    if (part.transient) return;
    const id = textOf(part.id);
    const known = id && parts.find((other) => other.type === part.type && other.id === id);
    if (known) known.data = part.data;
    else parts.push(part);
    const name = part.type.slice('data-'.length);
    const card = { id: id || randomId(), name, content: part.data, isStreaming: !!id };
    this.#output.offerCard('data', card);
  }

  #readWholePart({ parts }: UiMessage, part: UiPart): void {
    parts.push(part);
    const url = textOf(part.url).trim();
    const title = textOf(part.title).trim() || textOf(part.filename).trim() || url;
    if (part.type === 'file') {
      const content = { url, media_type: part.mediaType };
      const card = { id: randomId(), itemType: 'file', content, isStreaming: false };
      this.#output.emit({ type: 'card', ...card });
    } else if (part.type.startsWith('source') && title) {
      const source = /^https?:\/\//i.test(url) ? { title, url } : { title };
      this.#output.emit({ type: 'source', source });
    }
  }
}
