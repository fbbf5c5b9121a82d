import { withNumbersInOrder } from '../markdown/direction.js';
import { element, type ViewNode } from '../nodes.js';
import type { Wording } from '../wording/wording.js';

/** `book_visit` and `bookVisit` both give "Book visit". */
export function humanize(name: string): string {
  const words = name
    .replace(/[a-z][A-Z](?![A-Z])/g, (pair) => [...pair.toLowerCase()].join(' '))
    .replace(/[_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The tool's own words for a call, or else its name made readable. */
export function callTitle({ name, title }: { name: string; title?: string }): string {
  return title && title !== name ? title : humanize(name);
}

/**
 * Any JSON as labelled values. Every value is shown, and as it is: a person may be about to approve
 * exactly this.
 */
export function fieldsNode(value: unknown, wording: Wording): ViewNode {
  if (typeof value === 'string' || typeof value === 'number') return withNumbersInOrder(`${value}`);
  if (typeof value === 'boolean') return wording.text(value ? 'yes' : 'no');
  if (typeof value !== 'object' || !value) return '—';
  if (Array.isArray(value)) {
    const items = value.map((item) => element('li', {}, [fieldsNode(item, wording)]));
    return element('ul', 'sr-values', items);
  }
  const rows = Object.entries(value).flatMap(([name, field]) => [
    element('dt', {}, [humanize(name)]),
    element('dd', {}, [fieldsNode(field, wording)]),
  ]);
  return element('dl', 'sr-fields', rows);
}
