import type { ApprovalPart, ToolPart } from '@sunroom/core';
import type { StringKey } from '../wording/english.js';
import type { Wording } from '../wording/wording.js';

const OUTCOME_KEYS = {
  running: 'toolRunning',
  succeeded: 'toolSucceeded',
  failed: 'toolFailed',
  unknown: 'toolUnknown',
  open: 'approvalTitle',
  approved: 'approvalApproved',
  denied: 'approvalDenied',
  expired: 'approvalExpired',
} satisfies Record<string, StringKey>;

/** How a step or an approval stands, in words. */
export function describeOutcome(call: ToolPart | ApprovalPart, { text }: Wording): string {
  const isPassedOver = call.type === 'approval' && call.isPassedOver;
  return text(isPassedOver ? 'approvalPassedOver' : OUTCOME_KEYS[call.status]);
}
