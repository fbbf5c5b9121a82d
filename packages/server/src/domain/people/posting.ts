import { randomUUID } from 'node:crypto';
import type { Author, Notice } from '@sunroom/core';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { defer } from '../../platform/database/pipeline.js';
import type { Change } from '../conversations/change.js';
import { toWireMessage } from '../conversations/page.js';
import { peopleSettingsOf } from '../partners/people-settings.js';
import type { PeopleDeps } from './state.js';

export interface Posted {
  text: string;
  author: Author;
  staffId: string | null;
  filenames: string[] | null;
}

/** Resolves to the message's id. The caller must go on to `savePeople`. */
export function addPosted(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
  posted: Posted,
): Promise<string> {
  return addUnprompted(deps, change, conversation, { ...posted, notice: null });
}

/** The caller must go on to `savePeople`. */
export async function addNotice(
  deps: PeopleDeps,
  change: Change,
  conversation: Conversation,
  notice: Notice,
): Promise<void> {
  const text = wordsFor(notice);
  const content = { notice, text, author: null, staffId: null, filenames: null };
  await addUnprompted(deps, change, conversation, content);
}

/** For a client that does not word notices itself. */
function wordsFor(notice: Notice): string {
  switch (notice.type) {
    case 'waiting':
      return 'Waiting for a person to join.';
    case 'joined':
      return `${notice.name} has joined.`;
    case 'nobody-came':
      return notice.text ?? 'Nobody is free to join right now.';
    case 'agent-back':
      return 'The assistant is back.';
  }
}

/** It takes a position of its own, so it follows the whole of a reply that is still streaming. */
async function addUnprompted(
  { now, settings }: PeopleDeps,
  change: Change,
  conversation: Conversation,
  content: Omit<Posted, 'author'> & { author: Author | null; notice: Notice | null },
): Promise<string> {
  const { text, author, notice, filenames, staffId } = content;
  // A user who has looked away must learn that nobody came. The other notices can wait.
  const canBeUnread = !notice || notice.type === 'nobody-came';
  const { unreadAfterMs } = peopleSettingsOf(settings, conversation.partner);
  const row = {
    id: randomUUID(),
    turn_id: randomUUID(),
    role: 'assistant',
    status: 'complete',
    kind: notice ? 'notice' : 'posted',
    post_number: canBeUnread ? ++conversation.posted_count : null,
    feedback: null,
    created_at: new Date(now()),
  } as const;
  const insert = change.tx.insertInto('messages').values({
    ...row,
    conversation_key: conversation.key,
    position: conversation.version,
    // One change may add several.
    ordinal: change.pending.get(conversation)?.events.length ?? 0,
    text: JSON.stringify(text),
    filenames: JSON.stringify(filenames),
    author: JSON.stringify(author),
    notice: JSON.stringify(notice),
    staff_id: staffId,
    remind_at: canBeUnread ? new Date(now() + unreadAfterMs) : null,
  });
  await defer(change.tx, insert);
  conversation.updated_at = row.created_at;
  const message = toWireMessage({ ...row, text, filenames, author, notice, action: null });
  change.save(conversation, { kind: 'posted', message });
  return row.id;
}
