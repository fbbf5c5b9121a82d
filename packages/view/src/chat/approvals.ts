import type { Approval, ApprovalField } from '@sunroom/core';
import { callTitle, fieldsNode, humanize } from '../cards/fields.js';
import { withNumbersInOrder } from '../markdown/direction.js';
import { element, type ViewNode } from '../nodes.js';
import type { Wording } from '../wording/wording.js';

/** The name of an argument, such as `pharmacy_id`, as against a label such as "Co-pay" or "pH". */
const ARGUMENT_NAME = /^[a-z]{2}\w*$/;

export function approvalFieldsNode(fields: readonly ApprovalField[]): ViewNode {
  const rows = fields.flatMap(({ label, value }) => [
    element('dt', {}, [ARGUMENT_NAME.test(label) ? humanize(label) : label]),
    element('dd', {}, [withNumbersInOrder(value)]),
  ]);
  return rows.length > 0 ? element('dl', 'sr-fields', rows) : null;
}

/** The call in the tool's own words, or else its name and its arguments. */
export function approvalNodes(approval: Approval, wording: Wording): ViewNode[] {
  const fields = approval.fields
    ? approvalFieldsNode(approval.fields)
    : approval.arguments != null && fieldsNode(approval.arguments, wording);
  return [
    element('h3', {}, [withNumbersInOrder(callTitle(approval))]),
    fields ? element('div', {}, [fields]) : null,
    approval.mayHaveRun ? element('p', 'sr-error', [wording.text('mayHaveRun')]) : null,
  ];
}
