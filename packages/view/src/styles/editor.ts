import { css } from './css.js';

/** The form that edits a message. */
export const editor = css`
  .sr-edit {
    display: grid;
    gap: 0.4em;
    width: 100%;
  }
  .sr-edit .sr-buttons {
    justify-content: end;
  }
  .sunroom .sr-edit > .sr-small {
    padding: 0 0.5em;
  }
`;
