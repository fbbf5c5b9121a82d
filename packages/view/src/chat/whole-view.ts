import type { SunroomClient } from '@sunroom/core';
import { provideRichContent } from '../provide-rich-content.js';
import { createLazyChatView } from './lazy-view.js';
import type { ChatSettings } from './settings.js';
import type { ChatView, ChatViewOptions } from './view.js';

/**
 * It does nothing until it has a subscriber, and nothing after the last has gone. It starts a client
 * made with `autoStart: false` as soon as the consent notice allows.
 */
export function createChatView(
  client: SunroomClient,
  getSettings: () => ChatSettings,
  options?: ChatViewOptions,
): ChatView {
  provideRichContent();
  return createLazyChatView(client, getSettings, options);
}
