import { formCard, type ChatItem } from '@sunroom/core';
import { sql } from 'kysely';
import type { ToolErrorCode } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { GatewayEvent } from '../../contracts/events.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { CallRow, Consent } from '../../contracts/tables/tools.js';
import type { Services } from '../../platform/services.js';
import { notFound, type Actor } from './access.js';
import { approvalChanged } from './call-work.js';
import type { Change } from './change.js';
import { refuseUnlessFits } from './forms.js';

export type ApprovalAnswer = Extract<ChatItem, { type: 'mcp_approval_response' }>;

export interface Refusal {
  code: ToolErrorCode;
  message: string;
}

export const NEW_MESSAGE_SENT: Refusal = {
  code: 'approval_denied',
  message:
    'The user sent another message instead of approving. The call was not made: a typed message ' +
    'is never an approval, even if it says yes. Do not ask again before you are given that ' +
    'message. If it shows that they want this, call the tool again then, for them to approve.',
};
export const EXPIRED: Refusal = {
  code: 'approval_expired',
  message: 'The user did not answer the request for approval in time.',
};
export const TURN_ENDED: Refusal = {
  code: 'approval_denied',
  message: 'The turn ended before the user had answered.',
};

export function denial(reason: string | null | undefined): Refusal {
  const message = `The user did not approve${reason ? `: ${reason}` : '.'}`;
  return { code: 'approval_denied', message };
}

/** The ids that every event about a call has. */
export function aboutCall(
  { partner, user_id, id }: Conversation,
  call: Pick<CallRow, 'id' | 'turn_id' | 'name'>,
): Omit<Extract<GatewayEvent, { type: 'tool.rejected' }>, 'type' | 'code'> {
  return {
    partner,
    userId: user_id,
    conversationId: id,
    turnId: call.turn_id,
    callId: call.id,
    tool: call.name,
  };
}

export function openApprovals({ tx }: Change, { key }: Conversation): Promise<CallRow[]> {
  return tx
    .selectFrom('tool_calls')
    .selectAll()
    .where('conversation_key', '=', key)
    .where('status', '=', 'asking')
    .execute();
}

/** Takes the user's answer, once, and resolves to the id of the turn that asked. */
export async function answerApproval(
  deps: Pick<Services, 'emit' | 'now'>,
  change: Change,
  conversation: Conversation,
  { approval_request_id, approve, reason, values }: ApprovalAnswer,
  frameId: string,
): Promise<string> {
  // The id is free text from the client, and Postgres refuses some characters.
  if (!/^[\w-]+$/.test(approval_request_id)) throw notFound('open approval');
  const call = await change.tx
    .selectFrom('tool_calls')
    .selectAll()
    .where('conversation_key', '=', conversation.key)
    .where('id', '=', approval_request_id)
    .executeTakeFirst();
  if (call?.answered_by === frameId) return call.turn_id;
  if (call?.status !== 'asking' || hasExpired(call, deps.now())) throw notFound('open approval');

  if (approve) await storeValues(change, call, values);
  const refusal = approve ? undefined : denial(reason);
  await closeApproval(deps, change, conversation, call, refusal, frameId);
  return call.turn_id;
}

/** Throws unless they fit the approval's form. One with no form takes none. */
async function storeValues(
  { tx }: Change,
  { id, conversation_key, wording }: CallRow,
  value: unknown,
): Promise<void> {
  if (!wording?.schema) return;
  const form = formCard.check({ schema: wording.schema });
  // A schema that no form can show is for an app's own card, and for the agent to check.
  if (form.ok) refuseUnlessFits(form.content, value ?? {});
  await tx
    .updateTable('tool_calls')
    .set({ result: JSON.stringify({ value }) })
    .where((call) => call.and({ conversation_key, id }))
    .execute();
}

export function hasExpired({ expires_at }: CallRow, nowMs: number): boolean {
  return expires_at !== null && expires_at.getTime() <= nowMs;
}

function consentFor(refusal: Refusal | undefined, isAnswered: boolean): Consent {
  if (!refusal) return 'approved';
  if (isAnswered) return 'denied';
  return refusal === NEW_MESSAGE_SENT ? 'passed_over' : 'expired';
}

/** Closes an open approval. It counts as approved unless there is a `refusal`. */
export async function closeApproval(
  deps: Pick<Services, 'emit'>,
  change: Change,
  conversation: Conversation,
  call: CallRow,
  refusal: Refusal | undefined,
  answeredBy: string | null = null,
): Promise<void> {
  const error: Refusal | undefined =
    refusal && call.may_have_run
      ? {
          code: 'outcome_unknown',
          message: `An earlier attempt at this call may have succeeded. It was not run again. ${refusal.message}`,
        }
      : refusal;
  const closed = await change.tx
    .updateTable('tool_calls')
    .set({
      status: error ? 'refused' : 'approved',
      error: JSON.stringify(error ?? null),
      answered_by: answeredBy,
      consent: consentFor(refusal, answeredBy !== null),
      closed_at: sql`now()`,
    })
    .where('conversation_key', '=', conversation.key)
    .where('id', '=', call.id)
    .returningAll()
    .executeTakeFirstOrThrow();
  change.save(conversation, ...approvalChanged(closed));
  change.save(conversation, { kind: 'approval-closed', turnId: call.turn_id, approvalId: call.id });
  if (error) {
    const about = aboutCall(conversation, call);
    await deps.emit(change.tx, { type: 'tool.rejected', ...about, code: error.code });
  }
}

/** A turn whose approval the user has answered goes on with the rights of the answering session. */
export async function moveTurnToSession(
  tx: Db,
  { key }: Conversation,
  turnId: string,
  { sessionId }: Actor,
): Promise<void> {
  await tx
    .updateTable('turns')
    .set({ session_id: sessionId })
    .where('conversation_key', '=', key)
    .where('id', '=', turnId)
    .execute();
}
