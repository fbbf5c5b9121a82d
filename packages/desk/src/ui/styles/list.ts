import { css } from 'lit';

export const listStyles = css`
  .sr-desk-list {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--sr-panel);
  }
  .sunroom:not([data-columns='1']) .sr-desk-list {
    border-inline-end: 1px solid var(--sr-line);
  }
  .sr-desk-me {
    color: var(--sr-muted);
  }
  .sr-desk-rows {
    flex: 1;
    padding: 0 0.5em 1em;
    overflow-y: auto;
  }
  .sunroom .sr-desk-rows h3 {
    display: flex;
    gap: 0.5em;
    align-items: center;
    margin: 1.2em 0.75em 0.4em;
    color: var(--sr-muted);
    font-size: 0.9em;
  }
  .sr-desk-rows h3 button {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
    min-height: 2em;
  }
  .sr-desk-count {
    min-width: 1.6em;
    padding: 0 0.45em;
    border-radius: 1em;
    background: var(--sr-line);
    color: var(--sr-text);
    text-align: center;
  }
  .sr-desk-rows ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35em;
    list-style: none;
  }
  .sunroom .sr-desk-row {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2em;
    width: 100%;
    padding: 0.65em 0.75em;
    border: 1px solid var(--sr-line);
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-background);
    text-align: start;
  }
  .sunroom .sr-desk-row:hover {
    border-color: var(--sr-edge);
  }
  .sunroom .sr-desk-row[aria-current] {
    border-color: var(--sr-ink);
    box-shadow: 0 0 0 1px var(--sr-ink);
  }
  .sr-desk-when {
    display: flex;
    flex: none;
    gap: 0.2em;
    align-items: center;
    margin-inline-start: auto;
    color: var(--sr-muted);
    font-size: 0.86em;
  }
  .sr-desk-wait {
    color: var(--sr-text);
    font-weight: 600;
  }
  .sr-desk-wait[data-late] {
    color: var(--sr-danger);
  }
  .sr-desk-about,
  .sr-desk-reason > span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .sr-desk-about {
    color: var(--sr-muted);
  }
  .sr-desk-tags {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
  }
  .sunroom .sr-desk-aside {
    padding: 0.3em 0.7em;
    color: var(--sr-muted);
  }
  @media (forced-colors: active) {
    .sunroom .sr-desk-row[aria-current] {
      border-width: 3px;
    }
  }
`;
