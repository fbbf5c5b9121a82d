import { isHiddenMessage } from '../artifacts/hidden-messages.js';
import type { HistoryPage, StoredMessage, StoredReply, StoredTurn } from '../transport/events.js';
import { openApproval } from './approvals.js';
import { shareSources } from './entries.js';
import { createMessage } from './message.js';
import { isSettled, markOutcome, type Replies } from './replies.js';
import { partsOf, ReplyMessage } from './reply-message.js';
import { isSameJson } from './sharing.js';
import type { Thread, ThreadTurn } from './thread.js';
import { createTurn, markForStaff, setPromptStatus, type Turn } from './turn.js';

export function storedTurn(id: string, prompt: StoredMessage | null): Turn {
  const isHidden = isHiddenMessage(prompt?.text ?? '');
  return createTurn(id, { prompt: prompt && createMessage(prompt), isHidden });
}

/** For a turn from elsewhere. It was stored before whatever this client has yet to get there. */
export function insertStored(thread: Thread, turn: Turn): void {
  const last = thread.turns.findLastIndex(
    ({ delivery, input }) => delivery === 'stored' || input?.type === 'regenerate',
  );
  thread.turns.splice(last + 1, 0, turn);
  thread.changed();
}

/** A reply from history: nothing in it is announced, though what it still streams will be. */
function storedReply({ message: stored, outcome, entries = [] }: StoredReply): ReplyMessage {
  const { id, role, text, createdAt, feedback, outputItems, parts: plain } = createMessage(stored);
  const reply = new ReplyMessage(id, { role, createdAt, feedback, outputItems });
  for (const key of ['author', 'notice', 'files'] as const) {
    if (stored[key]) reply.update({ [key]: stored[key] });
  }
  if (outcome) {
    const parts = role === 'assistant' ? partsOf(text, outcome) : plain;
    reply.setText(text, parts);
    reply.update({ ...outcome, isStreaming: false });
  } else {
    reply.append(text);
  }
  for (const entry of entries) reply.putEntry(entry);
  reply.announced = reply.message.parts.filter(isSettled).length;
  return reply;
}

function openApprovals(target: ThreadTurn, { approvals }: StoredTurn): void {
  const { turn } = target;
  turn.approvals = turn.approvals.filter((open) => approvals.some(({ id }) => id === open.id));
  for (const approval of approvals) openApproval(target, approval);
}

function takeTurnContent(turn: Turn, { sources, suggestions, activity }: StoredTurn): void {
  // A history that keeps sources knows the status too.
  if (sources || activity) turn.activity = activity;
  if (sources && !isSameJson(sources, turn.sources)) turn.sources = sources;
  turn.suggestions = suggestions ?? turn.suggestions;
  shareSources(turn);
}

export function turnFromHistory(thread: Thread, stored: StoredTurn): Turn {
  const turn = storedTurn(stored.id, stored.prompt);
  turn.replies = stored.replies.map(storedReply);
  turn.posted = stored.posted;
  takeTurnContent(turn, stored);
  if (stored.outcome) markOutcome(turn, stored.outcome);
  else openApprovals({ thread, turn }, stored);
  return turn;
}

/** Plays what an open turn has missed, as if its events had come. */
function catchUp(replies: Replies, target: ThreadTurn, stored: StoredTurn): void {
  const { turn } = target;
  const known = turn.replies;
  // Rebuilt in the page's order, since a message may have been missed between two that came.
  turn.replies = [];
  for (const { message, outcome, entries } of stored.replies) {
    const { id, text, createdAt, outputItems } = createMessage(message);
    const reply = known.find((one) => one.message.id === id) ?? new ReplyMessage(id, { createdAt });
    replies.start(target, reply);
    for (const item of outputItems) reply.putItem(item);
    replies.append(target, reply, text.slice(reply.message.text.length));
    if (entries) reply.setEntries(entries);
    // Stopped in another tab, or lost in a crash, before any of its text was kept.
    if (outcome && entries && !text) reply.setText('', []);
    if (outcome) replies.finish(target, reply, outcome, text);
  }
  takeTurnContent(turn, stored);
  if (stored.outcome) return replies.endTurn(target, stored.outcome);
  turn.replies.push(...known.filter((reply) => !turn.replies.includes(reply)));
  openApprovals(target, stored);
}

