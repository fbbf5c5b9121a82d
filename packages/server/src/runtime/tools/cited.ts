import type { Source } from '@sunroom/core';
import type { Turn } from '../../contracts/agent.js';

/**
 * Cites again the sources of a result that an earlier attempt recorded. Gives the result as JSON,
 * with the markers that those sources have in this turn.
 */
export function citeAgain(turn: Pick<Turn, 'cite'>, result: unknown, sources: Source[]): string {
  const markers = new Map(sources.map((source) => [`[${source.number}]`, turn.cite(source)]));
  return JSON.stringify(result, (_key, value: unknown) =>
    typeof value === 'string'
      ? value.replace(/\[\d+\]/g, (marker) => markers.get(marker) ?? marker)
      : value,
  );
}
