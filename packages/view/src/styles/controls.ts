import { css } from './css.js';

export const controls = css`
  .sunroom,
  .sunroom * {
    box-sizing: border-box;
  }
  .sr-muted {
    color: var(--sr-muted);
  }
  .sunroom .sr-plain[aria-disabled='true'] {
    color: var(--sr-muted);
    font-weight: 400;
    opacity: 1;
  }
  .sr-unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
    user-select: none;
  }
  .sr-icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .sr-icon-stop,
  .sr-icon-star,
  [aria-pressed='true'] > .sr-icon {
    fill: currentColor;
  }
  .sr-icon-spinner {
    animation: sr-spin 0.9s linear infinite;
  }
  .sunroom .sr-button,
  .sunroom .sr-tool {
    display: inline-flex;
    flex: none;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    max-width: 100%;
    min-height: 2.4em;
    border-radius: calc(var(--sr-radius) * 0.7);
    text-decoration: none;
    transition: background-color 0.12s;
  }
  .sunroom .sr-button {
    padding: 0.3em 0.9em;
    border: 1px solid var(--sr-line);
    background: var(--sr-background);
    color: var(--sr-text);
    font-weight: 600;
  }
  .sunroom .sr-tool {
    width: 2.4em;
    color: var(--sr-muted);
  }
  .sunroom .sr-plain {
    border-color: transparent;
    background: none;
    color: var(--sr-ink);
  }
  .sunroom :is(.sr-button, .sr-tool):where(:hover, [aria-expanded='true']) {
    background: var(--sr-wash);
  }
  .sunroom .sr-button.sr-tinted {
    border-color: transparent;
    background: var(--sr-tint);
    color: var(--sr-ink);
  }
  .sunroom :is(.sr-button, .sr-tool).sr-primary {
    border-color: transparent;
    background: var(--sr-fill);
    color: #fff;
  }
  .sunroom :is(.sr-primary, .sr-tinted):hover {
    filter: brightness(0.96);
  }
  .sunroom .sr-round {
    border-radius: 50%;
  }
  .sr-buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .sunroom .sr-input {
    width: 100%;
    padding: 0.6em 0.8em;
    border: 1px solid var(--sr-edge);
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-background);
    outline-offset: -1px;
  }
  .sr-label {
    display: grid;
    gap: 0.3em;
    font-weight: 600;
  }
  .sr-label .sr-input {
    font-weight: 400;
  }
  .sr-avatar {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.9em;
    height: 2.9em;
    border-radius: 50%;
    background: var(--sr-tint);
    color: var(--sr-ink);
    font-weight: 600;
  }
  .sr-error {
    color: var(--sr-danger);
  }
  /* A text box as tall as its text: a hidden copy sizes it, so no script has to measure. */
  .sr-grow {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }
  .sr-grow::after {
    content: attr(data-text) ' ';
    overflow: hidden;
    visibility: hidden;
    white-space: pre-wrap;
  }
  .sr-grow::after,
  .sunroom .sr-grow textarea {
    grid-area: 1 / 1;
    max-height: 12em;
    padding: 0.425em;
    outline: 0;
    resize: none;
  }
  .sr-box {
    padding: 0.55em;
    border: 1px solid;
    border-color: color-mix(in srgb, var(--sr-text) 22%, var(--sr-background));
    border-radius: calc(var(--sr-radius) * 1.7);
    background: var(--sr-background);
    box-shadow: var(--sr-shadow);
  }
  .sr-box:has(:is(textarea, input):focus) {
    border-color: var(--sr-ink);
    outline: 3px solid var(--sr-tint);
  }
  @keyframes sr-spin {
    to {
      rotate: 1turn;
    }
  }
  @keyframes sr-pulse {
    50% {
      opacity: 0.3;
    }
  }
  /* iOS zooms in on a field whose text is smaller than this. */
  @media (pointer: coarse) {
    .sunroom :is(input, .sr-grow) {
      font-size: max(1em, 16px);
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .sunroom *,
    .sunroom ::before {
      animation: none !important;
      transition: none !important;
    }
  }
`;
