import type { Source } from '@sunroom/core';
import { onNextFrame } from '../frames.js';
import { sourceTitleNode } from '../links.js';
import { element } from '../nodes.js';
import { patch } from '../patch.js';
import { withDirection } from './direction.js';

/** Kept clear between a preview and the edge of the window. */
const MARGIN_PX = 8;

/** Above the chip if there is room, and never past the sides of the window. */
function position(preview: HTMLElement, chip: HTMLElement): void {
  const { left, width, top, bottom } = chip.getBoundingClientRect();
  const box = preview.getBoundingClientRect();
  const furthest = document.documentElement.clientWidth - box.width - MARGIN_PX;
  const x = Math.max(MARGIN_PX, Math.min(left + (width - box.width) / 2, furthest));
  const y = top - box.height >= MARGIN_PX ? top - box.height : bottom;
  // By the distance, since with no popover an ancestor may be what it is fixed to.
  const { style } = preview;
  style.left = `${(parseFloat(style.left) || 0) + x - box.left}px`;
  style.top = `${(parseFloat(style.top) || 0) + y - box.top}px`;
}

/** Returns its undo. As a popover it is cut off by nothing, and Escape or a tap elsewhere ends it. */
function showPreview(chip: HTMLElement, source: Source, onGone: () => void): () => void {
  const preview = patch(
    element('span', 'sr-preview', [
      element('span', { part: 'source-preview' }, [
        sourceTitleNode(source),
        source.snippet && withDirection(element('span', 'sr-snippet', [source.snippet])),
      ]),
    ]),
  ).dom as HTMLElement;
  // Straight after the chip's button, so that Tab reaches its link.
  chip.append(preview);
  const isPopover = 'popover' in HTMLElement.prototype && 'showPopover' in HTMLElement.prototype;
  if (isPopover) {
    preview.popover = 'auto';
    preview.showPopover();
  }

  // At each frame, since the transcript may scroll and the reply may grow beneath it.
  function follow(): void {
    if (!preview.isConnected || (isPopover && !preview.matches(':popover-open'))) return onGone();
    position(preview, chip);
    cancelFrame = onNextFrame(follow);
  }

  position(preview, chip);
  let cancelFrame = onNextFrame(follow);
  return () => {
    cancelFrame();
    preview.remove();
  };
}

/** Shows the source of a chip within `root` on hover, focus or tap. */
export function previewSources(root: HTMLElement, getSources: () => readonly Source[]): void {
  let shown: { chip: HTMLElement; remove(): void } | undefined;

  function hide(): void {
    const last = shown;
    shown = undefined;
    last?.remove();
  }

  function show({ type, target }: Event): void {
    const chip = (target as Element).closest<HTMLElement>('.sr-cite');
    const source = chip && getSources().find(({ number }) => `${number}` === chip.dataset.source);
    // The press before a click on the chip has closed the popover.
    const isReopened = type === 'click' && (target as Element).matches('button');
    if (!source || (chip === shown?.chip && !isReopened)) return;
    hide();
    shown = { chip, remove: showPreview(chip, source, hide) };
  }

  function onLeave(event: FocusEvent | MouseEvent): void {
    const chip = shown?.chip;
    if (!chip?.contains(event.target as Node) || chip.contains(event.relatedTarget as Node)) return;
    if (!chip.matches(event.type === 'mouseout' ? ':focus-within' : ':hover')) hide();
  }

  for (const type of ['mouseover', 'focusin', 'click']) root.addEventListener(type, show);
  root.addEventListener('mouseout', onLeave);
  root.addEventListener('focusout', onLeave);
}
