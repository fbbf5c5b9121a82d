import type { ApprovalPart, Message, ToolPart } from '@sunroom/core';
import { callTitle } from '../cards/fields.js';
import { isBroken, type Work } from '../chat/blocks.js';
import { describeOutcome } from '../chat/outcomes.js';
import { approvalFieldsNode } from '../chat/approvals.js';
import { icon, type IconName } from '../icons.js';
import { withNumbersInOrder } from '../markdown/direction.js';
import type { BaseDisplayScope } from './base-scope.js';
import type { ContentSlots } from './content-slots.js';
import { part, slot, type PartChild, type PartProps, type ViewPart } from './part.js';
import { replaceable } from './replaceable.js';

// What the agent did on the way to its answer.

const STEP_ICONS: Record<ToolPart['status'], IconName> = {
  running: 'spinner',
  succeeded: 'check',
  failed: 'alert',
  unknown: 'alert',
};

/** A line that opens. Whether it is open is the browser's to keep. */
function foldPart(props: PartProps, line: readonly PartChild[], body: PartChild): ViewPart {
  return part('details', { class: 'sr-fold', ...props }, [
    part('summary', 'sr-line', [...line, icon('chevron')]),
    part('div', 'sr-folded', [body]),
  ]);
}

function stepPart(scope: BaseDisplayScope, step: ToolPart): ViewPart {
  const { id, status } = step;
  const title = callTitle(step);
  const outcome = describeOutcome(step, scope.wording);
  const isRoutine = status === 'running' || status === 'succeeded';
  const line = part('div', { class: 'sr-line', part: 'step', 'data-outcome': status }, [
    icon(STEP_ICONS[status]),
    part('span', {}, [
      part('span', 'sr-call', [withNumbersInOrder(title)]),
      ' ',
      part('span', isRoutine ? 'sr-unseen' : 'sr-outcome', [outcome]),
    ]),
  ]);
  const drawn = replaceable(scope, 'step', line, () => ({ step, title, outcome }));
  return { ...part('li', {}, [drawn]), key: id };
}

/**
 * Steps that went well fold into one line. One that failed stays in sight, as do all those of a
 * reply that was cut short: the user must see what was done.
 */
function stepsPart(
  scope: BaseDisplayScope,
  steps: readonly ToolPart[],
  isCutShort: boolean,
): ViewPart {
  const done = steps.filter(({ status }) => status === 'succeeded');
  const folded = done.length > 1 && !isCutShort ? done : [];
  const listPart = (listed: readonly ToolPart[]): PartChild =>
    listed.length > 0 && part('ul', 'sr-steps', [listed.map((step) => stepPart(scope, step))]);
  const summary = part('span', {}, [scope.wording.text('toolsDone', { count: folded.length })]);
  return part('div', { class: 'sr-work', part: 'steps' }, [
    folded.length > 0 && foldPart({}, [icon('check'), summary], listPart(folded)),
    listPart(steps.filter((step) => !folded.includes(step))),
  ]);
}

function reasoningPart(
  scope: BaseDisplayScope,
  { text, isStreaming }: Extract<Work, { type: 'reasoning' }>,
  markdown: PartChild,
): ViewPart {
  const label = scope.wording.text(isStreaming ? 'reasoningNow' : 'reasoning');
  const props = { part: 'reasoning', 'data-outcome': isStreaming ? 'running' : undefined };
  const fold = foldPart(props, [icon('spark'), part('span', 'sr-call', [label])], markdown);
  return replaceable(scope, 'reasoning', fold, () => ({ text, isStreaming, label }));
}

/** What the user was asked, and what came of it. */
function approvalRecordPart(scope: BaseDisplayScope, approval: ApprovalPart): ViewPart {
  const title = callTitle(approval);
  const outcome = describeOutcome(approval, scope.wording);
  const fields = approvalFieldsNode(approval.fields);
  const props = { class: 'sr-record', part: 'approval-record', 'data-outcome': approval.status };
  const line = [
    icon(approval.status === 'approved' ? 'shield' : 'barred'),
    part('span', {}, [
      part('b', {}, [withNumbersInOrder(title)]),
      ' ',
      part('span', 'sr-outcome', [outcome]),
    ]),
  ];
  const record = fields
    ? foldPart(props, line, fields)
    : part('div', props, [part('div', 'sr-line', line)]);
  return replaceable(scope, 'approvalRecord', record, () => ({ approval, title, outcome }));
}

export function workPart(
  scope: BaseDisplayScope,
  message: Message,
  work: Work,
  slots: ContentSlots,
): ViewPart {
  switch (work.type) {
    case 'steps':
      return stepsPart(scope, work.steps, isBroken(message));
    case 'approval':
      return approvalRecordPart(scope, work.approval);
    case 'reasoning': {
      const { text, isStreaming } = work;
      return reasoningPart(scope, work, slot(slots.markdown(text, { isStreaming })));
    }
  }
}
