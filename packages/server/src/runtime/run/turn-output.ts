import type { Source } from '@sunroom/core';
import type { TurnEvent, TurnSource, TurnUsage } from '../../contracts/agent.js';
import type { Shown } from './reply-work.js';
import { checkEvent, Sources } from './turn-events.js';

// Past these, what a turn emits is dropped. Its answer matters more, and goes on.
const MAX_REASONING_LENGTH = 500_000;
const MAX_STEPS = 500;
const MAX_EVENTS_BESIDE_REASONING = 5000;

interface Targets {
  show(shown: Shown): void;
  recordUsage(usage: TurnUsage): void;
}

/** `turn.emit` and `turn.cite`: checks what an agent gives them, and keeps a turn within limits. */
export class TurnOutput {
  private readonly sources: Sources;
  private readonly stepIds = new Set<string>();
  private reasoningLength = 0;
  private events = 0;

  constructor(
    private readonly targets: Targets,
    earlierSources: readonly Source[],
  ) {
    this.sources = new Sources(earlierSources);
  }

  emit(given: TurnEvent): void {
    const event = checkEvent(given);
    if (event.type === 'usage') {
      const { type, ...usage } = event;
      return this.targets.recordUsage(usage);
    }
    if (event.type === 'reasoning') return this.showReasoning(event.text);
    if (++this.events > MAX_EVENTS_BESIDE_REASONING) return;
    if (event.type === 'step') {
      if (this.stepIds.size >= MAX_STEPS && !this.stepIds.has(event.id)) return;
      this.stepIds.add(event.id);
      event.title ||= undefined;
    }
    this.targets.show(event);
  }

  cite(source: TurnSource): string {
    const { marker, added } = this.sources.cite(source);
    if (added) this.targets.show({ type: 'source', ...added });
    return marker;
  }

  /** The sources that have these markers. */
  sourcesOf(markers: ReadonlySet<string>): Source[] {
    return this.sources.list.filter(({ number }) => markers.has(`[${number}]`));
  }

  private showReasoning(piece: string): void {
    const text = piece.slice(0, MAX_REASONING_LENGTH - this.reasoningLength);
    this.reasoningLength += text.length;
    if (text) this.targets.show({ type: 'reasoning', text });
  }
}
