import { sql } from 'kysely';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Change, Transact } from '../../domain/conversations/change.js';
import { peopleSettingsOf } from '../../domain/partners/people-settings.js';
import { giveToAgent, putInQueue } from '../../domain/people/hand-over.js';
import { addNotice } from '../../domain/people/posting.js';
import { aboutConversation, savePeople, type PeopleDeps } from '../../domain/people/state.js';
import { Job } from '../../platform/job.js';
import type { Services } from '../../platform/services.js';

const BATCH = 100;
const SHORTEST_POLL_MS = 25;
const LONGEST_POLL_MS = 5000;

export type TimerDeps = PeopleDeps & Pick<Services, 'db' | 'log'> & { transact: Transact };

/**
 * Acts on waits that have run out, and on messages that stay unread. Each time is in the database,
 * and is cleared under the conversation's lock by the change that it causes, so it fires once.
 */
export function createTimers(deps: TimerDeps): Job {
  const shortestMs = Math.min(
    ...deps.settings.partners.flatMap(({ handOff, unreadAfterMs }) => {
      return [handOff.waitTimeoutMs, handOff.replyTimeoutMs, unreadAfterMs];
    }),
  );
  const everyMs = Math.min(Math.max(shortestMs / 4, SHORTEST_POLL_MS), LONGEST_POLL_MS);
  const job: Job = new Job(
    'people timers',
    deps.log,
    async () => {
      if ((await fireDue(deps)) >= BATCH) job.run();
    },
    everyMs,
  );
  return job;
}

/** Resolves to how many conversations it has seen to. */
async function fireDue(deps: TimerDeps): Promise<number> {
  const now = new Date(deps.now());
  const { rows } = await sql<{ key: string }>`
    (select key from conversations where overdue_at <= ${now} order by overdue_at limit ${BATCH})
    union
    (select conversation_key from messages where remind_at <= ${now}
     order by remind_at limit ${BATCH})`.execute(deps.db);
  const failures = [];
  for (const { key } of rows) {
    try {
      await deps.transact(async (change) => {
        const conversation = await change.lock(key);
        if (!conversation) return;
        await remind(deps, change, conversation, now);
        const { overdue_at } = conversation;
        if (overdue_at && overdue_at <= now) await endWait(deps, change, conversation);
      });
    } catch (error) {
      // An event hook that throws for one conversation must not hold up the others.
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
  return rows.length;
}

async function remind(
  { emit }: TimerDeps,
  { tx }: Change,
  conversation: Conversation,
  now: Date,
): Promise<void> {
  const due = await tx
    .updateTable('messages')
    .set({ remind_at: null })
    .where('conversation_key', '=', conversation.key)
    .where('remind_at', '<=', now)
    .returning(['id', 'post_number'])
    .execute();
  for (const { id, post_number } of due) {
    if ((post_number ?? 0) <= conversation.read_count) continue;
    await emit(tx, { type: 'message.unread', ...aboutConversation(conversation), messageId: id });
  }
}

async function endWait(deps: TimerDeps, change: Change, conversation: Conversation): Promise<void> {
  // Whoever took it has gone quiet, so their colleagues are asked.
  if (conversation.handled_by === 'staff') return putInQueue(deps, change, conversation, {});

  const { handOff } = peopleSettingsOf(deps.settings, conversation.partner);
  conversation.overdue_at = null;
  await addNotice(deps, change, conversation, {
    type: 'nobody-came',
    text: handOff.nobodyCameText,
  });
  await savePeople(change, conversation);
  const about = { ...aboutConversation(conversation), queue: conversation.queue };
  await deps.emit(change.tx, { type: 'conversation.unanswered', ...about });
  if (handOff.afterTimeout === 'handBack') await giveToAgent(deps, change, conversation);
}
