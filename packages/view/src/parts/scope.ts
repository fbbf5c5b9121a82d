import type { ChatSettings } from '../chat/settings.js';
import type { ChatView } from '../chat/view.js';
import type { Wording } from '../wording/wording.js';
import type { Replacements } from './replaceable.js';

/** What every piece of a chat is drawn from. Unlike the state, it does not change with a delta. */
export interface ChatScope {
  readonly view: ChatView;
  readonly settings: ChatSettings;
  readonly wording: Wording;
  readonly replacements?: Replacements;
}

/** Enough to draw what only shows something, also outside a chat. */
export type DisplayScope = Pick<ChatScope, 'wording' | 'replacements'>;
