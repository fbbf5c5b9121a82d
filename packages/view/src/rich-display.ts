import { cardNode } from './cards/card.js';
import { drawMarkdownIn } from './markdown/draw.js';
import { createMarkdown } from './markdown/markdown.js';
import { sourcesPart } from './parts/sources.js';
import { workPart } from './parts/work.js';

/** As much of `richContent` as shows a message, for what must draw one at once. */
export const richDisplay = {
  cardNode,
  createMarkdown,
  drawMarkdownIn,
  sourcesPart,
  workPart,
};

export type RichDisplay = typeof richDisplay;
