import type { ChatSettings } from '../chat/settings.js';
import type { ChatView } from '../chat/view.js';
import type { Wording } from '../wording/wording.js';
import type { Replacements } from './replaceable.js';

/** A scope as the parts of rich content see it: without that content. */
export interface BaseScope {
  readonly view: ChatView;
  readonly settings: ChatSettings;
  readonly wording: Wording;
  readonly replacements?: Replacements;
}

export type BaseDisplayScope = Pick<BaseScope, 'wording' | 'replacements'>;
