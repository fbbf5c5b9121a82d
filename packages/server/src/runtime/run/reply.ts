import { randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import { endMessage } from '../../domain/conversations/ending.js';
import type { LiveText, ReplyTexts } from '../../domain/conversations/reply-texts.js';
import type { StartReply } from '../../domain/conversations/start-reply.js';
import { endWork, toWorkLine, workStreamOf } from '../../domain/conversations/work.js';
import type { Services } from '../../platform/services.js';
import type { Feeds } from '../fanout/feeds.js';
import { WorkPlacer, type Place, type Shown } from './reply-work.js';
import type { Run, Write } from './run.js';

/** Stops an agent that never ends from filling the memory. */
const MAX_MESSAGE_LENGTH = 16_000_000;

export type ReplyDeps = Pick<Services, 'emit' | 'now'> & {
  startReply: StartReply;
  texts: Pick<ReplyTexts, 'open' | 'append' | 'close'>;
  feeds: Pick<Feeds, 'deliverText' | 'deliverWork'>;
};

interface OpenMessage {
  id: string;
  text: LiveText;
  work: LiveText;
  placer: WorkPlacer;
}

/** The assistant's messages of one run, of which one at a time is open. */
export class Reply {
  private current: OpenMessage | undefined;
  /** What was shown while no message was open. It starts the next. */
  private waiting: Shown[] = [];
  private readonly ids: string[] = [];

  constructor(
    private readonly deps: ReplyDeps,
    private readonly run: Run,
    private readonly position: number,
  ) {}

  /** Streams `delta`. Only when a message has to be opened first is there anything to wait for. */
  add(delta: string): Promise<void> | undefined {
    const { current, run } = this;
    if (delta === '') return;
    if (!current) return run.inOrder(() => this.open()).then(() => this.add(delta));

    const { id, text } = current;
    if (text.length + delta.length > MAX_MESSAGE_LENGTH) {
      throw new SunroomError('limit_exceeded', 'The limit is 16,000,000 characters in a reply.');
    }
    this.deps.texts.append(text, delta);
    this.deps.feeds.deliverText(run.key, id, delta, text.length);
    return;
  }

  /** Streams a piece of work, at the end of the text so far. It does nothing once the turn is over. */
  show(shown: Shown): void {
    const { current, run } = this;
    if (run.isAborted || run.ending) return;
    if (current) return this.stream(current, shown);
    if (this.waiting.push(shown) > 1) return;
    // If this fails, so does the turn's next write, which is awaited.
    run.inOrder(() => this.open()).catch(() => undefined);
  }

  /** The id of the open message, or of a new one. Only for use within `run.inOrder`. */
  async open(): Promise<string> {
    return (this.current ?? (await this.start())).id;
  }

  /** The place for a tool's step, after all so far. Only for use within `run.inOrder`. */
  async placeStep(): Promise<Place & { messageId: string }> {
    const { id, text, placer } = this.current ?? (await this.start());
    return { messageId: id, ...placer.next(text.length) };
  }

  private stream({ id, text, work, placer }: OpenMessage, shown: Shown): void {
    const line = toWorkLine(placer.place(shown, text.length));
    if (shown.type === 'reasoning' && work.length > MAX_MESSAGE_LENGTH) return;
    this.deps.texts.append(work, line);
    this.deps.feeds.deliverWork(this.run.key, id, line, work.length);
  }

  private async start(): Promise<OpenMessage> {
    const { run, position } = this;
    const id = randomUUID();
    const text = this.deps.texts.open(run.key, id);
    const work = this.deps.texts.open(run.key, workStreamOf(id));
    this.ids.push(id);
    const reply = { id, turnId: run.turnId, position, createdAt: new Date(this.deps.now()) };
    await run.writeAtOnce((write) => this.deps.startReply(write, reply));
    const message = { id, text, work, placer: new WorkPlacer() };
    this.current = message;
    for (const shown of this.waiting.splice(0)) this.stream(message, shown);
    return message;
  }

  /**
   * Ends the open message as whole, in one transaction with what comes `before` and `after`.
   * Only for use within `run.inOrder`.
   */
  async finish({ before, after }: { before?: Write<void>; after?: Write<void> }): Promise<void> {
    const { current, run } = this;
    this.current = undefined;
    await run.write(async (change, conversation) => {
      await before?.(change, conversation);
      if (current) {
        const work = endWork(current.work.toString());
        const message = { id: current.id, turnId: run.turnId, text: current.text.toString(), work };
        await endMessage(this.deps, change, conversation, message, 'complete');
      }
      await after?.(change, conversation);
    });
    if (current) this.close(current.id);
  }

  discard(): void {
    for (const id of this.ids) this.close(id);
  }

  private close(id: string): void {
    this.deps.texts.close(id);
    this.deps.texts.close(workStreamOf(id));
  }
}
