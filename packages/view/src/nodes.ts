/**
 * Markdown, cards and icons reach a UI as these plain trees, so that each UI draws them with one
 * small function and no text ever passes through an HTML parser. A null keeps the place of a child
 * that may come later, so that its siblings keep their elements, focus and open state.
 */
export type ViewNode = ViewElement | string | null;

export interface ViewElement {
  readonly tag: string;
  /** By their HTML names. An undefined one is left out. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly ViewNode[];
  readonly onClick?: () => void;
  /** For an element with no `children` that fills itself. It is called each time the node is new. */
  readonly onDraw?: (element: Element) => void;
}

/** A child, or the result of a condition that did not hold. */
export type Child = ViewNode | undefined | false;

/** A string in place of the attributes is the class. */
export function element(
  tag: string,
  attributes: ViewElement['attributes'] | string = {},
  children: readonly Child[] = [],
): ViewElement {
  return {
    tag,
    attributes: typeof attributes === 'string' ? { class: attributes } : attributes,
    children: children.map((child) => child || null),
  };
}

const INLINE_TAGS = /^(a|code|del|em|strong|sup)$/;

/** What a screen reader would say of the nodes, with a line to each block. */
export function textOf(nodes: readonly ViewNode[]): string {
  return nodes
    .map((node) => {
      if (node === null || typeof node === 'string') return node;
      // Struck-out text must not be spoken as if it held, nor a source's number as if it were a dose.
      if (node.tag === 'del' || node.attributes['data-source']) return '';
      const text = node.attributes.alt ?? textOf(node.children);
      // A span with a direction of its own is a number or a formula within a sentence.
      const isInline = INLINE_TAGS.test(node.tag) || (node.tag === 'span' && node.attributes.dir);
      return isInline ? text : `${text}\n`;
    })
    .join('');
}

/** `textOf`, with no blank lines and no space around a line. */
export function tidy(nodes: readonly ViewNode[]): string {
  return textOf(nodes)
    .replace(/\s*\n\s*/g, '\n')
    .trim();
}
