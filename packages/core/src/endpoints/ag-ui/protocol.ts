import type { FileAttachment } from '../../client-api.js';
import { randomId } from '../../ids.js';
import { mediaTypeOf } from '../media-type.js';
import type { EndpointProtocol } from '../protocol.js';
import { toResumeEntry } from './interrupts.js';
import { toHistory, type AgUiMessage } from './messages.js';
import { AgUiReader } from './reader.js';

function asText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function toFilePart({ filename, content }: FileAttachment): object {
  const mimeType = mediaTypeOf(filename);
  const type = /^(image|audio|video)/.exec(mimeType)?.[0] ?? 'document';
  return { type, source: { type: 'data', value: content, mimeType }, metadata: { filename } };
}

/** AG-UI 1.0 over server-sent events. */
export const agUiProtocol: EndpointProtocol<AgUiMessage> = {
  blocksOnQuestions: true,

  toMessage({ id, role, text, files = [], action }) {
    const parts = [...(text ? [{ type: 'text', text }] : []), ...files.map(toFilePart)];
    const content = files.length > 0 ? parts : text;
    return { id, role, content, metadata: action ? { action } : undefined };
  },

  toBody({ threadId, earlier, record, state, questions, tools, context, locale, extra }) {
    return {
      threadId,
      runId: randomId(),
      // Some agents find the run to resume by this.
      parentRunId: questions[0]?.runId || undefined,
      protocolVersion: '1.0',
      state: state ?? {},
      messages: toHistory(
        record.isWhole ? record.messages : [...earlier, ...record.messages],
        questions.map(({ callId }) => callId),
      ),
      tools: tools.map(({ name, description = '', inputSchema }) => ({
        name,
        description,
        parameters: inputSchema ?? { type: 'object', properties: {} },
      })),
      context: context == null ? [] : [{ description: 'context', value: asText(context) }],
      forwardedProps: { locale, ...extra },
      resume: questions.length > 0 ? questions.map(toResumeEntry) : undefined,
    };
  },

  createReader: (request, output) => new AgUiReader(request, output),

  addResult({ messages, questions }, call, outcome) {
    const asking = questions.find(({ isForResult, callId }) => isForResult && callId === call.id);
    const values = 'error' in outcome ? outcome : (outcome.result ?? {});
    if (asking) asking.answer = { decision: 'approved', values };
    const result =
      'error' in outcome
        ? { content: outcome.error, error: outcome.error }
        : { content: asText(outcome.result) };
    messages.push({ id: randomId(), role: 'tool', toolCallId: call.id, ...result });
  },
};
