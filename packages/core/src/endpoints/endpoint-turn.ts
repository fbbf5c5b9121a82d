import { SunroomError } from '../errors.js';
import { randomId } from '../ids.js';
import { isRecord } from '../json.js';
import type { PageToolOutcome } from '../page-tool.js';
import { parseOr } from './fields.js';
import { postForEvents, type EndpointAddress } from './http.js';
import type {
  EndpointCall,
  EndpointEvent,
  EndpointProtocol,
  EndpointQuestion,
  PlainMessage,
  RunRequest,
  TurnRecord,
} from './protocol.js';
import { RunPresenter, type CardChoice } from './run-presenter.js';

/** An endpoint that asks for its client's tools without end is stopped here. */
const MAX_RUNS = 25;

/** No record has it, so a thread that waits for it is left for a new one. */
const UNKNOWN_QUESTION = 'unknown';

/** What the endpoint may be keeping for a conversation. It is JSON, and changes in place. */
export interface EndpointThread {
  id: string;
  /** The ids of the questions that it has asked, and has had no answer to. */
  waitsFor: string[];
}

export interface EndpointTurnSetup extends Pick<
  RunRequest<unknown>,
  'tools' | 'context' | 'locale' | 'isRetry' | 'extra'
> {
  protocol: EndpointProtocol;
  address: EndpointAddress;
  thread: EndpointThread;
  /** The conversation so far, ending with the user's message. */
  history: readonly (PlainMessage | TurnRecord)[];
  record: TurnRecord;
  cards: CardChoice;
  /** The state before any turn has changed it. */
  initialState?: unknown;
  signal: AbortSignal;
}

export function createTurnRecord(): TurnRecord {
  return { messages: [], calls: [], questions: [] };
}

/** The endpoint takes no answer to such a question. */
export function hasExpired({ expiresAt = '' }: EndpointQuestion, nowMs: number): boolean {
  return Date.parse(expiresAt) <= nowMs;
}

/**
 * One turn with an endpoint. It takes another run, which is one request, each time that the
 * endpoint needs a call's result or the user's answer. The caller gets those, and runs it again.
 */
export class EndpointTurn {
  readonly #setup: EndpointTurnSetup;
  readonly #presenter: RunPresenter;
  #runs = 0;

  constructor(setup: EndpointTurnSetup) {
    this.#setup = setup;
    this.#presenter = new RunPresenter(setup.cards);
  }

  /** Throws `interrupted` if the stream lacks its last event. Then see `calls` and `questions`. */
  async *run(): AsyncGenerator<EndpointEvent> {
    const { protocol, address, thread, record, tools, signal } = this.#setup;
    if (++this.#runs > MAX_RUNS) {
      throw new SunroomError(
        'turn_failed',
        `The endpoint took over ${MAX_RUNS} requests to reply.`,
      );
    }
    const presenter = this.#presenter;
    const request = this.#request();
    const body = protocol.toBody(request);
    const reader = protocol.createReader(request, presenter);
    let sawDone = false;
    presenter.breakText();
    for await (const data of postForEvents(address, body, signal)) {
      thread.waitsFor = [];
      yield { type: 'alive' };
      sawDone ||= data === '[DONE]';
      const event = parseOr(data, undefined);
      // Anything that is not an object is a keep-alive. A broken one may have held words.
      if (!event && data.startsWith('{')) {
        throw new SunroomError('invalid_frame', 'The endpoint sent an event that is not JSON.', {
          retryable: true,
        });
      }
      try {
        if (isRecord(event)) reader.read(event);
      } catch (error) {
        // It may have refused the answers, and still be waiting for them.
        if (request.questions.length > 0) thread.waitsFor = [UNKNOWN_QUESTION];
        throw error;
      }
      yield* presenter.take();
    }
    if (!reader.finish(sawDone)) {
      throw new SunroomError('interrupted', "The endpoint's stream ended before its last event.");
    }
    // A call of any other tool is the endpoint's own, whose result it has kept to itself.
    record.calls = record.calls.filter((call) => tools.some(({ name }) => name === call.name));
    thread.waitsFor = record.questions.map(({ id }) => id);
    presenter.settleCards();
    yield* presenter.take();
  }

  /** Gives the card of the result, if it has one. */
  addResult(call: EndpointCall, outcome: PageToolOutcome): EndpointEvent[] {
    const { protocol, record } = this.#setup;
    protocol.addResult(record, call, outcome);
    record.calls = record.calls.filter((other) => other !== call);
    if ('result' in outcome) {
      this.#presenter.offerCard('result', { ...call, content: outcome.result, isStreaming: false });
    }
    return this.#presenter.take();
  }

  #request(): RunRequest<unknown> {
    const { protocol, thread, history, record, initialState } = this.#setup;
    let earlier: unknown[] = [];
    let state = initialState;
    const asked = [...record.questions];
    for (const past of history) {
      if ('role' in past) {
        earlier.push(protocol.toMessage(past));
        continue;
      }
      if (past.isWhole) earlier = [];
      earlier.push(...past.messages);
      state = past.state ?? state;
      // An answer that never got there must not be acted on, now that the user has moved on.
      asked.push(...past.questions.map((question) => ({ ...question, answer: undefined })));
    }
    const questions = asked.filter(({ id }) => thread.waitsFor.includes(id));
    // An edit or a retry has removed what it waits for, so nothing could unblock that thread.
    if (protocol.blocksOnQuestions && questions.length < thread.waitsFor.length) {
      thread.id = randomId();
      thread.waitsFor = [];
    }
    return {
      ...this.#setup,
      threadId: thread.id,
      earlier,
      state: record.state ?? state,
      questions,
    };
  }
}
