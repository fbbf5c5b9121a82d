import type { ApprovalPart, ToolPart } from '@sunroom/core';
import { humanize } from '../cards/fields.js';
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

/** The tool's own words for a call, or else its name made readable. */
export function callTitle({ name, title }: { name: string; title?: string }): string {
  return title && title !== name ? title : humanize(name);
}

/** How a step or an approval stands, in words. */
export function describeOutcome(call: ToolPart | ApprovalPart, { text }: Wording): string {
  const isPassedOver = call.type === 'approval' && call.isPassedOver;
  return text(isPassedOver ? 'approvalPassedOver' : OUTCOME_KEYS[call.status]);
}
