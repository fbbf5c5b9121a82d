import { css } from './css.js';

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
  .sr-picture {
    max-width: 100%;
  }
  .sr-card-head {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    justify-content: space-between;
  }
  .sr-listing-head,
  .sr-place {
    display: flex;
    gap: 0.8em;
    align-items: start;
  }
  .sr-listing-head > div,
  .sr-place > span {
    flex: 1;
    min-width: 0;
  }
  .sr-listing-head > div {
    align-self: center;
  }
  .sr-rating,
  .sr-kicker,
  .sr-card-broken {
    display: flex;
    gap: 0.35em;
    align-items: center;
    color: var(--sr-muted);
  }
  .sr-rating .sr-icon {
    width: 1em;
    color: #e59a00;
  }
  .sr-rating b,
  .sr-place b {
    color: var(--sr-text);
    white-space: nowrap;
  }
  .sr-cost {
    display: grid;
    color: var(--sr-muted);
    font-size: 0.86em;
    line-height: 1.3;
    text-align: end;
  }
  .sunroom .sr-cost b {
    color: var(--sr-success);
    font-size: 1.5em;
  }
  .sr-place,
  .sr-card-note {
    gap: 0.5em;
    color: var(--sr-muted);
  }
  .sr-place .sr-icon {
    height: 1.55em;
  }
  .sr-phone {
    display: table;
  }
  .sr-facts,
  .sr-staff,
  .sr-staff li {
    display: grid;
  }
  .sunroom .sr-staff,
  .sunroom .sr-fields:not(dd *) {
    padding: 0.75em 0.9em;
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-wash);
  }
  .sr-facts {
    gap: 0.25em;
  }
  .sr-facts:empty {
    display: none;
  }
  .sr-staff {
    gap: 0.5em;
  }
  .sr-card summary {
    min-height: 24px;
    color: var(--sr-ink);
    font-weight: 600;
  }
  .sunroom .sr-listing details > :not(summary) {
    margin-top: 0.6em;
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
  .sr-prices {
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .sr-prices dd {
    font-weight: 600;
    text-align: end;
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
