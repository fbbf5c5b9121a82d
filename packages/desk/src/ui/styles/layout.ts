import { css } from 'lit';

/** The panes, and what several of them share. */
export const layoutStyles = css`
  :host {
    height: 44rem;
  }
  .sr-desk {
    --sr-caution: color-mix(in srgb, #f5a800 16%, var(--sr-background));
    --sr-caution-edge: color-mix(in srgb, #f5a800 55%, var(--sr-background));
    --sr-caution-ink: color-mix(in srgb, #b86e00 55%, var(--sr-text));
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: hidden;
    border: 1px solid var(--sr-line);
    border-radius: var(--sr-radius);
    background: var(--sr-background);
  }
  @supports not (color: color-mix(in srgb, red, red)) {
    .sr-desk {
      --sr-caution: #f5a80029;
      --sr-caution-edge: #f5a8008c;
      --sr-caution-ink: var(--sr-text);
    }
  }
  .sr-desk-panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 20em minmax(0, 1fr);
    min-height: 0;
  }
  [data-columns='2'] .sr-desk-panes {
    grid-template-columns: 17.5em minmax(0, 1fr);
  }
  [data-columns='1'] .sr-desk-panes {
    grid-template-columns: minmax(0, 1fr);
  }
  [data-columns='1'][data-open] .sr-desk-list,
  [data-columns='1'] .sr-desk-panes > .sr-desk-empty,
  .sunroom:not([data-columns='1']) .sr-desk-back,
  .sunroom[data-columns='3'] .sr-desk-show-patient,
  .sunroom:not([data-columns='3']) :not([data-panel='patient']) > .sr-desk-patient {
    display: none;
  }
  .sr-desk-conversation {
    display: grid;
    grid-template: 'head' auto 'patient' fit-content(45%) 'thread' minmax(0, 1fr) / minmax(0, 1fr);
  }
  [data-columns='3'] .sr-desk-conversation {
    grid-template: 'head head' auto 'thread patient' minmax(0, 1fr) / minmax(0, 1fr) 19em;
  }
  .sr-desk-head {
    display: flex;
    flex-wrap: wrap;
    grid-area: head;
    gap: 0.5em;
    align-items: center;
    justify-content: space-between;
    min-height: 4.6em;
    padding: 0.6em 1.15em;
    border-bottom: 1px solid var(--sr-line);
  }
  .sunroom .sr-desk-head h2 {
    font-size: 1.15em;
    outline: 0;
  }
  .sr-desk-title {
    flex: 1 1 11em;
    min-width: 0;
  }
  .sr-desk-back .sr-icon {
    rotate: 90deg;
  }
  .sr-desk-back:dir(rtl) .sr-icon {
    rotate: -90deg;
  }
  .sr-desk [aria-expanded='true'] > .sr-icon-chevron {
    rotate: 180deg;
  }
  .sr-desk-line {
    display: flex;
    gap: 0.5em;
    align-items: center;
  }
  .sr-desk-name {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sr-desk-tag {
    flex: none;
    max-width: 100%;
    padding: 0.05em 0.6em;
    overflow: hidden;
    border-radius: 1em;
    box-shadow: inset 0 0 0 1px var(--sr-line);
    color: var(--sr-muted);
    font-size: calc(var(--sunroom-font-size, 14px) * 0.86);
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sr-desk-caution {
    background: var(--sr-caution);
    box-shadow: none;
    color: var(--sr-caution-ink);
  }
  .sr-desk-new {
    background: var(--sr-fill);
    box-shadow: none;
    color: #fff;
  }
  .sr-desk-urgent {
    box-shadow: inset 0 0 0 1px;
    color: var(--sr-danger);
    font-weight: 600;
  }
  .sr-desk-empty {
    display: grid;
    flex: 1;
    gap: 0.8em;
    place-content: center;
    justify-items: center;
    padding: 2em;
    color: var(--sr-muted);
    text-align: center;
  }
  .sr-desk-empty > .sr-icon {
    font-size: 2em;
  }
  .sunroom .sr-desk-offline {
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: center;
    padding: 0.5em 1em;
    background: var(--sr-caution);
  }
  .sr-desk-patient {
    display: flex;
    flex-wrap: wrap;
    grid-area: patient;
    gap: 0.8em;
    align-content: start;
    align-items: start;
    padding: 1em;
    overflow-y: auto;
    border-bottom: 1px solid var(--sr-line);
  }
  [data-columns='3'] .sr-desk-patient {
    border-bottom: 0;
    border-inline-start: 1px solid var(--sr-line);
  }
  .sr-desk-facts {
    flex: 1 1 13em;
    min-width: 0;
    padding: 0.8em 1em;
    border: 1px dashed var(--sr-edge);
    border-radius: calc(var(--sr-radius) * 0.8);
  }
  .sr-desk-facts[data-verified] {
    border: 1px solid var(--sr-success);
  }
  .sr-desk-facts h3 {
    display: flex;
    gap: 0.4em;
    align-items: center;
    color: var(--sr-caution-ink);
  }
  .sr-desk-facts[data-verified] h3 {
    color: var(--sr-success);
  }
  .sr-desk-facts :is(dt, p) {
    color: var(--sr-muted);
    font-size: 0.86em;
  }
  .sr-desk-facts dt {
    margin-top: 0.65em;
  }
  .sunroom :is(.sr-desk-patient, .sr-desk-scroller, .sr-desk-row):focus-visible {
    outline-offset: -2px;
  }
  @media (pointer: coarse) {
    .sunroom.sr-desk :is(button, select) {
      min-width: 44px;
      min-height: 44px;
    }
  }
`;
