import { SunroomError } from '../errors.js';
import { randomId } from '../ids.js';
import type { Timer } from '../promises.js';
import type { ClientFrameOf } from '../protocol/client-frames.js';
import type { ServerFrame, ServerFrameOf } from '../protocol/server-frames.js';
import type { ConversationState } from '../transport/host.js';
import type { ChatPeople } from '../transport/transport.js';
import { readPosted } from './pages.js';
import type { GatewayParts } from './parts.js';

/** Staff repeat that they are typing, so silence means that they have stopped. */
const TYPING_MS = 6000;
/** As many as the gateway lists at once. */
const MAX_NAMED = 200;

type Unaddressed<Frame> = Frame extends unknown
  ? Omit<Frame, 'request_id' | 'conversation_id'>
  : never;
type Request = Unaddressed<
  ClientFrameOf<`conversation.${'read' | 'handoff' | 'handback'}` | 'file.read'>
>;

/** Whether news of it matters even while the user does nothing. */
export function isWithPeople({ people }: ConversationState): boolean {
  return people.handledBy !== 'agent';
}

/** The `people` extension: posted messages, what is unread, and handing over to staff. */
export class People implements ChatPeople {
  readonly #parts: GatewayParts;
  readonly #typingTimers = new Map<string, Timer>();

  constructor(parts: GatewayParts) {
    this.#parts = parts;
    parts.lifetime.addEventListener('abort', () => this.#typingTimers.forEach(clearTimeout));
  }

  async markRead(id: string, up_to: number): Promise<void> {
    await this.#request(id, { type: 'conversation.read', up_to });
  }

  async handOff(id: string): Promise<void> {
    await this.#request(id, { type: 'conversation.handoff' });
  }

  async cancelHandOff(id: string): Promise<void> {
    await this.#request(id, { type: 'conversation.handback' });
  }

  async readFile(id: string, message_id: string, place: number): Promise<string> {
    let content = '';
    for (let offset: number | null | undefined = 0; offset != null;) {
      const piece = await this.#request(id, { type: 'file.read', message_id, place, offset });
      if (piece.type !== 'file.data') throw new SunroomError('server_error', 'No file came.');
      content += piece.data;
      offset = piece.next_offset;
    }
    return content;
  }

  /** On a new link, learns what was posted, read or handed over while there was none. */
  catchUp(): void {
    const { host, auth, outbox, connection } = this.#parts;
    const stored = host.conversations().filter(({ sync }) => sync !== 'local');
    if (!connection.supports('people') || (!auth.owner && stored.length === 0)) return;
    const conversation_ids = stored
      .filter((one) => isWithPeople(one) || one.people.posted > one.people.read)
      .slice(0, MAX_NAMED)
      .map(({ id }) => id);
    const frame = { type: 'conversation.unread', conversation_ids } as const;
    outbox.add({ write: (link) => link.request({ frame: { ...frame, request_id: randomId() } }) });
  }

  receive(frame: ServerFrameOf<'chat.message.posted' | 'staff.typing'>): void {
    const { host } = this.#parts;
    const { conversation_id: conversationId } = frame;
    if (frame.type === 'chat.message.posted') {
      return host.emit({ type: 'posted', conversationId, turn: readPosted(frame.message) });
    }
    const show = (isTyping: boolean): void =>
      host.emit({ type: 'staff-typing', conversationId, isTyping, posted: frame.posted });
    show(frame.typing);
    clearTimeout(this.#typingTimers.get(conversationId));
    this.#typingTimers.set(conversationId, setTimeout(show, TYPING_MS, false));
  }

  #request(id: string, request: Request): Promise<ServerFrame> {
    const { host, outbox } = this.#parts;
    const conversation = host.conversation(id);
    if (!conversation) throw new SunroomError('not_found', 'The conversation is gone.');
    const isHandOff = request.type === 'conversation.handoff';
    return outbox.run({
      conversation,
      // What the user wrote before asking must get there first.
      isMessage: isHandOff,
      write: (link) => {
        if (!link.supports('people')) {
          throw new SunroomError('unsupported', 'This server lacks the "people" extension.');
        }
        const { id: conversation_id, sync } = conversation;
        if (isHandOff && sync === 'local') {
          host.emit({ type: 'synced', conversationId: conversation_id, sync: 'current' });
        }
        const frame = { ...request, conversation_id, request_id: randomId() };
        return link.request({ frame, conversation });
      },
    });
  }
}
