import type { Artifact } from '@sunroom/core';
import {
  artifactPart,
  brokenCardNode,
  chooseCard,
  cutOffCardNode,
  skeletonCardNode,
  type CardContext,
  type RichContent,
  type Wording,
} from '@sunroom/view';
import { memo, type ReactElement, type ReactNode } from 'react';
import { Boundary } from '../boundary.js';
import { draw } from '../draw.js';
import { place } from '../place.js';
import type { CardSettings } from './define-card.js';

interface CardViewProps extends CardSettings {
  artifact: Artifact;
  context: CardContext;
  wording: Wording;
  /** Draws a built-in card. Without it there is a skeleton. */
  cardNode: RichContent['cardNode'] | undefined;
}

export const CardView = /* @__PURE__ */ memo(function CardView(props: CardViewProps): ReactElement {
  return place(artifactPart(props.artifact, props.onCardAction, cardContent(props)));
});

function cardContent({
  artifact,
  context,
  wording,
  cards,
  onCardError,
  cardNode,
}: CardViewProps): ReactNode {
  const choice = chooseCard(artifact, cards);
  const broken = draw(brokenCardNode(wording));
  if (!('card' in choice)) {
    if (choice.draw === 'broken') return broken;
    return draw(cardNode?.(artifact, wording, context) ?? skeletonCardNode(wording));
  }

  const { card, content } = choice;
  const isSkeleton = choice.draw === 'skeleton';
  const { isCutOff } = artifact;
  const cutOff = isCutOff && draw(cutOffCardNode(wording));
  if (isSkeleton && !card.skeleton) return cutOff ?? draw(skeletonCardNode(wording));
  const props = { ...context, content };
  // The key gives the card hooks of its own, and a fresh start if its skeleton threw.
  return (
    <>
      <Boundary key={choice.draw} fallback={broken} onError={onCardError}>
        <Call
          render={() => (isSkeleton ? card.skeleton?.({ ...props, isCutOff }) : card.render(props))}
        />
      </Boundary>
      {cutOff}
    </>
  );
}

/** As a component itself, a `render` written inline would lose its state and focus at each draw. */
function Call({ render }: { render: () => ReactNode }): ReactElement {
  return <>{render()}</>;
}
