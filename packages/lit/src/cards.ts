import type { Artifact } from '@sunroom/core';
import {
  artifactPart,
  brokenCardNode,
  chooseCard,
  cutOffCardNode,
  plainCardNode,
  richContent,
  skeletonCardNode,
  type CardClick,
  type CardContext,
  type CustomCard,
  type Wording,
} from '@sunroom/view';
import { render, type CSSResult, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { draw } from './draw.js';
import { place } from './place.js';

/** An app's own card. It may draw a Lit template, a DOM node or a string, which stays text. */
export interface Card<Content = unknown> extends CustomCard<
  Content,
  TemplateResult | Node | string
> {
  /** The page's CSS does not reach into the chat, so a card brings its own. */
  readonly styles?: string | CSSResult;
}

/** Returns the card as it is, with `content` typed by its artifact. */
export function defineCard<Content>(card: Card<Content>): Card<Content> {
  return card;
}

export interface CardHost {
  readonly wording: Wording;
  readonly cards?: readonly Card[];
  onCardClick(click: CardClick): void;
  onCardError(error: unknown): void;
}

/** Renders apart from the chat's own template, so that a card that throws takes down only itself. */
const isolate = directive(
  class extends Directive {
    container?: HTMLElement;

    render(content: () => unknown, host: CardHost): unknown {
      try {
        this.container ??= document.createElement('div');
        render(content(), this.container);
        return this.container;
      } catch (error) {
        this.container = undefined;
        host.onCardError(error);
        return draw(brokenCardNode(host.wording));
      }
    }
  },
);

function cardContent(artifact: Artifact, context: CardContext, host: CardHost): unknown {
  const choice = chooseCard(artifact, host.cards);
  switch (choice.draw) {
    case 'builtIn': {
      const { module, hasFailed } = richContent.getState();
      if (module) return draw(module.cardNode(artifact, host.wording, context));
      return draw(
        hasFailed ? plainCardNode(artifact, host.wording) : skeletonCardNode(host.wording),
      );
    }
    case 'broken':
      return draw(brokenCardNode(host.wording));
    case 'skeleton': {
      const { card, content } = choice;
      const { isCutOff } = artifact;
      const cutOff = isCutOff && draw(cutOffCardNode(host.wording));
      if (!card.skeleton) return cutOff ?? draw(skeletonCardNode(host.wording));
      return [isolate(() => card.skeleton?.({ ...context, content, isCutOff }), host), cutOff];
    }
    case 'custom':
      return isolate(() => choice.card.render({ ...context, content: choice.content }), host);
  }
}

export function cardTemplate(artifact: Artifact, context: CardContext, host: CardHost): unknown {
  return place(artifactPart(artifact, host.onCardClick, cardContent(artifact, context, host)));
}
