import type { Loaded } from '../on-demand/on-demand.js';
import type { RichContent } from '../rich-content.js';
import type { RichDisplay } from '../rich-display.js';
import type { BaseDisplayScope, BaseScope } from './base-scope.js';

/** What every piece of a chat is drawn from. Unlike the state, it does not change with a delta. */
export interface ChatScope extends BaseScope {
  /** By default the state of `richContent` at the time of drawing. */
  readonly rich?: Loaded<RichContent>;
}

/** Enough to draw what only shows something, also outside a chat. */
export interface DisplayScope extends BaseDisplayScope {
  readonly rich?: Loaded<RichDisplay>;
}
