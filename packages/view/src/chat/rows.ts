import type { CardAction, Conversation, Message, Snapshot } from '@sunroom/core';
import type { ActionState } from '../cards/custom.js';
import { sameFields } from '../same-fields.js';
import type { StringKey } from '../wording/english.js';
import { describeError, errorKey, isFinal } from '../wording/errors.js';
import type { Wording } from '../wording/wording.js';
import { contentOf, isBroken, isPiece, isWork, piecesOf, sourcesOf, type Piece } from './blocks.js';
import type { Edit } from './edits.js';

/** A message with all that decides how it looks. It is the same object until any of that changes. */
export interface Row {
  readonly message: Message;
  readonly pieces: readonly Piece[];
  /** The actions that its cards have sent, oldest first. */
  readonly actions: readonly ActionState[];
  readonly isEditing: boolean;
  // These four are set while it is being edited.
  readonly edit?: Edit;
  readonly editTakesFocus?: boolean;
  /** How many later messages saving deletes. A refused edit deletes from its `original` on. */
  readonly editDeletes?: number | 'original';
  /** The server cannot carry the files over to the edited message. */
  readonly editDropsFiles?: boolean;
  /** Whether it is the last of the agent's messages, whose buttons need no hover. */
  readonly isNewestReply?: boolean;
  readonly isCopied: boolean;
  readonly canCopy: boolean;
  readonly canEdit: boolean;
  readonly canRetry: boolean;
  readonly canRate: boolean;
}

export interface RowContext {
  readonly edits: ReadonlyMap<string, Edit>;
  readonly editingId: string | null;
  readonly savedEditIds: ReadonlySet<string>;
  readonly copiedId: string | null;
  readonly abilities: Snapshot['abilities'];
}

/** Read from the transcript, so that a card still knows what it sent after a reload. */
export function actionStates(messages: readonly Message[], isReplying: boolean): ActionState[] {
  const states: ActionState[] = [];
  let lastReply: Message | undefined;
  let isRunning = isReplying;
  for (const message of [...messages].reverse()) {
    if (message.role !== 'user') {
      lastReply ??= message;
      continue;
    }
    if (message.action) {
      const isPending = message.status === 'queued' || isRunning || lastReply?.isStreaming;
      const hasFailed = isBroken(message) || (!isPending && isBroken(lastReply));
      states.unshift({
        ...message.action,
        ...(isBroken(message) && { error: message.error }),
        status: hasFailed ? 'failed' : isPending ? 'pending' : 'done',
      });
    }
    // Messages that wait their turn have no reply yet, and the running turn is the one before them.
    if (lastReply) isRunning = false;
    lastReply = undefined;
  }
  return states;
}

/** Whether this very action is in a transcript already, and is pending. */
export function isAwaitingAnswer({ conversations }: Snapshot, sent: CardAction): boolean {
  const isSame = ({ text, action }: Message): boolean =>
    text === sent.label && action?.artifactId === sent.artifactId;
  return conversations.some(({ messages, isReplying }) => {
    const states = actionStates(messages, isReplying);
    return messages
      .filter(({ action }) => action)
      .some((message, index) => isSame(message) && states[index]?.status === 'pending');
  });
}

/** The rows of a conversation's newest messages. Those of `previous` that still hold are kept. */
export function toRows(
  newest: readonly Message[],
  { isReplying }: Pick<Conversation, 'isReplying'>,
  { edits, editingId, savedEditIds, copiedId, abilities }: RowContext,
  previous: readonly Row[],
): Row[] {
  const known = new Map(previous.map((row) => [row.message, row]));
  const allActions = actionStates(newest, isReplying);
  const messages = newest.filter((message) => !isBlank(message));
  const newestReply = messages.findLast(({ role }) => role === 'assistant');

  let replyHasPieces = false;

  return messages.map((message, index) => {
    const { id, role, status, isStreaming } = message;
    const before = known.get(message);
    const pieces = before?.pieces ?? piecesOf(message);
    const actions = allActions.filter(({ artifactId }) =>
      pieces.some(({ key }) => key === artifactId),
    );
    replyHasPieces = role === 'assistant' && (replyHasPieces || pieces.length > 0);
    const next = messages[index + 1];
    // A reply that a tool call split in two has one row of buttons, at its end.
    const endsReply =
      role === 'assistant' && !isStreaming && (next ? next.role !== role : !isReplying);
    const edit = edits.get(id);
    // A message that was never stored is sent anew, with its files, and deletes nothing of its own.
    const isStored = !isBroken(message);
    const unsentDeletes = savedEditIds.has(id) ? 'original' : 0;
    const row: Row = {
      message,
      pieces,
      actions:
        before && JSON.stringify(before.actions) === JSON.stringify(actions)
          ? before.actions
          : actions,
      isEditing: edit !== undefined,
      edit,
      editTakesFocus: edit && id === editingId,
      editDeletes: edit && (isStored ? messages.length - index - 1 : unsentDeletes),
      editDropsFiles: edit && isStored && !abilities.keepFiles && edit.keptFiles.length > 0,
      isNewestReply: message === newestReply,
      isCopied: id === copiedId,
      canCopy: role === 'assistant' ? endsReply && replyHasPieces : pieces.length > 0,
      canEdit: role === 'user' && !message.action && status !== 'queued' && abilities.edit,
      // Asking again drops what follows, so only the last reply offers it.
      canRetry:
        !isFinal(message.error) &&
        (role === 'user'
          ? isBroken(message)
          : endsReply && !next && (abilities.edit || isBroken(message))),
      canRate: endsReply && abilities.history,
    };
    return before && sameFields(before, row) ? before : row;
  });
}

/** A message's state in words, if it is one to remark on. */
export function describeStatus({ role, status, error }: Message, wording: Wording): string | null {
  const { text } = wording;
  if (status === 'sent' || status === 'streaming' || status === 'complete') return null;
  const key: StringKey = role === 'user' && status !== 'queued' ? 'notSent' : status;
  const reason = errorKey(error?.code);
  if (status !== 'failed' || !error || reason === 'errorGeneric') return text(key);
  // A limit of the agent's own, such as an allowance, comes with words that are meant for the user.
  const isAgentsLimit = role !== 'user' && error.code === 'limit_exceeded' && !error.limit;
  const words = isAgentsLimit
    ? error.message
    : describeError(reason, error.retryAfterMs, wording, error.limit);
  return `${text(key)}. ${words}`;
}

/** Whether it has nothing to show, as when it held only a directive. */
export function isBlank(message: Message): boolean {
  const hasContent =
    message.role === 'assistant'
      ? contentOf(message).some((part) => isPiece(part) || isWork(part)) ||
        (!message.isStreaming && sourcesOf(message).length > 0)
      : message.text !== '' || Boolean(message.files?.length);
  return !hasContent && !isBroken(message);
}
