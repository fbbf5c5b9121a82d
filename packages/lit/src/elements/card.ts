import type { Artifact } from '@sunroom/core';
import { richContent, type ActionState, type CardContext } from '@sunroom/view';
import { html, nothing, type PropertyDeclarations } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { cardTemplate } from '../cards.js';
import { emit } from '../events.js';
import { BaseElement } from './base.js';

/**
 * One artifact's card, for a UI of your own: built in, one of `cards`, or generic.
 *
 * @tag sunroom-card
 * @csspart card - A built-in or generic card.
 * @fires sunroom-send-action - A button asks to send an action. Pass `detail` to `client.sendAction`.
 * @fires sunroom-card-action - Any click on the card, with none of its content.
 */
export class SunroomCard extends BaseElement {
  static override properties: PropertyDeclarations = {
    artifact: { attribute: false },
    action: { attribute: false },
  };

  /** One of `artifactsOf(message)`. */
  declare artifact?: Artifact;
  /** The state of the card's newest action, for a custom card to show. */
  declare action?: ActionState;

  /** So that `updateComplete` resolves with the card drawn, and not its skeleton. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await richContent.load();
    return super.getUpdateComplete();
  }

  protected override render(): unknown {
    const { artifact, action = null, wording } = this;
    if (!artifact) return nothing;
    const context: CardContext = {
      artifactId: artifact.id,
      action,
      sendAction: (sent) => emit(this, 'sunroom-send-action', { ...sent, artifactId: artifact.id }),
    };
    return html`<div class="sunroom" lang=${wording.locale} dir=${wording.dir ?? nothing}>
      ${keyed(artifact.id, cardTemplate(artifact, context, this.cardHost))}
    </div>`;
  }
}
