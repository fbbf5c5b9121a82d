import type { WireWork } from '@sunroom/core';
import type { EndedWork } from '../../contracts/conversation-events.js';

/*
 * While a message streams, what it shows beside its text is a second stream: one line of JSON for
 * each piece. `ReplyTexts` carries it as it does text, so a piece costs no statement of its own.
 * When the message ends, the pieces are joined and stored with it.
 */

export type WorkOf<Type> = Extract<WireWork, { type: Type }>;

/** The name of the stream in `ReplyTexts`. */
export const workStreamOf = (messageId: string): string => `${messageId}:work`;

export const messageOfStream = (stream: string): string => stream.replace(/:work$/, '');

export const toWorkLine = (piece: WireWork): string => `${JSON.stringify(piece)}\n`;

function keyOf(piece: WireWork): string {
  if (piece.type === 'source') return `source ${piece.number}`;
  return 'id' in piece ? `${piece.type} ${piece.id}` : piece.type;
}

/** A step keeps its place, and its title unless it is given another. */
export function updateStep(known: WorkOf<'tool'>, update: WorkOf<'tool'>): WorkOf<'tool'> {
  return { ...known, name: update.name, title: update.title ?? known.title, status: update.status };
}

function join(known: WireWork | undefined, piece: WireWork): WireWork {
  if (known?.type === 'reasoning' && piece.type === 'reasoning') {
    return { ...known, text: known.text + piece.text };
  }
  return known?.type === 'tool' && piece.type === 'tool' ? updateStep(known, piece) : piece;
}

/**
 * The fewest pieces that say what some whole lines of a stream do. A status is left out if the
 * text has gone past it.
 */
export function readWork(lines: string, textLength: number): WireWork[] {
  const pieces = new Map<string, WireWork>();
  for (const line of lines.split('\n').slice(0, -1)) {
    const piece = JSON.parse(line) as WireWork;
    const key = keyOf(piece);
    pieces.set(key, join(pieces.get(key), piece));
  }
  return [...pieces.values()].filter((piece) => piece.type !== 'status' || piece.at >= textLength);
}

/** No status outlasts its message. */
export function endWork(lines: string): EndedWork {
  return { pieces: readWork(lines, Infinity), length: lines.length };
}
