import type { EndpointEvent, RunOutput } from './protocol.js';

/** The names that become cards: each as its own item type, or mapped to one. */
export type CardNames = readonly string[] | Readonly<Record<string, string>>;

/** Or `data`, for every data part and activity, and no tool's result. */
export type CardChoice = CardNames | 'data';

type Card = Extract<EndpointEvent, { type: 'card' }>;

/** Collects a reader's events. It parts paragraphs, and decides what becomes a card. */
export class RunPresenter implements RunOutput {
  /** Undefined for `data`. */
  readonly #itemTypes?: Map<string, string>;
  readonly #events: EndpointEvent[] = [];
  /** Data that the endpoint may still replace. */
  readonly #openData = new Map<string, Card>();
  #hasText = false;
  #needsBreak = false;

  constructor(cards: CardChoice) {
    if (cards === 'data') return;
    this.#itemTypes = new Map(
      Array.isArray(cards) ? cards.map((name: string) => [name, name]) : Object.entries(cards),
    );
  }

  emit(event: EndpointEvent): void {
    if ('text' in event && !event.text) return;
    if (event.type === 'text') {
      if (this.#needsBreak) event.text = `\n\n${event.text}`;
      this.#hasText = true;
      this.#needsBreak = false;
    }
    this.#events.push(event);
  }

  breakText(): void {
    this.#needsBreak = this.#hasText;
  }

  offerCard(
    ...[kind, { id, name, content, isStreaming }]: Parameters<RunOutput['offerCard']>
  ): void {
    const itemType = this.#itemTypes ? this.#itemTypes.get(name) : kind === 'data' && name;
    if (!itemType || content == null) return;
    const card: Card = {
      type: 'card',
      id: `${kind}:${name}:${id}`,
      itemType,
      content,
      isStreaming,
    };
    if (kind === 'data' && isStreaming) this.#openData.set(card.id, card);
    this.emit(card);
  }

  /** Neither protocol says when data is final, so it is when its run has ended. */
  settleCards(): void {
    for (const card of this.#openData.values()) this.emit({ ...card, isStreaming: false });
    this.#openData.clear();
  }

  take(): EndpointEvent[] {
    return this.#events.splice(0);
  }
}
