import type { ClientFrameOf } from '@sunroom/core';
import { handBack, handOff, markRead, sendFile } from './people.js';
import { stopAgent } from './reply-run.js';
import {
  describe,
  mayUse,
  ownerOf,
  type Conversation,
  type Peer,
  type ServerState,
} from './state.js';

const PAGE_SIZE = 50;

export function createConversation(
  state: ServerState,
  peer: Peer,
  frame: ClientFrameOf<'conversation.create'>,
): void {
  const id = frame.conversation_id ?? state.newId('conversation');
  const conversation = state.conversations.get(id) ?? state.create(id, ownerOf(peer), frame.name);
  peer.follows.add(conversation);
  peer.send({
    type: 'conversation.created',
    request_id: frame.request_id,
    conversation: describe(conversation),
  });
}

export function listConversations(
  state: ServerState,
  peer: Peer,
  frame: ClientFrameOf<'conversation.list'>,
): void {
  const own = [...state.conversations.values()].filter((one) => mayUse(peer, one)).reverse();
  const start = Number(frame.cursor ?? 0);
  const end = start + (frame.limit ?? PAGE_SIZE);
  peer.send({
    type: 'conversation.listed',
    request_id: frame.request_id,
    conversations: own.slice(start, end).map(describe),
    next_cursor: end < own.length ? String(end) : null,
  });
}

function sendPage(
  peer: Peer,
  conversation: Conversation,
  frame: ClientFrameOf<'conversation.load'>,
): void {
  const { turns } = conversation;
  const end = frame.before
    ? turns.findIndex(({ prompt }) => prompt.id === frame.before)
    : turns.length;
  const needed = turns.findIndex(
    ({ id, status }) => status === 'open' || frame.turn_ids?.includes(id),
  );
  let start = end;
  for (let count = 0; start > 0 && count < (frame.limit ?? PAGE_SIZE);) {
    start -= 1;
    count += 1 + (turns[start]?.replies.length ?? 0);
  }
  if (!frame.before && needed >= 0) start = Math.min(start, needed);
  const page = turns.slice(start, end);
  peer.follows.add(conversation);
  peer.send({
    type: 'conversation.messages',
    request_id: frame.request_id,
    conversation_id: conversation.id,
    conversation: describe(conversation),
    messages: page
      .flatMap(({ prompt, replies }) => [prompt, ...replies])
      .map((message) =>
        peer.capabilities.has('content') ? message : { ...message, work: undefined },
      ),
    turns: page.map(({ id, prompt, status, approval }) => {
      return {
        turn_id: id,
        reply_to: prompt.id,
        status,
        approvals: approval ? [approval.item] : [],
      };
    }),
    has_more: start > 0,
  });
}

export function useConversation(
  state: ServerState,
  peer: Peer,
  frame: ClientFrameOf<
    | `conversation.${'load' | 'rename' | 'delete' | 'read' | 'handoff' | 'handback'}`
    | 'message.feedback'
    | 'file.read'
  >,
): void {
  const { request_id, conversation_id } = frame;
  if (frame.type === 'conversation.handoff') {
    if (!state.signIn.hand_off) {
      return peer.send({
        type: 'error',
        request_id,
        code: 'unsupported',
        error: '"handOff" is off.',
      });
    }
    if (!state.conversations.has(conversation_id))
      state.create(conversation_id, ownerOf(peer), null);
  }
  const conversation = state.conversations.get(conversation_id);
  if (!conversation || !mayUse(peer, conversation)) {
    return peer.send({
      type: 'error',
      request_id,
      code: 'not_found',
      error: 'No such conversation.',
    });
  }
  const others = state.followers(conversation).filter((other) => other !== peer);
  switch (frame.type) {
    case 'conversation.load':
      return sendPage(peer, conversation, frame);
    case 'file.read':
      return sendFile(peer, conversation, frame);
    case 'conversation.read':
      markRead(state, conversation, frame.up_to);
      break;
    case 'conversation.handoff':
      peer.follows.add(conversation);
      if (conversation.people.handled_by === 'agent') handOff(state, conversation);
      stopAgent(state, conversation);
      break;
    case 'conversation.handback':
      if (conversation.people.handled_by === 'waiting') handBack(state, conversation);
      break;
    case 'conversation.rename':
      conversation.title = frame.title;
      for (const other of others)
        other.send({ type: 'conversation.updated', conversation: describe(conversation) });
      break;
    case 'conversation.delete':
      state.conversations.delete(conversation_id);
      for (const other of others) other.send({ type: 'conversation.deleted', conversation_id });
      break;
    case 'message.feedback':
      for (const reply of conversation.turns.flatMap(({ replies }) => replies)) {
        if (reply.id === frame.message_id) reply.feedback = frame.feedback;
      }
      for (const other of others) other.send({ type: 'conversation.stale', conversation_id });
  }
  peer.send({ type: 'request.done', request_id });
}
