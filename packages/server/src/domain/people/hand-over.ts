import { isHiddenMessage, SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { defer } from '../../platform/database/pipeline.js';
import { closeApproval, openApprovals, type Refusal } from '../conversations/approvals.js';
import type { Change } from '../conversations/change.js';
import { announceToQueue } from '../conversations/queue-news.js';
import { peopleSettingsOf } from '../partners/people-settings.js';
import { addNote, type StaffMember } from './notes.js';
import { addNotice } from './posting.js';
import { aboutConversation, savePeople, type PeopleDeps } from './state.js';

// Each function changes a locked conversation. None stops the active turn: that is for its caller.

export const HANDED_OFF: Refusal = {
  code: 'approval_denied',
  message: 'The conversation has been handed to a person.',
};

export interface QueueRequest {
  queue?: string | undefined;
  reason?: string | undefined;
  /** Who passes it on. */
  staff?: StaffMember | undefined;
}

/** The queue asked for, or else the one that it is in, or else the partner's default. */
export function chooseQueue(
  { settings }: Pick<PeopleDeps, 'settings'>,
  conversation: Conversation,
  asked: string | undefined,
): string {
  const { queues } = peopleSettingsOf(settings, conversation.partner).handOff;
  if (asked !== undefined && queues && !queues.includes(asked)) {
    throw new SunroomError('invalid_argument', `The queue must be one of: ${queues.join(', ')}.`);
  }
  return asked ?? conversation.queue ?? queues?.[0] ?? 'default';
}

export async function putInQueue(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
  { reason, staff, ...asked }: QueueRequest,
): Promise<void> {
  const queue = chooseQueue(deps, conversation, asked.queue);
  const before = conversation.handled_by;
  await announceToQueue(deps.bus, change.tx, conversation);
  conversation.queue = queue;
  // A move between queues does not start the user's wait again.
  if (before !== 'waiting') {
    const { waitTimeoutMs } = peopleSettingsOf(deps.settings, conversation.partner).handOff;
    conversation.handled_by = 'waiting';
    conversation.staff_id = conversation.staff_name = null;
    conversation.waiting_since = new Date(deps.now());
    conversation.overdue_at = new Date(deps.now() + waitTimeoutMs);
    await addNotice(deps, change, conversation, { type: 'waiting' });
  }
  await savePeople(change, conversation);
  if (before === 'agent' || reason) {
    await addNote(deps, change, conversation, { kind: 'hand_off', text: reason ?? null, staff });
  }
  if (before === 'agent') await takeFromAgent(deps, change, conversation);
  const about = aboutConversation(conversation);
  await deps.emit(change.tx, { type: 'conversation.handed_off', ...about, queue });
}

export async function giveToStaff(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
  staff: StaffMember,
): Promise<void> {
  const stepsIn = conversation.handled_by === 'agent';
  const queue = (conversation.queue = chooseQueue(deps, conversation, undefined));
  conversation.handled_by = 'staff';
  conversation.staff_id = staff.id;
  conversation.staff_name = staff.name;
  conversation.waiting_since ??= new Date(deps.now());
  conversation.overdue_at = null;
  await addNotice(deps, change, conversation, { type: 'joined', name: staff.name });
  await savePeople(change, conversation);
  if (stepsIn) {
    await addNote(deps, change, conversation, { kind: 'hand_off', text: null, staff });
    await takeFromAgent(deps, change, conversation);
  }
  const about = aboutConversation(conversation);
  await deps.emit(change.tx, { type: 'conversation.taken', ...about, queue, staffId: staff.id });
}

export async function giveToAgent(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
): Promise<void> {
  const { queue } = conversation;
  if (queue === null) return;
  await leaveQueue(deps, change, conversation);
  await addNotice(deps, change, conversation, { type: 'agent-back' });
  await savePeople(change, conversation);
}

/** For a conversation that its user deletes. */
export async function forgetPeople(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
): Promise<void> {
  const { tx } = change;
  await defer(tx, tx.deleteFrom('staff_notes').where('conversation_key', '=', conversation.key));
  await leaveQueue(deps, change, conversation);
  conversation.read_count = conversation.posted_count;
  await savePeople(change, conversation);
}

async function leaveQueue(
  deps: PeopleDeps,
  { tx }: Change,
  conversation: Conversation,
): Promise<void> {
  const { queue } = conversation;
  if (queue === null) return;
  await announceToQueue(deps.bus, tx, conversation);
  conversation.handled_by = 'agent';
  conversation.queue = conversation.staff_id = conversation.staff_name = null;
  conversation.waiting_since = conversation.overdue_at = null;
  const about = aboutConversation(conversation);
  await deps.emit(tx, { type: 'conversation.handed_back', ...about, queue });
}

/** Ends the turn of a user's stored message, which staff are to answer. */
export async function passToStaff(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
  { turnId, messageId, text }: { turnId: string; messageId: string; text: string },
): Promise<void> {
  const { key, queue, handled_by } = conversation;
  const store = sql`
    with ended as (
      update turns set status = 'completed' where conversation_key = ${key} and id = ${turnId}
    )
    update messages set kind = 'for_staff' where conversation_key = ${key} and id = ${messageId}`;
  await defer(change.tx, store);
  const outcome = { status: 'completed' } as const;
  change.save(conversation, { kind: 'turn-ended', turnId, outcome, forStaff: true });
  // The app sent it by itself, as after a sign-in, so nobody waits for an answer.
  if (isHiddenMessage(text)) return;

  if (conversation.overdue_at === null) {
    const { handOff } = peopleSettingsOf(deps.settings, conversation.partner);
    const patienceMs = handled_by === 'staff' ? handOff.replyTimeoutMs : handOff.waitTimeoutMs;
    conversation.overdue_at = new Date(deps.now() + patienceMs);
    await savePeople(change, conversation);
  }
  const about = aboutConversation(conversation);
  await deps.emit(change.tx, { type: 'message.received', ...about, queue, messageId });
}

/** Closes the open approvals, and passes on the messages that were in line for the agent. */
async function takeFromAgent(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
): Promise<void> {
  if (conversation.active_turn_id === null) return;
  for (const call of await openApprovals(change, conversation)) {
    await closeApproval(deps, change, conversation, call, HANDED_OFF);
  }
  const inLine = await change.tx
    .selectFrom('turns')
    .innerJoin('messages', (join) =>
      join
        .on('messages.conversation_key', '=', conversation.key)
        .onRef('messages.id', '=', 'reply_to'),
    )
    .select(['turns.id as turnId', 'reply_to as messageId', 'text'])
    .where('turns.conversation_key', '=', conversation.key)
    .where('turns.status', '=', 'open')
    .where('turns.id', '!=', conversation.active_turn_id)
    .orderBy('sequence')
    .execute();
  for (const turn of inLine) await passToStaff(deps, change, conversation, turn);
}
