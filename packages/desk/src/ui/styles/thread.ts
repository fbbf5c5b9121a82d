import { css } from 'lit';

/** The transcript, and what stands above and below it. */
export const threadStyles = css`
  .sr-desk-thread {
    display: flex;
    flex-direction: column;
    grid-area: thread;
    min-height: 0;
  }
  .sunroom :is(.sr-desk-reason, .sr-desk-alert, .sr-desk-pass) {
    padding: 0.6em 1.15em;
    border-bottom: 1px solid var(--sr-line);
  }
  .sr-desk-reason {
    background: var(--sr-caution);
  }
  .sr-desk-reason b {
    margin-inline-end: 0.3em;
  }
  .sr-desk-alert {
    color: var(--sr-danger);
    font-weight: 600;
  }
  .sunroom .sr-desk-pass {
    display: grid;
    gap: 0.7em;
    padding-block: 1em;
    background: var(--sr-wash);
  }
  .sr-desk-pass select {
    color: inherit;
    font: inherit;
  }
  .sr-desk-scroller {
    position: relative;
    flex: 1;
    overflow-y: auto;
    overflow-anchor: none;
  }
  .sr-desk-latest {
    position: relative;
    display: flex;
    align-items: end;
    justify-content: center;
    height: 0;
    top: -0.7em;
  }
  .sr-desk-messages {
    max-width: 54em;
    margin: auto;
    padding: 0.2em 1.15em 1em;
  }
  .sunroom .sr-desk-older {
    display: flex;
    margin: 0.8em auto 0;
  }
  .sunroom .sr-desk-messages .sr-message {
    gap: 0.4em;
    margin-top: 1em;
  }
  .sr-message[data-from='patient'] {
    align-items: start;
  }
  .sr-message[data-from='staff'] {
    align-items: end;
  }
  .sr-message[data-from='note'] {
    padding: 0.6em 1em;
    border: 1px solid var(--sr-caution-edge);
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-caution);
  }
  .sr-message[data-from='agent'] {
    padding-inline-start: 0.9em;
    border-inline-start: 2px solid var(--sr-line);
  }
  .sunroom .sr-desk-bubble {
    max-width: 85%;
    padding: 0.55em 0.95em;
    border: 1px solid transparent;
    border-radius: var(--sr-radius);
  }
  .sunroom [data-from='patient'] .sr-desk-bubble {
    border-start-start-radius: 4px;
    background: var(--sr-bubble);
    color: #fff;
  }
  .sunroom [data-from='staff'] .sr-desk-bubble {
    border-start-end-radius: 4px;
    background: var(--sr-tint);
  }
  .sunroom :is([data-state='sending'], [data-state='failed']) .sr-desk-bubble {
    border: 1px dashed var(--sr-edge);
    background: none;
  }
  .sr-desk-by,
  .sr-desk-notice {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.5em;
    align-items: center;
    color: var(--sr-muted);
    font-size: 0.86em;
  }
  .sr-desk-by b {
    color: var(--sr-text);
  }
  .sunroom .sr-desk-seen {
    justify-content: end;
    margin-top: 0.2em;
  }
  .sunroom .sr-desk-notice {
    flex-direction: row;
    justify-content: center;
    margin-top: 1em;
  }
  .sr-desk-messages fieldset {
    min-width: 0;
    max-width: 36em;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .sunroom fieldset :is([data-action='ask'], [type='submit']) {
    display: none;
  }
  .sunroom fieldset button {
    opacity: 0.6;
    cursor: default;
  }
  .sr-desk-picture {
    max-width: 100%;
    max-height: 26em;
    border-radius: calc(var(--sr-radius) * 0.7);
  }
  .sunroom .sr-desk-composer {
    width: calc(100% - 2.3em);
    max-width: 51.7em;
    margin: 0 auto 1em;
    border-radius: var(--sr-radius);
  }
  .sunroom .sr-desk-composer[data-kind='note'] {
    border-color: var(--sr-caution-edge);
    background: var(--sr-caution);
  }
  .sr-desk-kinds {
    display: flex;
    flex: none;
    padding: 2px;
    border-radius: calc(var(--sr-radius) * 0.7);
    background: var(--sr-wash);
  }
  .sunroom .sr-desk-kinds button {
    padding: 0.25em 0.8em;
    border-radius: calc(var(--sr-radius) * 0.6);
    color: var(--sr-muted);
  }
  .sunroom .sr-desk-kinds [aria-pressed='true'] {
    background: var(--sr-background);
    box-shadow: 0 0 0 1px var(--sr-edge);
    color: var(--sr-text);
    font-weight: 600;
  }
  .sr-desk-hint {
    flex: 1;
    color: var(--sr-muted);
    font-size: 0.86em;
    line-height: 1.25;
  }
`;
