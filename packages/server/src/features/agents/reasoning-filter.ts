const NAMES = ['think', 'thinking', 'thought', 'reasoning'];
const OPENING_TAGS = NAMES.map((name) => `<${name}>`);
/** A tag in backticks is being spoken of. */
const OPENING = new RegExp(`(?<!\`)<(${NAMES.join('|')})>`);

interface Piece {
  type: 'text' | 'reasoning';
  text: string;
}

interface Block {
  opening: string;
  closing: string;
  /** How much of it has been given as reasoning. */
  given: number;
}

/**
 * Takes out of streamed text the reasoning that some models write between tags, wherever the
 * chunks cut them, and the blank space before the first word. The AI SDK's own middleware would
 * lose a last `<`, and all that follows the mention of a tag.
 */
export class ReasoningFilter {
  private held = '';
  private lastShown = '';
  private block: Block | undefined;

  constructor(startsInReasoning = false) {
    if (startsInReasoning) this.block = { opening: '', closing: '</think>', given: 0 };
  }

  /** Only the text. */
  pass(chunk: string): string {
    return this.split(chunk)
      .map(({ type, text }) => (type === 'text' ? text : ''))
      .join('');
  }

  /** The text and the reasoning, in order. There is always a piece, though it may be empty. */
  split(chunk: string): Piece[] {
    const searched = this.held.length;
    this.held += chunk;
    if (this.block) return this.splitBlock(this.block, searched);

    const text = this.take();
    const opening = OPENING.exec(this.lastShown + text);
    if (opening) {
      const start = opening.index - this.lastShown.length;
      this.block = { opening: opening[0], closing: `</${opening[1]}>`, given: 0 };
      const before = this.show(text.slice(0, start));
      return [{ type: 'text', text: before }, ...this.split(text.slice(start + opening[0].length))];
    }
    const tail = /<[a-z]*$/.exec(text)?.[0] ?? '';
    if (OPENING_TAGS.some((tag) => tag.startsWith(tail))) this.held = tail;
    return [{ type: 'text', text: this.show(text.slice(0, text.length - this.held.length)) }];
  }

  private splitBlock(block: Block, searched: number): Piece[] {
    const { held } = this;
    const { closing, given } = block;
    const end = held.indexOf(closing, searched - closing.length);
    if (end >= 0) {
      this.block = undefined;
      const rest = this.split(this.take().slice(end + closing.length));
      return [{ type: 'reasoning', text: held.slice(given, end) }, ...rest];
    }
    // Once the answer has begun, only its closing tag shows that a block was reasoning.
    if (!this.lastShown) {
      const last = held.indexOf('<', Math.max(given, held.length - closing.length));
      block.given = last < 0 ? held.length : last;
    }
    return [{ type: 'reasoning', text: held.slice(given, block.given) }];
  }

  /** A tag that never closed was only a word of the answer, unless the answer had not begun. */
  end(): string {
    const opening = this.block?.opening ?? '';
    return opening && !this.lastShown ? '' : this.show(opening + this.take());
  }

  private take(): string {
    const { held } = this;
    this.held = '';
    return held;
  }

  private show(text: string): string {
    const shown = this.lastShown ? text : text.trimStart();
    this.lastShown = shown.at(-1) ?? this.lastShown;
    return shown;
  }
}

export function withoutReasoning(text: string, startsInReasoning = false): string {
  const filter = new ReasoningFilter(startsInReasoning);
  return filter.pass(text) + filter.end();
}
