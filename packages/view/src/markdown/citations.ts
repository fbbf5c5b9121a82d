import type { Source } from '@sunroom/core';
import { element, type ViewNode } from '../nodes.js';

export const markerOf = ({ number }: Source): string => `[${number}]`;

/** Turns the markers in `typed` into chips. One that stands for no source is text like the rest. */
export function withChips(
  typed: string,
  sources: readonly Source[],
  readText: (typed: string) => string,
): ViewNode[] {
  if (sources.length === 0) return [readText(typed)];
  const nodes: ViewNode[] = [];
  let end = 0;
  for (const { 0: marker, index } of typed.matchAll(/\[\d+\]/g)) {
    const source = sources.find((each) => markerOf(each) === marker);
    if (!source) continue;
    // The chip keeps to the word before it, so that it never starts a line.
    nodes.push(readText(typed.slice(end, index)).trimEnd(), chipNode(source));
    end = index + marker.length;
  }
  return [...nodes, readText(typed.slice(end))];
}

function chipNode(source: Source): ViewNode {
  const number = `${source.number}`;
  const attributes = { type: 'button', class: 'sr-number', part: 'citation' };
  return element('span', { class: 'sr-cite', 'data-source': number }, [
    element('button', { ...attributes, 'aria-label': `${markerOf(source)} ${source.title}` }, [
      number,
    ]),
  ]);
}
