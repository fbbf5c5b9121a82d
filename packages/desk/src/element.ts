import { SunroomError } from '@sunroom/core';
import { BaseElement, differs, drawIcon, readWords } from '@sunroom/lit/drawing';
import { followScroll, type ScrollFollower, type Strings, type Wording } from '@sunroom/view';
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Desk, type DeskState } from './state/desk.js';
import type { Workspace } from './state/workspace.js';
import { conversationTemplate } from './ui/conversation.js';
import { listTemplate } from './ui/list.js';
import type { DeskScope, Panel } from './ui/scope.js';
import { createDeskWording, type DeskStrings, type DeskWording } from './ui/strings.js';
import { layoutStyles } from './ui/styles/layout.js';
import { listStyles } from './ui/styles/list.js';
import { threadStyles } from './ui/styles/thread.js';
import type { StaffTokenProvider } from './wire/tokens.js';

const CLOCK_TICK_MS = 15_000;
const TWO_COLUMNS_PX = 680;
const THREE_COLUMNS_PX = 1080;

/** The `detail` of `sunroom-desk-counts`. */
export interface DeskCounts {
  waiting: number;
  /** Of their own conversations, those in which the patient waits for an answer. */
  needsReply: number;
}

function countsOf(workspace: Workspace | undefined): DeskCounts {
  const rows = workspace?.people?.rows ?? [];
  return {
    waiting: rows.filter(({ handledBy }) => handledBy === 'waiting').length,
    needsReply: rows.filter((row) => row.needsReply && workspace?.isMine(row)).length,
  };
}

/**
 * The inbox in which staff answer the conversations that were handed to them.
 *
 * @tag sunroom-desk
 * @csspart list - The queue, with a `row` for each conversation.
 * @csspart conversation - The open one, with its `reason`, `transcript`, `composer` and `patient`.
 * @fires sunroom-desk-counts - How many wait has changed. It holds nothing about a patient.
 * @fires sunroom-error - A `SunroomError`, such as why a token was refused.
 */
export class SunroomDesk extends BaseElement {
  static override styles: CSSResultGroup = [
    BaseElement.styles,
    layoutStyles,
    listStyles,
    threadStyles,
  ];

  static override properties: PropertyDeclarations = {
    gatewayUrl: { attribute: 'gateway-url' },
    partnerIdentifier: { attribute: 'partner-identifier' },
    tokenProvider: { attribute: false },
    userKey: { attribute: 'user-key' },
    imageHosts: { attribute: 'image-hosts', converter: readWords, hasChanged: differs },
  };

  declare gatewayUrl?: string;
  declare partnerIdentifier?: string;
  /** It is asked about once a minute, and whenever the gateway refuses a token. */
  declare tokenProvider?: StaffTokenProvider;
  /** Your id for whoever is signed in. A change clears the inbox at once. */
  declare userKey?: string;
  /** The hosts that images in replies may come from. */
  declare imageHosts?: readonly string[];
  /** Replaces any of the inbox's strings, and of the chat's. */
  declare strings?: Partial<Strings & DeskStrings>;

  #desk?: Desk;
  #words?: { of: Wording; wording: DeskWording };
  #columns = 3;
  #panel?: Panel;
  #counts = countsOf(undefined);
  #announcement = '';
  #isAtEnd = true;
  #follower?: ScrollFollower;
  #stopWatchingPage?: () => void;

  /** Asks `tokenProvider` again, as after a sign-in to your portal. */
  signIn(): void {
    if (this.isConnected) this.#desk?.start();
  }

  /** Forgets the token, the patients, and whatever is drafted or unsent. */
  signOut(): void {
    this.#desk?.signOut();
  }

