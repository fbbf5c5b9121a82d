import type { Conversation, Message, Notice, Snapshot } from '@sunroom/core';
import type { Wording } from '../wording/wording.js';

/** From staff or the back end, or a notice. Neither answers a message of the user's. */
export const isPosted = ({ author, notice }: Message): boolean => Boolean(author ?? notice);

export const isAgentsReply = ({ role, author }: Message): boolean =>
  role === 'assistant' && !author;

/** An app may share a client too old to have `handledBy`. */
export const isWithPeople = (conversation?: Partial<Conversation>): boolean =>
  (conversation?.handledBy ?? 'agent') !== 'agent';

export const unreadElsewhere = (snapshot: Snapshot, open: Conversation | undefined): number =>
  (snapshot.unreadCount ?? 0) - (open?.unreadCount ?? 0);

const NOTICE_KEYS = {
  waiting: 'noticeWaiting',
  joined: 'noticeJoined',
  'nobody-came': 'noticeNobodyCame',
  'agent-back': 'noticeAgentBack',
} as const;

/** A message's `notice` in the chat's language, or in the partner's own words if it has them. */
export function describeHandOver(notice: Notice, { text }: Wording): string {
  if (notice.type === 'nobody-came' && notice.text) return notice.text;
  return text(NOTICE_KEYS[notice.type], { name: notice.type === 'joined' ? notice.name : '' });
}
