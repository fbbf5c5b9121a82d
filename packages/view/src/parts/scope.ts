import type { ChatSettings } from '../chat/settings.js';
import type { ChatView } from '../chat/view.js';
import type { Loaded } from '../on-demand/on-demand.js';
import type { RichContent } from '../rich-content.js';
import type { RichDisplay } from '../rich-display.js';
import type { Wording } from '../wording/wording.js';
import type { Replacements } from './replaceable.js';

/** What every piece of a chat is drawn from. Unlike the state, it does not change with a delta. */
export interface ChatScope {
  readonly view: ChatView;
  readonly settings: ChatSettings;
  readonly wording: Wording;
  readonly replacements?: Replacements;
  /** By default the state of `richContent` at the time of drawing. */
  readonly rich?: Loaded<RichContent>;
}

/** Enough to draw what only shows something, also outside a chat. */
export interface DisplayScope extends Pick<ChatScope, 'wording' | 'replacements'> {
  readonly rich?: Loaded<RichDisplay>;
}
