import { css } from './css.js';

/** Steps, reasoning and answered approvals. */
export const work = css`
  .sr-steps {
    list-style: none;
  }
  .sr-line {
    position: relative;
    display: flex;
    gap: 0.5em;
    padding-block: 0.15em;
    color: var(--sr-muted);
    overflow-wrap: anywhere;
  }
  .sr-line > .sr-icon {
    width: 1.15em;
    height: 1.55em;
  }
  .sr-fold > .sr-line {
    width: fit-content;
    border-radius: 0.3em;
  }
  summary.sr-line::-webkit-details-marker {
    display: none;
  }
  .sr-fold > .sr-line:hover {
    color: var(--sr-text);
  }
  .sr-line > .sr-icon-chevron {
    margin-inline-start: -0.25em;
    transition: rotate 0.15s;
  }
  [open] > .sr-line > .sr-icon-chevron {
    rotate: 180deg;
  }
  .sr-fold > .sr-folded {
    margin-block: 0.25em;
    margin-inline-start: 0.55em;
    padding-inline-start: 1.05em;
    border-inline-start: 1px solid var(--sr-line);
    color: var(--sr-muted);
  }
  /* Lines of work in a row read as one list. */
  :is(.sr-work, .sr-fold) + :is(.sr-work, .sr-fold) {
    margin-top: -0.75em;
  }
  .sr-line :is(.sr-icon-check, .sr-icon-shield) {
    color: var(--sr-success);
  }
  [data-outcome='failed'] :is(.sr-icon, .sr-outcome) {
    color: var(--sr-danger);
  }
  .sr-call ~ .sr-outcome::before {
    content: '· ';
  }
  /* Not the words: a fade loses their contrast, and a changing colour is painted at each frame. */
  [data-outcome='running'] > .sr-line > .sr-icon-spark {
    animation: sr-pulse 1.6s infinite;
  }
  .sr-record {
    max-width: 40em;
    border: 1px solid var(--sr-line);
    border-radius: var(--sr-radius);
  }
  .sr-record > .sr-line {
    gap: 0.65em;
    align-items: center;
    padding: 0.6em 1em;
    border-radius: inherit;
    line-height: 1.35;
  }
  .sr-record > .sr-line > span {
    display: grid;
    flex: 1;
  }
  .sr-record .sr-outcome {
    font-size: 0.93em;
  }
  .sr-record > .sr-line > :first-child {
    width: 1.4em;
  }
  .sr-record :is(b, dd) {
    color: var(--sr-text);
  }
  .sr-record > .sr-folded {
    padding: 0 0.6em 0.6em;
  }
  .sr-sources,
  [open] > .sr-folded {
    animation: sr-appear 0.18s ease-out;
  }
`;
