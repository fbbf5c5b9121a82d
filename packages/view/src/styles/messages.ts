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
  .sr-edit {
    display: grid;
    gap: 0.4em;
    width: 100%;
  }
  .sr-edit .sr-buttons,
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
  .sunroom
    .sr-markdown
    :is(p, ul, ol, pre, blockquote, h3, hr, .sr-table):is(* + *, .sr-blocks > *) {
    margin-top: 0.75em;
  }
  .sunroom .sr-markdown h3[data-depth]:is(* + *, .sr-blocks > *) {
    margin-top: 1.25em;
  }
  .sr-blocks {
    contain: layout style;
  }
  /* The later pieces of a block that was too long to draw as one. */
  .sunroom .sr-markdown .sr-continued[class][class] {
    display: block;
    margin-top: 0;
  }
  /* Or the browser would visit all that is in each of them whenever the transcript scrolls. */
  :not(li).sr-continued {
    contain: content;
  }
  /* Room for long numbers, which that would cut off. */
  .sunroom .sr-markdown ol.sr-continued {
    margin-inline-start: -2em;
    padding-inline-start: 3.6em;
  }
  .sr-as-typed {
    white-space: pre-wrap;
  }
  .sr-markdown sup {
    line-height: 0;
  }
  .sr-markdown [data-note] {
    color: var(--sr-muted);
    font-size: 0.9em;
  }
  .sunroom .sr-markdown :is([data-depth='1'], [data-depth='2']) {
    font-size: 1.15em;
  }
  .sunroom .sr-markdown :is(ul, ol) {
    padding-inline-start: 1.6em;
    list-style: revert;
  }
  .sunroom .sr-markdown li + li {
    margin-top: 0.25em;
  }
  .sunroom .sr-markdown a {
    color: var(--sr-ink);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .sunroom .sr-markdown :is(pre, code) {
    padding: 0.1em 0.35em;
    border-radius: calc(var(--sr-radius) * 0.4);
    background: var(--sr-wash);
  }
  .sunroom .sr-markdown code {
    font:
      0.93em ui-monospace,
      monospace;
    unicode-bidi: plaintext;
  }
  .sunroom .sr-markdown :is(pre, .sr-table) {
    overflow-x: auto;
  }
  .sunroom .sr-markdown pre {
    padding: 0.8em 1em;
    direction: ltr;
  }
  .sunroom .sr-markdown pre code {
    padding: 0;
  }
  .sunroom .sr-markdown blockquote {
    padding-inline-start: 1em;
    border-inline-start: 3px solid var(--sr-line);
  }
  .sr-markdown hr {
    border: 0;
    border-top: 1px solid var(--sr-line);
  }
  .sr-markdown img {
    max-width: 100%;
  }
  .sr-table table {
    min-width: 100%;
    border-collapse: collapse;
  }
  .sr-table :is(th, td) {
    padding-block: 0.45em;
    padding-inline: 0 1em;
    border-bottom: 1px solid var(--sr-line);
    text-align: start;
  }
  .sr-table [data-align='center'] {
    text-align: center;
  }
  .sr-table [data-align='right'] {
    text-align: right;
  }
`;
