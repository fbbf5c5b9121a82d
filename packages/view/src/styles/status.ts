import { css } from './css.js';

/** What the chat says of its own state: uploads, loading, and notices over the list. */
export const status = css`
  .sr-upload {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-height: 2.4em;
    font-variant-numeric: tabular-nums;
  }
  .sr-upload progress {
    width: 7em;
    accent-color: var(--sr-ink);
  }
  .sunroom .sr-tool.sr-listening {
    background: #c4262e;
    color: #fff;
  }
  .sr-listening .sr-icon {
    animation: sr-pulse 1.2s infinite;
  }
  /* What is usually replaced at once shows only if it is not. This holds with reduced motion too. */
  .sunroom .sr-delayed {
    animation: sr-delay 2s !important;
  }
  @keyframes sr-delay {
    from,
    to {
      opacity: 0;
      pointer-events: none;
    }
  }
  .sr-pending {
    display: flex;
    gap: 0.5em;
    align-items: center;
    color: var(--sr-muted);
  }
  .sr-unloaded {
    display: grid;
    gap: 0.75em;
    justify-items: center;
    margin: auto 0;
    color: var(--sr-muted);
    text-align: center;
  }
  .sr-history + .sr-main .sr-footer {
    flex-direction: var(--sr-footer-flow, column);
  }
  .sr-history + .sr-main .sr-notice {
    visibility: visible;
    box-shadow: 0 0 0 1px var(--sr-line);
  }
  /* The list covers the chat here, all but its notices, which go to the bottom edge. */
  @container (max-width: 46em) {
    .sr-history + .sr-main {
      --sr-footer-flow: column-reverse;
    }
    .sr-history:has(+ .sr-main .sr-notice) {
      padding-bottom: 9em;
    }
  }
`;
