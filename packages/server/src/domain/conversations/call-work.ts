import type { ApprovalField, WireWork } from '@sunroom/core';
import type { ConversationEvent } from '../../contracts/conversation-events.js';
import type { CallRow, Consent } from '../../contracts/tables/tools.js';
import type { WorkOf } from './work.js';

/** The columns that say how a call is shown. */
export const SHOWN_COLUMNS = [
  'id',
  'turn_id',
  'reply_to',
  'name',
  'server_label',
  'arguments',
  'status',
  'may_have_run',
  'asked_in',
  'ran_in',
  'error',
  'answered_by',
  'wording',
  'step',
  'consent',
] as const;

export type ShownCall = Pick<CallRow, (typeof SHOWN_COLUMNS)[number]>;

/** Before all else in a message. */
const FIRST = { at: 0, order: -1 };

/** Undefined for a call that needed no approval, or still awaits it. */
export function consentOf(call: ShownCall): Consent | undefined {
  const { asked_in, status, error, answered_by } = call;
  if (!asked_in || status === 'asking') return undefined;
  if (call.consent) return call.consent;
  // Earlier releases kept only the refusal.
  if (status !== 'refused' || !error) return 'approved';
  if (error.code === 'auth_required' || error.code === 'policy_violation') return 'approved';
  if (answered_by) return 'denied';
  return error.message.includes('sent another message') ? 'passed_over' : 'expired';
}

function rawFields(json: string): ApprovalField[] {
  const args: unknown = JSON.parse(json);
  const isRecord = typeof args === 'object' && args !== null && !Array.isArray(args);
  return Object.entries(isRecord ? args : { arguments: args }).map(([label, value]) => ({
    label,
    value: typeof value === 'string' ? value : JSON.stringify(value),
  }));
}

/** What the user was asked, in the words that they saw, and what came of it. */
export function approvalOf(call: ShownCall): WorkOf<'approval'> {
  const { id, name, wording } = call;
  const consent = consentOf(call) ?? 'open';
  return {
    type: 'approval',
    id,
    order: 0,
    name,
    title: wording?.title ?? name,
    fields: wording?.fields ? [...wording.fields] : rawFields(call.arguments),
    ...(consent === 'passed_over' ? { status: 'denied', passed_over: true } : { status: consent }),
  };
}

/** Earlier releases noted a step's message, but not its place there. */
function stepMessageOf({ step, ran_in }: ShownCall): string | null {
  return step?.messageId ?? ran_in;
}

function stepOf({ id, name, wording, status, step }: ShownCall): WorkOf<'tool'> {
  const { at, order } = step ?? FIRST;
  const isAsStored = status === 'running' || status === 'succeeded' || status === 'unknown';
  const shown = { name, title: wording?.title, status: isAsStored ? status : 'failed' } as const;
  return { type: 'tool', id: `call_${id}`, at, order, ...shown };
}

export function workOfCalls(calls: readonly ShownCall[], messageId: string): WireWork[] {
  return calls.flatMap((call) => [
    ...(call.asked_in === messageId ? [approvalOf(call)] : []),
    ...(stepMessageOf(call) === messageId ? [stepOf(call)] : []),
  ]);
}

/**
 * A retry replaces a reply, but not what the user answered in it, nor what was then done. Of the
 * calls of such replies, this is what the new one starts with.
 */
export function consentRecord(replacedCalls: readonly ShownCall[]): WireWork[] {
  return replacedCalls.flatMap((call) => {
    const consent = consentOf(call);
    if (!consent || consent === 'expired') return [];
    const pieces = [approvalOf(call), ...(stepMessageOf(call) ? [stepOf(call)] : [])];
    return pieces.map((piece) => ({ ...piece, ...FIRST }));
  });
}

/** Tells followers of the call's step as it now stands, if it has one. */
export function stepChanged(call: ShownCall): ConversationEvent[] {
  const messageId = stepMessageOf(call);
  return messageId ? [{ kind: 'work', turnId: call.turn_id, messageId, work: [stepOf(call)] }] : [];
}

export function approvalChanged(call: ShownCall): ConversationEvent[] {
  const { turn_id: turnId, asked_in: messageId } = call;
  return messageId ? [{ kind: 'work', turnId, messageId, work: [approvalOf(call)] }] : [];
}
