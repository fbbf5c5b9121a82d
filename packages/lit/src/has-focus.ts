/** Not `:focus-within`, which Chromium does not carry out of a modal dialog. */
export function hasFocusWithin(element: Element): boolean {
  return element.contains((element.getRootNode() as Document | ShadowRoot).activeElement);
}
