import type {
  Approval,
  ApprovalPart,
  ContentPart,
  Conversation,
  Message,
  Snapshot,
  ToolPart,
} from '@sunroom/core';
import { contentOf, isBroken, isPiece } from './blocks.js';
import { isPosted, unreadElsewhere } from './people.js';
import type { Row } from './rows.js';

/** Enough for all that one turn may end at once. A screen reader says only what is added. */
const KEPT = 5;

type Call = ToolPart | ApprovalPart;

type News =
  | { readonly message: Message }
  | { readonly approval: Approval }
  | { readonly ended: readonly Call[] }
  | { readonly unreadElsewhere: number };

/** Something that has just ended or arrived, for a screen reader to say once. */
export type Announcement = News & { readonly key: number };

/** What the chat showed before a change. */
interface Shown {
  readonly snapshot: Snapshot;
  readonly conversation: Conversation | undefined;
  readonly rows: readonly Row[];
  readonly approvals: readonly Approval[];
}

/** An approval that the user answered with its buttons is no news to them. */
function hasEnded(part: ContentPart): part is Call {
  if (part.type === 'tool') return part.status !== 'running';
  return part.type === 'approval' && (part.status === 'expired' || part.isPassedOver === true);
}

/** Apart from its message, since a step can end before that does, or long after. */
function callsJustEnded(before: Shown, messages: readonly Message[], wasReplying: boolean): Call[] {
  const known = new Map(before.rows.map(({ message }) => [message.id, message]));
  const turnStart = messages.findLastIndex(({ role }) => role === 'user');
  return messages.flatMap((message, index) => {
    const old = known.get(message.id);
    const wasAsked = (call: Call): boolean => before.approvals.some(({ id }) => id === call.id);
    if (old === message) return [];
    const isLive = old !== undefined || (wasReplying && index > turnStart);
    const heard = old ? contentOf(old).filter(hasEnded) : [];
    return contentOf(message)
      .filter(hasEnded)
      .filter((call) => isLive || wasAsked(call))
      .filter((call) => !heard.some(({ id, status }) => id === call.id && status === call.status));
  });
}

/** Picks out what happened live, as against history that was loaded. */
export class Announcer {
  private readonly finishedIds = new Set<string>();
  private readonly postedIds = new Set<string>();
  private count = 0;

  /** The client reports each finished reply, since a whole one may come between two draws. */
  noteFinished(messageId: string): void {
    this.finishedIds.add(messageId);
  }

  add(
    announcements: readonly Announcement[],
    before: Shown,
    conversation: Conversation | undefined,
    messages: readonly Message[],
    snapshot: Snapshot,
  ): readonly Announcement[] {
    const wasReplying =
      before.conversation?.id === conversation?.id && before.conversation?.isReplying;
    const hasJustEnded = (message: Message): boolean => {
      if (!isBroken(message))
        return this.finishedIds.has(message.id) && message.parts.some(isPiece);
      const row = before.rows.find((each) => each.message.id === message.id);
      return row ? !isBroken(row.message) : Boolean(wasReplying) && message === messages.at(-1);
    };
    const ended = callsJustEnded(before, messages, Boolean(wasReplying));
    const posted = this.justPosted(before, messages, conversation);
    const elsewhere = unreadElsewhere(snapshot, conversation);
    const hasMoreElsewhere =
      elsewhere > unreadElsewhere(before.snapshot, before.conversation) &&
      snapshot.unreadCount > before.snapshot.unreadCount;
    const news: News[] = [
      ...(ended.length > 0 ? [{ ended }] : []),
      ...messages
        .filter((message) => (isPosted(message) ? posted.includes(message) : hasJustEnded(message)))
        .map((message) => ({ message })),
      ...(hasMoreElsewhere ? [{ unreadElsewhere: elsewhere }] : []),
      ...(conversation?.pendingApprovals ?? [])
        .filter(({ id }) => !before.approvals.some((known) => known.id === id))
        .map((approval) => ({ approval })),
    ];
    this.finishedIds.clear();
    if (news.length === 0) return announcements;
    return [...announcements, ...news.map((each) => ({ ...each, key: this.count++ }))].slice(-KEPT);
  }

  /** Those that follow what was shown, and those of a loaded page that are unread. */
  private justPosted(
    { rows }: Shown,
    messages: readonly Message[],
    conversation: Conversation | undefined,
  ): Message[] {
    const fresh = messages.filter((each) => isPosted(each) && !this.postedIds.has(each.id));
    if (fresh.length === 0) return fresh;
    for (const { id } of fresh) this.postedIds.add(id);
    const shownIds = new Set(rows.map(({ message }) => message.id));
    const firstShown = messages.findIndex(({ id }) => shownIds.has(id));
    // Asking for a person can begin a conversation, whose notice then follows nothing.
    const isLive = (message: Message): boolean =>
      firstShown < 0
        ? messages.length === 1 && !!message.notice
        : messages.indexOf(message) > firstShown;
    const isUnread = ({ id }: Message): boolean => !!conversation?.unreadMessageIds.includes(id);
    return fresh.filter((each) => !shownIds.has(each.id) && (isLive(each) || isUnread(each)));
  }
}
