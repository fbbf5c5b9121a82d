import { css } from './css.js';

export const progress = css`
  .sr-progress {
    padding: 0.7em var(--sr-gutter) 0.8em;
    border-bottom: 1px solid var(--sr-line);
    color: var(--sr-muted);
  }
  .sr-progress p,
  .sr-progress ol {
    display: flex;
    gap: 0.3em;
    justify-content: space-between;
    list-style: none;
  }
  .sr-progress b {
    color: var(--sr-text);
  }
  .sr-progress li {
    flex: 1;
    min-width: 0;
    font-size: 0.86em;
  }
  .sr-progress li::before {
    content: '';
    display: block;
    height: 4px;
    margin: 0.5em 0 0.3em;
    border-radius: 2px;
    background: var(--sr-line);
  }
  .sr-progress [data-state='done']::before {
    background: var(--sr-success);
  }
  .sr-progress [data-state='current']::before {
    background: var(--sr-ink);
  }
  @container (max-width: 46em) {
    .sr-progress li span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;
