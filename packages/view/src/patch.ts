import { showFormula } from './markdown/show-formula.js';
import { ifSupported } from './optional.js';
import type { ViewElement, ViewNode } from './nodes.js';

const SVG_TAGS = ['svg', 'path'];

/** A node as it was last drawn. */
export type Drawn = DrawnText | DrawnParent;

interface DrawnText {
  readonly dom: Text;
  readonly text: string;
  readonly children?: undefined;
}

export interface DrawnParent {
  readonly dom: HTMLElement | SVGElement;
  readonly children: Drawn[];
  node?: ViewElement;
}

function patchText(text: string, drawn?: Drawn): Drawn {
  if (drawn && !drawn.children) {
    if (text === drawn.text) return drawn;
    // A new node would end a selection inside the old one.
    if (
      text.startsWith(drawn.text) &&
      ifSupported(() => document.getSelection()?.type) === 'Range'
    ) {
      drawn.dom.appendData(text.slice(drawn.text.length));
      return { dom: drawn.dom, text };
    }
  }
  // Otherwise it is new, or a translator that is still at work on the shorter text would put its
  // result in place of the longer.
  return { dom: document.createTextNode(text), text };
}

function create(tag: string): DrawnParent {
  const dom = SVG_TAGS.includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  return { dom, children: [] };
}

/** Changes only what differs from `previous`, whose element it keeps if the tag is the same. */
export function patch(node: ViewNode, previous?: Drawn): Drawn {
  if (node === null || typeof node === 'string') return patchText(node ?? '', previous);
  const formula = node.attributes['data-formula'];
  const isKept =
    previous?.children &&
    previous.node?.tag === node.tag &&
    previous.node.attributes['data-formula'] === formula;
  const drawn = isKept ? previous : create(node.tag);
  if (drawn.node === node || (isKept && formula)) return drawn;
  const { dom, node: before } = drawn;

  for (const name in { ...before?.attributes, ...node.attributes }) {
    const value = node.attributes[name];
    if (value === before?.attributes[name]) continue;
    if (value === undefined) dom.removeAttribute(name);
    else dom.setAttribute(name, value);
  }
  if (node.onClick !== before?.onClick) dom.onclick = node.onClick ?? null;
  if (!isSameList(node.children, before?.children)) patchChildren(drawn, node.children);
  if (formula) showFormula(dom as HTMLElement);
  node.onDraw?.(dom);

  drawn.node = node;
  return drawn;
}

/** What has not changed is left alone, with any translation that it has been given. */
function isSameList(nodes: readonly ViewNode[], others?: readonly ViewNode[]): boolean {
  return nodes.length === others?.length && nodes.every((node, index) => node === others[index]);
}

export function patchChildren({ dom, children }: DrawnParent, nodes: readonly ViewNode[]): void {
  // A page translator swaps text nodes for its own, or rewrites them, and moves words between the
  // elements of a sentence. The whole of it is then drawn again, to be translated again.
  const isAsDrawn = (child: Drawn): boolean =>
    child.dom.parentNode === dom &&
    (Boolean(child.children) || child.dom.nodeValue === (child as DrawnText).text);
  if (!children.every(isAsDrawn)) {
    dom.replaceChildren();
    children.length = 0;
  }

  nodes.forEach((node, index) => {
    const old = children[index];
    const next = (children[index] = patch(node, old));
    if (!old) dom.append(next.dom);
    else if (old.dom !== next.dom) old.dom.replaceWith(next.dom);
  });
  for (const extra of children.splice(nodes.length)) extra.dom.remove();
}
