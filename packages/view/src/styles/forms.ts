import { css } from './css.js';

export const forms = css`
  .sr-card > .sr-ask {
    min-height: 4em;
    padding: 1.1em;
  }
  .sunroom .sr-ask h3 {
    font-size: 1.12em;
    line-height: 1.35;
  }
  .sunroom .sr-ask h3 + p {
    margin-top: -0.6em;
  }
  .sr-ask .sr-form {
    gap: 1em;
  }
  .sunroom .sr-field {
    display: grid;
    gap: 0.3em;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .sunroom .sr-field > :is(legend, label[for]) {
    padding: 0;
    font-weight: 600;
  }
  .sr-field .sr-muted {
    font-weight: 400;
  }
  .sunroom .sr-field .sr-input {
    min-height: 2.8em;
    color: inherit;
    font: inherit;
    resize: vertical;
  }
  .sunroom .sr-field :is(input, select).sr-input {
    resize: none;
  }
  .sunroom .sr-field .sr-input[aria-invalid] {
    border-color: var(--sr-danger);
  }
  .sr-tick,
  .sr-sent {
    display: flex;
    gap: 0.6em;
    padding-block: 0.2em;
  }
  .sunroom .sr-tick input {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    margin: 0.15em 0 0;
    accent-color: var(--sr-fill);
    appearance: auto;
  }
  .sunroom .sr-sent {
    gap: 0.35em;
    align-items: center;
    outline: 0;
    color: var(--sr-success);
    font-weight: 600;
  }
  @media (pointer: coarse) {
    .sunroom .sr-field .sr-input {
      font-size: max(1em, 16px);
    }
    .sr-tick {
      padding-block: 0.55em;
    }
  }
`;
