import type { Conversation } from '@sunroom/core';
import type { Wording } from '../wording/wording.js';

/** Its title, or else how it began. */
export function conversationTitle({ title, messages }: Conversation, { text }: Wording): string {
  const first = messages[0];
  return title || (first?.role === 'user' && first.text.slice(0, 80)) || text('untitled');
}

export function conversationDate(
  { updatedAt }: Pick<Conversation, 'updatedAt'>,
  { date }: Wording,
): string {
  return date(updatedAt, { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });
}
