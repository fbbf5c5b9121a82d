import type { FileAttachment } from '../client-api.js';
import type { Source } from '../content.js';
import type { PageToolDescription, PageToolOutcome } from '../page-tool.js';
import type { Step } from '../transport/events.js';

/** A message that no record holds: a user's, or one that somebody other than the endpoint wrote. */
export interface PlainMessage {
  id: string;
  role: 'user' | 'assistant';
  text: string;
  files?: readonly FileAttachment[];
  /** The card's button that the text stands for. */
  action?: unknown;
}

/** A call that the endpoint has left for its client to run. */
export interface EndpointCall {
  id: string;
  name: string;
  args: unknown;
}

export interface EndpointAnswer {
  /** `abandoned` was passed over, or has expired. */
  decision: 'approved' | 'denied' | 'abandoned';
  reason?: string;
  values?: unknown;
}

/** An approval or an interrupt. */
export interface EndpointQuestion {
  /** Made here, since an endpoint may use one of its own ids twice. */
  id: string;
  remoteId: string;
  callId?: string;
  runId?: string;
  /** It asks for that call's result, and nothing of the user. */
  isForResult?: boolean;
  name: string;
  title?: string;
  arguments?: unknown;
  /** The form that the user fills in. */
  schema?: Record<string, unknown>;
  /** How AG-UI wants the answer: as `{ approved }`, a boolean, the form, or the form's one value. */
  payload?: 'approved' | 'boolean' | 'form' | 'value';
  expiresAt?: string;
  answer?: EndpointAnswer;
}

/** What the endpoint has said in one turn, in its own format. It is JSON, and changes in place. */
export interface TurnRecord<Message = unknown> {
  /** Those after the user's message. */
  messages: Message[];
  /** The endpoint has rewritten the history, and `messages` are all of it. */
  isWhole?: boolean;
  state?: unknown;
  /** These two are of the turn's newest run. */
  calls: EndpointCall[];
  questions: EndpointQuestion[];
}

/** What a stream says, whatever its protocol. */
export type EndpointEvent =
  | { type: 'text'; text: string }
  | { type: 'reasoning'; text: string }
  | { type: 'step'; step: Step }
  | { type: 'source'; source: Omit<Source, 'number'> }
  /** It replaces the card with the same `id`. */
  | { type: 'card'; id: string; itemType: string; content: unknown; isStreaming: boolean }
  | { type: 'state'; state: unknown }
  | { type: 'usage'; model: string; inputTokens: number; outputTokens: number }
  /** Something has arrived, whether or not there is anything to show for it. */
  | { type: 'alive' };

/** Where a protocol's reader puts what it finds. */
export interface RunOutput {
  emit(event: EndpointEvent): void;
  /** The next text starts a paragraph. */
  breakText(): void;
  /** Something that may be drawn as a card. `data` is meant for a page, and a `result` is not. */
  offerCard(
    kind: 'data' | 'result',
    card: { id: string; name: string; content: unknown; isStreaming: boolean },
  ): void;
}

export interface RunReader {
  /** Throws for an event that says that the run has failed. */
  read(event: Record<string, unknown>): void;
  /** Whether the stream may end here. If so, it sets the record's `calls` and `questions`. */
  finish(sawDone: boolean): boolean;
}

export interface RunRequest<Message> {
  threadId: string;
  /** Those before the record's, ending with the user's. */
  earlier: Message[];
  record: TurnRecord<Message>;
  state: unknown;
  /** The questions that this run settles. One with no answer has been passed over. */
  questions: readonly EndpointQuestion[];
  tools: readonly PageToolDescription[];
  context: unknown;
  locale: string | undefined;
  isRetry: boolean;
  /** The app's own fields. */
  extra: Record<string, unknown> | undefined;
}

/** One protocol's mapping, in both directions. */
export interface EndpointProtocol<Message = unknown> {
  /** Whether a thread with an unanswered question refuses anything but the answer. */
  readonly blocksOnQuestions: boolean;
  toMessage(message: PlainMessage): Message;
  toBody(request: RunRequest<Message>): object;
  createReader(request: RunRequest<Message>, output: RunOutput): RunReader;
  addResult(record: TurnRecord<Message>, call: EndpointCall, outcome: PageToolOutcome): void;
}

/** Stands for a call's result where there is none, since models refuse a call without one. */
export const NO_RESULT = 'The call has no result. It may or may not have run.';
