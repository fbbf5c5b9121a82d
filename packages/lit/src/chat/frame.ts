import { ifSupported, type ChatSettings, type ChatView, type Wording } from '@sunroom/view';
import type { LitElement, ReactiveController } from 'lit';
import { hasFocusWithin } from '../has-focus.js';
import { FIRST_FIELD } from './dialog.js';
import { followVisibleArea, lockPageScroll } from './screen.js';

const WORD_KEYS = [
  'openChat',
  'closeChat',
  'headerTitle',
  'placeholder',
  'cardLoading',
  'unavailable',
  'retry',
] as const;
const MAX_BADGE = 99;

/** The strings that the launcher shows. */
export type Words = Record<(typeof WORD_KEYS)[number], string>;

/** What the user wrote while the chat was on its way. */
export interface EarlyText {
  /** What they have pressed Enter on. */
  readonly sent: string | null;
  readonly field: HTMLTextAreaElement;
}

export interface ChatNews {
  readonly isReady: boolean;
  readonly isMisconfigured: boolean;
  readonly words: Words;
  /** Only while the chat is closed. */
  readonly unread?: { badge: string; label: string; announcement: string };
}

/** What a chat needs of the `<sunroom-launcher>` that it is drawn in. */
export interface ChatFrame {
  /** It has the class `full` where it fills the screen. */
  readonly panel: HTMLDialogElement;
  /** Called after each draw. */
  hear(news: ChatNews): void;
  /** Removes the launcher's own text box, if it still has one. */
  handOver(): EarlyText | undefined;
  close(): void;
}

type Host = LitElement & ChatSettings & { open?: boolean };

/** The chat's side of a launcher. All that can wait for the chat is here, which keeps that small. */
export class FramedChat implements ReactiveController {
  readonly #host: Host;
  #shownView?: ChatView;
  #releasePage: (() => void)[] = [];

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    for (const step of this.#releasePage.splice(0)) step();
  }

  update(
    frame: ChatFrame,
    view: ChatView | undefined,
    wording: Wording,
    isMisconfigured: boolean,
  ): void {
    const host = this.#host;
    if (!host.isConnected) return;
    if (!host.firstElementChild) this.#adopt();
    const words = Object.fromEntries(WORD_KEYS.map((key) => [key, wording.text(key)])) as Words;
    words.headerTitle = host.headerTitle ?? words.headerTitle;
    words.placeholder = host.placeholder ?? words.placeholder;
    const count = frame.panel.open ? 0 : (view?.getState().snapshot.unreadCount ?? 0);
    const unread = count > 0 ? describeUnread(count, wording) : undefined;
    frame.hear({ isReady: Boolean(view), isMisconfigured, words, unread });

    if (!host.open || !frame.panel.classList.contains('full')) this.hostDisconnected();
    else if (this.#releasePage.length === 0) {
      this.#releasePage = [lockPageScroll(), followVisibleArea(frame.panel)];
    }
    const before = this.#shownView;
    this.#shownView = host.open ? view : undefined;
    if (this.#shownView && this.#shownView !== before) void this.#takeOver(frame, this.#shownView);
    // A message that was sent must go, though the user has closed the panel since.
    else if (view && !frame.panel.open) void this.#takeOver(frame, view);
  }

  /** A copy, since the page's framework may want to find its own element where it put it. */
  #adopt(): void {
    const host = this.#host;
    const disclosure = host.parentElement?.querySelector('[slot=sms-disclosure]');
    if (disclosure) host.append(disclosure.cloneNode(true));
    host.renderRoot.addEventListener('keydown', keepEscapeForPopover);
  }

  /** Carries on from the launcher's text box. It ends within the task, so no key falls between. */
  async #takeOver(frame: ChatFrame, view: ChatView): Promise<void> {
    const host = this.#host;
    const hadFocus = hasFocusWithin(host.parentElement ?? host);
    const { sent, field: early } = frame.handOver() ?? {};
    if (!early && !host.open) return;
    const { draft } = view.client.getSnapshot();
    const start = draft ? `${draft} ` : '';
    if (early?.value) view.setDraft(start + early.value);
    if (sent) view.ask(sent);
    view.settingsChanged();
    host.requestUpdate();
    await host.updateComplete;
    if (!hadFocus) return;
    const root = host.renderRoot;
    const field = root.querySelector<HTMLElement>(FIRST_FIELD) ?? root.querySelector('button');
    field?.focus();
    if (early?.value && field instanceof HTMLTextAreaElement) {
      field.setSelectionRange(
        start.length + early.selectionStart,
        start.length + early.selectionEnd,
      );
    }
  }
}

function describeUnread(count: number, { text }: Wording): ChatNews['unread'] {
  const announcement = text('unread', { count });
  const badge = count > MAX_BADGE ? `${MAX_BADGE}+` : `${count}`;
  return { badge, announcement, label: `${text('openChat')}, ${announcement}` };
}

/** An Escape that closes a source's preview must leave the panel open. */
function keepEscapeForPopover(event: Event): void {
  if ((event as KeyboardEvent).key !== 'Escape') return;
  const root = event.currentTarget as ShadowRoot;
  if (ifSupported(() => root.querySelector(':popover-open'))) event.stopPropagation();
}
