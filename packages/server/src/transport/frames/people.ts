import { SunroomError, type ClientFrameOf } from '@sunroom/core';
import type { Conversation } from '../../contracts/tables/conversations.js';
import {
  claimIfOwnerless,
  lockOrCreate,
  lockOwn,
  notFound,
} from '../../domain/conversations/access.js';
import { listUnread, toWireConversation } from '../../domain/conversations/listing.js';
import { listAttachments } from '../../domain/files/attachments.js';
import { readSlice } from '../../domain/files/content.js';
import type { RateLimiter } from '../../domain/limits/index.js';
import { giveToAgent, putInQueue } from '../../domain/people/hand-over.js';
import { markRead, type PeopleDeps } from '../../domain/people/state.js';
import type { SessionDeps } from '../../domain/sessions/store.js';
import type { Turns } from '../../runtime/turns/turns.js';
import type { ClientSocket } from '../sockets/socket.js';
import { authorize, sessionOf } from './authorize.js';
import { transactAndFollow, type FollowDeps } from './following.js';
import type { FrameHandlers } from './handlers.js';

/** A multiple of three, so that the pieces' base64 can be joined. */
const FILE_PIECE_BYTES = 384 * 1024;

type PeopleFrameDeps = SessionDeps &
  FollowDeps &
  PeopleDeps & {
    limiter: Pick<RateLimiter, 'takeHandOff' | 'takeRead'>;
    turns: Pick<Turns, 'stopActive'>;
  };

export function peopleHandlers(
  deps: PeopleFrameDeps,
): FrameHandlers<`conversation.${'read' | 'unread' | 'handoff' | 'handback'}` | 'file.read'> {
  return {
    'conversation.read': read.bind(null, deps),
    'conversation.unread': unread.bind(null, deps),
    'conversation.handoff': handOff.bind(null, deps),
    'conversation.handback': handBack.bind(null, deps),
    'file.read': readFile.bind(null, deps),
  };
}

async function read(
  deps: PeopleFrameDeps,
  socket: ClientSocket,
  { request_id, conversation_id, up_to }: ClientFrameOf<'conversation.read'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'read');
  await deps.limiter.takeRead(socket.callerFor(actor));
  const conversation = await deps.transact(async (change) => {
    const locked = await lockOwn(change, actor, conversation_id);
    await markRead(change, locked, up_to);
    return locked;
  });
  confirm(socket, request_id, conversation);
}

async function unread(
  deps: PeopleFrameDeps,
  socket: ClientSocket,
  { request_id, conversation_ids }: ClientFrameOf<'conversation.unread'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'read');
  await deps.limiter.takeRead(socket.callerFor(actor));
  const conversations = await listUnread(deps.db, actor, conversation_ids);
  socket.send({ type: 'conversation.listed', request_id, conversations });
}

async function handOff(
  deps: PeopleFrameDeps,
  socket: ClientSocket,
  { request_id, conversation_id: id }: ClientFrameOf<'conversation.handoff'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  if (!sessionOf(socket).partner.handOff.button) {
    throw new SunroomError('unsupported', 'Users cannot ask for a person here (handOff.button).');
  }
  await deps.limiter.takeHandOff(socket.callerFor(actor));
  await transactAndFollow(deps, socket, {
    lock: (change) => lockOrCreate(deps, change, actor, { id, title: null }),
    async work(change, conversation) {
      claimIfOwnerless(change, conversation, actor);
      if (conversation.handled_by !== 'agent') return conversation;
      await putInQueue(deps, change, conversation, {});
      await deps.turns.stopActive(change, conversation);
      return conversation;
    },
    answer: (conversation) => confirm(socket, request_id, conversation),
  });
}

async function handBack(
  deps: PeopleFrameDeps,
  socket: ClientSocket,
  { request_id, conversation_id }: ClientFrameOf<'conversation.handback'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  await deps.limiter.takeHandOff(socket.callerFor(actor));
  const conversation = await deps.transact(async (change) => {
    const locked = await lockOwn(change, actor, conversation_id);
    if (locked.handled_by === 'waiting') await giveToAgent(deps, change, locked);
    return locked;
  });
  confirm(socket, request_id, conversation);
}

/** With the conversation's state, which may not have reached this socket if another node changed it. */
function confirm(socket: ClientSocket, request_id: string, conversation: Conversation): void {
  socket.send({ type: 'conversation.updated', conversation: toWireConversation(conversation) });
  socket.send({ type: 'request.done', request_id });
}

async function readFile(
  deps: PeopleFrameDeps,
  socket: ClientSocket,
  { request_id, conversation_id, message_id, place, offset }: ClientFrameOf<'file.read'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'read');
  await deps.limiter.takeRead(socket.callerFor(actor));
  const { key } = await deps.transact((change) => lockOwn(change, actor, conversation_id));
  const files = await listAttachments(deps.db, { conversationKey: key, messageId: message_id });
  const file = files[place];
  if (!file || offset > file.size) throw notFound('file');
  const end = Math.min(file.size, offset + FILE_PIECE_BYTES);
  const data = (await readSlice(deps.db, file.key, offset, end)).toString('base64');
  socket.send({
    type: 'file.data',
    request_id,
    data,
    ...(end < file.size && { next_offset: end }),
  });
}
