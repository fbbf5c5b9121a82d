import { element, textOf, type ViewElement, type ViewNode } from '../nodes.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdcf\ufe70-\ufefc]/;
/** Groups of digits that are read as one, such as "+1 (202) 555-0143" or "9:00-12:30". */
const NUMBER = /(\+?(?:\(\p{Nd}+\)|\p{Nd})(?:[ .,:/–-]?(?:\(\p{Nd}+\)|\p{Nd}))*)/u;

/**
 * Gives a block the direction of most of its words. `dir="auto"` goes by the first letter, which in
 * an Arabic sentence may be that of a drug's Latin name.
 */
export function withDirection(block: ViewElement): ViewElement {
  const text = textOf([block]);
  let dir = 'ltr';
  let { children } = block;
  if (block.tag !== 'pre' && RIGHT_TO_LEFT.test(text)) {
    const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
    if (words.filter((word) => RIGHT_TO_LEFT.test(word)).length * 2 >= words.length) dir = 'rtl';
    children = children.flatMap(isolateNumbers);
  }
  return { ...block, attributes: { ...block.attributes, dir }, children };
}

/** The direction and the content of the element that shows what a user typed. */
export function layOutTyped(text: string): { dir?: string; children: readonly ViewNode[] } {
  const { attributes, children } = withDirection(element('p', {}, [text]));
  return { dir: attributes.dir, children };
}

/** A paragraph with no markup, which also stands in for markdown that cannot be drawn. */
export function asWrittenNode(text: string, className?: string): ViewElement {
  const classes = className ? `sr-as-typed ${className}` : 'sr-as-typed';
  return withDirection(element('p', classes, [text.trim()]));
}

/** For words of the agent's that are not markdown, such as the dose in an approval. */
export function withNumbersInOrder(text: string): ViewNode {
  return RIGHT_TO_LEFT.test(text) ? withDirection(element('span', {}, [text])) : text;
}

/** Beside right-to-left letters, a browser lays the groups of a number out from right to left. */
function isolateNumbers(node: ViewNode): ViewNode | ViewNode[] {
  if (typeof node === 'string') {
    return node
      .split(NUMBER)
      .map((part, index) => (index % 2 ? element('span', { dir: 'ltr' }, [part]) : part));
  }
  if (!node || node.attributes.dir) return node;
  return { ...node, children: node.children.flatMap(isolateNumbers) };
}