/** Takes the server's word on a finished turn, and keeps each message that agrees with it. */
function reconcile({ thread, turn }: ThreadTurn, stored: StoredTurn): void {
  const fresh = turnFromHistory(thread, stored);
  turn.replies = fresh.replies.map((reply, index) => {
    const known = turn.replies[index];
    const { id, text, status, feedback } = reply.message;
    if (!known || (!stored.hasOtherIds && known.message.id !== id)) return reply;
    const hasOtherWork =
      !!stored.replies[index]?.entries && !isSameJson(known.message.content, reply.message.content);
    if (known.message.text !== text || known.message.status !== status || hasOtherWork) {
      reply.update({ id: known.message.id });
      return reply;
    }
    if (known.message.feedback !== feedback) known.update({ feedback });
    return known;
  });
  turn.outcome = fresh.outcome;
  turn.approvals = fresh.approvals;
  takeTurnContent(turn, stored);
}

function mergeTurn(replies: Replies, target: ThreadTurn, stored: StoredTurn): void {
  const { turn } = target;
  const wasStored = turn.delivery === 'stored';
  turn.delivery = 'stored';
  setPromptStatus(turn, 'sent');
  if (stored.prompt?.isForStaff) markForStaff(turn);
  if (!turn.outcome) {
    if (!stored.hasOtherIds) catchUp(replies, target, stored);
    return;
  }
  // A turn that was given up for lost may be running after all; one that was stopped stays so.
  const isNews = stored.outcome ? stored.replies.length > 0 : turn.outcome.status === 'interrupted';
  if (isNews || !wasStored) reconcile(target, stored);
}

export function mergeOlderPage(thread: Thread, page: HistoryPage): void {
  const older = page.turns.filter(({ id }) => !thread.turn(id));
  thread.turns.unshift(...older.map((stored) => turnFromHistory(thread, stored)));
  thread.hasOlderMessages = page.hasMore;
  thread.changed();
}

/**
 * Lays the newest page over the transcript. The server's word holds for all that it has stored;
 * what has not reached it stays at the end. `askedFor` are the open turns that the request named.
 */
export function mergeNewestPage(
  replies: Replies,
  thread: Thread,
  page: HistoryPage,
  askedFor: readonly string[] = [],
): void {
  const before = [...thread.turns];
  const unmatched = new Map(before.map((turn) => [turn.id, turn]));
  const byText = ({ prompt, hasOtherIds }: StoredTurn): Turn | undefined =>
    !hasOtherIds
      ? undefined
      : [...unmatched.values()].find(
          (turn) => turn.delivery === 'stored' && turn.prompt?.text === prompt?.text,
        );

  const merged = page.turns.map((stored) => {
    const turn = unmatched.get(stored.id) ?? byText(stored);
    if (!turn) return turnFromHistory(thread, stored);
    unmatched.delete(turn.id);
    mergeTurn(replies, { thread, turn }, stored);
    return turn;
  });

  const startOf = (turn?: Turn): string | undefined => turn?.prompt?.id ?? turn?.id;
  const firstId = startOf(merged[0]);
  const overlap = page.hasMore ? before.findIndex((turn) => startOf(turn) === firstId) : -1;
  const older = before.slice(0, Math.max(overlap, 0));
  if (overlap < 0) thread.hasOlderMessages = page.hasMore;

  const prompts = new Set(merged.map((turn) => turn.prompt?.id));
  const newer = before.slice(older.length).filter((turn) => {
    if (!unmatched.has(turn.id)) return false;
    const isMissing = turn.delivery !== 'stored' || (!turn.outcome && !askedFor.includes(turn.id));
    if (isMissing && !(turn.prompt && prompts.has(turn.prompt.id))) return true;
    // Edited or regenerated elsewhere.
    replies.endTurn({ thread, turn }, { status: 'cancelled' });
    return false;
  });
  // Catching up on a directive may itself have sent a message.
  const added = thread.turns.slice(before.length);
  thread.turns = [...older, ...merged, ...newer, ...added];
  thread.changed();
}
