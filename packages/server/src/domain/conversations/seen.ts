import type { ClientFrameOf, WireWork } from '@sunroom/core';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Change } from './change.js';

/** The last message of a turn that had shown any text when the user stopped it, and how much. */
export type Seen = NonNullable<ClientFrameOf<'response.cancel'>['seen']>;

/**
 * Cuts the active turn's finished messages to what the user had seen, and resolves to the length
 * that its streaming message may keep. No message is deleted, since tool calls are shown in them.
 */
export async function cutToSeen(
  change: Change,
  conversation: Conversation,
  { message_id, length }: Seen,
): Promise<number> {
  const { tx } = change;
  const { key, active_turn_id } = conversation;
  const messages = await tx
    .selectFrom('messages')
    .select(['id', 'status', 'text'])
    .where('conversation_key', '=', key)
    .where('turn_id', '=', active_turn_id)
    .where('role', '=', 'assistant')
    .orderBy('ordinal')
    .execute();
  const last = messages.findIndex(({ id }) => id === message_id);
  // A message that is not this turn's says nothing of what was seen, so all is kept.
  if (message_id && last < 0) return Infinity;

  for (const [index, { id, status, text }] of messages.entries()) {
    if (index < last) continue;
    const kept = index === last ? length : 0;
    if (status === 'streaming') return kept;
    if (text.length <= kept) continue;
    const cut = tx
      .updateTable('messages')
      .set({ text: JSON.stringify(text.slice(0, kept)), status: 'cancelled' })
      .where('conversation_key', '=', key)
      .where('id', '=', id);
    await defer(tx, cut);
    change.save(conversation, { kind: 'rewritten' });
  }
  return Infinity;
}

/**
 * Cuts the active turn's reasoning and sources to what the user had seen, and resolves to what its
 * streaming message may keep of `streaming`. Steps stay, since a tool that ran is shown as run.
 */
export async function cutWorkToSeen(
  change: Change,
  conversation: Conversation,
  seen: NonNullable<Seen['work']>,
  streaming: WireWork[],
): Promise<WireWork[]> {
  const { tx } = change;
  const { key, active_turn_id } = conversation;
  let reasoningLeft = seen.reasoning;
  let cuts = 0;
  const cut = (piece: WireWork): WireWork[] => {
    if (piece.type === 'source' && piece.number > seen.sources) {
      cuts++;
      return [];
    }
    if (piece.type !== 'reasoning') return [piece];
    const text = piece.text.slice(0, reasoningLeft);
    reasoningLeft -= text.length;
    if (text !== piece.text) cuts++;
    return text ? [{ ...piece, text }] : [];
  };

  const finished = await tx
    .selectFrom('messages')
    .select(['id', 'work'])
    .where('conversation_key', '=', key)
    .where('turn_id', '=', active_turn_id)
    .where('work', 'is not', null)
    .orderBy('ordinal')
    .execute();
  for (const message of finished) {
    const cutsBefore = cuts;
    const work = JSON.stringify(message.work?.flatMap(cut));
    if (cuts === cutsBefore) continue;
    const store = tx
      .updateTable('messages')
      .set({ work })
      .where('conversation_key', '=', key)
      .where('id', '=', message.id);
    await defer(tx, store);
  }
  const kept = streaming.flatMap(cut);
  if (cuts > 0) change.save(conversation, { kind: 'rewritten' });
  return kept;
}
