import { element, type ViewElement } from '../nodes.js';
import { restoreLiterals } from './literals.js';

export interface FormulaToken {
  type: 'formula';
  raw: string;
}

/** The pattern of a whole formula. Dollars and escaped brackets count only around what looks like TeX. */
export const FORMULA = [
  // \( x \)
  /\\\([^`]{1,2000}?\\\)/,
  // \[ x \] and \[x=1\], but not \[1\]
  /\\\[(?=[\s\ufdd3]|[^\]]*(?:[=^]|\\\w))[^`]{1,2000}?\\\]/,
  // $$x=1$$, but not the price levels in "$$ to $$$"
  /\$\$(?=\ufdd3|[^$]*[\\=^_])[^`$]{1,2000}\$\$/,
  // $x^2$ and $x$, but not "$40 or 50$"
  /\$(?=[a-z]\$|[^$]*(?:\\[a-z]|\^|_\{))(?!\s)[^`$\n]{0,1999}[^`$\s\\]\$(?!\d)/,
]
  .map(({ source }) => source)
  .join('|');

/** The pattern of what can only be the start of one. */
export const FORMULA_START = /\\[([]|\$\$[\\\ufdd3]/.source;

const formulaAtStart = new RegExp(`^(?:${FORMULA})`);

export function readFormula(source: string): FormulaToken | undefined {
  const raw = formulaAtStart.exec(source)?.[0];
  return raw ? { type: 'formula', raw } : undefined;
}

/** It holds the source as typed, which `showFormula` replaces on the page. */
export function formulaNode({ raw }: FormulaToken): ViewElement {
  const source = restoreLiterals(raw);
  return element('span', { 'data-formula': source, dir: 'ltr', translate: 'no' }, [source]);
}
