import { css } from './css.js';

/** The built-in cards. */
export const listings = css`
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
  .sr-rating {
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
  .sr-place {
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
  .sr-prices {
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .sr-prices dd {
    font-weight: 600;
    text-align: end;
  }
`;
