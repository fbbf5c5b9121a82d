/** An artifact, in the field names of the wire. */
export interface Card {
  item_type: string;
  item_content: object;
}

/** What a scene says, in order: Markdown, cards, markup that has to go out whole, and thoughts. */
export type Speech = string | Card | { markup: string } | { reasoning: string };

/** A scene that gives no suggestions of its own gets the tour's. */
export type Line = Speech | { suggestions: readonly string[] };

/** For a reply after which the user has something else to do, such as to fill in a form. */
export const NO_SUGGESTIONS: Line = { suggestions: [] };

export function directive(name: string, body: unknown): Line {
  return { markup: `{${name}}${JSON.stringify(body)}{/${name}}` };
}

/** A user's own words, as text that is neither Markdown nor a card. */
export function quoted(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_{}[\]<>"|~&]/g, '\\$&');
}

export function table(headings: string[], rows: string[][]): string {
  const lines = [headings, headings.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
