import type { ApprovalField, ServerFrame, Source, WireWork } from '@sunroom/core';
import { callPageTool } from './page-calls.js';
import { handOff } from './people.js';
import { deltasOf, type ApprovalWording, type ReplyScript, type ScriptedEvent } from './script.js';
import type { ApprovalEnd, Conversation, Reply, ServerState, Turn } from './state.js';
import { keepEvent, numberSource } from './work.js';

type Outgoing<Frame = ServerFrame> = Frame extends { conversation_id?: unknown }
  ? Omit<Frame, 'conversation_id'>
  : never;

/** What a base server would not send. */
const turnFrames = [
  'response.completed',
  'response.cancelled',
  'response.failed',
  'approval.closed',
];

function rawFields(args: unknown): ApprovalField[] {
  return Object.entries(args ?? {}).map(([label, value]) => ({
    label,
    value: typeof value === 'string' ? value : JSON.stringify(value),
  }));
}

export function stopAgent(state: ServerState, conversation: Conversation): void {
  for (const turn of conversation.turns) new ReplyRun(state, conversation, turn).end('cancelled');
}

/** Plays one turn's script to whoever follows the conversation. */
export class ReplyRun {
  readonly #state: ServerState;
  readonly #conversation: Conversation;
  readonly #turn: Turn;

  constructor(state: ServerState, conversation: Conversation, turn: Turn) {
    this.#state = state;
    this.#conversation = conversation;
    this.#turn = turn;
  }

  /** Settles when the turn is over, even if a stopped script never returns. */
  async play(script: ReplyScript): Promise<void> {
    const { signal } = this.#turn.controller;
    if (signal.aborted) return;
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    await Promise.race([stopped, this.#stream(script)]);
  }

  end(status: Exclude<Turn['status'], 'open'>, error?: string): void {
    const turn = this.#turn;
    if (turn.status !== 'open') return;
    if (status === 'completed') this.#finishMessage();
    else if (this.#openMessage) this.#openMessage.status = status;
    turn.status = status;
    turn.approval?.close({ status: 'expired' });
    turn.controller.abort();
    if (status !== 'failed') return this.#send({ type: `response.${status}`, turn_id: turn.id });
    this.#send({ type: 'response.failed', turn_id: turn.id, code: 'turn_failed', error });
    for (const peer of this.#state.followers(this.#conversation)) {
      if (peer.capabilities.has('turns')) continue;
      peer.send({
        type: 'error',
        conversation_id: this.#conversation.id,
        code: 'turn_failed',
        error,
      });
    }
  }

  passToStaff(): void {
    const turn = this.#turn;
    turn.status = 'completed';
    turn.prompt.for_staff = true;
    this.#send({ type: 'response.completed', turn_id: turn.id, for_staff: true });
  }

  get #openMessage(): Reply | undefined {
    return this.#turn.replies.find(({ status }) => status === 'streaming');
  }

  async #stream(script: ReplyScript): Promise<void> {
    const { received, controller, locale, earlierConsent } = this.#turn;
    for (const piece of earlierConsent) this.#keep(piece);
    try {
      for await (const delta of deltasOf(script, {
        ...received,
        signal: controller.signal,
        locale,
        requestApproval: (name, args, wording) => this.#askApproval(name, args, wording),
        emit: (event) => this.#emit(event),
        cite: (source) => this.#cite(source),
        handOff: () => handOff(this.#state, this.#conversation),
        pageTools: this.#turn.page?.tools ?? [],
        callPageTool: callPageTool.bind(null, this.#state, this.#conversation, this.#turn),
      })) {
        if (controller.signal.aborted) return;
        const message = this.#openMessage ?? this.#startMessage();
        const offset = message.text.length;
        message.text += delta;
        this.#send({ type: 'response.output_text.delta', message_id: message.id, delta, offset });
      }
      this.end('completed');
    } catch (error) {
      this.end('failed', error instanceof Error ? error.message : 'The script failed.');
    }
  }

  #emit(event: ScriptedEvent): void {
    if (this.#turn.status !== 'open') return;
    const message = this.#openMessage ?? this.#startMessage();
    this.#sendWork(message, keepEvent(this.#turn, message, event));
  }

  #cite(source: Omit<Source, 'number'>): string {
    const { piece, isNew } = numberSource(this.#turn, source);
    if (isNew && this.#turn.status === 'open') this.#keep(piece);
    return `[${piece.number}]`;
  }

  #keep(piece: WireWork): void {
    const message = this.#openMessage ?? this.#startMessage();
    message.work.push(piece);
    this.#sendWork(message, piece);
  }

  #sendWork({ id: message_id }: Reply, piece: WireWork): void {
    const about = { conversation_id: this.#conversation.id, turn_id: this.#turn.id, message_id };
    for (const peer of this.#state.followers(this.#conversation)) {
      if (peer.capabilities.has('content'))
        peer.send({ type: 'response.work', ...about, work: [piece] });
    }
  }

  #startMessage(): Reply {
    const message = {
      id: this.#state.newId('reply'),
      role: 'assistant',
      text: '',
      status: 'streaming',
      work: [],
    };
    this.#turn.replies.push(message);
    this.#send({ type: 'chat.message.started', message_id: message.id, role: 'assistant' });
    return message;
  }

  #finishMessage(): void {
    const message = this.#openMessage;
    if (!message) return;
    message.status = 'complete';
    const { id, text } = message;
    this.#send({ type: 'response.output_text.done', message_id: id, text });
    const item = { type: 'message', id, content: [{ text }] };
    this.#send({ type: 'response.output_item.done', message_id: id, item });
  }

  #askApproval(name: string, args: unknown, wording: ApprovalWording = {}): Promise<boolean> {
    const turn = this.#turn;
    const id = this.#state.newId('approval');
    const item = {
      type: 'mcp_approval_request',
      id,
      name,
      arguments: JSON.stringify(args ?? {}),
      ...wording,
    };
    const message = this.#openMessage ?? this.#startMessage();
    const { title = name, fields = rawFields(args) } = wording;
    const shown = { id, order: 0, name, title, fields: [...fields] };
    const record: WireWork = { type: 'approval', ...shown, status: 'open' };
    this.#keep(record);
    message.output_items = [item];
    this.#send({ type: 'response.output_item.done', message_id: message.id, item });
    this.#finishMessage();
    return new Promise((resolve) => {
      const close = (end: ApprovalEnd): void => {
        turn.approval = undefined;
        this.#sendWork(message, Object.assign(record, end));
        // A stopped script does not go on.
        if (turn.status !== 'open') return;
        this.#send({ type: 'approval.closed', turn_id: turn.id, approval_request_id: id });
        resolve(end.status === 'approved');
      };
      turn.approval = { item, close };
    });
  }

  #send(fields: Outgoing): void {
    const frame = { ...fields, conversation_id: this.#conversation.id, turn_id: this.#turn.id };
    const plain =
      frame.type === 'chat.message.started' ? {} : { message_id: undefined, offset: undefined };
    for (const peer of this.#state.followers(this.#conversation)) {
      if (peer.capabilities.has('turns')) peer.send(frame);
      else if (!turnFrames.includes(frame.type))
        peer.send(JSON.stringify({ ...frame, ...plain, turn_id: undefined }));
    }
  }
}
