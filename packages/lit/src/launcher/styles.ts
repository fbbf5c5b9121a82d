/** Marks the text as CSS for the formatter and the minifier. */
const css = String.raw;

/** The colours follow the chat's theme, and the stand-in's sizes its header and composer. */
export const styles = css`
  :host {
    position: fixed;
    z-index: 1000;
    inset-block-end: max(20px, env(safe-area-inset-bottom));
    inset-inline-end: 20px;
  }
  .launcher {
    --fill: var(--sunroom-primary, #0062e3);
    --background: var(--sunroom-background, #fff);
    --text: var(--sunroom-text, #212124);
    --radius: var(--sunroom-radius, 14px);
    font: var(--sunroom-font-size, 14px) / 1.55
      var(--sunroom-font-family, Lato, system-ui, sans-serif);
  }
  @supports (color: light-dark(color(from red xyz x y z), red)) {
    .launcher {
      --fill: color(
        from var(--sunroom-primary, #006fff) xyz calc(x * min(1, 0.15 / y)) min(y, 0.15)
          calc(z * min(1, 0.15 / y))
      );
      --background: var(--sunroom-background, light-dark(#fff, #17181c));
      --text: var(--sunroom-text, light-dark(#212124, #ececf0));
    }
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  button,
  textarea {
    border: 1px solid transparent;
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    padding: 0.5em;
    cursor: pointer;
  }
  svg {
    display: block;
    width: 1.3em;
    margin: auto;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='button'] {
    display: block;
    width: 56px;
    height: 56px;
    border-radius: 50%;
    background: var(--fill);
    color: #fff;
    font-size: 20px;
    box-shadow: 0 4px 16px #0004;
    outline-offset: 3px;
  }
  [aria-expanded='true'] .chat,
  [aria-expanded='false'] .close,
  :is([part='badge'], .sent):empty {
    display: none;
  }
  [part='badge'] {
    position: absolute;
    inset-block-start: -4px;
    inset-inline-end: -4px;
    min-width: 22px;
    padding: 0 6px;
    border-radius: 11px;
    background: #c4262e;
    font-size: 12px;
    font-weight: 700;
    line-height: 22px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  dialog {
    inset: auto;
    inset-block-end: 68px;
    inset-inline-end: 0;
    width: min(var(--sunroom-width, 400px), 100vw - 40px);
    height: min(var(--sunroom-height, 640px), 100dvh - 108px);
    max-width: none;
    max-height: none;
    padding: 0;
    overflow: auto;
    border: 1px solid #8884;
    border-radius: calc(var(--radius) * 1.3);
    background: var(--background);
    color: var(--text);
    box-shadow: 0 12px 48px #0003;
  }
  .full {
    inset: var(--sr-visible-top, 0) 0 auto;
    width: 100%;
    height: var(--sr-visible-height, 100dvh);
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    border: 0;
    border-radius: 0;
  }
  /* It lies over the chat, which has nothing to show yet. */
  .stand-in {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    padding: inherit;
    background: inherit;
  }
  .header {
    display: flex;
    align-items: center;
    padding: 0.6em 0.7em;
    border-bottom: 1px solid #8884;
  }
  h2 {
    flex: 1;
    padding: 0 0.25em;
    font-size: 1.07em;
  }
  .status {
    margin: auto;
    padding: 1em;
    text-align: center;
  }
  .retry {
    text-decoration: underline;
  }
  .sent,
  textarea {
    margin: 0 1em 1em;
    padding: 0.95em 1.2em;
    border-radius: calc(var(--radius) * 1.7);
  }
  .sent {
    align-self: end;
    max-width: 85%;
    overflow: auto;
    background: #8882;
    white-space: pre-wrap;
  }
  textarea {
    flex: none;
    height: 3.6em;
    border-color: #888;
    outline-color: var(--fill);
    resize: none;
  }
  /* iOS zooms in on a field whose text is smaller than this. */
  .full textarea {
    font-size: max(1em, 16px);
  }
`;
