/** With no HTML parser, which a policy of Trusted Types would refuse. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const PATHS = {
  chat: 'M6 4h12a3 3 0 0 1 3 3v7a3 3 0 0 1-3 3h-6l-5 4v-4H6a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3z',
  close: 'M6 6l12 12M18 6L6 18',
};

export function createIcon(name: keyof typeof PATHS): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const icon = document.createElementNS(namespace, 'svg');
  icon.setAttribute('viewBox', '0 0 24 24');
  icon.setAttribute('class', name);
  icon.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', PATHS[name]);
  return icon;
}

/** Leaves the same text alone, which a screen reader might otherwise say again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function addStyles(root: ShadowRoot, styles: string): void {
  // Safari before 16.4 has only the tag, which a strict `style-src` blocks.
  if (!('adoptedStyleSheets' in Document.prototype)) {
    return root.append(create('style', {}, new Text(styles)));
  }
  const sheet = new CSSStyleSheet();
  // eslint-disable-next-line sunroom/oldest-browsers -- came with adoptedStyleSheets, tested above
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
}
