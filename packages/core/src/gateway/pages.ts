import { randomId } from '../ids.js';
import type { ServerFrameOf, WireMessage, WireTurn } from '../protocol/server-frames.js';
import {
  COMPLETE,
  type HistoryPage,
  type StoredMessage,
  type StoredTurn,
} from '../transport/events.js';
import { approvalsIn, joinText, outcomeOf } from './reply-frames.js';
import { readStoredWork } from './work.js';

/** A stored message, whichever of the base protocol's spellings it uses. */
export function readStoredMessage(wire: WireMessage): StoredMessage {
  const role = wire.role ?? wire.message_role;
  const files = (wire.content ?? []).flatMap(({ filename }) => (filename ? [{ filename }] : []));
  return {
    id: wire.id ?? wire.message_id ?? randomId(),
    role: role === 'user' || role === 'system' ? role : 'assistant',
    text: wire.message ?? wire.text ?? joinText(wire.content),
    feedback: wire.feedback ?? null,
    outputItems: wire.output_items ?? [],
    ...(wire.created_at && { createdAt: wire.created_at }),
    ...(files.length > 0 && { files }),
    ...(wire.action && {
      action: {
        artifactId: wire.action.artifact_id,
        name: wire.action.name,
        ...(wire.action.data !== undefined && { data: wire.action.data }),
      },
    }),
    ...(wire.author && { author: wire.author }),
    ...(wire.notice && { notice: wire.notice }),
    ...(wire.for_staff && { isForStaff: true }),
  };
}

/** A message with no prompt, as a turn of its own. */
export function readPosted(wire: WireMessage): StoredTurn {
  const message = readStoredMessage(wire);
  return {
    id: wire.turn_id ?? message.id,
    prompt: null,
    replies: [{ message, outcome: COMPLETE }],
    outcome: COMPLETE,
    approvals: [],
    posted: { postNumber: wire.post_number ?? undefined },
  };
}

export function readPage(frame: ServerFrameOf<'conversation.messages'>): HistoryPage {
  const states = new Map(frame.turns?.map((state) => [state.reply_to, state]));
  const turns: StoredTurn[] = [];
  /** Of the last turn. A base server has none. */
  let state: WireTurn | undefined;
  for (const wire of frame.messages) {
    if (wire.unprompted) {
      turns.push(readPosted(wire));
      continue;
    }
    const message = readStoredMessage(wire);
    const prompt = message.role === 'user' ? message : null;
    if (prompt || turns.length === 0) {
      state = states.get(message.id);
      turns.push({
        id: state?.turn_id ?? message.id,
        prompt,
        replies: [],
        outcome: state ? outcomeOf(state.status, state) : COMPLETE,
        approvals: state?.approvals?.flatMap(approvalsIn) ?? [],
        hasOtherIds: !state,
      });
    }
    const turn = turns.at(-1);
    if (prompt || !turn) continue;
    const outcome = outcomeOf(wire.status, state ?? {});
    const entries = wire.work ? readStoredWork(turn, wire.work) : undefined;
    turn.replies.push({ message, outcome, entries });
  }
  return { turns, hasMore: frame.has_more ?? false };
}
