import { SunroomError } from '../errors.js';
import type { ChatEvent } from '../transport/events.js';
import type { ChatRequest, ChatTransport } from '../transport/transport.js';
import type { Message } from '../types.js';
import {
  createTurnRecord,
  EndpointTurn,
  hasExpired,
  type EndpointThread,
} from './endpoint-turn.js';
import { checkEndpointOptions, type AgUiOptions } from './options.js';
import type { EndpointEvent, EndpointProtocol, PlainMessage, TurnRecord } from './protocol.js';

type Emit = (event: ChatEvent) => void;

function show(event: EndpointEvent, emit: Emit): void {
  if (event.type === 'card') emit({ type: 'part', part: event });
  else if (event.type !== 'alive' && event.type !== 'usage') emit(event);
}

/** A route gives its model only the text, so the data of a button or a form goes there too. */
function toUserMessage({ id, text, action }: Message): PlainMessage {
  const { name, data } = action ?? {};
  const note = `\n(Sent by a button on a card: ${JSON.stringify({ name, data })})`;
  return { id, role: 'user', text: data === undefined ? text : text + note, action };
}

function historyOf({ turns }: ChatRequest): (PlainMessage | TurnRecord)[] {
  return turns.flatMap(({ prompt, files, memory }, index) => {
    const record = index < turns.length - 1 && (memory.record as TurnRecord | undefined);
    const asked = prompt && { ...toUserMessage(prompt), files };
    return [asked, record].filter((one) => !!one);
  });
}

/** False while the endpoint waits for another answer too. It takes them all at once. */
function takeAnswer({ input }: ChatRequest, { questions }: TurnRecord, emit: Emit): boolean {
  if (input.type !== 'approval') return true;
  const { approvalId, approve, reason, values } = input;
  const question = questions.find(({ id }) => id === approvalId);
  if (question) question.answer = { decision: approve ? 'approved' : 'denied', reason, values };
  if (!questions.every(({ answer, isForResult }) => answer ?? isForResult)) return false;
  for (const late of questions.filter((one) => hasExpired(one, Date.now()))) {
    late.answer = { decision: 'abandoned' };
    emit({ type: 'approval-end', approvalId: late.id, status: 'expired' });
  }
  return true;
}

async function runToItsEnd(
  turn: EndpointTurn,
  record: TurnRecord,
  { tools, signal }: ChatRequest,
  emit: Emit,
): Promise<void> {
  for (;;) {
    const answered = record.questions.filter(({ isForResult }) => !isForResult);
    const isRefused = (id: string): boolean =>
      answered.some(({ callId, answer }) => callId === id && answer?.decision !== 'approved');
    let hasArrived = false;
    for await (const event of turn.run()) {
      if (!hasArrived) {
        emit({ type: 'delivery', state: 'stored' });
        for (const { callId: id, name } of answered) {
          if (id && !isRefused(id)) emit({ type: 'step', step: { id, name, status: 'running' } });
        }
      }
      hasArrived = true;
      // The approval says what became of a call that was refused.
      if (event.type !== 'step' || !isRefused(event.step.id)) show(event, emit);
    }
    const { calls, questions } = record;
    for (const call of calls) {
      const outcome = await tools.run(call.name, call.args, signal);
      signal.throwIfAborted();
      const status = 'error' in outcome ? 'failed' : 'succeeded';
      emit({ type: 'step', step: { id: call.id, name: call.name, status } });
      for (const card of turn.addResult(call, outcome)) show(card, emit);
    }
    const forUser = questions.filter(({ isForResult }) => !isForResult);
    for (const { title, ...approval } of forUser) {
      emit({
        type: 'approval',
        approval: { ...approval, title: title || undefined },
        stepId: approval.callId,
      });
    }
    if (forUser.length > 0) return emit({ type: 'message-end' });
    if (calls.length + questions.length === 0) return emit({ type: 'turn-end' });
  }
}

/** It keeps nothing itself: all that it remembers is in the memory of a conversation or a turn. */
export function endpointTransport(protocol: EndpointProtocol, options: AgUiOptions): ChatTransport {
  checkEndpointOptions(options);
  return {
    async send(request, emit) {
      const { conversationId: id, input, memory, turns, tools } = request;
      const own = turns.at(-1)?.memory ?? {};
      const record = (own.record ??= createTurnRecord()) as TurnRecord;
      if (!takeAnswer(request, record, emit)) return emit({ type: 'delivery', state: 'stored' });
      const turn = new EndpointTurn({
        ...request,
        protocol,
        address: options,
        thread: (memory.thread ??= { id, waitsFor: [] }) as EndpointThread,
        history: historyOf(request),
        record,
        tools: tools.list(),
        isRetry: input.type === 'regenerate',
        cards: options.cards ?? 'data',
        extra: options.body,
        initialState: options.state,
      });
      try {
        await runToItsEnd(turn, record, request, emit);
      } catch (error) {
        if (!(error instanceof SunroomError) || error.code !== 'interrupted') throw error;
        emit({ type: 'turn-end', status: 'interrupted', error });
      }
    },
  };
}
