import { randomUUID } from 'node:crypto';
import { SunroomError, type ClientFrameOf } from '@sunroom/core';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { lockOrCreate, lockOwn, notFound, type Actor } from '../../domain/conversations/access.js';
import type { Change } from '../../domain/conversations/change.js';
import { nameFeedback } from '../../domain/conversations/feedback.js';
import { listConversations, toWireConversation } from '../../domain/conversations/listing.js';
import { readPage } from '../../domain/conversations/page.js';
import type { ReplyTexts } from '../../domain/conversations/reply-texts.js';
import type { RateLimiter } from '../../domain/limits/index.js';
import { checkTitle } from '../../domain/limits/message-size.js';
import type { Limits } from '../../domain/limits/settings.js';
import { forgetPeople } from '../../domain/people/hand-over.js';
import { aboutConversation, type PeopleDeps } from '../../domain/people/state.js';
import type { SessionDeps } from '../../domain/sessions/store.js';
import type { Turns } from '../../runtime/turns/turns.js';
import type { ClientSocket } from '../sockets/socket.js';
import { authorize } from './authorize.js';
import { transactAndFollow, type FollowDeps } from './following.js';
import type { FrameHandlers } from './handlers.js';

type ConversationDeps = SessionDeps &
  FollowDeps &
  PeopleDeps & {
    limiter: Pick<RateLimiter, 'takeFeedback' | 'takeMessage' | 'takeRead'>;
    settings: { limits: Limits };
    texts: Pick<ReplyTexts, 'readSoFar'>;
    turns: Pick<Turns, 'endEarly'>;
  };

export function conversationHandlers(
  deps: ConversationDeps,
): FrameHandlers<
  | 'conversation.create'
  | 'conversation.list'
  | 'conversation.load'
  | 'conversation.rename'
  | 'conversation.delete'
  | 'message.feedback'
> {
  return {
    'conversation.create': create.bind(null, deps),
    'conversation.list': list.bind(null, deps),
    'conversation.load': load.bind(null, deps),
    'conversation.rename': rename.bind(null, deps),
    'conversation.delete': remove.bind(null, deps),
    'message.feedback': giveFeedback.bind(null, deps),
  };
}

async function create(
  deps: ConversationDeps,
  socket: ClientSocket,
  { name, request_id, conversation_id }: ClientFrameOf<'conversation.create'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  if (!actor.user && !socket.session?.visitorId) {
    throw new SunroomError('auth_required', "A visitor's conversation starts with its first chat.");
  }
  const wanted = { id: conversation_id ?? randomUUID(), title: checkTitle(name) };
  await deps.limiter.takeMessage(socket.callerFor(actor));
  await transactAndFollow(deps, socket, {
    lock: (change) => lockOrCreate(deps, change, actor, wanted),
    work: (_change, conversation) => Promise.resolve(toWireConversation(conversation)),
    answer: (conversation) =>
      socket.send({ type: 'conversation.created', request_id, conversation }),
  });
}

async function list(
  deps: ConversationDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'conversation.list'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'read');
  await deps.limiter.takeRead(socket.callerFor(actor));
  const page = await listConversations(deps.db, actor, frame, deps.settings.limits.pageBytes);
  socket.send({ type: 'conversation.listed', request_id: frame.request_id, ...page });
}

async function load(
  deps: ConversationDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'conversation.load'>,
): Promise<void> {
  const { request_id, conversation_id } = frame;
  const actor = await authorize(deps, socket, 'read');
  await deps.limiter.takeRead(socket.callerFor(actor));
  const { pageBytes } = deps.settings.limits;
  await transactAndFollow(deps, socket, {
    lock: (change) => lockOwn(change, actor, conversation_id),
    async work({ tx }, conversation, follower) {
      const options = { maxBytes: pageBytes, withWork: socket.has('content') };
      const page = await readPage(tx, deps.texts, conversation.key, frame, options);
      return { page, conversation, follower };
    },
    answer({ page: { workLength, ...page }, conversation, follower }) {
      socket.send({
        type: 'conversation.messages',
        request_id,
        conversation_id,
        conversation: toWireConversation(conversation),
        ...page,
      });
      if (frame.before) return;
      const open = page.messages.find(({ status }) => status === 'streaming');
      follower.restartFrom(
        conversation.version,
        open && { turnId: open.turn_id, messageId: open.id, length: open.text.length, workLength },
      );
    },
  });
}

/** Changes a conversation of the socket's own, and answers `request.done`. */
async function alter(
  deps: ConversationDeps,
  socket: ClientSocket,
  actor: Actor,
  { request_id, conversation_id }: { request_id: string; conversation_id: string },
  work: (change: Change, conversation: Conversation) => void | Promise<void>,
): Promise<void> {
  await deps.transact(async (change) =>
    work(change, await lockOwn(change, actor, conversation_id)),
  );
  socket.send({ type: 'request.done', request_id });
}

async function rename(
  deps: ConversationDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'conversation.rename'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  await alter(deps, socket, actor, frame, (change, conversation) => {
    conversation.title = checkTitle(frame.title);
    change.updateList(conversation);
  });
}

async function remove(
  deps: ConversationDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'conversation.delete'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  await alter(deps, socket, actor, frame, async (change, conversation) => {
    const { key, active_turn_id } = conversation;
    if (active_turn_id) {
      await deps.turns.endEarly(change, conversation, active_turn_id, { status: 'cancelled' });
    }
    for (const table of ['messages', 'turns', 'conversation_log'] as const) {
      await change.tx.deleteFrom(table).where('conversation_key', '=', key).execute();
    }
    await forgetPeople(deps, change, conversation);
    conversation.deleted = true;
    conversation.title = null;
    change.saveOnly(conversation, { kind: 'deleted' });
    change.updateList(conversation);
  });
}

async function giveFeedback(
  deps: ConversationDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'message.feedback'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  await deps.limiter.takeFeedback(socket.callerFor(actor));
  await alter(deps, socket, actor, frame, async (change, conversation) => {
    const { tx } = change;
    const { feedback, message_id: id } = frame;
    const rated = { conversation_key: conversation.key, id, role: 'assistant' } as const;
    const reply = await tx
      .selectFrom('messages')
      .select(['turn_id', 'feedback'])
      .where((row) => row.and(rated))
      .executeTakeFirstOrThrow(() => notFound('reply'));
    // A repeat, as after a lost connection, must not count twice.
    if (reply.feedback === feedback) return;
    await tx
      .updateTable('messages')
      .set({ feedback })
      .where((row) => row.and(rated))
      .execute();
    change.save(conversation, { kind: 'rewritten', by: socket.id });
    await deps.emit(tx, {
      type: 'message.feedback',
      ...aboutConversation(conversation),
      turnId: reply.turn_id,
      messageId: id,
      feedback: nameFeedback(feedback) ?? 'none',
    });
  });
}
