import { sql } from 'kysely';
import type { EndedWork, TurnOutcome } from '../../contracts/conversation-events.js';
import type { Conversation, MessageStatus } from '../../contracts/tables/conversations.js';
import { sealed } from '../../platform/database/encryption/values.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';
import { aboutCall, closeApproval, openApprovals, TURN_ENDED } from './approvals.js';
import { stepChanged } from './call-work.js';
import type { Change } from './change.js';
import { keepEarlierConsent } from './empty-retry.js';
import { callItem } from './tool-items.js';
import { workStreamOf } from './work.js';

export async function endMessage(
  deps: Pick<Services, 'emit'>,
  change: Change,
  conversation: Conversation,
  { id, turnId, text, work }: { id: string; turnId: string; text: string; work?: EndedWork },
  status: Exclude<MessageStatus, 'streaming'>,
): Promise<void> {
  const pieces = work?.pieces.length ? JSON.stringify(work.pieces) : null;
  const row = { conversation_key: conversation.key, id };
  const store = sql`
    with dropped as (delete from reply_chunks where message_id in (${id}, ${workStreamOf(id)}))
    update messages set status = ${status}, text = ${sealed('messages.text', row, JSON.stringify(text))},
      work = ${sealed('messages.work', row, pieces)}
    where conversation_key = ${conversation.key} and id = ${id}`;
  await defer(change.tx, store);
  const whole = status === 'complete';
  const ended = { turnId, messageId: id, text, whole, ...(work?.length && { work }) };
  change.save(conversation, { kind: 'reply-ended', ...ended });
  if (!whole) return;
  await deps.emit(change.tx, {
    type: 'message.completed',
    partner: conversation.partner,
    userId: conversation.user_id,
    conversationId: conversation.id,
    turnId,
    messageId: id,
  });
}

/** For calls that still run when their turn ends. */
export async function markCallsUnknown(
  deps: Pick<Services, 'emit'>,
  change: Change,
  conversation: Conversation,
): Promise<void> {
  const calls = await change.tx
    .updateTable('tool_calls')
    .set({ status: 'unknown' })
    .where('conversation_key', '=', conversation.key)
    .where('status', '=', 'running')
    .returningAll()
    .execute();
  for (const call of calls) {
    const shown = { turnId: call.turn_id, messageId: call.ran_in ?? '', item: callItem(call) };
    change.save(conversation, { kind: 'item-done', ...shown }, ...stepChanged(call));
    const about = aboutCall(conversation, call);
    await deps.emit(change.tx, { type: 'tool.called', ...about, outcome: 'unknown' });
  }
}

/** Stores the outcome of a turn that no longer runs. For one that is over, it does nothing. */
export async function storeTurnOutcome(
  deps: Pick<Services, 'emit'>,
  change: Change,
  conversation: Conversation,
  turnId: string,
  outcome: TurnOutcome,
): Promise<void> {
  const failure = outcome.status === 'failed' ? JSON.stringify(outcome.failure) : null;
  if (outcome.status !== 'completed') {
    await keepEarlierConsent(change, conversation, turnId, outcome.status);
  }
  const store = change.tx
    .updateTable('turns')
    .set({ status: outcome.status, failure, checkpoint: null })
    .where('conversation_key', '=', conversation.key)
    .where('id', '=', turnId)
    .where('status', '=', 'open');

  if (conversation.active_turn_id === turnId) {
    // The active turn is known to be open.
    await defer(change.tx, store);
    for (const call of conversation.awaiting ? await openApprovals(change, conversation) : []) {
      await closeApproval(deps, change, conversation, call, TURN_ENDED);
    }
    conversation.active_turn_id = null;
    conversation.awaiting = false;
  } else if ((await store.executeTakeFirstOrThrow()).numUpdatedRows === 0n) {
    return;
  }
  change.save(conversation, { kind: 'turn-ended', turnId, outcome });
}
