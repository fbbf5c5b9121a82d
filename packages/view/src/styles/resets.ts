import { css } from './css.js';

const APP_CLASS = "[class]:not([class*='sr-'])";
/** A custom card, or a piece that the app has replaced. */
const APP_AREA = ':is(.sr-artifact, .sr-own)';
/** What in one of those has, or stands inside, a class of the app's and has none of ours. */
const APP_MARKUP = `${APP_AREA} ${APP_CLASS}, ${APP_AREA} ${APP_CLASS} :not([class*='sr-'])`;

/** The rules that find elements by kind and not by class, for those that `selector` matches. */
function resetsFor(selector: string): string {
  return css`
    .sunroom :where(h2, h3, p, dl, dd, ol, ul, pre, blockquote):where(.sr-target) {
      margin: 0;
      padding: 0;
    }
    .sunroom :where(h2, h3, b, strong, th):where(.sr-target) {
      font-size: 1em;
      font-weight: 600;
    }
    .sunroom :where(button, input, textarea):where(.sr-target) {
      margin: 0;
      padding: 0;
      border: 0;
      background: none;
      color: inherit;
      font: inherit;
    }
    .sunroom :where(button, summary):where(.sr-target) {
      cursor: pointer;
    }
    .sunroom :focus-visible:where(.sr-target) {
      outline: 2px solid var(--sr-ink);
      outline-offset: 2px;
    }
    .sunroom :where(.sr-target)::placeholder {
      color: var(--sr-muted);
      opacity: 1;
    }
    .sunroom [aria-disabled='true']:where(.sr-target) {
      opacity: 0.45;
      cursor: default;
    }
  `.replaceAll('.sr-target', selector);
}

/**
 * A rule outside any cascade layer beats every rule inside one. The chat's own elements need that
 * against a page's resets, but it would undo Tailwind's utilities in a custom card, so there the
 * resets are in a layer. A page may have declared its layers before ours, which then still wins:
 * outside a shadow root, an element with a class is therefore left to the page altogether.
 */
export const resets = [
  `@layer sunroom{${resetsFor(`:host *, ${APP_AREA} :not([class])`)}}`,
  resetsFor(`:not(${APP_MARKUP})`),
].join('');
