// While a reply streams, and once it is cut short, its end is mended to look as it would when whole.
import { CJK } from './cjk.js';
import { FORMULA, FORMULA_START } from './formulas.js';

/** Whether more text is to come, or none though the text stopped early. */
export type Ending = 'streaming' | 'cutShort';

/** More marks than this are open only in a text that does not mean them as emphasis. */
const MAX_OPEN_MARKS = 4;

const marks = new RegExp(`${FORMULA}|(?<formula>${FORMULA_START})|\\\\.|\`+|\\*+|_+|~~`, 'g');

/**
 * Leaves out half a `~~`, and a last line that has only marks. While more is to come, it also leaves
 * out half a table row, and a line that could yet be any kind of block.
 */
export function holdBack(source: string, ending: Ending): string {
  const start = source.lastIndexOf('\n') + 1;
  const undecided = ending === 'streaming' ? /^(\s*\||[\s\-=*_+#>`~\d.):]*$)/ : /^[\s\-*_#`~]*$/;
  return undecided.test(source.slice(start))
    ? source.slice(0, start)
    : source.replace(/(^|[^~])~$/, '$1');
}

/** Closes the open code span and emphasis of a paragraph's text, and hides half-written syntax. */
export function closeInline(source: string, ending: Ending): string {
  const isStreaming = ending === 'streaming';
  // A table's header row, until the line below it shows that it is one.
  let text = isStreaming ? source.replace(/(^|\n)\|.*$|\\$|<(br? ?\/?)?$/, '') : source;
  const open: string[] = [];

  for (const { 0: mark, index, groups } of text.matchAll(marks)) {
    const isAtEnd = index + mark.length === text.length;
    if (open.at(-1)?.startsWith('`')) {
      if (mark === open.at(-1)) open.pop();
    } else if (mark.startsWith('`')) {
      if (isAtEnd) text = text.slice(0, index);
      else open.push(mark);
    } else if (/^[\\$]/.test(mark)) {
      if (isStreaming && groups?.formula) {
        text = text.slice(0, index);
        break;
      }
    } else if (isAtEnd) {
      // It may be half of a closing mark, and what is open is closed below in any case.
      text = text.slice(0, index);
    } else {
      trackEmphasis(open, mark, text.charAt(index - 1), text.charAt(index + mark.length));
    }
  }

  if (open.length > MAX_OPEN_MARKS) return source;
  if (!open.at(-1)?.startsWith('`')) text = hideHalfLink(text, isStreaming);
  return text.trimEnd() + open.reverse().join('');
}

function hideHalfLink(text: string, isStreaming: boolean): string {
  return text.replace(
    /(^|[^\\])\[([^[\]]*)(\](\([^)\s]*(?: "[^)\n]*| )?)?)?$/,
    (typed, before: string, label: string, isClosed?: string, address?: string) => {
      // Without its brackets, the marker in "10[1]" would be read as part of the number.
      const isNote = label.startsWith('^') || (isStreaming && !address && /^\d+$/.test(label));
      // Closed brackets may be all that was meant, unless an address can still follow.
      if (isClosed && !address && (isNote || !isStreaming)) return typed;
      const isImage = before === '!';
      return isImage ? '' : before + (isNote ? '' : label);
    },
  );
}

function trackEmphasis(open: string[], mark: string, before: string, after: string): void {
  const isWord = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);
  if (isWord(before) && isWord(after) && mark.startsWith('_')) return;

  if (before.trim() && open.at(-1)?.[0] === mark[0]) {
    for (let left = mark.length; left > 0 && open.at(-1)?.[0] === mark[0];) {
      const opener = open.pop() ?? '';
      if (opener.length > left) open.push(opener.slice(left));
      left -= opener.length;
    }
  } else if (after.trim() && (!isWord(before) || CJK.test(before + after))) {
    open.push(mark);
  }
}
