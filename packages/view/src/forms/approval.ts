import type { Approval } from '@sunroom/core';
import type { ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';
import { formNode } from './host.js';

/** The fields of an approval's `schema`. `submit` checks them, and approves only if they fit. */
export function approvalForm(
  approval: Approval,
  wording: Wording,
  approveWith: (values?: unknown) => void,
): { node: ViewElement; submit(): void } {
  const content = { schema: approval.schema };
  const node = formNode({ owner: approval, content, wording, isBare: true, submit: approveWith });
  let host: Element | undefined;
  return {
    node: { ...node, onDraw: (drawn) => node.onDraw?.((host = drawn)) },
    submit: () =>
      host ? host.dispatchEvent(new Event('submit', { cancelable: true })) : approveWith(),
  };
}
