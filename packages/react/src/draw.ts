import type { ViewElement, ViewNode } from '@sunroom/view';
import { createElement, type ReactElement, type ReactNode } from 'react';

const PROP_NAMES: Readonly<Record<string, string>> = {
  class: 'className',
  tabindex: 'tabIndex',
  referrerpolicy: 'referrerPolicy',
};

// React skips an element that it has drawn before, so an unchanged tree costs nothing.
const drawn = new WeakMap<ViewElement, ReactElement>();

/** Draws one of the view package's trees. */
export function draw(node: ViewElement, key: string | null = null): ReactElement {
  const known = drawn.get(node);
  if (known?.key === key) return known;

  const props: Record<string, unknown> = { key: key ?? undefined, onClick: node.onClick };
  const { onDraw } = node;
  if (onDraw) props.ref = (dom: Element | null) => void (dom && onDraw(dom));
  for (const [name, value] of Object.entries(node.attributes)) {
    props[PROP_NAMES[name] ?? name] = value;
  }
  const element = createElement(node.tag, props, drawChildren(node.children));
  drawn.set(node, element);
  return element;
}

function drawChildren(nodes: readonly ViewNode[]): ReactNode {
  const [first] = nodes;
  if (nodes.length === 1 && typeof first === 'string') return first;
  // An <img> or a <br> may not have even an empty list.
  return nodes.length > 0 ? drawAll(nodes) : undefined;
}

/**
 * Each text is the only child of an element. React then keeps no hold on its text node, which a page
 * translator may have replaced: it would write to that in vain, and throw when it came to remove it.
 */
export function drawAll(nodes: readonly ViewNode[]): (ReactElement | null)[] {
  return nodes.map((node, index) =>
    typeof node === 'string'
      ? createElement('span', { key: index }, node)
      : node && draw(node, `${index}`),
  );
}
