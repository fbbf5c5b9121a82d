import { css } from './css.js';

export const messages = css`
  .sr-own {
    display: contents;
  }
  .sr-message,
  .sr-stack {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
  }
  /* Not the log's gap: a flex box would measure every message at each frame of a reply. */
  .sr-message + .sr-message {
    margin-top: 0.75em;
  }
  .sr-message[data-role='user'] {
    flex-flow: row-reverse wrap;
    gap: 0.4em;
    align-items: center;
    padding: 0.5em 0;
  }
  .sr-message[data-role='system'] {
    color: var(--sr-muted);
  }
  .sunroom .sr-bubble {
    max-width: min(85%, 100% - 4.75em);
    padding: 0.6em 1em;
    border-radius: calc(var(--sr-radius) * 1.3);
    border-end-end-radius: calc(var(--sr-radius) * 0.4);
    background: var(--sr-bubble);
    color: #fff;
    white-space: pre-wrap;
  }
  .sr-message[data-role='user'] .sr-stack {
    align-items: end;
  }
  .sunroom .sr-stack .sr-bubble {
    max-width: 100%;
  }
  .sr-message[data-role='user'] > .sr-files {
    width: 100%;
    justify-content: end;
  }
  .sr-tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin: -0.6em -0.55em -0.3em;
    font-size: 0.86em;
  }
  .sr-message[data-role='user'] .sr-tools {
    margin: 0;
  }
  .sr-status {
    padding: 0 0.55em;
    color: var(--sr-muted);
  }
  [data-status='failed'] .sr-status {
    color: var(--sr-danger);
  }
  @media (hover: hover) {
    .sr-message:not(:hover, :focus-within)
      .sr-on-hover
      .sr-tool:not([data-role='user'] .sr-status ~ *, [aria-pressed='true']) {
      /* Not opacity, which would give each button a layer to paint. */
      color: transparent;
    }
  }
  .sr-thinking {
    display: flex;
    gap: 0.5em;
    align-items: center;
    color: var(--sr-muted);
  }
  .sr-thinking::before {
    content: '';
    flex: none;
    width: 0.65em;
    height: 0.65em;
    margin-inline: 0.25em;
    border-radius: 50%;
    background: var(--sr-ink);
    animation: sr-pulse 1.2s infinite;
  }
  .sr-as-typed {
    white-space: pre-wrap;
  }
  .sunroom .sr-follow-ups .sr-chip {
    text-align: start;
  }
  .sr-follow-ups {
    animation: sr-appear 0.18s ease-out;
  }
  @keyframes sr-appear {
    from {
      translate: 0 0.25em;
    }
  }
`;
