import { lockOwn } from '../../domain/conversations/access.js';
import type { Transact } from '../../domain/conversations/change.js';
import { answerCall, claimCalls } from '../../domain/conversations/page-calls.js';
import type { SessionDeps } from '../../domain/sessions/store.js';
import type { Turns } from '../../runtime/turns/turns.js';
import { authorize } from './authorize.js';
import type { FrameHandlers } from './handlers.js';

type PageCallDeps = SessionDeps & { transact: Transact; turns: Pick<Turns, 'runs'> };

export function pageCallHandlers(deps: PageCallDeps): FrameHandlers<'tool.claim' | 'tool.result'> {
  const wake = (runId: string | null): void => deps.turns.runs.get(runId ?? '')?.wake();
  return {
    async 'tool.claim'(socket, frame) {
      const { request_id, conversation_id } = frame;
      const actor = await authorize(deps, socket, 'read');
      const calls = await deps.transact(async (change) => {
        const conversation = await lockOwn(change, actor, conversation_id);
        change.afterCommit(() => wake(conversation.run_id));
        return claimCalls(change, conversation, frame);
      });
      socket.send({ type: 'tool.calls', request_id, calls });
    },
    async 'tool.result'(socket, frame) {
      const actor = await authorize(deps, socket, 'read');
      await deps.transact(async (change) => {
        const conversation = await lockOwn(change, actor, frame.conversation_id);
        change.afterCommit(() => wake(conversation.run_id));
        await answerCall(change, conversation, frame);
      });
      socket.send({ type: 'request.done', request_id: frame.request_id });
    },
  };
}
