// A block that is longer than the window is parsed and drawn as several, each of which reopens the
// lists, quotes, fence or table that the last one ended in. A browser, too, lays out a paragraph or a
// table as a whole, so one element would cost more with every delta.
import type { MarkedToken, Token, Tokens } from 'marked';
import { FILLER } from './literals.js';

/** The most text that is parsed at once. */
export const WINDOW = 6000;
/** The same within a block that has been cut already, where smaller pieces make shorter frames. */
export const PIECE_WINDOW = 3000;
/** A span that opens this near the window's end may close beyond it. */
const MARGIN = 500;
const SPANS = /(\*+|_+|~~|`+|\$+)\S.{0,500}?\1|\[.{0,500}?[)\]]|\\\(.{0,500}?\\\)/g;
/** Where a line may be cut, best first: after a sentence, a word, a sign, or a whole character. */
const CUTS = [
  /^[^]*(?:[.!?](?= )|。)/,
  /^[^]*\S(?= )/,
  /^[^]*[^\w\ud800-\udbff](?!\p{M})/u,
  /^[^]*[^\ud800-\udbff](?!\p{M})/u,
];

/** How the next piece of a long block starts. */
export interface Continuation {
  /** The markdown that goes before its text. */
  opening: string;
  /** How many list items that reopens. */
  listDepth: number;
  /** The number that the outermost of them was shown with. */
  itemNumber?: number;
}

/** How much of a full window makes one piece. The first `start` characters are not enough for one. */
export function findCut(source: string, start: number): number {
  const lineEnd = source.lastIndexOf('\n') + 1;
  if (lineEnd > start + MARGIN) return lineEnd;
  const from = Math.max(start, source.length - 4 * MARGIN);
  const line = source
    .slice(from)
    .replace(SPANS, (span) => 'x'.repeat(span.length))
    .slice(0, -MARGIN);
  return from + (CUTS.map((cut) => cut.exec(line)?.[0].length).find(Boolean) ?? line.length);
}

/** Numbers are shown as typed, except that "1. 1. 1." asks for counting. */
export function itemNumbers({ items }: Tokens.List, first?: number): number[] {
  const typed = items.map(({ raw }) => parseInt(raw));
  let shown = 0;
  return typed.map((number, index) => {
    if (index === 0) return (shown = first ?? number);
    return (shown = number === typed[index - 1] ? shown + 1 : number);
  });
}

/** What follows a piece that has these blocks, and that itself followed `previous`. */
export function continueAfter(
  blocks: Token[],
  isMidLine: boolean,
  previous?: Continuation,
): Continuation {
  const next: Continuation = { opening: '', listDepth: 0 };
  let block = blocks.at(-1) as MarkedToken | undefined;
  if (block?.type === 'list') {
    next.itemNumber = itemNumbers(block, blocks[1] ? undefined : previous?.itemNumber).at(-1);
  }

  let markers = '';
  while (block?.type === 'list' || block?.type === 'blockquote') {
    const item = block.type === 'list' ? block.items.at(-1) : undefined;
    if (item) next.listDepth += 1;
    markers += item ? (/^ *\S+ {0,4}/.exec(item.raw)?.[0] ?? '') : '> ';
    block = (item ?? (block as Tokens.Blockquote)).tokens.at(-1) as MarkedToken | undefined;
  }

  const lines = block ? openingLines(block) : [];
  // The filler keeps the middle of a line from being read as the start of a block.
  if (isMidLine || (next.listDepth > 0 && lines.length === 0)) lines.push(FILLER);
  const opening = markers + lines.join(`\n${markers.replace(/[^>]/g, ' ')}`);
  if (opening.length > WINDOW / 4) return { opening: '', listDepth: 0 };
  return { ...next, opening: isMidLine || !opening ? opening : `${opening}\n` };
}

function openingLines({ type, raw }: MarkedToken): string[] {
  if (type === 'table') return raw.split('\n', 2);
  const fence = type === 'code' && /^ {0,3}(`{3,}|~{3,})/.exec(raw);
  const isOpen = fence && !new RegExp(`\\n {0,3}${fence[1]}+\\s*$`).test(raw);
  return isOpen ? [fence[0]] : [];
}
