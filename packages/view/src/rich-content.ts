import { onDemand } from './on-demand/on-demand.js';
import type * as parts from './rich-parts.js';

export type RichContent = typeof parts;

/**
 * What a user can go on without: markdown, cards, steps, a message's buttons and the like. A chat
 * subscribes once it is drawn. Reading, sending, signing in and approving never wait for it.
 */
export const richContent = /* @__PURE__ */ onDemand<RichContent>(() => import('./rich-parts.js'));
