import { EventSchemas, RunAgentInputSchema } from '@ag-ui/core/schemas';
import { EventEncoder } from '@ag-ui/encoder';
import { streamOf } from './support.js';

export const said = (messageId, ...deltas) => [
  { type: 'TEXT_MESSAGE_START', messageId, role: 'assistant' },
  ...deltas.map((delta) => ({ type: 'TEXT_MESSAGE_CONTENT', messageId, delta })),
  { type: 'TEXT_MESSAGE_END', messageId },
];

export const called = (toolCallId, toolCallName, args, parentMessageId) => [
  { type: 'TOOL_CALL_START', toolCallId, toolCallName, parentMessageId },
  { type: 'TOOL_CALL_ARGS', toolCallId, delta: JSON.stringify(args).slice(0, 1) },
  { type: 'TOOL_CALL_ARGS', toolCallId, delta: JSON.stringify(args).slice(1) },
  { type: 'TOOL_CALL_END', toolCallId },
];

export const result = (toolCallId, value) => ({
  type: 'TOOL_CALL_RESULT',
  messageId: `result-${toolCallId}`,
  toolCallId,
  content: JSON.stringify(value),
});

export const interrupted = (...interrupts) => ({
  type: 'RUN_FINISHED',
  outcome: { type: 'interrupt', interrupts },
});

/** One run as it goes on the wire. It is started, and finished unless `events` end it. */
export function encodeRun({ threadId, runId }, events) {
  const hasEnd = events.at(-1)?.type.startsWith('RUN_');
  const all = [{ type: 'RUN_STARTED' }, ...events, ...(hasEnd ? [] : [{ type: 'RUN_FINISHED' }])];
  return all.map((event) => {
    const named = /^RUN_(ST|FI)/.test(event.type) ? { threadId, runId, ...event } : event;
    return new EventEncoder().encodeSSE(EventSchemas.parse(named));
  });
}

/**
 * An agent that plays `runs` in order: each is events, or a function of the input. As the protocol
 * demands, it refuses an input that does not settle exactly the interrupts that its thread has open.
 */
export function agUiRoute(runs) {
  const open = new Map();
  let played = 0;
  return async (body) => {
    const input = RunAgentInputSchema.parse(body);
    const resumed = (input.resume ?? []).map(({ interruptId }) => interruptId);
    if (resumed.join() !== (open.get(input.threadId) ?? []).join()) {
      return streamOf(encodeRun(input, [{ type: 'RUN_ERROR', message: 'Wrong resume' }]));
    }
    const run = runs[played++];
    const events = typeof run === 'function' ? await run(input) : run;
    if (events instanceof Response) return events;
    open.set(
      input.threadId,
      events.at(-1)?.outcome?.interrupts?.map(({ id }) => id),
    );
    return streamOf(encodeRun(input, events));
  };
}