  /** Whether there are drafts or unsent messages, which `signOut()` would lose. */
  get hasUnsent(): boolean {
    return this.#desk?.hasUnsent ?? false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopWatchingPage = this.#watchPage();
    this.#resume();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatchingPage?.();
    this.#desk?.stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const isOtherDesk = ['gatewayUrl', 'partnerIdentifier', 'userKey'].some((name) =>
      changed.has(name),
    );
    // A framework may hand over a new function on each render, so only having one at all counts.
    if (isOtherDesk || !this.#desk || !this.tokenProvider) this.#replaceDesk();
    if (this.#words?.of !== this.wording) {
      this.#words = {
        of: this.wording,
        wording: createDeskWording(this.namedLocale, this.strings),
      };
    }
    this.#reportCounts();
  }

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    const pane = focused?.closest('.sr-desk-list, .sr-desk-conversation');
    super.update(changed);
    // A colleague's doing can remove the row or the button that has the focus.
    if (pane?.isConnected && !this.shadowRoot?.activeElement) pane.querySelector('h2')?.focus();
  }

  protected override render(): unknown {
    const wording = this.#words?.wording;
    if (!wording) return nothing;
    const workspace = this.#workspace;
    const state = this.#desk?.state ?? { status: 'connecting' };
    const scope = workspace && this.#scopeOf(workspace, wording);
    return html`<div
      class="sunroom sr-desk"
      part="desk"
      lang=${wording.locale}
      dir=${wording.dir ?? nothing}
      data-columns=${this.#columns}
      ?data-open=${!!workspace?.open}
    >
      <div role="status">
        ${
          state.status === 'offline'
            ? html`<p class="sr-desk-offline">
                ${drawIcon('spinner')}${wording.text('deskOffline')}
              </p>`
            : nothing
        }
      </div>
      <p class="sr-unseen" role="status">${this.#announcement}</p>
      ${
        scope
          ? keyed(
              workspace,
              html`<div class="sr-desk-panes">
                ${listTemplate(scope)}${conversationTemplate(scope)}
              </div>`,
            )
          : this.#closedTemplate(state, wording)
      }
    </div>`;
  }

  get #workspace(): Workspace | undefined {
    const state = this.#desk?.state;
    return state && 'workspace' in state ? state.workspace : undefined;
  }

  #closedTemplate(state: DeskState, { text }: DeskWording): unknown {
    const isConnecting = state.status === 'connecting';
    const code = state.status === 'locked' ? state.error.code : undefined;
    const failure =
      code === 'token_refused' || code === 'provider_failed' ? 'deskRefused' : 'deskUnreachable';
    const key = code ? failure : isConnecting ? 'deskConnecting' : 'deskSignedOut';
    return html`<div class="sr-desk-empty">
      ${drawIcon(isConnecting ? 'spinner' : 'shield')}
      <p role="status">${text(key)}</p>
      ${
        isConnecting
          ? nothing
          : html`<button class="sr-button" @click=${() => this.signIn()}>
              ${text('deskTryAgain')}
            </button>`
      }
    </div>`;
  }

  #replaceDesk(): void {
    const { gatewayUrl, partnerIdentifier: partner } = this;
    const old = this.#desk;
    this.#desk = undefined;
    old?.signOut();
    if (!gatewayUrl || !partner || !this.tokenProvider) return;
    if (!/^((http|ws)s?:\/)?\//i.test(gatewayUrl)) {
      const message = 'sunroom-desk: gateway-url must be a URL, or a path that starts with "/".';
      return this.report(new SunroomError('invalid_option', message));
    }
    const desk = new Desk({
      gatewayUrl,
      partner,
      tokenProvider: () => this.tokenProvider?.(),
      onChange: () => {
        // Not tied to the element's place in the page: what is unsent outlives a change of route.
        if (this.hasUnsent) addEventListener('beforeunload', this.#warn);
        else removeEventListener('beforeunload', this.#warn);
        if (this.#desk === desk) this.requestUpdate();
      },
      onError: (error) => this.#emit('sunroom-error', error),
    });
    this.#desk = desk;
    this.signIn();
  }

  readonly #warn = (event: Event): void => event.preventDefault();

  #resume(): void {
    if (this.#desk?.state.status !== 'signedOut') this.signIn();
  }

  /** Returns its undo. */
  #watchPage(): () => void {
    const resume = (): void => void (document.hidden || this.#resume());
    const clock = setInterval(() => this.requestUpdate(), CLOCK_TICK_MS);
    const sizes = new ResizeObserver(() => {
      const width = this.clientWidth;
      this.#columns = width >= THREE_COLUMNS_PX ? 3 : width >= TWO_COLUMNS_PX ? 2 : 1;
      this.requestUpdate();
    });
    sizes.observe(this);
    addEventListener('online', resume);
    document.addEventListener('visibilitychange', resume);
    return () => {
      clearInterval(clock);
      sizes.disconnect();
      removeEventListener('online', resume);
      document.removeEventListener('visibilitychange', resume);
    };
  }

  #reportCounts(): void {
    const before = this.#counts;
    const counts = countsOf(this.#workspace);
    if (!differs(counts, before)) return;
    this.#counts = counts;
    const text = this.#words?.wording.text;
    if (text && counts.waiting > before.waiting) {
      this.#announcement = text('deskWaitingCount', { count: counts.waiting });
    } else if (text && counts.needsReply > before.needsReply) {
      this.#announcement = text('deskNeedsReplyCount', { count: counts.needsReply });
    } else {
      // So that the next rise is news to a screen reader, even if its words are the same.
      this.#announcement = '';
    }
    this.#emit('sunroom-desk-counts', counts);
  }

  #scopeOf(workspace: Workspace, wording: DeskWording): DeskScope {
    return {
      workspace,
      wording,
      cardHost: this.cardHost,
      imageHosts: this.imageHosts,
      panel: this.#panel,
      showPanel: (panel) => {
        this.#panel = panel;
        this.requestUpdate();
      },
      select: (id) => {
        this.#panel = undefined;
        if (id !== workspace.open?.id) this.#isAtEnd = true;
        workspace.select(id);
        this.#focus(id ? '.sr-desk-conversation h2' : '.sr-desk-list h2');
      },
      focus: (selector) => this.#focus(selector),
      announce: (text) => (this.#announcement = text),
      isAtEnd: this.#isAtEnd,
      scrollerRef: this.#followScroller,
      scrollToEnd: () => this.#follower?.follow(),
    };
  }

  readonly #followScroller = (scroller: Element | undefined): void => {
    this.#follower?.stop();
    this.#follower = undefined;
    if (!scroller) return;
    this.#isAtEnd = true;
    const onChange = (value: boolean): void => {
      this.#isAtEnd = value;
      this.requestUpdate();
    };
    this.#follower = followScroll(scroller as HTMLElement, () => this.#isAtEnd, onChange);
  };

  #focus(selector: string): void {
    this.requestUpdate();
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>(selector)?.focus(),
    );
  }

  #emit(name: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }
}
