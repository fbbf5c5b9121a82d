import type { ClientFrameOf } from '@sunroom/core';
import { mayUse, type Conversation, type Peer, type ServerState, type Turn } from './state.js';

/** Asks the page that sent the turn's message to run a tool. */
export function callPageTool(
  state: ServerState,
  conversation: Conversation,
  turn: Turn,
  name: string,
  args: unknown = {},
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (!turn.page?.tools.includes(name)) throw new Error(`The page has no tool named "${name}".`);
    const id = state.newId('call');
    turn.pageCalls.set(id, {
      name,
      args,
      finish({ status, output }) {
        turn.pageCalls.delete(id);
        if (status === 'succeeded') resolve(JSON.parse(output ?? 'null'));
        else reject(new Error(output ?? `The page was closed or left while ${name} ran.`));
      },
    });
    for (const peer of state.followers(conversation)) {
      if (peer.capabilities.has('tools'))
        peer.send({ type: 'tool.notice', conversation_id: conversation.id });
    }
  });
}

export function receiveToolFrame(
  state: ServerState,
  peer: Peer,
  frame: ClientFrameOf<'tool.claim' | 'tool.result'>,
): void {
  const { request_id, client_id } = frame;
  const conversation = state.conversations.get(frame.conversation_id);
  if (!conversation || !mayUse(peer, conversation)) {
    const error = 'No such conversation.';
    return peer.send({ type: 'error', request_id, code: 'not_found', error });
  }
  const turn = conversation.turns.find(({ status }) => status === 'open');
  if (frame.type === 'tool.result') {
    const call = turn?.pageCalls.get(frame.call_id);
    if (call?.claimedBy === client_id) call.finish(frame);
    return peer.send({ type: 'request.done', request_id });
  }
  const calls = [];
  if (turn && turn.page?.id === frame.page_id) {
    for (const [call_id, call] of turn.pageCalls) {
      call.claimedBy ??= client_id;
      if (call.claimedBy !== client_id) call.finish({ status: 'unknown' });
      else calls.push({ call_id, turn_id: turn.id, name: call.name, arguments: call.args });
    }
  }
  peer.send({ type: 'tool.calls', request_id, calls });
}
