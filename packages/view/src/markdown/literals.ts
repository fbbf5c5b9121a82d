// Markdown would read parts of a dose or a price as formatting, and drop them. Such characters are
// swapped for Unicode noncharacters while the text is parsed, one for one, so offsets still hold.

const LITERALS = '*~>\n';
const STAND_INS = '\ufdd0\ufdd1\ufdd2\ufdd3';

/** The parser takes it for part of a word, and it is never shown. */
export const FILLER = '\ufdd4';

/** ">140 mg/dL" is no quotation, though "> 1. Rest" is. */
const comparison = /^[\s\-*+\d.)]{0,12}>(?==| ?\$?\.?\d(?!\d*[.)] ))/gm;
/** 2*3*4 mg, 10**3, 5mg*2, 2*(3+1) */
const product = /\d\*+(?=\d)|[\p{L})%]\*(?=[$(]?\d)|\d\*(?=[\p{L}($])/gu;
/** 1~2 tablets: only a pair of tildes strikes out. */
const tildes = /\\?~+/g;

/** A formula on lines of its own, where "- b" is no list and "=" underlines no heading. */
const formulaLines = /(^|\n)( *(?:\\\[|\$\$)\n(?:[^`\n]|\n(?!\n))*?(?:\\\]|\$\$|$))/g;

function swap(character: string, from: string, to: string): string {
  return to.charAt(from.indexOf(character));
}

function protect(text: string, literal: string): string {
  return text.replaceAll(literal, swap(literal, LITERALS, STAND_INS));
}

export function protectLiterals(source: string): string {
  return source
    .replace(comparison, (start) => protect(start, '>'))
    .replace(product, (factor) => protect(factor, '*'))
    .replace(tildes, (run) => (run === '~' ? protect(run, '~') : run))
    .replace(formulaLines, (_, before: string, lines: string) => before + protect(lines, '\n'));
}

export function restoreLiterals(text: string): string {
  return text.replace(/[\ufdd0-\ufdd4]/g, (standIn) => swap(standIn, STAND_INS, LITERALS));
}
