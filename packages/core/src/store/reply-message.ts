import {
  createArtifactParser,
  parseMessage,
  parseUnfinishedMessage,
} from '../artifacts/parser/parser.js';
import type { Part } from '../artifacts/parts.js';
import type { ContentEntry } from '../content.js';
import type { Outcome } from '../transport/events.js';
import type { Item, Message } from '../types.js';
import { ContentLayout } from './content-layout.js';
import { markUnfinished, type LiveCard } from './live-cards.js';
import { createMessage } from './message.js';

export function partsOf(text: string, { status }: Outcome): readonly Part[] {
  return status === 'complete' ? parseMessage(text) : parseUnfinishedMessage(text);
}

/** An assistant's message as it grows. Each change makes a new `message`. */
export class ReplyMessage {
  message: Message;
  /** How many of its artifacts and directives have been acted on. */
  announced = 0;
  #parser?: ReturnType<typeof createArtifactParser>;
  /** Only a message with work behind it has one. */
  #layout?: ContentLayout;
  #cards?: Map<string, LiveCard>;

  constructor(id: string, fields: Partial<Message> = {}) {
    const start = { id, role: 'assistant', status: 'streaming', isStreaming: true } as const;
    this.message = createMessage({ ...start, ...fields });
  }

  get entries(): readonly ContentEntry[] {
    return this.#layout?.entries ?? [];
  }

  update(fields: Partial<Message>): void {
    this.message = { ...this.message, ...fields };
  }

  append(delta: string): void {
    const parser = (this.#parser ??= createArtifactParser());
    parser.push(delta);
    this.setText(this.message.text + delta, parser.parts);
  }

  /** A final text, unless empty, wins over the deltas. It may also come after the end. */
  finish(outcome: Outcome, finalText?: string | null): void {
    const { message } = this;
    const text = finalText || message.text;
    if (text === message.text && outcome.status === message.status) return;
    const isAsStreamed = text === message.text && outcome.status === 'complete';
    const parts = isAsStreamed ? (this.#parser?.end() ?? message.parts) : partsOf(text, outcome);
    this.#parser = undefined;
    if (text !== message.text) this.#layout?.forgetText();
    this.update({ ...outcome, isStreaming: false });
    this.setText(text, parts);
  }

  setText(text: string, parsed: readonly Part[]): void {
    const cards = this.#cards?.values();
    const parts = cards ? markUnfinished(parsed, cards, !this.message.isStreaming) : parsed;
    const content = this.#layout?.compose(text, parts, this.message.content) ?? parts;
    this.message = { ...this.message, text, parts, content };
  }

  putEntry(entry: ContentEntry): void {
    this.#layout ??= new ContentLayout();
    if (this.#layout.put(entry)) this.setText(this.message.text, this.message.parts);
  }

  /** Drops the entries that are not among these, as when a crash has lost some. */
  setEntries(entries: readonly ContentEntry[]): void {
    const isKept = (known: ContentEntry): boolean => entries.some(({ id }) => id === known.id);
    if (!this.entries.every(isKept)) {
      this.#layout = undefined;
      this.setText(this.message.text, this.message.parts);
    }
    for (const entry of entries) this.putEntry(entry);
  }

  hasCard(id: string): boolean {
    return this.#cards?.has(id) ?? false;
  }

  /** Adds a card's JSON to the text, or writes it over that of the card with this id. */
  putCard(id: string, json: string, isStreaming: boolean): void {
    const { text, parts } = this.message;
    const cards = (this.#cards ??= new Map<string, LiveCard>());
    const index = parts.filter(({ type }) => type === 'artifact').length;
    const card = cards.get(id) ?? { at: text.length, length: 0, index, isStreaming };
    const end = card.at + card.length;
    const growth = json.length - card.length;
    if (cards.has(id)) {
      for (const other of cards.values()) if (other.at >= end) other.at += growth;
      this.#layout?.shift(end, growth);
    }
    cards.set(id, Object.assign(card, { length: json.length, isStreaming }));
    const next = text.slice(0, card.at) + json + text.slice(end);
    const parser = createArtifactParser();
    parser.push(next);
    if (!this.message.isStreaming) return this.setText(next, parser.end());
    this.#parser = parser;
    this.setText(next, parser.parts);
  }

  /** An item's `done` form replaces its `added` form. */
  putItem(item: Item): void {
    const outputItems = [...this.message.outputItems];
    const index = outputItems.findIndex(({ id, type }) => id === item.id && type === item.type);
    outputItems[index < 0 ? outputItems.length : index] = item;
    this.update({ outputItems });
  }
}
