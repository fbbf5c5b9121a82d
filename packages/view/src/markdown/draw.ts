import { onNextFrame } from '../frames.js';
import { patchChildren, type DrawnParent } from '../patch.js';
import { PIECE_WINDOW } from './long-blocks.js';
import { createStepwiseMarkdown, type MarkdownOptions } from './markdown.js';
import { previewSources } from './source-preview.js';

export interface MarkdownDrawOptions extends MarkdownOptions {
  /**
   * Takes over a plain click on a link within the site, such as `/help/fasting`. Without it, or if
   * it returns `false`, the browser follows the link.
   */
  onNavigate?: (href: string) => unknown;
}

/**
 * Gives a function that draws a growing text into the empty element `root`. What is too long for
 * one frame is drawn over the next few.
 */
export function drawMarkdownIn(
  root: HTMLElement,
): (text: string, options?: MarkdownDrawOptions) => void {
  const read = createStepwiseMarkdown(PIECE_WINDOW / 2);
  const drawn: DrawnParent = { dom: root, children: [] };
  let newest: [text: string, options?: MarkdownDrawOptions];
  let cancelStep: (() => void) | undefined;

  function step(): void {
    cancelStep?.();
    const { nodes, isWhole } = read(...newest);
    patchChildren(drawn, nodes);
    cancelStep = isWhole ? undefined : onNextFrame(step);
  }

  previewSources(root, () => newest[1]?.sources ?? []);
  root.onclick = (event) => followLink(event, root, newest[1]?.onNavigate);
  return (text, options) => {
    // A text that only grows can wait for the step that is due, so that no frame takes two.
    const canWait = cancelStep && text.startsWith(newest[0]);
    newest = [text, options];
    if (!canWait) step();
  };
}

function followLink(
  event: MouseEvent,
  root: HTMLElement,
  onNavigate: MarkdownDrawOptions['onNavigate'],
): void {
  const link = (event.target as Element).closest('a');
  const href = link?.getAttribute('href');
  const note = link?.dataset.toNote;
  const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (note) {
    // Not by id, which every reply would share, nor by the page's address, which is the router's.
    event.preventDefault();
    // A card between the two puts the footnote in another text of the same message.
    root.parentNode?.querySelector<HTMLElement>(`[data-note="${note}"]`)?.focus();
  } else if (href?.startsWith('/') && onNavigate && !wantsNewTab && !event.defaultPrevented) {
    if (onNavigate(href) !== false) event.preventDefault();
  }
}
