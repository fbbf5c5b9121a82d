import { createHash, randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { z } from 'zod';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { notFound } from '../../domain/conversations/access.js';
import type { Change, Transact } from '../../domain/conversations/change.js';
import { titleFrom } from '../../domain/conversations/listing.js';
import { readInlineFile, type InlineFile } from '../../domain/files/inline.js';
import { storePostedFiles } from '../../domain/files/posted.js';
import { findUserId } from '../../domain/identity/accounts.js';
import { checkFileCount, checkFileSizes, checkText } from '../../domain/limits/message-size.js';
import type { Limits } from '../../domain/limits/settings.js';
import { findPartner, type KnownPartners } from '../../domain/partners/admission.js';
import { addPosted } from '../../domain/people/posting.js';
import { aboutConversation, savePeople, type PeopleDeps } from '../../domain/people/state.js';
import { checkHeldBy, findForStaff, type StaffActor } from './access.js';
import { postSchema, readInput, type PostedMessageInput } from './inputs.js';
import { findOrCreateUserId } from './recipient.js';

export type PostDeps = PeopleDeps & {
  transact: Transact;
  settings: KnownPartners & { limits: Limits };
};

export interface PostedMessage {
  conversationId: string;
  messageId: string;
}

type Post = z.output<typeof postSchema>;

interface PostKey {
  key_digest: string;
  request_digest: string;
}

/** Posts a message with no prompt, to a conversation or to a new one of a user's. */
export async function postMessage(
  deps: PostDeps,
  actor: StaffActor,
  input: PostedMessageInput,
): Promise<PostedMessage> {
  const post = readInput(postSchema, input);
  checkRecipient(post);
  const { text, files } = await readContent(post, deps.settings.limits);
  const key = keyOf(actor, post);

  return deps.transact(async (change) => {
    const { tx } = change;
    const earlier = key && (await findEarlier(tx, key));
    if (earlier) return earlier;
    const conversation = await lockTarget(deps, change, actor, post);
    const { author, staffId = null } = post;
    if (staffId !== null) checkHeldBy(conversation, staffId);
    // An automatic message is no answer from the person whom the user waits for.
    if (staffId !== null || author.name === conversation.staff_name) conversation.overdue_at = null;
    conversation.title ??= titleFrom(post.text);

    const filenames = files.length > 0 ? post.files.map(({ filename }) => filename) : null;
    const posted = { text, author, staffId, filenames };
    const messageId = await addPosted(deps, change, conversation, posted);
    await savePeople(change, conversation);
    const stored = { conversation_key: conversation.key, message_id: messageId };
    await storePostedFiles(tx, stored, files);
    if (key)
      await tx
        .insertInto('post_keys')
        .values({ ...key, ...stored })
        .execute();
    const about = aboutConversation(conversation);
    await deps.emit(tx, { type: 'message.posted', ...about, messageId, staffId });
    return { conversationId: conversation.id, messageId };
  });
}

function checkRecipient({ conversationId, userId, subject }: Post): void {
  const userNames = [userId, subject].filter((name) => name !== undefined).length;
  if (userNames === 1 || (userNames === 0 && conversationId !== undefined)) return;
  throw new SunroomError(
    'invalid_argument',
    'Give a conversationId, or one of userId and subject.',
  );
}

async function readContent(
  post: Post,
  limits: Limits,
): Promise<{ text: string; files: InlineFile[] }> {
  const text = [post.text, ...post.cards.map(cardText)].filter(Boolean).join('\n\n');
  if (text.trim() === '' && post.files.length === 0) {
    throw new SunroomError('invalid_argument', 'A message needs text, a card or a file.');
  }
  checkText(text, limits);
  checkFileCount(post.files.length, limits);
  const files = [];
  for (const { content } of post.files) files.push(await readInlineFile(content));
  checkFileSizes(
    files.map(({ size }) => size),
    limits,
  );
  return { text, files };
}

/** As in an agent's reply. */
function cardText({ itemType, content }: Post['cards'][number]): string {
  try {
    return JSON.stringify({ item_type: itemType, item_content: content });
  } catch (cause) {
    throw new SunroomError('invalid_argument', "A card's content must be JSON.", { cause });
  }
}

function keyOf({ partner }: StaffActor, post: Post): PostKey | undefined {
  if (post.idempotencyKey === undefined) return undefined;
  const digest = (value: unknown): string =>
    createHash('sha256').update(JSON.stringify(value)).digest('base64');
  return { key_digest: digest([partner, post.idempotencyKey]), request_digest: digest(post) };
}

async function findEarlier(tx: Db, key: PostKey): Promise<PostedMessage | undefined> {
  // Repeats that come together take turns, so that the second finds the first.
  const lock = `post ${key.key_digest}`;
  await sql`select pg_advisory_xact_lock(hashtextextended(${lock}, 0))`.execute(tx);
  const earlier = await tx
    .selectFrom('post_keys')
    .innerJoin('conversations', 'key', 'conversation_key')
    .select(['id', 'message_id', 'request_digest'])
    .where('key_digest', '=', key.key_digest)
    .executeTakeFirst();
  if (earlier && earlier.request_digest !== key.request_digest) {
    throw new SunroomError('conflict', 'This idempotency key was used for another message.');
  }
  return earlier && { conversationId: earlier.id, messageId: earlier.message_id };
}

async function lockTarget(
  deps: PostDeps,
  { tx }: Change,
  actor: StaffActor,
  post: Post,
): Promise<Conversation> {
  if (post.conversationId !== undefined) {
    const namesUser = (post.userId ?? post.subject) !== undefined;
    const userId = namesUser ? await findUserId(tx, actor.partner, post) : undefined;
    const conversation = await findForStaff(tx, actor, post.conversationId);
    if (namesUser && conversation.user_id !== userId) throw notFound('conversation of that user');
    return conversation;
  }

  const partner = findPartner(deps.settings, actor.partner);
  if (!partner) throw notFound('partner');
  // Staff who are limited to queues could not see the new conversation.
  if (actor.queues) throw notFound('user');
  const now = new Date(deps.now());
  const conversation = await tx
    .insertInto('conversations')
    .values({
      key: randomUUID(),
      id: randomUUID(),
      partner: partner.identifier,
      user_id: await findOrCreateUserId(deps, tx, partner, post),
      title: JSON.stringify(post.title || null),
      created_at: now,
      updated_at: now,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  await deps.emit(tx, { type: 'conversation.created', ...aboutConversation(conversation) });
  return conversation;
}
