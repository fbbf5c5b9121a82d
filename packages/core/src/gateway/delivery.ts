import { hasCode, SunroomError } from '../errors.js';
import { randomId } from '../ids.js';
import type { ChatEvent } from '../transport/events.js';
import type { ConversationState, TurnState } from '../transport/host.js';
import type { ChatRequest } from '../transport/transport.js';
import { chatFrame } from './chat-frame.js';
import { connectionLost, type Link } from './connection/link.js';
import type { PageCalls } from './page-calls.js';
import type { GatewayParts } from './parts.js';
import type { Registration } from './registration.js';
import { needsUpload, Upload } from './uploads.js';
import { workSeen } from './work.js';

/** The server now owes this turn a reply. */
type OnWritten = (conversation: ConversationState, turn: TurnState, link: Link) => void;

/** Carries requests and stops through the outbox, and says how far each has come. */
export class Delivery {
  readonly #parts: GatewayParts;
  readonly #registration: Registration;
  readonly #pageCalls: PageCalls;
  readonly #onWritten: OnWritten;

  constructor(
    parts: GatewayParts,
    registration: Registration,
    pageCalls: PageCalls,
    onWritten: OnWritten,
  ) {
    this.#parts = parts;
    this.#registration = registration;
    this.#pageCalls = pageCalls;
    this.#onWritten = onWritten;
  }

  /** Resolves when the `chat` is acknowledged, or has been written where nothing is. */
  send(request: ChatRequest, emit: (event: ChatEvent) => void): Promise<void> {
    const { settings, host, outbox } = this.#parts;
    const conversation = host.conversation(request.conversationId);
    if (!conversation)
      return Promise.reject(new SunroomError('not_found', 'The conversation is gone.'));
    const turn = conversation.turn(request.turnId);
    const isApproval = request.input.type === 'approval';
    const messageId = isApproval ? randomId() : request.turnId;
    const files = request.input.type === 'message' ? request.input.files : [];
    const onProgress = (fraction: number): void => emit({ type: 'upload-progress', fraction });
    const upload = needsUpload(files) ? new Upload(settings, files, onProgress) : undefined;

    const write = async (link: Link): Promise<void> => {
      const fileIds = link.supports('files') ? upload?.fileIds : undefined;
      const frame = chatFrame(link, conversation, { ...request, turnId: messageId }, fileIds);
      if (link.supports('tools')) frame.page = this.#pageCalls.offer();
      const acknowledged = link.supports('ack') ? link.request({ frame }) : undefined;
      if (!acknowledged && !link.send(frame)) throw connectionLost();
      if (link.isOpen) {
        emit({ type: 'delivery', state: 'written' });
        if (turn && !(isApproval && turn.outcome)) this.#onWritten(conversation, turn, link);
      }
      if (acknowledged) await acknowledged;
      // A turn's acknowledgement names it, so the inbox has passed that one on.
      if (!acknowledged || isApproval) emit({ type: 'delivery', state: 'stored' });
    };
    const ticket = outbox.add({
      conversation,
      isMessage: !isApproval,
      upload: (link, signal) => upload && this.#upload(upload, link, signal),
      // With `ack`, the `chat` creates the conversation itself, in one step that can be repeated.
      before: (link) =>
        link.supports('ack') || isApproval
          ? undefined
          : this.#registration.register(conversation, link),
      write,
      onFailed: (error) => emit({ type: 'refused', error }),
    });
    // One that may have reached the server is repeated all the same, and a cancel follows it.
    request.signal.addEventListener('abort', () => {
      if (turn?.delivery === 'queued') ticket.withdraw(request.signal.reason as SunroomError);
    });
    return ticket.done;
  }

  cancel(conversation: ConversationState, turn_id: string): void {
    const { connection, outbox } = this.#parts;
    this.#pageCalls.stopEnded(turn_id);
    if (!connection.supports('turns')) return;
    // A turn that an edit has cut away stays whole, in case the edit is refused.
    const turn = conversation.turn(turn_id);
    const shown = turn?.replies.findLast(({ message }) => message.text)?.message;
    const work = turn && connection.supports('content') ? workSeen(turn) : undefined;
    const seen = turn && { message_id: shown?.id ?? null, length: shown?.text.length ?? 0, work };
    outbox.add({
      conversation,
      isMessage: turn?.delivery !== 'stored',
      write: (link) => {
        const frame = {
          type: 'response.cancel',
          conversation_id: conversation.id,
          turn_id,
        } as const;
        if (!link.send(link.supports('details') ? { ...frame, seen } : frame))
          throw connectionLost();
      },
    });
  }

  #upload(upload: Upload, link: Link, signal: AbortSignal): Promise<void> | undefined {
    const { auth } = this.#parts;
    const { token } = auth.sessionOffer;
    if (!token || !link.supports('files') || upload.isFinishedFor(token)) return undefined;
    return upload.run(token, signal).catch((error: unknown) => {
      // A sign-in may have changed the credential meanwhile. The outbox then asks again.
      const mayHaveChanged = auth.sessionOffer.token !== token || !auth.link;
      if (!hasCode(error, 'auth_required') || !mayHaveChanged) throw error;
    });
  }
}
