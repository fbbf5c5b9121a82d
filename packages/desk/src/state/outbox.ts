import type { SunroomError } from '@sunroom/core';
import { hasCode, type Call } from '../wire/call.js';
import { asFailure, pause, retryDelayMs } from './pause.js';

export type WritingKind = 'reply' | 'note';

export interface Writing {
  readonly conversationId: string;
  readonly kind: WritingKind;
  readonly text: string;
}

export interface Outgoing extends Writing {
  /** The same on every try, so that the gateway stores it once. */
  readonly key: string;
  state:
    | { status: 'sending' }
    | { status: 'stored'; id: string }
    | { status: 'failed'; error: SunroomError };
}

function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (n) => n.toString(36)).join('-');
}

/** Replies and notes, from Send until the transcript shows them. Each conversation's go in order. */
export class Outbox {
  #items: Outgoing[] = [];
  readonly #draining = new Set<string>();
  #waits = new AbortController();

  constructor(
    private readonly call: Call,
    private readonly onChange: () => void,
  ) {}

  get items(): readonly Outgoing[] {
    return this.#items;
  }

  of(conversationId: string): Outgoing[] {
    return this.#items.filter((item) => item.conversationId === conversationId);
  }

  add(writing: Writing): void {
    this.#enqueue({ ...writing, key: randomKey(), state: { status: 'sending' } });
  }

  retry(item: Outgoing): void {
    if (item.state.status !== 'failed' || !this.#items.includes(item)) return;
    this.remove([item]);
    this.#enqueue({ ...item, state: { status: 'sending' } });
  }

  remove(items: readonly Outgoing[]): void {
    this.#items = this.#items.filter((item) => !items.includes(item));
    this.onChange();
  }

  /** Ends the waits between tries. */
  retryNow(): void {
    this.#waits.abort();
    this.#waits = new AbortController();
  }

  #enqueue(item: Outgoing): void {
    this.#items.push(item);
    this.onChange();
    if (!this.#draining.has(item.conversationId)) void this.#drain(item.conversationId);
  }

  async #drain(conversationId: string): Promise<void> {
    const unsent = (): Outgoing[] =>
      this.of(conversationId).filter(({ state }) => state.status === 'sending');
    this.#draining.add(conversationId);
    let failures = 0;
    for (let [item] = unsent(); item; [item] = unsent()) {
      const { kind, text, key } = item;
      try {
        const { id } = await this.call(kind, { conversationId, text, key });
        item.state = { status: 'stored', id };
        failures = 0;
      } catch (thrown) {
        const error = asFailure(thrown);
        // A refused token is mended by signing in again, and the words are still wanted then.
        if (error.retryable || hasCode(error, 'token_refused')) {
          await pause(retryDelayMs(failures++, error), this.#waits.signal);
          continue;
        }
        // "Take two" must not reach the patient without the message that says of what.
        for (const later of unsent()) {
          if (later.kind === kind) later.state = { status: 'failed', error };
        }
      }
      this.onChange();
    }
    this.#draining.delete(conversationId);
  }
}
