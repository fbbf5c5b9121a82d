import { createHash } from 'node:crypto';
import type { Source } from '@sunroom/core';
import { z } from 'zod';
import type { TurnEvent, TurnSource } from '../../contracts/agent.js';

const MAX_SOURCES = 100;
const MAX_SUGGESTIONS = 8;
/** For a title, a name, a status or a suggestion. */
export const MAX_LINE_LENGTH = 300;
const MAX_SNIPPET_LENGTH = 1000;
const MAX_URL_LENGTH = 2048;

/** Cuts between characters, and shows that it has. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

// Words come from models and other services, so too many are cut and do not fail the turn.
const words = (maxLength: number): z.ZodType<string, string> =>
  z.string().transform((text) => shorten(text.trim(), maxLength));
const line = words(MAX_LINE_LENGTH);
const tokens = z.int().nonnegative();

const shortId = (id: string): string =>
  id.length > MAX_LINE_LENGTH ? createHash('sha256').update(id).digest('hex') : id;

const turnEvent = z.discriminatedUnion('type', [
  z.object({ type: z.literal('reasoning'), text: z.string() }),
  z.object({ type: z.literal('status'), text: line }),
  z.object({
    type: z.literal('suggestions'),
    // A suggestion is sent as the user's own words, so one that is too long is left out whole.
    suggestions: z.array(z.string().trim()).transform((all) => {
      const fitting = all.filter((text) => text !== '' && text.length <= MAX_LINE_LENGTH);
      return [...new Set(fitting)].slice(0, MAX_SUGGESTIONS);
    }),
  }),
  z.object({
    type: z.literal('step'),
    id: z.string().min(1).transform(shortId),
    name: z.string().min(1).pipe(line),
    title: line.optional(),
    status: z.enum(['running', 'succeeded', 'failed', 'unknown']),
  }),
  z.object({
    type: z.literal('usage'),
    model: line,
    inputTokens: tokens,
    outputTokens: tokens,
    estimated: z.boolean().optional(),
  }),
]);

const turnSource = z.object({
  title: line,
  url: z.string().nullish(),
  snippet: words(MAX_SNIPPET_LENGTH).nullish(),
});

function check<Value>(method: string, schema: z.ZodType<Value>, given: unknown): Value {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const faults = error.issues.map(({ path, message }) => [...path, message].join(': '));
  throw new TypeError(`Wrong argument for ${method}. ${faults.join('; ')}`);
}

/** The event within its limits. Throws a `TypeError` for one that is malformed. */
export function checkEvent(event: unknown): TurnEvent {
  return check('turn.emit', turnEvent, event);
}

function isWebAddress(url: string): boolean {
  return url.length <= MAX_URL_LENGTH && /^https?:\/\//i.test(url) && URL.canParse(url);
}

/** The sources of one turn, numbered in the order in which they were first cited. */
export class Sources {
  readonly list: Source[];

  constructor(earlier: readonly Source[] = []) {
    this.list = [...earlier];
  }

  /** The marker is empty once the list is full. `added` is set if the source is new. */
  cite(given: TurnSource): { marker: string; added?: Source } {
    const checked = check('turn.cite', turnSource, given);
    const url = checked.url && isWebAddress(checked.url) ? checked.url : undefined;
    const title = checked.title || shorten(url ?? '', MAX_LINE_LENGTH);
    const snippet = checked.snippet || undefined;
    if (!title) throw new TypeError('Wrong argument for turn.cite. It needs a title or a URL.');

    const known = this.list.find((source) => source.url === url && source.title === title);
    if (known) return { marker: `[${known.number}]` };
    if (this.list.length >= MAX_SOURCES) return { marker: '' };
    const number = this.list.length + 1;
    const added = { number, title, ...(url && { url }), ...(snippet && { snippet }) };
    this.list.push(added);
    return { marker: `[${number}]`, added };
  }
}
