import { css } from './css.js';

/** The frame of any card or prompt, and a card that only lists its fields. */
export const cards = css`
  .sr-card,
  .sr-prompt {
    max-width: 40em;
    border: 1px solid var(--sr-line);
    border-radius: var(--sr-radius);
    background: var(--sr-background);
    box-shadow: var(--sr-shadow);
  }
  .sr-listing,
  .sr-prompt,
  .sr-form {
    display: grid;
    gap: 0.8em;
    grid-template-columns: minmax(0, 1fr);
  }
  .sr-listing,
  .sr-prompt {
    padding: 1.1em;
  }
  .sunroom :is(.sr-listing, .sr-prompt, .sr-sign-in) :is(h2, h3) {
    font-size: 1.12em;
    line-height: 1.35;
  }
  .sr-listing + .sr-listing,
  .sr-more,
  .sr-more .sr-listing,
  .sr-card-note,
  .sr-card-head + div > :first-child {
    border-top: 1px solid var(--sr-line);
  }
  .sunroom :is(.sr-card-head, .sr-card-note, .sr-more > summary) {
    padding: 0.75em 1.1em;
  }
  .sr-kicker,
  .sr-card-broken {
    display: flex;
    gap: 0.35em;
    align-items: center;
    color: var(--sr-muted);
  }
  .sr-card-note {
    color: var(--sr-muted);
  }
  .sunroom .sr-staff,
  .sunroom .sr-fields:not(dd *) {
    padding: 0.75em 0.9em;
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-wash);
  }
  .sr-fields {
    display: grid;
    gap: 0.35em 1.25em;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    white-space: pre-wrap;
  }
  .sr-fields dt {
    color: var(--sr-muted);
  }
  .sr-fields .sr-fields {
    display: block;
  }
  .sr-values {
    display: grid;
    gap: 0.35em;
    list-style: none;
  }
  .sr-skeleton {
    height: 6em;
    border-radius: inherit;
    background: var(--sr-wash);
    animation: sr-pulse 1.6s infinite;
  }
  .sr-kicker {
    color: var(--sr-ink);
    font-weight: 600;
  }
  .sr-footer .sr-prompt {
    max-width: none;
    max-height: 60vh;
    overflow: auto;
  }
`;
