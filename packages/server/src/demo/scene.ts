import type { Turn, TurnMessage } from '../contracts/agent.js';
import type { Line } from './lines.js';
import type { Phrases } from './phrases/english.js';
import type { Request } from './understand.js';
import type { VisitBook } from './visits.js';

export interface Setting {
  turn: Turn;
  /** In the user's language. */
  say: Phrases;
  /** To read. Changes go through tools, which the user approves. */
  visitBook: Pick<VisitBook, 'list' | 'openTimes'>;
}

export interface Cue extends Setting {
  request: Request;
  /** What came before the request. */
  history: readonly TurnMessage[];
}

/** The answer to one kind of request. */
export type Scene = (cue: Cue) => AsyncIterable<Line> | Iterable<Line>;
