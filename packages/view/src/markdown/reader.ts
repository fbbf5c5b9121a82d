import type { Source } from '@sunroom/core';
import type { Links, Token } from 'marked';
import { element, type ViewElement, type ViewNode } from '../nodes.js';
import { sameFields } from '../same-fields.js';
import { markerOf } from './citations.js';
import { withDirection } from './direction.js';
import { groupBlocks } from './groups.js';
import { lex, lexBlocks } from './lex.js';
import { protectLiterals, restoreLiterals } from './literals.js';
import { continueAfter, findCut, PIECE_WINDOW, WINDOW, type Continuation } from './long-blocks.js';
import { toNodes } from './to-nodes.js';
import { holdBack, type Ending } from './unfinished.js';

/** Brackets with no address after them, whose meaning a later definition may change. */
const REFERENCE = /\](?!\([^\s()]*\))/;

/** Blocks that more text cannot join. */
interface Section {
  source: string;
  continued?: Continuation;
  nodes: ViewNode[];
  hasReferences: boolean;
  /** The definitions that it was last parsed with, once the text had ended. */
  settledWith?: string;
}

export interface Reading {
  nodes: readonly ViewNode[];
  /** False if the limit was reached first. Reading the same text again goes on from there. */
  isWhole: boolean;
}

/** Reads one growing text, a window at a time, and parses no finished block again. */
export class Reader {
  private readonly sections: Section[] = [];
  private readonly links = Object.create(null) as Links;
  /** How much of the text the sections stand for. */
  private offset = 0;
  private continued?: Continuation;
  private nodes: readonly ViewNode[] = [];
  private ending?: Ending;
  private sources: readonly Source[] = [];

  constructor(private readonly imageHosts: readonly string[]) {}

  /** Says whether they differ from the last. Only the sections that this affects are parsed again. */
  setSources(sources: readonly Source[]): boolean {
    if (sources === this.sources) return false;
    const onlyIn = (one: readonly Source[], other: readonly Source[]): Source[] =>
      one.filter((source) => !other.some((each) => sameFields(each, source)));
    const changed = [...onlyIn(sources, this.sources), ...onlyIn(this.sources, sources)];
    this.sources = sources;
    if (changed.length === 0) return false;
    for (const section of this.sections) {
      if (!changed.some((source) => section.source.includes(markerOf(source)))) continue;
      section.nodes = this.parse(section.source, section.continued, this.links);
      section.settledWith = undefined;
    }
    return true;
  }

  /** Starts on no more sections once it has parsed `limit` characters. */
  read(text: string, ending: Ending | undefined, limit: number): Reading {
    this.ending = ending;
    const stopAt = this.offset + limit;
    while (text.length - this.offset > this.windowLength) {
      if (this.offset >= stopAt) return this.reading([], false);
      const window = this.sourceOf(text.slice(this.offset, this.offset + this.windowLength));
      if (!this.finishBlocks(window)) this.finishPiece(window);
    }

    const rest = (): string => {
      const typed = text.slice(this.offset);
      return this.sourceOf(ending ? holdBack(typed, ending) : typed);
    };
    if (ending === 'streaming') this.finishBlocks(rest());
    // A copy, since a definition in the open blocks may be half written.
    const links = Object.assign(Object.create(null) as Links, this.links);
    const open = this.parse(rest(), this.continued, links, ending);
    return this.reading(open, ending === 'streaming' || this.settle(links, stopAt - this.offset));
  }

  private reading(open: readonly ViewNode[], isWhole: boolean): Reading {
    const blocks = [...this.sections.flatMap(({ nodes }) => nodes), ...open];
    this.nodes = groupBlocks(blocks, this.nodes);
    return { nodes: this.nodes, isWhole };
  }

  private get windowLength(): number {
    return this.continued ? PIECE_WINDOW : WINDOW;
  }

  private get opening(): string {
    return this.continued?.opening ?? '';
  }

  private sourceOf(typed: string): string {
    return protectLiterals(this.opening + typed);
  }

  /** Finishes the blocks of `source` that can no longer change, and says whether there were any. */
  private finishBlocks(source: string): boolean {
    const length = finishedLength(lexBlocks(source), source);
    if (length <= this.opening.length) return false;
    this.finish(source.slice(0, length));
    return true;
  }

  private finishPiece(window: string): void {
    const piece = window.slice(0, findCut(window, this.opening.length));
    this.finish(piece, continueAfter(lexBlocks(piece), !piece.endsWith('\n'), this.continued));
  }

  private finish(source: string, next?: Continuation): void {
    const { continued } = this;
    const nodes = this.parse(source, continued, this.links);
    this.sections.push({ source, continued, nodes, hasReferences: REFERENCE.test(source) });
    this.offset += source.length - this.opening.length;
    this.continued = next;
  }

  /** Gives references the definitions that came after them, and says whether it got to the last. */
  private settle(links: Links, limit: number): boolean {
    const definitions = JSON.stringify(links);
    for (const section of this.sections) {
      if (!section.hasReferences || section.settledWith === definitions) continue;
      if (limit <= 0) return false;
      limit -= section.source.length;
      section.nodes = this.parse(section.source, section.continued, links);
      section.settledWith = definitions;
    }
    return true;
  }

  private parse(
    source: string,
    continued: Continuation | undefined,
    links: Links,
    ending?: Ending,
  ): ViewNode[] {
    let blocks: ViewElement[];
    try {
      const tokens = lex(source, { links, isUnfinished: Boolean(this.ending), ending });
      blocks = toNodes(tokens, this.imageHosts, this.sources, continued) as ViewElement[];
    } catch {
      const typed = restoreLiterals(source.slice(continued?.opening.length));
      blocks = [element('p', 'sr-as-typed', [typed])];
    }
    const [first] = blocks;
    if (first && continued) {
      const names = `${first.attributes.class ?? ''} sr-continued`;
      blocks[0] = { ...first, attributes: { ...first.attributes, class: names } };
    }
    return blocks.map(withDirection);
  }
}

/** A block is finished once the first line of a later one is whole, and so cannot join it. */
function finishedLength(blocks: readonly Token[], source: string): number {
  // A line this long has shown what it is, too.
  const decidedUpTo = Math.max(source.lastIndexOf('\n'), source.length - WINDOW / 4);
  let length = 0;
  let offset = 0;
  for (const { type, raw } of blocks) {
    if (offset > decidedUpTo) break;
    if (type !== 'space') length = offset;
    // The lexer rewrites the source of a few blocks, and offsets past one would be wrong.
    if (!source.startsWith(raw, offset)) break;
    offset += raw.length;
  }
  return length;
}
