import type { Part } from '../artifacts/parts.js';

/** A card that its transport may replace. */
export interface LiveCard {
  /** Where its JSON is in the message's text. */
  at: number;
  length: number;
  /** Its place among the message's artifacts. */
  readonly index: number;
  isStreaming: boolean;
}

/** A card's JSON is always whole, so the parser cannot know that more is to come. */
export function markUnfinished(
  parts: readonly Part[],
  cards: Iterable<LiveCard>,
  isCutOff: boolean,
): readonly Part[] {
  const open = [...cards].filter((card) => card.isStreaming).map((card) => card.index);
  if (open.length === 0) return parts;
  const mark = isCutOff
    ? ({ status: 'invalid', isCutOff } as const)
    : { status: 'streaming' as const };
  let index = 0;
  return parts.map((part) =>
    part.type === 'artifact' && open.includes(index++) ? { ...part, ...mark } : part,
  );
}
