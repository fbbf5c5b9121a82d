import type { SunroomClient } from '@sunroom/core';
import {
  createSignInFlow,
  ownerKey,
  signedInPart,
  signInBoxPart,
  type SignInFlow,
} from '@sunroom/view';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { emit } from '../events.js';
import { place } from '../place.js';
import { signInForm } from '../sign-in-form.js';
import { Subscription } from '../subscription.js';
import { ClientElement } from './client.js';

/**
 * Signs a user in with a code sent by email or SMS. Share its `client` with a chat.
 *
 * @tag sunroom-sign-in
 * @slot sms-disclosure - What a user agrees to by asking for a text message.
 * @csspart sign-in - The whole form.
 * @csspart input - Its field.
 * @csspart button - Its buttons.
 * @fires sunroom-signed-in - The user has entered the right code.
 */
export class SunroomSignIn extends ClientElement {
  protected override drawsReplies = false;
  readonly #flow = new Subscription<SignInFlow>(this);

  protected useClient(client: SunroomClient | undefined): void {
    client?.start();
    this.#flow.source =
      client &&
      createSignInFlow(client, {
        authMethods: this.authMethods,
        defaultCountry: this.defaultCountry,
        onSuccess: (user) => emit(this, 'sunroom-signed-in', { user }),
      });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const hasNewSettings = changed.has('authMethods') || changed.has('defaultCountry');
    if (this.hasUpdated && hasNewSettings) this.useClient(this.client);
  }

  protected override render(): TemplateResult {
    const { wording, client } = this;
    const owner = client && ownerKey(client, client.getSnapshot().ownerEpoch);
    const flow = this.#flow.source;
    const user = flow?.getState().user ?? null;
    const form =
      flow && !user ? signInForm(flow, this, wording, this.matches(':focus-within')) : nothing;
    const content = [keyed(owner, form), place(signedInPart(user, wording))];
    // A keystroke that the flow refuses changes no state, yet must be taken off the screen.
    return html`<div
      class="sunroom"
      lang=${wording.locale}
      dir=${wording.dir ?? nothing}
      @input=${() => this.requestUpdate()}
    >
      ${place(signInBoxPart(content))}
    </div>`;
  }
}
