import type { ClientFrameOf, FileAttachment, HandledBy, Notice, WireMessage } from '@sunroom/core';
import { describe, mayUse, type Conversation, type Peer, type ServerState } from './state.js';

/** Give `conversationId` to add to a conversation, or `userId` to start one. */
export interface TestPost {
  conversationId?: string;
  /** The `sub` of the user's token, or the id that a code gave them. */
  userId?: string;
  title?: string;
  text: string;
  files?: FileAttachment[];
  author: { name: string };
}

export function postMessage(
  state: ServerState,
  { conversationId, userId, title, text, files = [], author }: TestPost,
): { conversationId: string; messageId: string } {
  if (!conversationId && !userId) throw new TypeError('Give a conversationId or a userId.');
  const conversation = conversationId
    ? state.require(conversationId)
    : state.create(state.newId('conversation'), userId ?? '', title);
  const content = files.map(({ filename }) => ({ filename }));
  const post_number = ++conversation.people.posted;
  const message = { role: 'assistant', text, author, content, post_number };
  const messageId = addUnprompted(state, conversation, message, files);
  announce(state, conversation);
  return { conversationId: conversation.id, messageId };
}

export function handOff(state: ServerState, conversation: Conversation): void {
  if (conversation.people.handled_by === 'waiting') return;
  move(state, conversation, 'waiting', { type: 'waiting' }, 'Waiting for a person to join.');
}

export function join(state: ServerState, conversation: Conversation, name: string): void {
  move(state, conversation, 'staff', { type: 'joined', name }, `${name} has joined.`);
}

export function handBack(state: ServerState, conversation: Conversation): void {
  if (conversation.people.handled_by === 'agent') return;
  move(state, conversation, 'agent', { type: 'agent-back' }, 'The assistant is back.');
}

export function sayNobodyCame(state: ServerState, conversation: Conversation, text?: string): void {
  addUnprompted(state, conversation, {
    role: 'system',
    text: text ?? 'Nobody is free to join right now.',
    notice: { type: 'nobody-came', text },
    post_number: ++conversation.people.posted,
  });
  announce(state, conversation);
}

export function showTyping(state: ServerState, conversation: Conversation, typing: boolean): void {
  const { id: conversation_id, people } = conversation;
  for (const peer of state.followers(conversation).filter(knowsPeople)) {
    peer.send({ type: 'staff.typing', conversation_id, typing, posted: people.posted });
  }
}

export function listUnread(
  state: ServerState,
  peer: Peer,
  { request_id, conversation_ids }: ClientFrameOf<'conversation.unread'>,
): void {
  const isNews = ({ id, people }: Conversation): boolean =>
    people.posted > people.read || people.handled_by !== 'agent' || conversation_ids.includes(id);
  const own = [...state.conversations.values()].filter((one) => mayUse(peer, one) && isNews(one));
  peer.send({ type: 'conversation.listed', request_id, conversations: own.map(describe) });
}

export function markRead(state: ServerState, conversation: Conversation, upTo: number): void {
  const { people } = conversation;
  people.read = Math.max(people.read, Math.min(upTo, people.posted));
  announce(state, conversation);
}

export function sendFile(
  peer: Peer,
  conversation: Conversation,
  { request_id, message_id, place }: ClientFrameOf<'file.read'>,
): void {
  const turn = conversation.turns.find(({ prompt }) => prompt.id === message_id);
  const data = turn?.received.files[place]?.content;
  if (data !== undefined) peer.send({ type: 'file.data', request_id, data });
  else peer.send({ type: 'error', request_id, code: 'not_found', error: 'No such file.' });
}

function knowsPeople({ capabilities }: Peer): boolean {
  return capabilities.has('people');
}

function move(
  state: ServerState,
  conversation: Conversation,
  to: HandledBy,
  notice: Notice,
  text: string,
): void {
  conversation.people.handled_by = to;
  conversation.people.staff_name = notice.type === 'joined' ? notice.name : null;
  addUnprompted(state, conversation, { role: 'system', text, notice });
  announce(state, conversation);
}

/** It is kept as a turn that is over, with the message in the place of a prompt. */
function addUnprompted(
  state: ServerState,
  conversation: Conversation,
  fields: WireMessage,
  files: FileAttachment[] = [],
): string {
  const { id: conversationId } = conversation;
  const id = state.newId('posted');
  const created_at = (conversation.updatedAt = new Date().toISOString());
  const message = { ...fields, id, created_at, unprompted: true };
  conversation.turns.push({
    id,
    prompt: message,
    received: { text: '', files, userId: null, conversationId, context: undefined },
    locale: 'en',
    replies: [],
    earlierConsent: [],
    page: undefined,
    pageCalls: new Map(),
    status: 'completed',
    controller: new AbortController(),
  });
  for (const peer of state.followers(conversation).filter(knowsPeople)) {
    peer.send({ type: 'chat.message.posted', conversation_id: conversationId, message });
  }
  return id;
}

function announce(state: ServerState, conversation: Conversation): void {
  conversation.people.version += 1;
  for (const peer of state.peers) {
    if (!knowsPeople(peer) || !mayUse(peer, conversation)) continue;
    peer.send({ type: 'conversation.updated', conversation: describe(conversation) });
  }
}
