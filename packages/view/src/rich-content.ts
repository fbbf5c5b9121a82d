import { onDemand } from './on-demand/on-demand.js';
import type * as parts from './rich-parts.js';

export type RichContent = Pick<typeof parts, 'cardNode' | 'createMarkdown' | 'drawMarkdownIn'>;

/** Markdown and cards. A chat subscribes once it is drawn, and shows plain text until they come. */
export const richContent = /* @__PURE__ */ onDemand<RichContent>(() => import('./rich-parts.js'));
