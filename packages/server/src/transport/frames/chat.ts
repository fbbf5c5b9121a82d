import { randomUUID } from 'node:crypto';
import { SunroomError, type ClientFrameOf } from '@sunroom/core';
import type { ExpectEvent } from '../../contracts/events.js';
import { claimIfOwnerless, lockOrCreate, lockOwn } from '../../domain/conversations/access.js';
import { answerApproval, moveTurnToSession } from '../../domain/conversations/approvals.js';
import type { Change } from '../../domain/conversations/change.js';
import { noteApprovingPage } from '../../domain/conversations/page-calls.js';
import { uploadInlineFile } from '../../domain/files/inline.js';
import { discardUploads } from '../../domain/files/uploads.js';
import type { Caller, RateLimiter } from '../../domain/limits/index.js';
import { checkChat, checkTitle } from '../../domain/limits/message-size.js';
import type { Limits } from '../../domain/limits/settings.js';
import type { SessionDeps } from '../../domain/sessions/store.js';
import type { Services } from '../../platform/services.js';
import {
  acceptTurn,
  lookUpIds,
  type AcceptDeps,
  type KnownIds,
} from '../../runtime/turns/accept.js';
import type { SlotHolder, Turns } from '../../runtime/turns/turns.js';
import type { ClientSocket } from '../sockets/socket.js';
import { authorize } from './authorize.js';
import { transactAndFollow, type FollowDeps } from './following.js';
import type { FrameHandlers } from './handlers.js';
import { readUserMessage, type ReadMessage } from './user-message.js';

type ChatDeps = SessionDeps &
  FollowDeps &
  AcceptDeps &
  Pick<Services, 'log'> & {
    expectEvent: ExpectEvent;
    limiter: Pick<RateLimiter, 'takeMessage' | 'holdTurn'>;
    turns: Pick<Turns, 'startNext'>;
    settings: { limits: Limits };
  };

export function chatHandlers(deps: ChatDeps): FrameHandlers<'chat' | 'response.cancel'> {
  return {
    chat: chat.bind(null, deps),
    'response.cancel': cancel.bind(null, deps),
  };
}

async function chat(
  deps: ChatDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'chat'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'write');
  checkChat(frame, deps.settings.limits);
  const title = checkTitle(frame.title);
  const id = frame.message_id ?? randomUUID();
  const uploader = {
    partner: actor.partner,
    sessionId: actor.sessionId,
    userId: actor.user?.id ?? null,
    address: socket.client.address,
  };
  const message = await readUserMessage(frame, { id, uploader }, deps.settings.limits);
  const answers = frame.items.filter((item) => item.type === 'mcp_approval_response');
  const startsTurn = Boolean(message ?? frame.regenerates);
  if (message ? frame.regenerates : frame.replaces || (!startsTurn && answers.length === 0)) {
    const forms = 'a message (which may replace one), answers to approvals, or regenerates';
    throw new SunroomError('invalid_argument', `A chat needs ${forms}.`);
  }

  const { conversation_id } = frame;
  const slot: SlotHolder = { releaseSlot: undefined };
  let overLimit: SunroomError | undefined;
  try {
    if (startsTurn) overLimit = await prepareTurn(deps, socket.callerFor(actor), slot, message);
    let known: KnownIds | undefined;
    const lookUp = async (change: Change): Promise<void> => {
      known = await lookUpIds(change, { id, actor, frame });
    };
    await transactAndFollow(deps, socket, {
      async lock(change) {
        if (!message || overLimit) return lockOwn(change, actor, conversation_id, lookUp);
        await deps.expectEvent(change.tx, { partner: actor.partner, type: 'conversation.created' });
        return lockOrCreate(deps, change, actor, { id: conversation_id, title }, lookUp);
      },
      async work(change, conversation, follower) {
        claimIfOwnerless(change, conversation, actor);
        const expected = [];
        for (const answer of answers) {
          const turnId = await answerApproval(deps, change, conversation, answer, id);
          await moveTurnToSession(change.tx, conversation, turnId, actor);
          await noteApprovingPage(change.tx, conversation, turnId, frame.page);
          expected.push(turnId);
        }
        const request = { id, actor, message, frame, known };
        if (startsTurn && (await acceptTurn(deps, change, conversation, request))) {
          // Judged only now, because the repeat of a stored message must never be refused.
          if (overLimit) throw overLimit;
          expected.push(id);
        }
        await deps.turns.startNext(change, conversation, slot);
        return { follower, expected };
      },
      answer({ follower, expected }) {
        for (const turnId of expected) follower.expect(turnId);
        if (socket.has('ack')) socket.send({ type: 'chat.ack', conversation_id, message_id: id });
      },
    });
  } catch (error) {
    throw error instanceof SunroomError ? (overLimit ?? error) : error;
  } finally {
    slot.releaseSlot?.();
    if (message?.inline.size) await discardLeftovers(deps, message);
  }
}

/** The inline files of a refusal or a repeat. If this fails, they expire. */
async function discardLeftovers(deps: ChatDeps, { uploader, inline }: ReadMessage): Promise<void> {
  await discardUploads(deps.db, uploader.sessionId, [...inline.keys()]).catch((err: unknown) =>
    deps.log.warn({ err }, 'Could not delete the files of a message that was not stored'),
  );
}

/**
 * Counts the turn against the limits, and stores its inline files, which takes too long to do under
 * the conversation's lock. Resolves to the refusal, if the sender is past a limit.
 */
async function prepareTurn(
  deps: ChatDeps,
  caller: Caller,
  slot: SlotHolder,
  message: ReadMessage | undefined,
): Promise<SunroomError | undefined> {
  try {
    await deps.limiter.takeMessage(caller);
    slot.releaseSlot = await deps.limiter.holdTurn(caller);
    if (!message) return undefined;
    for (const [id, file] of message.inline)
      await uploadInlineFile(deps, message.uploader, id, file);
    return undefined;
  } catch (error) {
    if (error instanceof SunroomError) return error;
    throw error;
  }
}

async function cancel(
  deps: ChatDeps,
  socket: ClientSocket,
  { conversation_id, turn_id, seen }: ClientFrameOf<'response.cancel'>,
): Promise<void> {
  const actor = await authorize(deps, socket, 'stop');
  await deps.transact(async (change) => {
    const conversation = await lockOwn(change, actor, conversation_id);
    await deps.turns.endEarly(
      change,
      conversation,
      turn_id,
      { status: 'cancelled' },
      seen ?? undefined,
    );
    await deps.turns.startNext(change, conversation);
  });
}
