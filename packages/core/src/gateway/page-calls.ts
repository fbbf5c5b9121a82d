import { randomId } from '../ids.js';
import type { ClientFrameOf } from '../protocol/client-frames.js';
import type { ServerFrame, ServerFrameOf } from '../protocol/server-frames.js';
import type { ConversationState } from '../transport/host.js';
import { PageId } from './page-id.js';
import { page } from './page.js';
import type { GatewayParts } from './parts.js';

type WireCall = ServerFrameOf<'tool.calls'>['calls'][number];
type ResultFrame = ClientFrameOf<'tool.result'>;
type Report = Pick<ResultFrame, 'status' | 'output'>;

interface Call {
  id: string;
  conversation: ConversationState;
  turnId: string;
  controller: AbortController;
}

/**
 * Runs the page's tools for the gateway. The gateway gives a call to the first client that claims
 * it, and gives it to that client again after a cut, so the ids of those taken are remembered.
 */
export class PageCalls {
  readonly #parts: GatewayParts;
  readonly #pageId: PageId;
  readonly #clientId = randomId();
  readonly #takenIds = new Set<string>();
  readonly #running = new Set<Call>();

  constructor(parts: GatewayParts) {
    this.#parts = parts;
    this.#pageId = new PageId(parts.settings);
  }

  start(): void {
    const takeOver = (): void => this.#pageId.takeOver();
    const leave = (): void => this.leave();
    takeOver();
    page.addEventListener?.('pageshow', takeOver);
    page.addEventListener?.('pagehide', leave);
    this.#parts.lifetime.addEventListener('abort', () => {
      page.removeEventListener?.('pageshow', takeOver);
      page.removeEventListener?.('pagehide', leave);
    });
  }

  /** What a `chat` says of this page. */
  offer(): ClientFrameOf<'chat'>['page'] {
    const tools = this.#parts.host.tools.list().map(({ name }) => name);
    return tools.length > 0 ? { id: this.#pageId.getOrCreate(), tools } : undefined;
  }

  /** Gets each frame after the inbox. A loaded conversation may have calls whose notice was missed. */
  receive(frame: ServerFrame): void {
    this.stopEnded();
    if (frame.type !== 'tool.notice' && frame.type !== 'conversation.messages') return;
    const conversation = this.#parts.host.conversation(frame.conversation_id);
    if (conversation?.openTurns.length) this.#claim(conversation);
  }

  /** Aborts the calls whose turn is over, or whose user has gone. */
  stopEnded(stoppedTurnId?: string): void {
    for (const { conversation, turnId, controller } of this.#running) {
      const hasEnded = turnId === stoppedTurnId || conversation.turn(turnId)?.outcome;
      if (hasEnded || conversation.visibility !== 'visible') controller.abort();
    }
  }

  /** The page or the client is going, so the agent should not wait for what still runs. */
  leave(): void {
    const { auth } = this.#parts;
    for (const call of this.#running) {
      auth.ownersLink?.send(this.#resultFrame(call, { status: 'unknown' }));
      call.controller.abort();
    }
    this.#pageId.leaveForNextPage();
  }

  #claim(conversation: ConversationState): void {
    const { outbox, connection, host } = this.#parts;
    const page_id = this.#pageId.value;
    if (!page_id || !connection.supports('tools')) return;
    outbox.add({
      conversation,
      write: async (link) => {
        const answer = await link.request({
          frame: { type: 'tool.claim', ...this.#about(conversation), page_id },
        });
        if (answer.type === 'tool.calls') this.#take(conversation, answer.calls);
      },
      onFailed: (error) =>
        conversation.visibility === 'visible' && host.emit({ type: 'error', error }),
    });
  }

  /** `waiting` is every call of the conversation for which the gateway awaits this client. */
  #take(conversation: ConversationState, waiting: WireCall[]): void {
    this.#parts.auth.checkUser();
    for (const call of this.#running) {
      const isAwaited = waiting.some(({ call_id }) => call_id === call.id);
      if (call.conversation === conversation && !isAwaited) call.controller.abort();
    }
    for (const wire of waiting) {
      if (!this.#takenIds.has(wire.call_id)) void this.#run(conversation, wire);
    }
  }

  async #run(conversation: ConversationState, wire: WireCall): Promise<void> {
    const { host, outbox } = this.#parts;
    const controller = new AbortController();
    const call: Call = { id: wire.call_id, conversation, turnId: wire.turn_id, controller };
    this.#takenIds.add(call.id);
    this.#running.add(call);
    this.stopEnded();
    const ran = await host.tools.run(wire.name, wire.arguments, controller.signal);
    this.#running.delete(call);
    const report: Report =
      'result' in ran
        ? { status: 'succeeded', output: JSON.stringify(ran.result) }
        : { status: controller.signal.aborted ? 'unknown' : 'failed', output: ran.error };
    outbox.add({
      conversation,
      write: (link) => link.request({ frame: this.#resultFrame(call, report) }),
    });
  }

  #resultFrame({ id, conversation }: Call, report: Report): ResultFrame {
    const about = this.#about(conversation);
    return { type: 'tool.result', ...about, call_id: id, ...report };
  }

  #about({
    id,
  }: ConversationState): Pick<ResultFrame, 'request_id' | `${'conversation' | 'client'}_id`> {
    return { request_id: randomId(), conversation_id: id, client_id: this.#clientId };
  }
}
