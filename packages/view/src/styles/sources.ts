import { css } from './css.js';

/** The chips in a reply, their previews, and the list under it. */
export const sources = css`
  .sunroom .sr-number {
    position: relative;
    flex: none;
    min-width: 1.65em;
    padding: 0 0.4em;
    border-radius: 1em;
    background: var(--sr-tint);
    color: var(--sr-ink);
    font-size: 0.79em;
    font-weight: 600;
    line-height: 1.65;
    text-align: center;
    vertical-align: 0.12em;
  }
  .sr-cite {
    margin-inline: 0.25em 0.05em;
    white-space: nowrap;
  }
  /* A word joiner, since a browser may otherwise end the line just before a button. */
  .sr-cite::before {
    content: '\2060';
  }
  /* More to tap than there is to see. */
  .sr-cite > .sr-number::after {
    content: '';
    position: absolute;
    inset: -0.4em -0.2em;
  }
  .sunroom .sr-cite:is(:hover, :focus-within) > .sr-number {
    background: var(--sr-fill);
    color: #fff;
  }
  /* Its padding bridges the way from the chip, so that the pointer can reach its link. */
  .sr-preview {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 1;
    width: max-content;
    max-width: min(22em, 100vw - 16px);
    margin: 0;
    padding: 0.4em 0;
    overflow: visible;
    border: 0;
    background: none;
    color: var(--sr-text);
    font-style: normal;
    font-weight: 400;
    white-space: normal;
  }
  .sr-preview > span {
    display: grid;
    gap: 0.35em;
    padding: 0.75em 0.9em;
    border: 1px solid var(--sr-line);
    border-radius: calc(var(--sr-radius) * 0.85);
    background: var(--sr-background);
    box-shadow: 0 6px 24px #00000026;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  .sr-snippet {
    display: -webkit-box;
    overflow: hidden;
    font-size: 0.93em;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 10;
  }
  .sunroom .sr-preview .sr-source-title {
    display: grid;
    font-weight: 600;
    text-decoration: none;
  }
  .sr-source-title small {
    color: var(--sr-muted);
    font-size: 0.9em;
    font-weight: 400;
  }
  .sr-sources {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    list-style: none;
  }
  .sr-source {
    position: relative;
    display: flex;
    gap: 0.5em;
    align-items: baseline;
    padding-block: 0.3em;
    padding-inline: 0.4em 0.75em;
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-wash);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  .sunroom .sr-source .sr-number {
    background: var(--sr-background);
  }
  .sunroom .sr-source .sr-source-title {
    color: var(--sr-text);
    text-decoration: none;
  }
  .sr-source a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  a.sr-source-title:hover > span {
    text-decoration: underline;
  }
`;
