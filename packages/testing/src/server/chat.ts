import type { ClientFrameOf } from '@sunroom/core';
import { readFiles } from './files.js';
import { ReplyRun } from './reply-run.js';
import {
  mayUse,
  ownerOf,
  type Conversation,
  type Peer,
  type ReceivedMessage,
  type ServerState,
  type Turn,
} from './state.js';
import { consentRecord, cutWorkToSeen } from './work.js';

type Chat = ClientFrameOf<'chat'>;

function readMessage(peer: Peer, frame: Chat, replaced?: Turn): ReceivedMessage {
  const content = frame.items.flatMap((item) => (item.type === 'message' ? item.content : []));
  const { action } = frame;
  const kept = frame.keep_files?.flatMap((place) => replaced?.received.files[place] ?? []) ?? [];
  return {
    text: content.map((part) => (part.type === 'input_text' ? part.text : '')).join(''),
    files: [...kept, ...(readFiles(peer.session, frame) ?? [])],
    userId: peer.session.user?.id ?? null,
    conversationId: frame.conversation_id,
    context: frame.context,
    ...(action && {
      action: { artifactId: action.artifact_id, name: action.name, data: action.data },
    }),
  };
}

function startTurn(state: ServerState, peer: Peer, conversation: Conversation, frame: Chat): void {
  const id = frame.message_id ?? state.newId('message');
  const { turns } = conversation;
  const index = turns.findIndex(
    ({ prompt }) => prompt.id === (frame.replaces ?? frame.regenerates),
  );
  const again = frame.regenerates ? turns[index] : undefined;
  const received = again?.received ?? readMessage(peer, frame, turns[index]);
  const prompt = again?.prompt ?? {
    id,
    role: 'user',
    text: received.text,
    created_at: new Date().toISOString(),
    content: received.files.map(({ filename }) => ({ filename })),
    action: frame.action,
  };
  const turn: Turn = {
    id,
    prompt,
    received,
    locale: frame.locale ?? 'en',
    replies: [],
    earlierConsent: again ? consentRecord(again) : [],
    status: 'open',
    controller: new AbortController(),
    page: frame.page,
    pageCalls: new Map(),
  };
  if (!again) state.messages.push(received);

  const removed = index < 0 ? [] : turns.splice(index, again ? 1 : Infinity);
  turns.push(...removed.filter(({ prompt }) => prompt.unprompted ?? prompt.for_staff));
  turns.splice(again ? index : Infinity, 0, turn);
  for (const old of removed) new ReplyRun(state, conversation, old).end('cancelled');
  for (const other of turns) other.approval?.close({ status: 'denied', passed_over: true });
  conversation.updatedAt = new Date().toISOString();

  for (const other of state.followers(conversation)) {
    if (other === peer || !other.capabilities.has('resume')) continue;
    const about = { conversation_id: conversation.id };
    other.send(
      index < 0
        ? { type: 'chat.message.added', ...about, message: prompt }
        : { type: 'conversation.stale', ...about },
    );
  }
  if (conversation.people.handled_by !== 'agent') {
    return new ReplyRun(state, conversation, turn).passToStaff();
  }
  const script = state.queuedReplies.shift() ?? state.defaultReply;
  conversation.queue = conversation.queue.then(() =>
    new ReplyRun(state, conversation, turn).play(script),
  );
}

export function receiveChat(state: ServerState, peer: Peer, frame: Chat): void {
  const { conversation_id, message_id } = frame;
  const refuse = (code: string, error: string): void =>
    peer.send({ type: 'error', conversation_id, message_id, code, error });
  if (peer.isLocked) return refuse('auth_required', 'The session is locked.');
  if (peer.tokenExpiresAtMs <= Date.now()) return refuse('token_expired', 'The token has run out.');
  const conversation =
    state.conversations.get(conversation_id) ??
    state.create(conversation_id, ownerOf(peer), frame.title);
  if (!mayUse(peer, conversation)) return refuse('not_found', 'No such conversation.');
  peer.follows.add(conversation);

  const isRepeat = state.seenIds.has(message_id ?? '');
  const answer = frame.items.find((item) => item.type === 'mcp_approval_response');
  const asked = conversation.turns.find(
    ({ approval }) => approval?.item.id === answer?.approval_request_id,
  );
  if (answer && !asked && !isRepeat) return refuse('not_found', 'No such open approval.');
  if (!isRepeat && !readFiles(peer.session, frame)) return refuse('not_found', 'No such upload.');
  if (message_id && peer.capabilities.has('ack'))
    peer.send({ type: 'chat.ack', conversation_id, message_id });
  if (isRepeat) return;
  if (message_id) state.seenIds.add(message_id);
  if (answer) asked?.approval?.close({ status: answer.approve ? 'approved' : 'denied' });
  else startTurn(state, peer, conversation, frame);
}

export function cancelTurn(
  state: ServerState,
  peer: Peer,
  frame: ClientFrameOf<'response.cancel'>,
): void {
  const conversation = state.conversations.get(frame.conversation_id);
  const turn = conversation?.turns.find(({ id }) => id === frame.turn_id);
  if (!conversation || turn?.status !== 'open' || !mayUse(peer, conversation)) return;
  if (frame.seen?.work) cutWorkToSeen(turn, frame.seen.work);
  if (frame.seen) {
    const { message_id, length } = frame.seen;
    const last = turn.replies.findIndex(({ id }) => id === message_id);
    for (const [index, reply] of turn.replies.entries()) {
      if (index >= last) reply.text = reply.text.slice(0, index === last ? length : 0);
    }
  }
  new ReplyRun(state, conversation, turn).end('cancelled');
}
