import { css } from './css.js';

export const chat = css`
  .sr-chat {
    --sr-gutter: max(1em, (100cqw - var(--sunroom-content-width, 52em)) / 2);
    position: relative;
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    min-height: 20em;
    overflow: hidden;
    border-radius: inherit;
    background: var(--sr-background);
    container-type: inline-size;
  }
  .sr-header {
    display: flex;
    gap: 0.25em;
    align-items: center;
    padding: 0.6em 0.7em;
    border-bottom: 1px solid var(--sr-line);
  }
  .sr-header h2,
  .sr-header p,
  .sr-file span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sr-title {
    position: relative;
    flex: 1;
    min-width: 0;
    padding: 0 0.25em;
    font-size: 1.07em;
    line-height: 1.25;
  }
  /* The title slides up for the user's name, which comes later and so must take no room. */
  .sr-title h2 {
    transition: translate 0.15s;
  }
  .sr-title h2:not(:only-child) {
    translate: 0 -0.55em;
  }
  .sr-title p {
    position: absolute;
    inset: calc(100% - 0.6em) 0.3em auto;
  }
  .sr-body,
  .sr-main,
  .sr-stage {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .sr-main,
  .sr-stage {
    flex-direction: column;
  }
  .sr-main {
    container-type: inline-size;
  }
  .sr-scroller {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-width: thin;
    /* An opaque scroller is moved by the compositor. Any other is painted again at each step. */
    background: var(--sr-background);
  }
  .sunroom .sr-scroller {
    outline-offset: -2px;
  }
  .sr-content,
  .sr-footer {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
  }
  .sr-content {
    flex: 1 0 auto;
    padding: 1.5em var(--sr-gutter) 1em;
  }
  .sr-footer {
    gap: 0.5em;
    padding: 0.25em var(--sr-gutter) 1em;
  }
  .sr-earlier {
    align-self: center;
  }
  .sunroom .sr-latest {
    position: absolute;
    bottom: 0.75em;
    align-self: center;
    border: 1px solid var(--sr-line);
    background: var(--sr-background);
    box-shadow: var(--sr-shadow);
  }
  /* It gets a row of its own where it could cover a prompt's button or a suggestion. */
  .sr-scroller:has(> .sr-content > :is(.sr-prompt, .sr-follow-ups, .sr-own)) + .sr-latest {
    position: static;
    margin-block: 0.25em;
  }
  .sr-welcome {
    display: grid;
    gap: 1.25em;
    justify-items: center;
    margin: auto 0;
    text-align: center;
  }
  .sr-welcome .sr-avatar {
    font-size: 1.25em;
  }
  .sr-intro {
    font-size: 1.5em;
    line-height: 1.3;
    text-wrap: balance;
  }
  .sr-suggestions {
    justify-content: center;
  }
  .sunroom .sr-chip {
    padding: 0.4em 1em;
    border-color: var(--sunroom-chip-border, var(--sr-line));
    border-radius: calc(var(--sr-radius) * 1.7);
    background: var(--sunroom-chip-background, var(--sr-background));
    color: var(--sunroom-chip-text, var(--sr-text));
    font-weight: 400;
  }
  .sr-compose {
    display: flex;
    gap: 0.25em;
    align-items: end;
  }
  .sunroom .sr-files {
    padding: 0.2em 0.2em 0.4em;
  }
  .sr-file {
    display: flex;
    gap: 0.4em;
    align-items: center;
    max-width: min(100%, 18em);
    min-height: 2.4em;
    padding-inline: 0.7em;
    border-radius: var(--sr-radius);
    background: var(--sr-wash);
  }
  .sunroom .sr-file .sr-tool {
    margin-inline-end: -0.7em;
  }
  .sr-small {
    color: var(--sr-muted);
    font-size: 0.86em;
  }
  .sr-footer > .sr-small {
    text-align: center;
    text-wrap: balance;
  }
  .sr-drop {
    position: absolute;
    inset: 0.6em;
    display: grid;
    place-content: center;
    padding: 1em;
    border: 2px dashed var(--sr-ink);
    border-radius: var(--sr-radius);
    background: var(--sr-tint);
    text-align: center;
    pointer-events: none;
  }
  .sr-notice {
    display: flex;
    gap: 0.6em;
    align-items: center;
    padding-block: 0.2em;
    padding-inline: 0.9em 0.2em;
    border-radius: var(--sr-radius);
    background: var(--sr-wash);
  }
  .sr-notice span {
    flex: 1;
    min-width: 0;
    padding: 0.3em 0;
    line-height: 1.3;
  }
  .sr-notice.sr-error {
    background: color-mix(in srgb, #e5333c 9%, var(--sr-background));
  }
  @container (max-width: 46em) {
    .sr-title span:first-child {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;
