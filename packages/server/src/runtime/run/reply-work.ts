import type { Source, WireWork } from '@sunroom/core';
import type { TurnEvent } from '../../contracts/agent.js';

/** What goes into a reply beside its text. */
export type Shown = Exclude<TurnEvent, { type: 'usage' }> | ({ type: 'source' } & Source);

export interface Place {
  at: number;
  order: number;
}

/** Gives each piece of one message's work its place. */
export class WorkPlacer {
  private count = 0;
  /** The reasoning that a next piece at the same offset would join. */
  private reasoning: (Place & { length: number }) | undefined;

  /** The place of something that comes after all so far. */
  next(at: number): Place {
    this.reasoning = undefined;
    return { at, order: this.count++ };
  }

  place(shown: Shown, at: number): WireWork {
    switch (shown.type) {
      case 'reasoning': {
        if (this.reasoning?.at !== at) this.reasoning = { ...this.next(at), length: 0 };
        const { order, length: offset } = this.reasoning;
        this.reasoning.length += shown.text.length;
        return { ...shown, id: `reasoning_${order}`, at, order, offset };
      }
      case 'step':
        return { ...shown, type: 'tool', ...this.next(at) };
      case 'status':
        return { ...shown, at };
      case 'suggestions':
        return { ...shown, suggestions: [...shown.suggestions] };
      case 'source':
        return shown;
    }
  }
}
