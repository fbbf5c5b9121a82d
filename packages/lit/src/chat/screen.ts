// What an open dialog needs of the page around it. Each function returns its undo.

/** Uses a sheet of its own, so that it cannot disturb a lock that the page or another chat holds. */
export function lockPageScroll(): () => void {
  // In Safari before 16.4 the page goes on scrolling behind the dialog.
  if (!('adoptedStyleSheets' in Document.prototype)) return () => undefined;
  const root = document.documentElement;
  // The window scrolls by the body's `overflow`, unless the root has one.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
  const sheet = new CSSStyleSheet();
  sheet.insertRule(`${scroller} { overflow: hidden !important }`);
  // Or the page would shift into the room that its scrollbar leaves.
  if (innerWidth > root.clientWidth) sheet.insertRule('html { scrollbar-gutter: stable }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}

/** Tells the dialog's styles what an on-screen keyboard leaves visible, which no CSS unit does. */
export function followVisibleArea({ style }: HTMLElement): () => void {
  const viewport = window.visualViewport;
  function measure(): void {
    // Zooming in shrinks the visible area too, and then the user wants to pan over the dialog.
    const area = viewport && viewport.scale < 1.01 ? viewport : undefined;
    style.setProperty('--sr-visible-top', area ? `${area.offsetTop}px` : null);
    style.setProperty('--sr-visible-height', area ? `${area.height}px` : null);
  }

  measure();
  viewport?.addEventListener('resize', measure);
  viewport?.addEventListener('scroll', measure);
  return () => {
    viewport?.removeEventListener('resize', measure);
    viewport?.removeEventListener('scroll', measure);
  };
}
