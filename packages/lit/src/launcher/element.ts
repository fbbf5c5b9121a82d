import { handleKey } from '@sunroom/view';
import type { ChatFrame, ChatNews, EarlyText } from '../chat/frame.js';
import type { SunroomChat } from '../elements/chat.js';
import { emit } from '../events.js';
import { hasFocusWithin } from '../has-focus.js';
import { addStyles, create, createIcon, setText } from './dom.js';
import { loadChat } from './load-chat.js';
import { attributeOf, CHAT_PROPERTIES, type ChatProperties } from './properties.js';
import { hasSession, userKeyOf } from './session.js';
import { StandIn } from './stand-in.js';
import { styles } from './styles.js';
import { earlyWords } from './words.js';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;
const IDLE_WAIT_MS = 2000;
/** A phone, upright or on its side. The panel fills it; elsewhere the page stays usable beside it. */
const PHONE = '(max-width: 600px), (max-height: 500px) and (pointer: coarse)';

/** On a server there is no `HTMLElement`, and the class is never made. */
const Base = (globalThis.HTMLElement ?? Object) as new () => HTMLElement & ChatProperties;

/**
 * A button in the page's corner that opens the chat, and fetches it only when it is wanted. It takes
 * the properties and attributes of `<sunroom-chat>`, whose events bubble through it.
 *
 * @tag sunroom-launcher
 * @slot sms-disclosure - What a user agrees to by asking for a text message.
 * @fires sunroom-open - The panel has opened.
 * @fires sunroom-close - The panel has closed.
 * @csspart button - The round button.
 * @csspart badge - The number of unread messages.
 * @csspart panel - The dialog that holds the chat.
 */
export class SunroomLauncher extends Base {
  static observedAttributes = ['open', ...CHAT_PROPERTIES.map(attributeOf)];

