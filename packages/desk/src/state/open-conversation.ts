import type { FileAttachment, SunroomError } from '@sunroom/core';
import type { Details } from '../wire/answers.js';
import { hasCode, type Call } from '../wire/call.js';
import { asFailure } from './pause.js';
import { Transcript } from './transcript.js';

/** Patients see it for six seconds. */
const TYPING_REPEAT_MS = 3000;

export type Content =
  | { status: 'loading' }
  /** It was deleted, or has left their queues. */
  | { status: 'gone' }
  | { status: 'shown'; details: Details; transcript: Transcript };

/**
 * The conversation on the screen. Opening another makes a new one of these, so a late answer can
 * only ever land in the conversation that it is about.
 */
export class OpenConversation {
  content: Content = { status: 'loading' };
  /** The gateway's mark for what has been read. No mark is negative. */
  mark: number | null = -1;
  isBusy = false;
  /** Why the last command failed. */
  error?: SunroomError;
  /** The pictures that were asked for, as drawn, by message and place. */
  readonly pictures = new Map<string, HTMLElement>();
  #typedAtMs = 0;

  constructor(
    readonly id: string,
    private readonly call: Call,
    private readonly onChange: () => void,
  ) {}

  /** A reply's deltas change no mark, so it has to be read again and again. */
  get isStreaming(): boolean {
    const messages = this.#transcript?.conversation?.messages;
    return messages?.some(({ isStreaming }) => isStreaming) ?? false;
  }

  get #transcript(): Transcript | undefined {
    return this.content.status === 'shown' ? this.content.transcript : undefined;
  }

  async read(mark: number | null, signal: AbortSignal): Promise<void> {
    const about = { conversationId: this.id };
    try {
      const [details, page] = await Promise.all([
        this.call('conversation', about, signal),
        this.call('messages', about, signal),
      ]);
      const transcript = this.#transcript ?? new Transcript(this.id);
      transcript.add('newest-page', page);
      this.content = { status: 'shown', details, transcript };
      this.mark = mark;
    } catch (error) {
      if (!hasCode(error, 'not_found')) throw error;
      this.close();
      this.mark = null;
    }
    this.onChange();
  }

  loadOlder(): Promise<boolean> {
    return this.#run(async () => {
      const transcript = this.#transcript;
      const before = transcript?.oldestId;
      const page = await this.call('messages', { conversationId: this.id, before });
      // Unless a newer page has replaced the start of the transcript meanwhile.
      if (this.#transcript?.oldestId === before) transcript?.add('older-page', page);
    });
  }

  /** These are not repeated after a cut: by then, things may stand differently. */
  command(name: 'take' | 'pass-on' | 'hand-back', input: object = {}): Promise<boolean> {
    return this.#run(() => this.call(name, { ...input, conversationId: this.id }));
  }

  readFile(
    messageId: string,
    place: number,
    use: (file: FileAttachment) => Promise<void>,
  ): Promise<boolean> {
    return this.#run(async () => {
      await use(await this.call('file', { conversationId: this.id, messageId, place }));
    });
  }

  showTyping(isTyping: boolean): void {
    if (isTyping ? Date.now() - this.#typedAtMs < TYPING_REPEAT_MS : !this.#typedAtMs) return;
    this.#typedAtMs = isTyping ? Date.now() : 0;
    // A sign that is lost does no harm, and the watch reports whatever lost it.
    this.call('typing', { conversationId: this.id, isTyping }).catch(() => {});
  }

  close(): void {
    this.#transcript?.destroy();
    this.pictures.clear();
    this.content = { status: 'gone' };
  }

  /** Resolves to whether it was done. */
  async #run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.isBusy) return false;
    this.isBusy = true;
    this.error = undefined;
    this.onChange();
    try {
      await work();
      return true;
    } catch (error) {
      this.error = asFailure(error);
      return false;
    } finally {
      this.isBusy = false;
      this.onChange();
    }
  }
}
