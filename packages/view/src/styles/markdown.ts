import { css } from './css.js';

export const markdown = css`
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
