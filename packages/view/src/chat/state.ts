import type { Approval, Conversation, Message, Snapshot, SunroomClient, User } from '@sunroom/core';
import { abilitiesOf } from '../abilities.js';
import type { StringKey } from '../wording/english.js';
import { describeError } from '../wording/errors.js';
import type { Limit } from '../wording/limits.js';
import type { Wording } from '../wording/wording.js';
import { accountOf, type AccountState } from './account.js';
import { showsProgress } from './blocks.js';
import type { Edit } from './edits.js';
import { describeRefusedFiles, type FileLimits, type RefusedFile } from './files.js';
import { isWithPeople, unreadElsewhere } from './people.js';
import { canDictate } from './recognition.js';
import { toRows, type Row } from './rows.js';
import type { ChatSettings } from './settings.js';
import type { Announcement } from './announcer.js';
import { PAGE_SIZE, windowStart } from './window.js';

export type LoadStatus = 'loading' | 'failed' | 'loaded';

/** Something that went wrong, until it is dismissed, stops being true, or a message is sent. */
export interface Notice {
  readonly key: StringKey;
  readonly name?: string;
  readonly limits?: FileLimits;
  readonly refused?: readonly RefusedFile[];
  readonly retryAfterMs?: number;
  /** The gateway's limit that was passed. */
  readonly limit?: Limit;
}

export function describeNotice(notice: Notice, wording: Wording): string {
  const { key, name, limits, refused, retryAfterMs, limit } = notice;
  if (refused && limits) return describeRefusedFiles(refused, limits, wording);
  if (name !== undefined) return wording.text(key, { name });
  return describeError(key, retryAfterMs, wording, limit);
}

/** The state that the client does not hold. It is cleared when the person changes. */
export interface LocalState {
  /** Those of the active conversation's draft. */
  readonly files: readonly File[];
  readonly notice: Notice | null;
  readonly hasConsented: boolean;
  /** Whether the user has sent a message from this chat. */
  readonly hasSent: boolean;
  readonly isFollowing: boolean;
  readonly isDropping: boolean;
  readonly isLoadingEarlier: boolean;
  readonly isHistoryOpen: boolean;
  /** What is typed in the list's search field. */
  readonly query: string;
  /** `finishing` lasts from the user's stop until the last words have arrived. */
  readonly dictation: 'off' | 'listening' | 'finishing';
  readonly isSignInAsked: boolean;
  /** Of the active conversation while it shows no messages, and of the list. */
  readonly conversationLoad: LoadStatus;
  readonly listLoad: LoadStatus;
  /** The open edits, by message id. */
  readonly edits: ReadonlyMap<string, Edit>;
  /** The message whose edit was opened last. */
  readonly editingId: string | null;
  /** The messages that were made to replace a stored one, which they still do if sent again. */
  readonly savedEditIds: ReadonlySet<string>;
  readonly copiedId: string | null;
  /** The conversation that is being renamed, or is about to be deleted. */
  readonly listEdit: {
    readonly id: string;
    readonly action: 'rename' | 'delete';
    /** A name that was refused, to be corrected. */
    readonly title?: string;
  } | null;
  /** The approvals and directives whose answer is on its way, and other commands under way. */
  readonly answering: readonly string[];
  /** What will be sent once the user has agreed to the notice, or signed in. */
  readonly held: { readonly prompt: string; readonly requiresAuth: boolean } | null;
  readonly announcements: readonly Announcement[];
  /** How many of the open conversation's unread messages lie outside what has been on screen. */
  readonly unseenCount: number;
}

export const blankState: LocalState = {
  files: [],
  notice: null,
  hasConsented: false,
  hasSent: false,
  isFollowing: true,
  isDropping: false,
  isLoadingEarlier: false,
  isHistoryOpen: false,
  query: '',
  dictation: 'off',
  isSignInAsked: false,
  conversationLoad: 'loaded',
  listLoad: 'loaded',
  edits: new Map(),
  editingId: null,
  savedEditIds: new Set(),
  copiedId: null,
  listEdit: null,
  answering: [],
  held: null,
  announcements: [],
  unseenCount: 0,
};

export interface ChatState extends LocalState, AccountState {
  readonly snapshot: Snapshot;
  readonly conversation: Conversation | undefined;
  // These five repeat parts of the two above, and unlike them stay the same while a reply grows.
  readonly conversationId: string | undefined;
  readonly progress: Conversation['progress'];
  readonly draft: string;
  readonly user: User | null;
  readonly isAuthenticating: boolean;
  /** A window on the newest messages. */
  readonly rows: readonly Row[];
  readonly hasEarlier: boolean;
  readonly approvals: readonly Approval[];
  readonly emailToConfirm: { readonly messageId: string; readonly email: string } | null;
  /** A problem with the connection or the session, and the label of the button for `recover`. */
  readonly banner: { readonly text: StringKey; readonly button: StringKey } | null;
  readonly isEmpty: boolean;
  /** Set while it is not known what the conversation holds. */
  readonly unloaded: Exclude<LoadStatus, 'loaded'> | null;
  /** A reply is due, and either the agent has said what it is doing or nothing else shows it. */
  readonly isThinking: boolean;
  /** The agent's own words for that. */
  readonly activity: string | null;
  /** What the user might send next. None while a reply runs, or while something is asked of them. */
  readonly suggestions: readonly string[];
  readonly hasContent: boolean;
  readonly showsStop: boolean;
  readonly showsSend: boolean;
  /** Whether the header offers the list of conversations. */
  readonly hasList: boolean;
  readonly canManageHistory: boolean;
  readonly canDictate: boolean;
  readonly handledBy: Conversation['handledBy'];
  readonly staff: Conversation['staff'];
  readonly isStaffTyping: boolean;
  /** Whether to offer "Talk to a person". */
  readonly canHandOff: boolean;
  /** Whether a refused message has that button, so that no other is needed. */
  readonly hasHandOffRow: boolean;
  /** In all conversations, and in all but the open one. */
  readonly unreadCount: number;
  readonly unreadElsewhere: number;
}

