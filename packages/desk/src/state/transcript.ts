import {
  createChatClient,
  decodeServerFrame,
  readHistoryPage,
  SunroomError,
  hostedTransport,
  type Conversation,
  type SunroomClient,
  type TransportHost,
} from '@sunroom/core';

/** One conversation's messages. The chat's own store reads them, so staff see what the patient does. */
export class Transcript {
  readonly #client: SunroomClient;
  #host?: TransportHost;

  constructor(private readonly conversationId: string) {
    const send = (): Promise<void> =>
      Promise.reject(new SunroomError('unsupported', 'Staff cannot write as the patient.'));
    this.#client = createChatClient({
      transport: hostedTransport((host) => {
        this.#host = host;
        return { send };
      }),
    });
  }

  get conversation(): Conversation | undefined {
    return this.#client.getSnapshot().conversations[0];
  }

  add(type: 'newest-page' | 'older-page', answer: unknown): void {
    const decoded = decodeServerFrame(JSON.stringify(answer));
    if (decoded.status !== 'ok' || decoded.frame.type !== 'conversation.messages') {
      throw new SunroomError('invalid_frame', "The gateway's transcript cannot be read.");
    }
    const { conversationId } = this;
    // A turn that was running, and is no longer on the page, has been edited away.
    const askedFor = this.#host?.conversation(conversationId)?.openTurns.map(({ id }) => id);
    this.#host?.emit({ type, conversationId, page: readHistoryPage(decoded.frame), askedFor });
  }

  /** Also that of a message that is not shown. */
  get oldestId(): string | undefined {
    const oldest = this.#host?.conversation(this.conversationId)?.turns[0];
    return (oldest?.prompt ?? oldest?.replies[0]?.message)?.id;
  }

  destroy(): void {
    this.#client.destroy();
  }
}
