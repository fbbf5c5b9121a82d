import type { ClientFrameOf, Source, WireWork } from '@sunroom/core';
import type { ScriptedEvent } from './script.js';
import type { Reply, Turn } from './state.js';

type WorkOf<Type> = Extract<WireWork, { type: Type }>;
type Seen = NonNullable<ClientFrameOf<'response.cancel'>['seen']>;

const workOf = ({ replies }: Turn): WireWork[] => replies.flatMap(({ work }) => work);

/** Keeps an event with its reply, and gives the piece that a client is sent for it. */
export function keepEvent(turn: Turn, reply: Reply, event: ScriptedEvent): WireWork {
  const { work } = reply;
  const place = { at: reply.text.length, order: work.length };
  switch (event.type) {
    case 'reasoning': {
      const last = work.findLast((piece) => 'order' in piece);
      const joins = last?.type === 'reasoning' && last.at === place.at;
      const id = `reasoning-${place.order}`;
      const kept = joins ? last : { ...event, ...place, id, text: '', offset: 0 };
      if (!joins) work.push(kept);
      const offset = kept.text.length;
      kept.text += event.text;
      return { ...kept, text: event.text, offset };
    }
    case 'step': {
      const known = workOf(turn).find(
        (piece): piece is WorkOf<'tool'> => piece.type === 'tool' && piece.id === event.id,
      );
      const step = { ...event, type: 'tool', title: event.title ?? known?.title } as const;
      if (known) return Object.assign(known, step);
      work.push({ ...step, ...place });
      return { ...step, ...place };
    }
    case 'suggestions': {
      const piece = { ...event, suggestions: [...event.suggestions] };
      work.push(piece);
      return piece;
    }
    case 'status':
      return { ...event, at: place.at };
  }
}

/** The source with its number, and whether the turn has yet to list it. */
export function numberSource(
  turn: Turn,
  source: Omit<Source, 'number'>,
): { piece: WorkOf<'source'>; isNew: boolean } {
  const listed = workOf(turn).filter((piece) => piece.type === 'source');
  const known = listed.find(({ title, url }) => title === source.title && url === source.url);
  return {
    piece: known ?? { ...source, type: 'source', number: listed.length + 1 },
    isNew: !known,
  };
}

/** What a retry keeps of the replies that it replaces: the approvals that the user answered. */
export function consentRecord(replaced: Turn): WireWork[] {
  return workOf(replaced).flatMap((piece) =>
    piece.type === 'approval' && (piece.status === 'approved' || piece.status === 'denied')
      ? [{ ...piece, at: 0, order: -1 }]
      : [],
  );
}

export function cutWorkToSeen({ replies }: Turn, seen: NonNullable<Seen['work']>): void {
  let reasoningLeft = seen.reasoning;
  for (const reply of replies) {
    reply.work = reply.work.flatMap((piece): WireWork[] => {
      if (piece.type === 'source' && piece.number > seen.sources) return [];
      if (piece.type !== 'reasoning') return [piece];
      const text = piece.text.slice(0, reasoningLeft);
      reasoningLeft -= text.length;
      return text ? [{ ...piece, text }] : [];
    });
  }
}
