import type { FileAttachment } from '../client-api.js';
import { checkArgument, SunroomError } from '../errors.js';
import type { Thread, ThreadTurn } from '../store/thread.js';
import type { ChatPeople } from '../transport/transport.js';
import type { ChatContext } from './chat-context.js';
import { unsupported, type Conversations } from './conversations.js';

/** The commands about staff and posted messages, and the feedback that the team reads. */
export class People {
  readonly #context: ChatContext;
  readonly #conversations: Conversations;

  constructor(context: ChatContext, conversations: Conversations) {
    this.#context = context;
    this.#conversations = conversations;
  }

  async markRead(thread: Thread, upTo?: string): Promise<void> {
    const postNumber = upTo == null ? thread.people.posted : lastPostNumber(thread, upTo);
    if (postNumber > thread.people.read) await this.#transport.markRead(thread.id, postNumber);
  }

  async handOff(chosen: Thread | null): Promise<void> {
    const transport = this.#transport;
    const thread = chosen ?? this.#conversations.begin(undefined, true);
    await transport.handOff(thread.id);
    this.#conversations.announce(thread);
  }

  async cancelHandOff(thread: Thread | null): Promise<void> {
    if (thread?.people.handledBy === 'waiting') await this.#transport.cancelHandOff(thread.id);
  }

  async download({ thread, turn }: ThreadTurn, id: string, place: number): Promise<FileAttachment> {
    const messages = [turn.prompt, ...turn.replies.map(({ message }) => message)];
    const file = messages.find((message) => message?.id === id)?.files?.[place];
    checkArgument(file, 'The place must be one in the message\'s "files".');
    const content = await this.#transport.readFile(thread.id, id, place);
    return { filename: file.filename, content };
  }

  async sendFeedback({ thread }: ThreadTurn, id: string, feedback: boolean | null): Promise<void> {
    const isVerdict = feedback === null || typeof feedback === 'boolean';
    checkArgument(isVerdict, 'Feedback is true, false or null.');
    const { history } = this.#context.transport;
    if (!history) throw unsupported('history');
    await history.sendFeedback(thread.id, id, feedback);
    const { replies = [] } = thread.turnWith(id) ?? {};
    replies.find(({ message }) => message.id === id)?.update({ feedback });
    thread.changed();
  }

  get #transport(): ChatPeople {
    const { people } = this.#context.transport;
    if (!people) throw unsupported('staff');
    return people;
  }
}

/** Of the last posted message that is not after this one. */
function lastPostNumber(thread: Thread, messageId: string): number {
  const turn = thread.turnWith(messageId);
  if (!turn) throw new SunroomError('not_found', 'No loaded message has that id.');
  const seen = thread.turns.slice(0, thread.turns.indexOf(turn) + 1);
  return seen.findLast(({ posted }) => posted?.postNumber)?.posted?.postNumber ?? 0;
}
