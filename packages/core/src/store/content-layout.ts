import { createArtifactParser } from '../artifacts/parser/parser.js';
import type { Part } from '../artifacts/parts.js';
import type { ContentEntry, ContentPart } from '../content.js';
import { isSameJson } from './sharing.js';

/** A place among a message's parts: before the one at `index`, or `length` characters into it. */
interface Cut {
  index: number;
  length: number;
}

interface Placed {
  entry: ContentEntry;
  part: ContentPart;
  /** Unknown while the text has not reached the entry. */
  cut?: Cut;
}

function toPart({ at: _at, order: _order, ...entry }: ContentEntry): ContentPart {
  return entry.type === 'reasoning' ? { type: 'reasoning', text: entry.text } : entry;
}

/**
 * Sets a message's reasoning, steps and approvals among its parts. It finds their places with a
 * parser of its own, so that the result is the same however the text was cut, as after a reload.
 */
export class ContentLayout {
  readonly #placed: Placed[] = [];
  #parser = createArtifactParser();
  #parsedLength = 0;

  get entries(): ContentEntry[] {
    return this.#placed.map(({ entry }) => entry);
  }

  /** A known entry keeps its place. False if nothing changed. */
  put(entry: ContentEntry): boolean {
    const all = this.#placed;
    const known = all.findLast((one) => one.entry.id === entry.id && one.entry.type === entry.type);
    if (known) {
      const next = { ...entry, at: known.entry.at, order: known.entry.order };
      if (isSameEntry(known.entry, next)) return false;
      Object.assign(known, { entry: next, part: toPart(next) });
      return true;
    }
    const index = all.findLastIndex((one) => !isAfter(one.entry, entry)) + 1;
    all.splice(index, 0, { entry, part: toPart(entry) });
    if (entry.at < this.#parsedLength) this.forgetText();
    return true;
  }

  /** The text before `from` has grown by `growth` characters, or shrunk. */
  shift(from: number, growth: number): void {
    for (const placed of this.#placed) {
      const { entry } = placed;
      if (entry.at >= from) placed.entry = { ...entry, at: entry.at + growth };
    }
    this.forgetText();
  }

  /** The text was replaced, and not added to. */
  forgetText(): void {
    this.#parser = createArtifactParser();
    this.#parsedLength = 0;
    for (const placed of this.#placed) placed.cut = undefined;
  }

  /** Pieces of text that are as in `previous` keep their identity. */
  compose(text: string, parts: readonly Part[], previous: readonly ContentPart[]): ContentPart[] {
    const content: ContentPart[] = [];
    let from: Cut = { index: 0, length: 0 };
    const addParts = (to: Cut): void => {
      for (let index = from.index; index <= Math.min(to.index, parts.length - 1); index++) {
        const part = parts[index];
        const start = index === from.index ? from.length : 0;
        if (part?.type === 'text') {
          const piece = part.text.slice(start, index === to.index ? to.length : undefined);
          const old = previous[content.length];
          if (old?.type === 'text' && old.text === piece) content.push(old);
          else if (piece) content.push({ type: 'text', text: piece });
        } else if (part && index < to.index) {
          content.push(part);
        }
      }
      if (to.index > from.index || (to.index === from.index && to.length > from.length)) from = to;
    };
    const end = { index: parts.length, length: 0 };
    for (const placed of this.#placed) {
      addParts((placed.cut ??= this.#cutAt(text, placed.entry.at)) ?? end);
      content.push(placed.part);
    }
    addParts(end);
    return content;
  }

  #cutAt(text: string, at: number): Cut | undefined {
    if (at > text.length) return undefined;
    this.#parser.push(text.slice(this.#parsedLength, at));
    this.#parsedLength = at;
    const { parts } = this.#parser;
    const last = parts.at(-1);
    return last?.type === 'text'
      ? { index: parts.length - 1, length: last.text.length }
      : { index: parts.length, length: 0 };
  }
}

function isAfter(one: ContentEntry, other: ContentEntry): boolean {
  if (one.at !== other.at) return one.at > other.at;
  return (one.order ?? -Infinity) > (other.order ?? Infinity);
}

function isSameEntry(one: ContentEntry, other: ContentEntry): boolean {
  return one.type === 'reasoning' && other.type === 'reasoning'
    ? one.text === other.text
    : isSameJson(toPart(one), toPart(other));
}
