import type { Artifact, ArtifactDefinition, CardAction, SunroomError } from '@sunroom/core';

export interface ActionState {
  readonly artifactId: string;
  readonly name: string;
  /** What the card sent with it. Also there after a reload, and in other tabs. */
  readonly data?: unknown;
  /** `done` once the agent has answered it. */
  readonly status: 'pending' | 'done' | 'failed';
  /** Set if it was refused or withdrawn, so that the agent never got it. */
  readonly error?: SunroomError;
}

export interface CardContext {
  /** Holds while the card streams, and after a reload. */
  readonly artifactId: string;
  /** The card's newest action, if it has sent one. */
  readonly action: ActionState | null;
  /**
   * Does nothing while an action of this card is pending. A failure shows in `action`. A question
   * waits its turn instead, unless the same one is pending, and moves the focus to the text box.
   */
  sendAction(action: Omit<CardAction, 'artifactId'>, options?: { isQuestion?: boolean }): void;
}

export interface CardProps<Content> extends CardContext {
  /** As the artifact's schema gave it. */
  readonly content: Content;
}

/** An app's own card. `Output` is whatever its UI draws. */
export interface CustomCard<Content, Output> {
  readonly artifact: ArtifactDefinition<Content>;
  render(props: CardProps<Content>): Output;
  /** Drawn while the artifact streams, with the unchecked values so far, and if it is cut off. */
  skeleton?(props: {
    readonly content: unknown;
    readonly artifactId: string;
    readonly isCutOff?: boolean;
  }): Output;
}

export type CardChoice<Card> =
  | { readonly draw: 'builtIn' | 'broken' }
  | { readonly draw: 'skeleton' | 'custom'; readonly card: Card; readonly content: unknown };

/** How to draw an artifact. An app's card replaces a built-in one of the same type. */
export function chooseCard<Card extends { artifact: ArtifactDefinition<unknown> }>(
  { itemType, status, content, isCutOff }: Artifact,
  cards: readonly Card[] = [],
): CardChoice<Card> {
  const card = cards.find(({ artifact }) => artifact.itemType === itemType);
  // Half a card may pass its schema, with half a time or half a price, so it is never rendered.
  if (card && (status === 'streaming' || isCutOff)) return { draw: 'skeleton', card, content };
  if (!card || status === 'invalid') return { draw: 'builtIn' };
  const checked = card.artifact.check(content);
  return checked.ok ? { draw: 'custom', card, content: checked.content } : { draw: 'broken' };
}

/** A click on a card, with nothing of its content, so that it can go to analytics. */
export interface CardClick {
  readonly artifactId: string;
  readonly itemType: string | undefined;
  /** The nearest `data-action`: built in are `ask`, `call`, `map`, `details` and `more`. */
  readonly action: string;
}

export function describeCardClick(artifact: Artifact, target: EventTarget | null): CardClick {
  const control = target instanceof Element ? target.closest('.sr-artifact [data-action]') : null;
  const action = control?.getAttribute('data-action') ?? 'click';
  return { artifactId: artifact.id, itemType: artifact.itemType, action };
}
