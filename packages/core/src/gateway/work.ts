import type { ContentEntry } from '../content.js';
import type { WireWork } from '../protocol/work.js';
import type { ChatEvent, StoredTurn } from '../transport/events.js';
import type { TurnState } from '../transport/host.js';

type WorkOf<Type> = Extract<WireWork, { type: Type }>;

function approvalEntry({
  passed_over,
  at = Infinity,
  ...approval
}: WorkOf<'approval'>): Extract<ContentEntry, { type: 'approval' }> {
  return { ...approval, at, ...(passed_over && { isPassedOver: true }) };
}

export function eventOfWork(work: WireWork, messageId: string): ChatEvent {
  switch (work.type) {
    case 'reasoning':
      return { ...work, messageId };
    case 'tool':
      return { type: 'step', messageId, step: work, at: work.at, order: work.order };
    case 'approval':
      return { type: 'approval-record', messageId, entry: approvalEntry(work) };
    case 'source':
      return { type: 'source', source: work };
    default:
      return work;
  }
}

/** How much of a turn's reasoning and sources has been shown. */
export function workSeen({ replies }: TurnState): { reasoning: number; sources: number } {
  const seen = { reasoning: 0, sources: 0 };
  for (const { message } of replies) {
    for (const part of message.content) {
      if (part.type === 'reasoning') seen.reasoning += part.text.length;
    }
    seen.sources = Math.max(seen.sources, message.sources.at(-1)?.number ?? 0);
  }
  return seen;
}

/** Gives a stored message's entries, and adds to its turn what belongs there. */
export function readStoredWork(turn: StoredTurn, pieces: (WireWork | null)[]): ContentEntry[] {
  const entries: ContentEntry[] = [];
  turn.sources ??= [];
  for (const work of pieces) {
    if (work?.type === 'reasoning') {
      entries.push(work);
    } else if (work?.type === 'tool') {
      const { type, id, name, title = name, status, at, order } = work;
      entries.push({ type, id, name, title, status, at, order });
    } else if (work?.type === 'approval') {
      entries.push(approvalEntry(work));
    } else if (work?.type === 'source') {
      const { type: _type, ...source } = work;
      turn.sources = [...turn.sources, source];
    } else if (work?.type === 'status') {
      turn.activity = work.text;
    } else if (work) {
      turn.suggestions = work.suggestions;
    }
  }
  return entries;
}