  /** @internal The first copy in a page wins. */
  static define(): void {
    if (customElements.get('sunroom-launcher')) return;
    for (const name of CHAT_PROPERTIES) {
      Object.defineProperty(this.prototype, name, {
        get(this: SunroomLauncher): unknown {
          if (this.#chat) return this.#chat[name];
          return this.#given[name] ?? this.getAttribute(attributeOf(name)) ?? undefined;
        },
        set(this: SunroomLauncher, value: unknown) {
          Object.assign(this.#given, { [name]: value });
          if (this.#chat) Object.assign(this.#chat, { [name]: value });
          this.#draw();
        },
      });
    }
    customElements.define('sunroom-launcher', this);
  }

  readonly #given: ChatProperties = {};
  readonly #badge = create('span', { part: 'badge' });
  readonly #announcer = create('span', { class: 'unseen', 'aria-live': 'polite' });
  readonly #button = create(
    'button',
    { part: 'button', 'aria-haspopup': 'dialog' },
    createIcon('chat'),
    createIcon('close'),
    this.#badge,
  );
  readonly #panel = create('dialog', { part: 'panel' }, create('slot', { name: 'chat' }));
  #standIn?: StandIn;
  #chat?: SunroomChat;
  #news?: ChatNews;
  #userKey?: unknown;
  /** Who the page was said to be for when it was last checked for a session. */
  #checkedFor?: string;
  /** Whether it has been opened, or there is a session to return to. */
  #isWanted = false;
  #isFetching = false;
  #failures = 0;
  #retry?: ReturnType<typeof setTimeout>;

  readonly #frame: ChatFrame = {
    hear: (news) => {
      this.#news = news;
      this.#draw();
    },
    panel: this.#panel,
    handOver: () => this.#removeStandIn(),
    close: () => (this.open = false),
  };

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.append(create('div', { class: 'launcher' }, this.#button, this.#panel, this.#announcer));
    addStyles(root, styles);
    this.#panel.onclose = () => this.#panel.open || this.#frame.close();
    // Only a modal dialog closes by itself.
    this.#panel.onkeydown = (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      handleKey(event, this.#frame.close, this.#frame.close);
    };
    this.#button.onclick = () => (this.open = !this.open);
    for (const type of ['pointerenter', 'focus']) this.#button.addEventListener(type, this.#fetch);
  }

  /** Whether the panel is open. */
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(isOpen: boolean) {
    this.toggleAttribute('open', Boolean(isOpen));
  }

  /** React 19 takes `onSignInRequest={fn}` on a custom element for a listener of this event. */
  override addEventListener: HTMLElement['addEventListener'] = (
    ...args: Parameters<HTMLElement['addEventListener']>
  ) => {
    if (args[0] === 'SignInRequest') this.onSignInRequest = args[1] as () => unknown;
    else super.addEventListener(...args);
  };

  override removeEventListener: HTMLElement['removeEventListener'] = (
    ...args: Parameters<HTMLElement['removeEventListener']>
  ) => {
    if (args[0] === 'SignInRequest') this.onSignInRequest = undefined;
    else super.removeEventListener(...args);
  };

  connectedCallback(): void {
    // What was set before the element was defined hides the accessors.
    for (const name of [...CHAT_PROPERTIES, 'open'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    // A page that was restored from its HTML has the chat of an earlier launcher.
    if (!this.#chat) this.querySelector('[slot=chat]')?.remove();
    addEventListener('online', this.#fetchIfWanted);
    this.#draw();
    this.#fetchIfWanted();
  }

  disconnectedCallback(): void {
    removeEventListener('online', this.#fetchIfWanted);
    this.#panel.close();
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (value === before) return;
    if (name !== 'open') this.#passAttribute(name);
    const hadFocus = this.isConnected && hasFocusWithin(this);
    this.#draw();
    if (name !== 'open') return;
    if (!this.open && hadFocus) this.#button.focus();
    this.#fetchIfWanted();
    emit(this, this.open ? 'sunroom-open' : 'sunroom-close', null);
  }

  #passAttribute(name: string): void {
    const value = this.getAttribute(name);
    if (value === null) this.#chat?.removeAttribute(name);
    else this.#chat?.setAttribute(name, value);
  }

  readonly #fetchIfWanted = (): void => {
    if (this.isConnected && this.#isWanted) this.#fetch();
  };

  /** A hover only fetches the code. The chat is made, and connects, once it is wanted. */
  readonly #fetch = (): void => void this.#fetchChat();

  async #fetchChat(): Promise<void> {
    if (this.#chat || this.#isFetching) return;
    clearTimeout(this.#retry);
    this.#isFetching = true;
    this.#draw();
    try {
      if (!customElements.get('sunroom-chat')) await loadChat();
      this.#failures = 0;
    } catch (error) {
      console.warn('sunroom: could not fetch the chat', error);
      const waitMs = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LAST_RETRY_MS);
      this.#retry = setTimeout(this.#fetchIfWanted, waitMs);
    }
    this.#isFetching = false;
    if (this.#failures === 0 && this.#isWanted) this.#createChat();
    this.#draw();
  }

  #createChat(): void {
    const chat = (this.#chat = create('sunroom-chat', { slot: 'chat' }));
    for (const name of CHAT_PROPERTIES) this.#passAttribute(attributeOf(name));
    Object.assign(chat, this.#given, { frame: this.#frame });
    this.append(chat);
  }

  #lookForSession(): void {
    const checkedFor = `${this.#userKey} ${!this.idTokenProvider} ${!this.client} ${!this.consent}`;
    if (this.#chat || checkedFor === this.#checkedFor) return;
    this.#checkedFor = checkedFor;
    const look = async (): Promise<void> => {
      if (checkedFor !== this.#checkedFor) return;
      if (await hasSession(this)) this.#isWanted = true;
      this.#fetchIfWanted();
    };
    const onIdle = (): void => void look();
    if ('requestIdleCallback' in globalThis) requestIdleCallback(onIdle, { timeout: IDLE_WAIT_MS });
    else setTimeout(onIdle, IDLE_WAIT_MS);
  }

  #removeStandIn(): EarlyText | undefined {
    const text = this.#standIn?.remove();
    this.#standIn = undefined;
    return text;
  }

  #draw(): void {
    if (!this.isConnected) return;
    const userKey = userKeyOf(this);
    // What one user typed, and its undo history, must not reach the next.
    if (this.#userKey !== undefined && userKey !== this.#userKey) this.#removeStandIn();
    this.#userKey = userKey;
    this.#lookForSession();

    const { open } = this;
    this.#isWanted ||= open;
    const news = this.#news;
    const words = news?.words ?? earlyWords(this);
    const unread = news?.unread;
    const label = open ? words.closeChat : words.openChat;
    this.#button.setAttribute('aria-label', unread?.label ?? label);
    this.#button.setAttribute('aria-expanded', `${open}`);
    setText(this.#badge, unread?.badge ?? '');
    setText(this.#announcer, unread?.announcement ?? '');

    const dialog = this.#panel;
    dialog.setAttribute('aria-label', words.headerTitle);
    if (open && !news?.isReady && !this.#standIn) {
      const composed = (): void => this.#draw();
      this.#standIn = new StandIn({ close: this.#frame.close, retry: this.#fetch, composed });
      dialog.append(this.#standIn.root);
    }
    const hasFailed = Boolean(news?.isMisconfigured) || (this.#failures > 0 && !this.#isFetching);
    // Keys that were meant for a text box must not press the button that agrees to a notice.
    this.#standIn?.show(words, hasFailed, !this.consent);
    if (open && !dialog.open) {
      if (dialog.classList.toggle('full', matchMedia(PHONE).matches)) dialog.showModal();
      else dialog.show();
      this.#standIn?.focus();
    } else if (!open && dialog.open) {
      dialog.close();
    }
    if (this.#chat) this.#chat.open = open && !this.#standIn?.isComposing;
  }
}
