import type { Conversation } from '@sunroom/core';
import type { Wording } from '../wording/wording.js';
import { conversationTitle } from './titles.js';

/** Without case and accents, which people often leave out. Unicode counts đ as a letter of its own. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, '')
    .replaceAll('đ', 'd');

/** Those whose title, as the list shows it, has each word of the query. */
export function searchConversations(
  conversations: readonly Conversation[],
  query: string,
  wording: Wording,
): readonly Conversation[] {
  const words = fold(query).match(/\S+/g);
  if (!words) return conversations;
  return conversations.filter((conversation) => {
    const title = fold(conversationTitle(conversation, wording));
    return words.every((word) => title.includes(word));
  });
}
