import { css } from './css.js';

/** The list of conversations. */
export const list = css`
  .sr-history {
    flex: 0 0 20em;
    min-width: 0;
    padding: 0.6em;
    overflow: auto;
    border-inline-end: 1px solid var(--sr-line);
    background: var(--sr-panel);
  }
  .sunroom .sr-history > p {
    padding: 0.6em;
  }
  .sunroom .sr-history > .sr-input {
    margin-bottom: 0.5em;
  }
  .sr-history li,
  .sr-history form {
    display: flex;
    flex: 1;
    gap: 0.2em;
    align-items: center;
    min-height: 3.9em;
    border-radius: calc(var(--sr-radius) * 0.7);
  }
  .sr-history li:is(:hover, :has([aria-current='true'])) {
    background: var(--sr-background);
  }
  .sunroom .sr-conversation {
    position: relative;
    display: grid;
    flex: 1;
    min-width: 0;
    padding: 0.5em 0.7em;
    border-radius: inherit;
    text-align: start;
  }
  .sr-conversation span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @container (max-width: 46em) {
    .sr-history {
      position: absolute;
      inset: 0;
      border: 0;
    }
    .sr-history + .sr-main {
      visibility: hidden;
    }
  }
`;
