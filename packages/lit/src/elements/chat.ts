import { SunroomError, type SunroomClient } from '@sunroom/core';
import {
  chatTitle,
  createLazyChatView,
  createSignInFlow,
  followTools,
  ifSupported,
  shareLocale,
  type ChatView,
  type Concierge,
  type Dictate,
  type FileLimits,
  type PageToolSet,
  type Replacements,
  type SignInFlow,
  type Suggestion,
} from '@sunroom/view';
import {
  css,
  html,
  nothing,
  type CSSResult,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { chatTemplate } from '../chat/chat.js';
import type { ChatContext } from '../chat/context.js';
import { ChatDialog, dialogStyles } from '../chat/dialog.js';
import { FramedChat, type ChatFrame } from '../chat/frame.js';
import { launcherStyles, launcherTemplate, takeTypedText } from '../chat/launcher.js';
import { emit } from '../events.js';
import { toReplacements, type Renderers } from '../renderers.js';
import { Subscription } from '../subscription.js';
import { BaseElement, differs, readSwitch, readWords } from './base.js';
import { ClientElement } from './client.js';

export type DisplayMode = 'inline' | 'trigger' | 'concierge';

/** React 19 takes `onSignInRequest={fn}` on a custom element for a listener of this event. */
const JSX_SIGN_IN_EVENT = 'SignInRequest';

/**
 * A whole chat: transcript, cards, sign-in, approvals, files and history.
 *
 * @tag sunroom-chat
 * @slot sms-disclosure - What a user agrees to by asking for a text message.
 * @fires sunroom-ready - The element has a client.
 * @fires sunroom-conversation-created - A conversation has begun.
 * @fires sunroom-streaming-done - A reply has ended.
 * @fires sunroom-artifact - A live reply has given a whole artifact.
 * @fires sunroom-directive - A live reply has given a directive.
 * @fires sunroom-auth-changed - The state of signing in has changed.
 * @fires sunroom-error - Something has failed.
 * @fires sunroom-card-action - Any click on a card, with none of its content.
 * @fires sunroom-sign-in-request - The user wants to sign in, and the app has no good token.
 * @fires sunroom-navigate - A link within the site was clicked. Cancel it to take the link over.
 * @fires sunroom-consent - The user has agreed to the notice.
 * @fires sunroom-open - The dialog has opened.
 * @fires sunroom-close - The dialog has closed.
 * @csspart chat - The whole chat.
 * @csspart header - The bar at the top.
 * @csspart transcript - The scrolling area.
 * @csspart message - A message; also `user-message` or `assistant-message`.
 * @csspart bubble - The text of a user's message.
 * @csspart markdown - The text of a reply.
 * @csspart step - A tool's call, within `steps`.
 * @csspart reasoning - The agent's reasoning, folded.
 * @csspart activity - What the agent is doing, until its next text.
 * @csspart citation - A numbered chip in the text, which opens a `source-preview`.
 * @csspart source - An entry of `sources`, the list under a reply.
 * @csspart approval-record - An approval that has been answered.
 * @csspart suggestion - Something to send, in an empty chat or within `suggestions` under a reply.
 * @csspart card - A built-in or generic card.
 * @csspart form - A form's card, or an approval's fields. Each is a `field`.
 * @csspart prompt - A request to the user; also `approval`, `sign-in`, `email-confirm` or `consent`.
 * @csspart composer - The box that the user types in.
 * @csspart dictate - The microphone.
 * @csspart author - The name over a `posted-message`.
 * @csspart hand-off - The "Talk to a person" button.
 * @csspart handled-by - The line that says who has the conversation.
 * @csspart badge - A count of unread messages.
 * @csspart send - The Send button.
 * @csspart launcher - What stands in the page in the `trigger` and `concierge` modes.
 * @csspart dialog - The dialog that it opens.
 * @cssprop [--sunroom-primary=#006fff] - Buttons, links and the focus ring.
 * @cssprop [--sunroom-secondary=#212124] - The user's messages.
 * @cssprop [--sunroom-accent=#22c55e] - Costs and finished steps.
 * @cssprop [--sunroom-background=#fff] - Set it together with the text colour.
 * @cssprop [--sunroom-text=#212124] - Set it together with the background.
 * @cssprop [--sunroom-font-size=14px] - Everything is sized from it.
 * @cssprop --sunroom-font-family - By default Lato, then the system's font.
 * @cssprop [--sunroom-radius=14px] - All corners are rounded from it.
 */
export class SunroomChat extends ClientElement {
  static override styles: CSSResultGroup = [
    BaseElement.styles,
    launcherStyles,
    dialogStyles,
    css`
      :host(:not([display-mode='trigger'], [display-mode='concierge'])),
      .sunroom {
        height: 100%;
        min-height: 0;
      }
      .sunroom {
        border-radius: inherit;
      }
      :host([slot='chat']) .sr-chat {
        min-height: 0;
      }
    `,
  ];

  static override properties: PropertyDeclarations = {
    displayMode: { attribute: 'display-mode', reflect: true },
    open: { type: Boolean },
    headerTitle: { attribute: 'header-title' },
    placeholder: {},
    consent: {},
    concierge: { type: Object, hasChanged: differs },
    imageHosts: { attribute: 'image-hosts', converter: readWords, hasChanged: differs },
    fileLimits: { attribute: 'file-limits', type: Object, hasChanged: differs },
    dictation: { converter: readSwitch },
    codeSignIn: { attribute: 'code-sign-in', converter: readSwitch },
    showSignOut: { attribute: 'show-sign-out', converter: readSwitch },
    onSignInRequest: { attribute: false },
    tools: { attribute: false },
    renderers: { attribute: false },
    frame: { state: true },
  };

  /** `inline` (the default) fills the parent. The others show an input bar that opens a dialog. */
  declare displayMode?: DisplayMode;
  /** Whether the dialog is open. */
  declare open?: boolean;
  declare headerTitle?: string;
  declare placeholder?: string;
  /** A notice in markdown. Nothing is sent until the user agrees to it. */
  declare consent?: string;
  /** The introduction and suggestions of the concierge panel, and of an empty chat. */
  declare concierge?: Concierge;
  /** The hosts that a reply's images may come from. Default none. */
  declare imageHosts?: readonly string[];
  /** By default the gateway's own. `maxFiles: 0` turns attachments off. */
  declare fileLimits?: Partial<FileLimits>;
  /** Adds a microphone: the browser's recognition, which may send audio to its maker, or your own. */
  declare dictation?: boolean | Dictate;
  /** Whether to offer signing in by code. By default only with `passwordless`. */
  declare codeSignIn?: boolean;
  /** Whether the header has a Sign out button. By default where `codeSignIn` holds. */
  declare showSignOut?: boolean;
  /** Shows the app's own sign-in. With it, the header has a Sign in button in `tokenExchange` too. */
  declare onSignInRequest?: () => unknown;
  /** Fills in the sign-in form when it next opens, unless the agent names an address. */
  declare signInPrefill?: { email?: string; phoneNumber?: string };
  /** Tools that the agent can run in this page, by name. The newest functions are used. */
  declare tools?: PageToolSet;
  /** Your own versions of any of the pieces: a message, a step, the composer and so on. */
  declare renderers?: Renderers;
  /** @internal Set by the `<sunroom-launcher>` that the chat is drawn in. */
  declare frame?: ChatFrame;

  readonly #view = new Subscription<ChatView>(this);
  readonly #signIn = new Subscription<SignInFlow>(this);
  readonly #dialog = new ChatDialog();
  readonly #framed = new FramedChat(this);
  #setTools?: (tools?: PageToolSet) => void;
  #replacements?: Replacements;
  #signInKey?: string;
  #drawnOwner?: number;
  #wasOpen = false;

  override addEventListener: HTMLElement['addEventListener'] = (
    ...args: Parameters<HTMLElement['addEventListener']>
  ) => {
    if (args[0] === JSX_SIGN_IN_EVENT) this.onSignInRequest = args[1] as () => unknown;
    else super.addEventListener(...args);
  };

  override removeEventListener: HTMLElement['removeEventListener'] = (
    ...args: Parameters<HTMLElement['removeEventListener']>
  ) => {
    if (args[0] === JSX_SIGN_IN_EVENT) this.onSignInRequest = undefined;
    else super.removeEventListener(...args);
  };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dialog.releasePage();
  }

  protected useClient(client: SunroomClient | undefined): void {
    this.#signInKey = this.#signIn.source = undefined;
    this.#wasOpen = false;
    this.#setTools?.();
    this.#setTools = client && followTools(client);
    // Now, since a listener of `sunroom-ready` may send a message.
    if (client) this.#configure(client);
    this.#view.source =
      client &&
      createLazyChatView(client, () => this, {
        onAppAsked: () => emit(this, 'sunroom-sign-in-request', null),
      });
  }

  protected override appStyles(): (string | CSSResult | undefined)[] {
    return [...super.appStyles(), this.renderers?.styles];
  }

  /** Gives the client this element's language and tools. */
  #configure(client: SunroomClient): void {
    shareLocale(client, this.namedLocale);
    try {
      this.#setTools?.(this.tools);
    } catch (error) {
      if (!(error instanceof SunroomError)) throw error;
      this.report(error);
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    const before = this.#view.source;
    super.willUpdate(changed);
    const view = this.#view.source;
    const isOutdated = changed.has('locale') || changed.has('tools');
    if (view && view === before && isOutdated) this.#configure(view.client);
    if (changed.has('renderers')) {
      this.#replacements = toReplacements(this.renderers ?? {}, (cause) =>
        this.report(new SunroomError('listener_failed', 'A renderer threw.', { cause })),
      );
    }
    if (changed.size > 0) view?.settingsChanged();
    const signIn = view?.getState().signIn;
    if (signIn?.key === this.#signInKey) return;
    this.#signInKey = signIn?.key;
    const { authMethods, defaultCountry } = this;
    const address = signIn?.email || signIn?.phoneNumber ? signIn : this.signInPrefill;
    this.#signIn.source =
      view && signIn
        ? createSignInFlow(view.client, { ...address, authMethods, defaultCountry })
        : undefined;
  }

  protected override render(): TemplateResult {
    const { wording } = this;
    const view = this.#view.source;
    // A keystroke that the sign-in flow refuses changes no state, yet must be taken off the screen.
    return html`<div
      class="sunroom"
      lang=${wording.locale}
      dir=${wording.dir ?? nothing}
      @input=${() => this.requestUpdate()}
    >
      ${view ? keyed(view, this.#content(view)) : nothing}
      ${this.isMisconfigured ? html`<p role="alert">${wording.text('unavailable')}</p>` : nothing}
    </div>`;
  }

  #content(view: ChatView): unknown {
    const context: ChatContext = {
      view,
      state: view.getState(),
      settings: this,
      wording: this.wording,
      cardHost: this.cardHost,
      replacements: this.#replacements,
      signInFlow: this.#signIn.source,
    };
    const onConsent = (): void => emit(this, 'sunroom-consent', null);
    if (this.frame) {
      // A closed chat draws no message, and so marks none as read.
      return this.open ? chatTemplate(context, { onConsent, close: this.frame.close }) : nothing;
    }
    const isConcierge = this.displayMode === 'concierge';
    if (!isConcierge && this.displayMode !== 'trigger') return chatTemplate(context, { onConsent });

    const open = (suggestion?: Suggestion): void => {
      this.#dialog.opener = this.shadowRoot?.activeElement;
      this.open = true;
      if (suggestion) view.ask(suggestion);
    };
    const close = (): void => void (this.open = false);
    const closeOnBackdrop = (event: Event): void => {
      if (event.target !== event.currentTarget) return;
      // The press would take the focus from where closing puts it.
      event.preventDefault();
      close();
    };
    // Not `cancel`, which also bubbles up from a file picker that the user gives up.
    const onClosed = ({ target }: Event): void =>
      void (this.open = (target as HTMLDialogElement).open);
    return html`${launcherTemplate(context, { isConcierge, isOpen: Boolean(this.open), open })}
      <dialog
        part="dialog"
        aria-label=${chatTitle(context)}
        @close=${onClosed}
        @mousedown=${closeOnBackdrop}
      >
        ${this.open ? chatTemplate(context, { onConsent, close }) : nothing}
      </dialog>`;
  }

  protected override updated(): void {
    if (this.frame) {
      const { frame, wording, isMisconfigured } = this;
      return this.#framed.update(frame, this.#view.source, wording, isMisconfigured);
    }
    const dialog = this.renderRoot.querySelector('dialog');
    const view = this.#view.source;
    if (!dialog) this.#wasOpen = false;
    if (!dialog || !view || !this.isConnected) return this.#dialog.releasePage();
    const isOpen = Boolean(this.open);
    const hasChanged = isOpen !== this.#wasOpen;
    const { ownerEpoch } = view.getState().snapshot;
    const isNewOwner = ownerEpoch !== this.#drawnOwner;
    this.#wasOpen = isOpen;
    this.#drawnOwner = ownerEpoch;

    // Moving the element leaves its dialog open, but no longer modal.
    const wasMoved = dialog.open && ifSupported(() => dialog.matches(':modal')) === false;
    if (isOpen && (wasMoved || (hasChanged && !dialog.open))) {
      this.#continueDraft(view);
      this.#dialog.show(dialog);
    } else if (isOpen && isNewOwner) {
      this.#dialog.recoverFocus(dialog);
    } else if (!isOpen && hasChanged) {
      this.#dialog.hide(dialog);
    }
    if (hasChanged) emit(this, isOpen ? 'sunroom-open' : 'sunroom-close', null);
  }

  /** Moves what was typed in the input bar, and not sent, to the end of the dialog's draft. */
  #continueDraft(view: ChatView): void {
    const typed = takeTypedText(this.renderRoot);
    const { draft } = view.getState();
    if (typed) view.setDraft(draft ? `${draft} ${typed}` : typed);
  }
}
