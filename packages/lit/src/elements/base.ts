import { SunroomError } from '@sunroom/core';
import {
  createLazyWording,
  loadLanguage,
  plainStyles,
  richContent,
  type CardClick,
  type Strings,
  type Wording,
} from '@sunroom/view';
import {
  adoptStyles,
  css,
  LitElement,
  unsafeCSS,
  type CSSResult,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import type { Card, CardHost } from '../cards.js';
import { emit } from '../events.js';
import { keepKeysFromPage } from '../page-shortcuts.js';

/** Compares by value, since a framework's template makes an equal object on each render. */
export function differs(value: unknown, old: unknown): boolean {
  return JSON.stringify(value) !== JSON.stringify(old);
}

/** Reads a list attribute, written with spaces, with commas or as JSON. */
export function readWords(text: string | null): string[] | null | undefined {
  return text?.match(/[^\s,"'[\]]+/g);
}

/** Reads an attribute that is on when present, off as `"false"`, and otherwise has its default. */
export function readSwitch(text: string | null): boolean | undefined {
  return text === null ? undefined : text !== 'false';
}

const plainSheet = unsafeCSS(plainStyles);
/** One for all elements, so that the browser parses it once. */
let richSheet: CSSResult | undefined;

/** What all of Sunroom's elements have: the stylesheet, a language and the app's cards. */
export class BaseElement extends LitElement {
  static override styles: CSSResultGroup = [
    plainSheet,
    css`
      :host {
        display: block;
      }
      :host([hidden]) {
        display: none;
      }
    `,
  ];

  static override properties: PropertyDeclarations = {
    locale: {},
    strings: { type: Object, hasChanged: differs },
    cards: { attribute: false },
  };

  /** A language tag such as `es-MX`. By default the page's `lang`. */
  declare locale?: string;
  /** Replaces any of the strings. */
  declare strings?: Partial<Strings>;
  /** The app's own cards. */
  declare cards?: readonly Card[];

  protected wording: Wording = createLazyWording();
  /** Whether it draws replies, and so fetches `richContent`. */
  protected drawsReplies = true;
  #appStyles = '';
  #hasRichStyles = false;
  #adopted?: CSSResultOrNative[];
  #rich = richContent.getState();
  #stopFetching?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.drawsReplies) return;
    const redraw = (): void => {
      this.#rich = richContent.getState();
      // A message is drawn again only when it or the wording is a new object.
      this.wording = { ...this.wording };
      this.requestUpdate();
    };
    this.#stopFetching = richContent.subscribe(redraw);
    if (this.#rich !== richContent.getState()) redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFetching?.();
  }

  /** The locale that the app or the page has named, if either has. */
  protected get namedLocale(): string | undefined {
    return this.locale || this.closest('[lang]')?.getAttribute('lang') || undefined;
  }

  /** The CSS that comes with what the app draws inside the element. */
  protected appStyles(): (string | CSSResult | undefined)[] {
    return this.cards?.map((card) => card.styles) ?? [];
  }

  protected get cardHost(): CardHost {
    return {
      wording: this.wording,
      cards: this.cards,
      onCardClick: (click: CardClick) => emit(this, 'sunroom-card-action', click),
      onCardError: (cause) =>
        this.report(
          new SunroomError('listener_failed', "A custom card's render threw.", { cause }),
        ),
    };
  }

  /** For a mistake in the app's own code, which its developer must see with no listener too. */
  protected report(error: SunroomError): void {
    emit(this, 'sunroom-error', error);
    // Thrown apart from the element's own update, which must go on.
    queueMicrotask(() => {
      throw error;
    });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    keepKeysFromPage(root);
    return root;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A removed attribute, and many frameworks' "no value", is null. It stands for the default.
    for (const name of changed.keys()) {
      if (Reflect.get(this, name) === null) Reflect.set(this, name, undefined);
    }
    if (!this.hasUpdated || changed.has('locale') || changed.has('strings')) this.#loadWording();
    this.#adoptStyles(changed.size > 0 ? this.appStyles().join('') : this.#appStyles);
  }

  #loadWording(): void {
    const locale = this.namedLocale;
    this.wording = createLazyWording({ locale, strings: this.strings });
    loadLanguage(locale)?.then(
      () => this.requestUpdate('locale', null),
      (cause: unknown) => {
        const message = 'Could not load the strings of the locale, so English is shown.';
        emit(this, 'sunroom-error', new SunroomError('connection_lost', message, { cause }));
      },
    );
  }

  #adoptStyles(appStyles: string): void {
    const { module } = richContent.getState();
    if (appStyles === this.#appStyles && Boolean(module) === this.#hasRichStyles) return;
    this.#appStyles = appStyles;
    this.#hasRichStyles = Boolean(module);
    const rich = module ? (richSheet ??= unsafeCSS(module.richStyles)) : [];
    const { elementStyles } = this.constructor as typeof BaseElement;
    // In the order of the whole stylesheet, which an element's own rules follow.
    const own = elementStyles.flatMap((each) => (each === plainSheet ? [each, rich].flat() : each));
    const root = this.renderRoot as ShadowRoot;
    // Sheets that the page has added to the shadow root stay, and stay last.
    const ours = this.#adopted ?? elementStyles;
    const pages = root.adoptedStyleSheets?.filter(
      (sheet) => !ours.some((each) => each === sheet || (each as CSSResult).styleSheet === sheet),
    );
    this.#adopted = [...own, unsafeCSS(appStyles)];
    adoptStyles(root, [...this.#adopted, ...(pages ?? [])]);
  }
}
