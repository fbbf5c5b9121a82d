import { css } from './css.js';

/**
 * The public `--sunroom-*` properties, and the shades made of them. The app's colours are never
 * used for text as they are: a `fill` is darkened until white text on it has a contrast over 5, and
 * an `ink` starts from middle lightness and leans toward the text colour, whichever way that lies.
 */
export const theme = css`
  .sunroom {
    --sr-primary: var(--sunroom-primary, #006fff);
    --sr-accent: var(--sunroom-accent, #22c55e);
    --sr-background: var(--sunroom-background, #fff);
    --sr-text: var(--sunroom-text, #212124);
    --sr-radius: var(--sunroom-radius, 14px);
    --sr-fill: var(--sunroom-primary, #0062e3);
    --sr-bubble: var(--sunroom-secondary, #212124);
    --sr-ink: color-mix(in oklab, var(--sr-primary) 68%, var(--sr-text));
    --sr-success: color-mix(in oklab, var(--sr-accent) 55%, var(--sr-text));
    --sr-danger: color-mix(in oklab, #e5333c 68%, var(--sr-text));
    --sr-muted: var(
      --sunroom-muted-text,
      color-mix(in srgb, var(--sr-text) 70%, var(--sr-background))
    );
    --sr-edge: color-mix(in srgb, var(--sr-text) 50%, var(--sr-background));
    --sr-line: color-mix(in srgb, var(--sr-text) 13%, var(--sr-background));
    --sr-wash: color-mix(in srgb, var(--sr-text) 5%, var(--sr-background));
    --sr-tint: color-mix(in srgb, var(--sr-primary) 10%, var(--sr-background));
    --sr-panel: var(--sunroom-panel-background, var(--sr-wash));
    --sr-shadow: 0 1px 2px #0000000a, 0 4px 16px #0000000d;
    font: var(--sunroom-font-size, 14px) / 1.55
      var(--sunroom-font-family, Lato, system-ui, sans-serif);
    text-align: start;
    overflow-wrap: break-word;
  }
  /* A message drawn alone has no background of ours, so it keeps the colour of what it is in. */
  .sunroom:where(:not(.sr-pieces)) {
    color: var(--sr-text);
  }
  @supports not (color: color-mix(in srgb, red, red)) {
    .sunroom {
      --sr-ink: var(--sr-fill);
      --sr-success: #17753a;
      --sr-danger: #b3261e;
      --sr-muted: var(--sunroom-muted-text, var(--sr-text));
      --sr-edge: #808080;
      --sr-line: #80808040;
      --sr-wash: #8080801a;
      --sr-tint: var(--sr-wash);
    }
  }
  @supports (color: light-dark(color(from red xyz x y z), red)) {
    .sunroom {
      --sr-background: var(--sunroom-background, light-dark(#fff, #17181c));
      --sr-text: var(--sunroom-text, light-dark(#212124, #ececf0));
      --sr-darken: xyz calc(x * min(1, 0.15 / y)) min(y, 0.15) calc(z * min(1, 0.15 / y));
      --sr-fill: color(from var(--sr-primary) var(--sr-darken));
      --sr-bubble: light-dark(
        color(from var(--sunroom-secondary, #212124) var(--sr-darken)),
        color(from var(--sunroom-secondary, #34363e) var(--sr-darken))
      );
      --sr-ink: color-mix(in oklab, lch(from var(--sr-primary) 50 c h) 68%, var(--sr-text));
      --sr-success: color-mix(in oklab, lch(from var(--sr-accent) 50 c h) 68%, var(--sr-text));
    }
  }
`;
