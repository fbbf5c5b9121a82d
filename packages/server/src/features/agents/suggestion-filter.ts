const OPENING = '<suggestions>';
const CLOSING = '</suggestions>';

export const SUGGESTION_RULE = `End your last message with up to three short things that the user may want to say next, in their language and voice, one to a line, between ${OPENING} and ${CLOSING}. The app shows them as buttons. Leave them out when none would help.`;

/** Takes out of streamed text the list that `SUGGESTION_RULE` asks for, and the space before it. */
export class SuggestionFilter {
  private held = '';
  private isInList = false;
  private list = '';

  get suggestions(): string[] {
    return this.list
      .split('\n')
      .map((line) => line.replace(/^\s*(?:[-*•]|\d+[.)])\s+/, '').trim())
      .filter(Boolean);
  }

  pass(chunk: string): string {
    const text = this.held + chunk;
    const tag = this.isInList ? CLOSING : OPENING;
    const start = text.indexOf(tag);
    if (start >= 0) {
      const before = text.slice(0, start);
      this.held = '';
      this.isInList = !this.isInList;
      if (!this.isInList) this.list = before;
      return (this.isInList ? before.trimEnd() : '') + this.pass(text.slice(start + tag.length));
    }
    const last = text.lastIndexOf('<');
    const mayBeTag = last >= 0 && tag.startsWith(text.slice(last));
    const passed = this.isInList ? '' : text.slice(0, mayBeTag ? last : undefined).trimEnd();
    this.held = text.slice(passed.length);
    return passed;
  }

  /** What was held back and never became a list. A list that was not closed still counts. */
  end(): string {
    if (this.isInList) this.list = this.held;
    return this.isInList ? '' : this.held.trimEnd();
  }
}
