import { immutableJSONPatch, type JSONPatchDocument } from 'immutable-json-patch';
import { SunroomError } from '../../errors.js';
import { randomId } from '../../ids.js';
import type { Step } from '../../transport/events.js';
import { parseOr, recordOf, recordsOf, textOf, usageOf } from '../fields.js';
import type { RunOutput, RunReader, RunRequest, TurnRecord } from '../protocol.js';
import { toQuestion } from './interrupts.js';
import { argumentsOf, callsOf, type AgUiCall, type AgUiMessage } from './messages.js';

type Event = Record<string, unknown>;

/** A patch that does not fit changes nothing, as in AG-UI's own client. */
function patched(value: unknown, patch: unknown): unknown {
  try {
    return immutableJSONPatch(value ?? {}, patch as JSONPatchDocument);
  } catch {
    return value;
  }
}

function addMetadata(target: Event, { metadata }: Event): void {
  if (metadata) target.metadata = { ...recordOf(target.metadata), ...recordOf(metadata) };
}

function toCall(call: Event): AgUiCall {
  const { name, arguments: json } = recordOf(call.function);
  const called = { name: textOf(name), arguments: textOf(json) };
  return { ...call, id: textOf(call.id), type: 'function', function: called };
}

function toMessage(message: Event): AgUiMessage {
  const toolCalls = message.toolCalls ? recordsOf(message.toolCalls).map(toCall) : undefined;
  return { ...message, id: textOf(message.id), role: textOf(message.role), toolCalls };
}

/** Builds the messages and the state as AG-UI's own client does, and says what to show of them. */
export class AgUiReader implements RunReader {
  readonly #earlier: readonly AgUiMessage[];
  readonly #record: TurnRecord<AgUiMessage>;
  readonly #output: RunOutput;
  #state: unknown;
  /** A chunk that names no message or call goes on with the last. */
  #lastMessage?: AgUiMessage;
  #lastCall?: AgUiCall;
  /** Set from `RUN_FINISHED` until another run starts in the same stream. */
  #outcome?: Event;
  #runId = '';

  constructor({ earlier, record, state }: RunRequest<AgUiMessage>, output: RunOutput) {
    this.#earlier = earlier;
    this.#record = record;
    this.#output = output;
    this.#state = state;
  }

  read(event: Event): void {
    const type = textOf(event.type);
    for (const usage of recordsOf(event.usage)) this.#output.emit(usageOf(usage));
    if (type.startsWith('TEXT_MESSAGE_')) return this.#readWords('assistant', event);
    if (type.startsWith('REASONING_MESSAGE_')) return this.#readWords('reasoning', event);
    if (type === 'TOOL_CALL_RESULT') return this.#readResult(event);
    if (type.startsWith('TOOL_CALL_')) return this.#readCall(event);
    switch (type) {
      case 'STATE_SNAPSHOT':
        return this.#setState(event.snapshot);
      case 'STATE_DELTA':
        return this.#setState(patched(this.#state, event.delta));
      case 'MESSAGES_SNAPSHOT':
        return this.#takeSnapshot(recordsOf(event.messages).map(toMessage));
      case 'ACTIVITY_SNAPSHOT':
      case 'ACTIVITY_DELTA':
        return this.#readActivity(event);
      case 'REASONING_ENCRYPTED_VALUE': {
        const { messages } = this.#record;
        const owners: Event[] = event.subtype === 'tool-call' ? callsOf(messages) : messages;
        const owner = owners.findLast(({ id }) => id === event.entityId);
        if (owner) owner.encryptedValue = event.encryptedValue;
        return;
      }
      case 'CUSTOM': {
        const card = { id: randomId(), name: textOf(event.name), content: event.value };
        return this.#output.offerCard('result', { ...card, isStreaming: false });
      }
      case 'RUN_STARTED':
      case 'RUN_FINISHED':
        this.#runId = textOf(event.runId);
        this.#outcome = type === 'RUN_FINISHED' ? recordOf(event.outcome) : undefined;
        return;
      case 'RUN_ERROR': {
        const words = textOf(event.message);
        throw new SunroomError('turn_failed', `The endpoint reported an error: ${words}`);
      }
    }
  }

  finish(): boolean {
    const outcome = this.#outcome;
    if (!outcome || outcome.type === 'cancelled') return false;
    const record = this.#record;
    const open = new Map<unknown, AgUiCall>();
    for (const { toolCalls = [], toolCallId } of this.#ownMessages()) {
      for (const call of toolCalls) open.set(call.id, call);
      open.delete(toolCallId);
    }
    for (const { callId, answer } of record.questions) {
      // With a result, a call that the user has refused is never taken for one to run here.
      if (answer?.decision === 'approved' || !open.delete(callId)) continue;
      this.#readResult({ toolCallId: callId, content: 'The user did not approve this call.' });
    }
    record.questions = recordsOf(outcome.interrupts).map((interrupt) =>
      toQuestion(interrupt, this.#findCall(interrupt.toolCallId), this.#runId),
    );
    for (const { callId, isForResult } of record.questions) if (!isForResult) open.delete(callId);
    record.calls = [...open.values()].map((call) => ({
      id: call.id,
      name: call.function.name,
      args: argumentsOf(call),
    }));
    return true;
  }

  /** Those that answer this turn's message. */
  #ownMessages(): AgUiMessage[] {
    const { messages, isWhole } = this.#record;
    return messages.slice(isWhole ? messages.findLastIndex(({ role }) => role === 'user') + 1 : 0);
  }

  #findCall(callId: unknown): AgUiCall | undefined {
    return callsOf(this.#ownMessages()).findLast(({ id }) => id === callId);
  }

