import { css } from './css.js';

/** Staff's messages, the notices of a hand-over, and what is unread. */
export const people = css`
  .sr-author {
    display: flex;
    gap: 0.6em;
    align-items: center;
  }
  .sr-author .sr-avatar {
    width: 2em;
    height: 2em;
  }
  .sr-message[data-role='assistant'][data-posted] {
    gap: 0.5em;
    padding-inline-start: 2.6em;
  }
  .sunroom .sr-author {
    margin-inline-start: -2.6em;
  }
  .sunroom .sr-button.sr-file {
    max-width: min(100%, 22em);
  }
  .sunroom .sr-hand-over {
    padding: 0.4em 1em;
    text-align: center;
    white-space: pre-line;
  }
  .sunroom [data-notice='nobody-came'] {
    padding-block: 0.75em;
    border: 1px solid var(--sr-edge);
    border-radius: var(--sr-radius);
    color: var(--sr-text);
  }
  .sunroom .sr-button.sr-hand-off {
    font-weight: 400;
  }
  .sr-message > .sr-hand-off {
    align-self: start;
  }
  .sunroom .sr-footer > .sr-hand-off {
    align-self: center;
    margin-block: -0.2em -0.7em;
  }
  /* On a phone, a long button goes under the words and does not squeeze them. */
  .sr-handled,
  .sr-notice:has(> .sr-hand-off) {
    flex-wrap: wrap;
    justify-content: end;
    row-gap: 0;
  }
  .sr-notice.sr-handled > span,
  .sr-notice:has(> .sr-hand-off) > span {
    flex-basis: 11em;
  }
  .sr-handled {
    min-height: 2.8em;
    background: var(--sr-tint);
  }
  .sr-tool:has(> .sr-badge),
  .sr-conversation {
    position: relative;
  }
  .sr-badge {
    min-width: 1.5em;
    padding: 0 0.4em;
    border-radius: 1em;
    background: var(--sr-fill);
    color: #fff;
    font-size: 0.8em;
    font-weight: 600;
    text-align: center;
  }
  /* Not as text, which would count as a label that the button's name must repeat. */
  .sr-badge [data-count]::before {
    content: attr(data-count);
  }
  .sr-tool > .sr-badge {
    position: absolute;
    inset-block-start: -0.2em;
    inset-inline-end: -0.3em;
  }
  .sr-conversation > :is(.sr-badge, .sr-icon) {
    grid-area: 1 / 2 / 3;
    place-self: center end;
  }
  .sr-conversation:has(> .sr-badge, > .sr-icon) {
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 0.5em;
  }
  .sr-conversation:has(> .sr-badge) > :first-child {
    font-weight: 600;
  }
  .sr-offers {
    display: grid;
    gap: 0.5em;
    align-self: center;
    width: min(100%, 28em);
  }
  .sunroom .sr-offers > * {
    padding: 0.7em 1em;
    border-radius: var(--sr-radius);
    background: var(--sr-tint);
  }
  .sr-offers .sr-icon {
    rotate: -90deg;
  }
  [dir='rtl'] .sr-offers .sr-icon {
    rotate: 90deg;
  }
`;
