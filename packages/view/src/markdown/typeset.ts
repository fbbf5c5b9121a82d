// Fetched on demand, with the library and the styles that only formulas need.
import temml from 'temml';

/** How much source is set before the browser gets to draw. */
const CHARS_PER_FRAME = 1000;
/** The largest space or rule that a formula may ask for, in em and in points. */
const MAX_SIZE: [number, number] = [10, 100];
/** A few characters of these can stand for millions. */
const DEFINES_MACRO = /\\([egx]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-z])/i;

const strike = (direction: string): string =>
  `linear-gradient(to ${direction}, transparent 46%, currentColor 48% 52%, transparent 54%)`;

/** By selector. They are set on the elements, which a strict policy allows, in a shadow root too. */
const STYLES: Record<string, Partial<CSSStyleDeclaration>> = {
  math: { fontSize: '1.15em', overflowWrap: 'normal' },
  // A long formula within a line breaks at its operators.
  'math:not([display=block])': { display: 'inline-flex', flexWrap: 'wrap', alignItems: 'baseline' },
  // MathML Core draws none of the notations, and models cancel units and box results.
  '[notation*=updiagonalstrike]': { backgroundImage: strike('top left') },
  '[notation=downdiagonalstrike]': { backgroundImage: strike('top right') },
  '[notation=horizontalstrike]': { backgroundImage: strike('top') },
  '[notation=box]': { padding: '0.25em', border: '1px solid' },
  '.tml-overline': { borderTop: '1px solid' },
  '.tml-underline': { borderBottom: '1px solid' },
  '.tml-left': { textAlign: '-webkit-left' },
  '.tml-right': { textAlign: '-webkit-right' },
};

/** Not a block, after which the reply's own line break would make an empty line. */
const BOX_STYLE = {
  display: 'inline-block',
  width: '100%',
  overflow: 'auto hidden',
  padding: '0.4em 0',
  verticalAlign: 'top',
};

function typesetNow(box: HTMLElement): void {
  const source = box.dataset.formula ?? '';
  if (DEFINES_MACRO.test(source)) return;
  const displayMode = /^(\\\[|\$\$)/.test(source);
  const delimiterLength = /^\$[^$]/.test(source) ? 1 : 2;
  // To TeX a bare "%" starts a comment, and the rest of the line would be lost.
  const tex = source.slice(delimiterLength, -delimiterLength).replace(/\\?%/g, '\\%');

  const result = document.createElement('span');
  try {
    temml.render(tex, result, { displayMode, throwOnError: true, maxSize: MAX_SIZE });
  } catch {
    // What is not TeX stays as it was typed.
    return;
  }
  // `\ref` makes a link, and `\label` an id that could shadow one of the page's.
  if (result.querySelector('a, [href], [id]')) return;
  for (const [selector, style] of Object.entries(STYLES)) {
    for (const part of result.querySelectorAll<MathMLElement>(selector)) {
      Object.assign(part.style, style);
    }
  }
  if (displayMode) {
    Object.assign(box.style, BOX_STYLE);
    // So that a wide one can be scrolled by keyboard.
    box.tabIndex = 0;
  }
  box.replaceChildren(...result.childNodes);
}

const waiting: HTMLElement[] = [];
let charsThisFrame = 0;

function typesetWaiting(): void {
  while (charsThisFrame < CHARS_PER_FRAME) {
    const box = waiting.shift();
    if (!box) return;
    if (charsThisFrame === 0) requestAnimationFrame(startFrame);
    charsThisFrame += box.dataset.formula?.length ?? 1;
    typesetNow(box);
  }
}

function startFrame(): void {
  charsThisFrame = 0;
  typesetWaiting();
}

/** Replaces the source in a formula's element with MathML, built node by node. */
export function typeset(box: HTMLElement): void {
  waiting.push(box);
  typesetWaiting();
}
