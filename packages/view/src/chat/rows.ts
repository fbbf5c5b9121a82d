import type { CardAction, Conversation, Message, Snapshot } from '@sunroom/core';
import type { ActionState } from '../cards/custom.js';
import { sameFields } from '../same-fields.js';
import type { StringKey } from '../wording/english.js';
import { describeError, errorKey, isFinal } from '../wording/errors.js';
import type { Wording } from '../wording/wording.js';
import { contentOf, isBroken, isPiece, isWork, piecesOf, sourcesOf, type Piece } from './blocks.js';
import type { Edit } from './edits.js';
import { isAgentsReply, isPosted, isWithPeople } from './people.js';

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
  /** Whether a limit refused it, so that a person is offered instead. */
  readonly canHandOff?: boolean;
}

export interface RowContext {
  readonly edits: ReadonlyMap<string, Edit>;
  readonly editingId: string | null;
  readonly savedEditIds: ReadonlySet<string>;
  readonly copiedId: string | null;
  readonly abilities: Snapshot['abilities'];
}

const LIMIT_CODES: readonly unknown[] = ['limit_exceeded', 'rate_limited'];

/** Read from the transcript, so that a card still knows what it sent after a reload. */
export function actionStates(messages: readonly Message[], isReplying: boolean): ActionState[] {
  const states: ActionState[] = [];
  let lastReply: Message | undefined;
  let isRunning = isReplying;
  for (const message of [...messages].reverse()) {
    if (isPosted(message)) continue;
    if (message.isForStaff) isRunning = false;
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

const hasPassedOver = (message: Message): boolean =>
  contentOf(message).some((part) => part.type === 'approval' && part.isPassedOver);

/** Whether it is the empty message that ends a turn whose approval the user passed over. */
function onlyEndsPassedOver(messages: readonly Message[], index: number): boolean {
  const message = messages[index];
  if (message?.status !== 'cancelled' || message.role === 'user') return false;
  const earlier = messages.slice(0, index);
  const turn = earlier.slice(earlier.findLastIndex(({ role }) => role === 'user') + 1);
  return contentOf(message).length === 0 && turn.some(hasPassedOver);
}

/** The rows of a conversation's newest messages. Those of `previous` that still hold are kept. */
export function toRows(
  newest: readonly Message[],
  conversation: Pick<Conversation, 'isReplying'> & Partial<Conversation>,
  { edits, editingId, savedEditIds, copiedId, abilities }: RowContext,
  previous: readonly Row[],
): Row[] {
  const { isReplying } = conversation;
  const hasPeople = isWithPeople(conversation);
  const known = new Map(previous.map((row) => [row.message, row]));
  const allActions = actionStates(newest, isReplying);
  const messages = newest.filter(
    (message, at) => !isBlank(message) && !onlyEndsPassedOver(newest, at),
  );
  const newestReply = messages.findLast(isAgentsReply);
  // No retry or edit removes what a person wrote or was sent.
  const isRemovable = (message: Message): boolean => !isPosted(message) && !message.isForStaff;

  let replyHasPieces = false;

  return messages.map((message, index) => {
    const { id, role, status, isStreaming } = message;
    const before = known.get(message);
    const pieces = before?.pieces ?? piecesOf(message);
    const actions = allActions.filter(({ artifactId }) =>
      pieces.some(({ key }) => key === artifactId),
    );
    const isReply = isAgentsReply(message);
    replyHasPieces = isReply && (replyHasPieces || pieces.length > 0);
    const next = messages.find((later, at) => at > index && !later.author);
    // A reply that a tool call split in two has one row of buttons, at its end.
    const endsReply = isReply && !isStreaming && (next ? next.role !== role : !isReplying);
    const edit = edits.get(id);
    // A message that was never stored is sent anew, with its files, and deletes nothing of its own.
    const isStored = !isBroken(message);
    const unsentDeletes = savedEditIds.has(id) ? 'original' : 0;
    const deletes = (): number =>
      hasPeople ? 0 : messages.slice(index + 1).filter(isRemovable).length;
    const keepsFiles = abilities.keepFiles && !hasPeople;
    const isOverLimit = LIMIT_CODES.includes(message.error?.code);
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
      editDeletes: edit && (isStored ? deletes() : unsentDeletes),
      editDropsFiles: edit && isStored && !keepsFiles && edit.keptFiles.length > 0,
      isNewestReply: message === newestReply,
      isCopied: id === copiedId,
      canCopy: isReply ? endsReply && replyHasPieces : pieces.length > 0 && !message.notice,
      canEdit:
        role === 'user' &&
        !message.action &&
        status !== 'queued' &&
        abilities.edit &&
        !message.isForStaff &&
        !(hasPeople && isStored),
      // Asking again drops what follows, so only the last reply offers it.
      canRetry:
        !isFinal(message.error) &&
        !message.isForStaff &&
        (role === 'user'
          ? isBroken(message)
          : endsReply && !next && !hasPeople && (abilities.edit || isBroken(message))),
      canRate: endsReply && abilities.history,
      canHandOff: isOverLimit && !next && !hasPeople && abilities.handOff,
    };
    return before && sameFields(before, row) ? before : row;
  });
}

/** A message's state in words, if it is one to remark on. */
export function describeStatus(message: Message, wording: Wording): string | null {
  const { role, status, error } = message;
  const { text } = wording;
  if (status === 'sent' || status === 'streaming' || status === 'complete') return null;
  // The approval's record says why the reply ended, and nobody pressed Stop.
  if (status === 'cancelled' && hasPassedOver(message)) return null;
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
      : message.text !== '';
  return !hasContent && !message.files?.length && !isBroken(message);
}