const NONE: readonly never[] = [];

function bannerOf({ connection, auth }: Snapshot, isSigningIn: boolean): ChatState['banner'] {
  if (connection.status === 'failed') return { text: 'unavailable', button: 'reconnect' };
  if (connection.status === 'reconnecting') return { text: 'offline', button: 'reconnect' };
  if (auth.status === 'failed') return { text: 'errorSignIn', button: 'signIn' };
  const hasEnded = auth.status === 'anonymous' && auth.error?.code === 'signed_out';
  return hasEnded && !isSigningIn ? { text: 'sessionEnded', button: 'signIn' } : null;
}

/** The window on the transcript. `messages` includes blank ones, which have no row. */
export interface Drawn {
  readonly start: number;
  readonly messages: readonly Message[];
  readonly rows: readonly Row[];
}

export const nothingDrawn: Drawn = { start: 0, messages: [], rows: [] };

export function drawWindow(
  client: SunroomClient,
  conversation: Conversation | undefined,
  local: LocalState,
  previous: Drawn,
  extra = 0,
): Drawn {
  if (!conversation) return nothingDrawn;
  const all = conversation.messages;
  const size = previous.messages.length;
  const maxSize = local.isFollowing ? Math.max(size, 2 * PAGE_SIZE) : size + PAGE_SIZE;
  const start = Math.max(0, windowStart(all, previous.messages[0]?.id, maxSize) - extra);
  const messages = all.slice(start);
  const context = { ...local, abilities: abilitiesOf(client) };
  return { start, messages, rows: toRows(messages, conversation, context, previous.rows) };
}

export function deriveState(
  client: SunroomClient,
  settings: ChatSettings,
  conversation: Conversation | undefined,
  local: LocalState,
  drawn: Drawn,
): ChatState {
  const snapshot = client.getSnapshot();
  const abilities = abilitiesOf(client);
  const { rows } = drawn;
  const hasPeople = isWithPeople(conversation);
  // A message to staff is a turn too, for a moment, but no reply is due.
  const isReplying = hasPeople
    ? rows.some(({ message }) => message.isStreaming)
    : (conversation?.isReplying ?? false);
  const approvals = conversation?.pendingApprovals ?? NONE;
  const directive = conversation?.pendingDirective;
  const account = accountOf(client, settings, conversation, local.isSignInAsked);
  const isSigningIn = account.signIn !== null || account.showsAppSignIn;
  const banner = bannerOf(snapshot, isSigningIn);
  const hasContent = snapshot.draft.trim() !== '' || local.files.length > 0;
  const activity = conversation?.activity ?? null;
  const isProgressShown = !activity && rows.some(({ message }) => showsProgress(message));
  const awaitsUser = isSigningIn || directive?.name === 'email_confirm';
  const isWaitingToLeave = rows.at(-1)?.message.status === 'queued';
  const unloaded =
    rows.length === 0 && local.conversationLoad !== 'loaded' ? local.conversationLoad : null;

  return {
    ...local,
    ...account,
    snapshot,
    conversation,
    conversationId: conversation?.id,
    progress: conversation?.progress ?? null,
    draft: snapshot.draft,
    user: snapshot.auth.user,
    isAuthenticating: snapshot.auth.status === 'authenticating',
    rows,
    hasEarlier: drawn.start > 0 || (conversation?.hasOlderMessages ?? false),
    approvals,
    emailToConfirm: directive?.name === 'email_confirm' ? directive : null,
    banner,
    isEmpty: rows.length === 0 && !isSigningIn && !unloaded,
    unloaded,
    isThinking: isReplying && approvals.length === 0 && !isProgressShown && !isWaitingToLeave,
    activity,
    suggestions: isReplying || awaitsUser ? NONE : (conversation?.suggestions ?? NONE),
    hasContent,
    showsStop: isReplying,
    showsSend: !isReplying || hasContent,
    // A server that signs people in can list their conversations before it has said that it has
    // `history`, and even if it never does, as a base server.
    hasList: abilities.history || abilities.signIn,
    canManageHistory: abilities.history,
    canDictate: canDictate(settings.dictation),
    handledBy: conversation?.handledBy ?? 'agent',
    staff: conversation?.staff ?? null,
    isStaffTyping: conversation?.isStaffTyping ?? false,
    canHandOff: !!abilities.handOff && !hasPeople && (!settings.consent || local.hasConsented),
    hasHandOffRow: rows.some((row) => row.canHandOff),
    unreadCount: snapshot.unreadCount ?? 0,
    unreadElsewhere: unreadElsewhere(snapshot, conversation),
    canSignIn: account.canSignIn && banner?.button !== 'signIn',
  };
}
