import type { ApprovalField, ApprovalPart } from '../content.js';
import { isRecord } from '../json.js';
import type { ApprovalRequest } from '../transport/events.js';
import type { Approval } from '../types.js';
import { findEntry } from './entries.js';
import type { ReplyMessage } from './reply-message.js';
import { isSameJson } from './sharing.js';
import type { Thread, ThreadTurn } from './thread.js';
import type { Turn } from './turn.js';

export type ApprovalEnd = Pick<ApprovalPart, 'status' | 'isPassedOver'>;

/** Does nothing for one that has been answered. */
export function openApproval({ thread, turn }: ThreadTurn, request: ApprovalRequest): void {
  if (thread.answeredApprovals.has(request.id)) return;
  const { id, name, title, fields, schema } = request;
  const approval: Approval = {
    id,
    conversationId: thread.id,
    name,
    serverLabel: request.serverLabel ?? null,
    arguments: request.arguments,
    ...(request.mayHaveRun && { mayHaveRun: true }),
    ...(title && { title }),
    ...(fields && { fields }),
    ...(schema && { schema }),
  };
  const index = turn.approvals.findIndex((open) => open.id === approval.id);
  if (index < 0) turn.approvals.push(approval);
  else if (!isSameJson(turn.approvals[index], approval)) turn.approvals[index] = approval;
  thread.changed();
}

function fieldsOf(args: unknown): ApprovalField[] {
  return Object.entries(isRecord(args) ? args : {}).map(([label, value]) => ({
    label,
    value: typeof value === 'string' ? value : JSON.stringify(value),
  }));
}

/** Puts the approval in the transcript, where it stays once it is answered. */
export function recordApproval(
  turn: Turn,
  reply: ReplyMessage,
  request: ApprovalRequest,
  at = reply.message.text.length,
): void {
  const { id, name, title = name, fields = fieldsOf(request.arguments) } = request;
  if (findEntry(turn, 'approval', id)) return;
  reply.putEntry({ type: 'approval', id, name, title, fields, status: 'open', at });
}

export function markApproval(turn: Turn, id: string, { status, isPassedOver }: ApprovalEnd): void {
  const found = findEntry(turn, 'approval', id);
  if (!found) return;
  const { isPassedOver: _earlier, ...entry } = found.entry;
  found.reply.putEntry({ ...entry, status, ...(isPassedOver && { isPassedOver }) });
}

/** With no `end`, the transport does not know what came of it. */
export function closeApproval(thread: Thread, id: string, end?: ApprovalEnd): void {
  thread.answeredApprovals.add(id);
  for (const turn of thread.turns) {
    turn.approvals = turn.approvals.filter((open) => open.id !== id);
    if (end) markApproval(turn, id, end);
  }
  thread.changed();
}