  #obtain(id: string, role: string, { name, subagentRunId }: Event): AgUiMessage {
    const known = this.#ownMessages().findLast((one) => one.id === id && one.role === role);
    if (known) return known;
    const message = {
      id,
      role,
      name: name ?? undefined,
      subagentRunId: subagentRunId ?? undefined,
    };
    this.#record.messages.push(message);
    return message;
  }

  #readWords(kind: 'assistant' | 'reasoning', event: Event): void {
    const last = this.#lastMessage;
    const id = textOf(event.messageId) || (last?.id ?? randomId());
    const isOfKind = (one: AgUiMessage): boolean =>
      one.id === id && (kind === 'reasoning') === (one.role === 'reasoning');
    const role = kind === 'reasoning' ? kind : textOf(event.role) || kind;
    const message = this.#ownMessages().findLast(isOfKind) ?? this.#obtain(id, role, event);
    const text = textOf(event.delta);
    if (!message.content) this.#output.breakText();
    this.#lastMessage = message;
    message.content = textOf(message.content) + text;
    addMetadata(message, event);
    this.#showWords(message, text);
  }

  #showWords({ role }: AgUiMessage, text: string): void {
    if (role === 'assistant') this.#output.emit({ type: 'text', text });
    else if (role === 'reasoning') this.#output.emit({ type: 'reasoning', text });
  }

  #readCall(event: Event): void {
    const id = textOf(event.toolCallId) || this.#lastCall?.id;
    const name = textOf(event.toolCallName);
    let call = this.#findCall(id);
    if (id && name && !call) {
      call = toCall({ id, function: { name } });
      const parentId = textOf(event.parentMessageId) || id;
      (this.#obtain(parentId, 'assistant', event).toolCalls ??= []).push(call);
      this.#showStep(call, 'running');
    }
    if (!call) return;
    // A run that resumes may say a call again.
    if (event.type === 'TOOL_CALL_START') call.function.arguments = '';
    call.function.arguments += textOf(event.delta);
    addMetadata(call, event);
    this.#lastCall = call;
  }

  #readResult(event: Event): void {
    const message = this.#obtain(textOf(event.messageId) || randomId(), 'tool', event);
    Object.assign(message, { toolCallId: textOf(event.toolCallId), content: event.content ?? '' });
    addMetadata(message, event);
    this.#showResult(message);
  }

  #showResult({ toolCallId, content, error }: AgUiMessage): void {
    const call = this.#findCall(toolCallId);
    if (!call) return;
    // An agent gives a result for a call that was refused too, and has no way to mark it.
    const asked = this.#record.questions.find(({ callId }) => callId === call.id);
    const hasFailed = error || (asked && asked.answer?.decision !== 'approved');
    this.#showStep(call, hasFailed ? 'failed' : 'succeeded');
    if (hasFailed) return;
    const value = typeof content === 'string' ? parseOr(content, content) : content;
    const card = { id: call.id, name: call.function.name, content: value, isStreaming: false };
    this.#output.offerCard('result', card);
  }

  #showStep({ id, function: { name } }: AgUiCall, status: Step['status']): void {
    this.#output.emit({ type: 'step', step: { id, name, status } });
  }

  #readActivity(event: Event): void {
    const message = this.#obtain(textOf(event.messageId), 'activity', event);
    if (event.type === 'ACTIVITY_DELTA') message.content &&= patched(message.content, event.patch);
    else if (event.replace !== false || !message.content) message.content = event.content;
    message.activityType = event.activityType;
    this.#showActivity(message);
  }

  #showActivity({ id, activityType, content }: AgUiMessage): void {
    this.#output.offerCard('data', { id, name: textOf(activityType), content, isStreaming: true });
  }

  #setState(state: unknown): void {
    this.#record.state = this.#state = state ?? {};
    this.#output.emit({ type: 'state', state: this.#state });
  }

  /** The endpoint's own account of the conversation. What it has not streamed is shown now. */
  #takeSnapshot(messages: AgUiMessage[]): void {
    const record = this.#record;
    const before = this.#ownMessages();
    const roles = new Set(messages.map(({ role }) => role));
    // A snapshot that has none of these says nothing about them.
    const isKept = ({ role }: AgUiMessage): boolean =>
      (role === 'reasoning' || role === 'activity') && !roles.has(role);
    const ids = new Set(messages.map(({ id }) => id));
    const asked = messages.findIndex(({ id }) => id === this.#earlier.at(-1)?.id);
    record.isWhole = asked < 0 || this.#earlier.some((one) => !ids.has(one.id) && !isKept(one));
    record.messages = messages.slice(record.isWhole ? 0 : asked + 1);
    before.forEach((message, index) => {
      if (!isKept(message)) return;
      const next = before.slice(index).find(({ id }) => ids.has(id));
      const at = record.messages.findIndex(({ id }) => id === next?.id);
      record.messages.splice(at < 0 ? record.messages.length : at, 0, message);
    });

    for (const message of this.#ownMessages()) this.#showIfNew(message, before);
  }

  #showIfNew(message: AgUiMessage, before: AgUiMessage[]): void {
    const { id, role, toolCallId } = message;
    if (role === 'activity') return this.#showActivity(message);
    if (role === 'tool') {
      if (!before.some((one) => one.toolCallId === toolCallId)) this.#showResult(message);
      return;
    }
    // Some agents give a streamed message another id in the snapshot.
    const text = textOf(message.content);
    const shown = textOf(before.find((one) => one.id === id)?.content);
    if (text.startsWith(shown) && !before.some(({ content }) => content === text)) {
      if (!shown) this.#output.breakText();
      this.#showWords(message, text.slice(shown.length));
    }
    for (const call of message.toolCalls ?? []) {
      if (!callsOf(before).some((one) => one.id === call.id)) this.#showStep(call, 'running');
    }
  }
}
