/** Under the idle limits of proxies, and under the time for which a socket may be silent. */
export const HOLD_MS = 20_000;
/** How long the opening answer waits for a sign that its start has reached the client. */
const STREAM_TRIAL_MS = 1000;
/** The least time between two writes. What comes meanwhile leaves together. */
const PACE_MS = { stream: 25, poll: 100 };

/**
 * When an answer ends. `now`: with what there is. `poll`: once there is something. `stream`: when
 * it is full or old. `trial`: soon, unless `confirmStream` makes it a stream.
 */
export type AnswerKind = 'now' | 'poll' | 'stream' | 'trial';

const LIFE_MS: Record<AnswerKind, number> = {
  now: PACE_MS.poll,
  poll: HOLD_MS,
  stream: HOLD_MS,
  trial: STREAM_TRIAL_MS,
};

interface Answer {
  kind: AnswerKind;
  body: ReadableStreamDefaultController<Uint8Array>;
  /** How many of `events` it has carried, and their size. */
  count: number;
  size: number;
  deadline: NodeJS.Timeout;
}

/**
 * What the gateway has sent on one HTTP socket. An event is kept until a later request says that it
 * has arrived, so an answer can be cut anywhere. Sizes are in characters.
 */
export class Downlink {
  /** Whether the client gets an answer's start before its end. */
  canStream = false;
  size = 0;
  private readonly events: string[] = [];
  private confirmedCount = 0;
  private writtenCount = 0;
  private answer: Answer | undefined;
  private wroteAtMs = -Infinity;
  private nextWrite: NodeJS.Timeout | undefined;

  constructor(
    /** An answer ends once it has carried this much, so that the next request confirms it. */
    readonly answerSize: number,
    private readonly onHangUp: () => void,
  ) {}

  push(event: string): void {
    this.events.push(event);
    this.size += event.length;
    this.planWrite();
  }

  /** Where a client stands that says it has had `count` events. */
  judge(count: number): 'current' | 'repeat' | 'impossible' {
    if (count < this.confirmedCount || count > this.writtenCount) return 'impossible';
    return count === this.writtenCount ? 'current' : 'repeat';
  }

  /** Forgets the first `count` events, and answers with the rest. Any earlier answer ends. */
  read(count: number, kind: AnswerKind): ReadableStream<Uint8Array> {
    this.endAnswer();
    for (const event of this.events.splice(0, count - this.confirmedCount)) {
      this.size -= event.length;
    }
    this.confirmedCount = count;

    let answer: Answer;
    return new ReadableStream({
      start: (body) => {
        answer = this.answer = { kind, body, count: 0, size: 0, deadline: this.planEnd(kind) };
        if (this.events.length > 0 || kind === 'now') this.planWrite();
      },
      cancel: () => {
        if (this.answer !== answer) return;
        this.detachAnswer();
        this.onHangUp();
      },
    });
  }

  /** The client has used what only the opening answer told it. If that is still open, it streams. */
  confirmStream(): void {
    if (this.answer?.kind !== 'trial') return;
    this.canStream = true;
    this.answer.kind = 'stream';
    clearTimeout(this.answer.deadline);
    this.answer.deadline = this.planEnd('stream');
  }

  /** Writes what fits in the open answer, and ends it. */
  finishAnswer(): void {
    this.write();
    this.endAnswer();
  }

  discard(): void {
    this.endAnswer();
    this.events.length = 0;
    this.size = 0;
  }

  private planEnd(kind: AnswerKind): NodeJS.Timeout {
    return setTimeout(() => this.finishAnswer(), LIFE_MS[kind]).unref();
  }

  private planWrite(): void {
    if (!this.answer || this.nextWrite) return;
    const paceMs = this.isStreaming() ? PACE_MS.stream : PACE_MS.poll;
    const waitMs = Math.max(0, Math.ceil(this.wroteAtMs + paceMs - performance.now()));
    this.nextWrite = setTimeout(() => {
      this.nextWrite = undefined;
      this.write();
    }, waitMs);
  }

  private write(): void {
    const { answer, events } = this;
    if (!answer) return;
    let text = '';
    while (answer.count < events.length && answer.size + text.length < this.answerSize) {
      text += events[answer.count++];
    }
    answer.size += text.length;
    this.writtenCount = Math.max(this.writtenCount, this.confirmedCount + answer.count);
    if (text) answer.body.enqueue(Buffer.from(text));
    // Pacing is for small writes. A backlog leaves as fast as the client asks for it.
    const isFull = answer.size >= this.answerSize;
    this.wroteAtMs = isFull ? -Infinity : performance.now();
    if (isFull || !this.isStreaming()) this.endAnswer();
  }

  private isStreaming(): boolean {
    return this.answer?.kind === 'stream' || this.answer?.kind === 'trial';
  }

  private endAnswer(): void {
    this.answer?.body.close();
    this.detachAnswer();
  }

  private detachAnswer(): void {
    clearTimeout(this.answer?.deadline);
    clearTimeout(this.nextWrite);
    this.answer = undefined;
    this.nextWrite = undefined;
  }
}
