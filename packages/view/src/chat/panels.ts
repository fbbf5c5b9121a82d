import type { Approval, ApprovalField, Conversation, Progress, User } from '@sunroom/core';
import { fieldsNode, humanize } from '../cards/fields.js';
import { element, type ViewElement, type ViewNode } from '../nodes.js';
import { english, type StringKey } from '../wording/english.js';
import type { Wording } from '../wording/wording.js';
import { callTitle } from './outcomes.js';
import type { Concierge } from './settings.js';

// The parts of the chat that only show something, drawn alike by every UI.

export function progressNode({ steps, label }: Progress, { text }: Wording): ViewElement {
  const nameOf = (id: string): string =>
    `step_${id}` in english ? text(`step_${id}` as StringKey) : humanize(id);
  const current = steps.findIndex(({ state }) => state === 'current');
  const currentId = steps[current]?.id;

  const attributes = { class: 'sr-progress', part: 'progress', role: 'group' };
  return element('div', { ...attributes, 'aria-label': text('progress') }, [
    element('p', {}, [
      element('b', {}, [label ?? (currentId && nameOf(currentId))]),
      currentId && text('stepOf', { step: current + 1, count: steps.length }),
    ]),
    element(
      'ol',
      {},
      steps.map(({ id, state }) =>
        element(
          'li',
          { 'data-state': state, 'aria-current': state === 'current' ? 'step' : undefined },
          [
            element('span', {}, [nameOf(id)]),
            state === 'done' && element('span', 'sr-unseen', [`, ${text('stepDone')}`]),
          ],
        ),
      ),
    ),
  ]);
}

/** The name of an argument, such as `pharmacy_id`, as against a label such as "Co-pay" or "pH". */
const ARGUMENT_NAME = /^[a-z]{2}\w*$/;

export function approvalFieldsNode(fields: readonly ApprovalField[]): ViewNode {
  const rows = fields.flatMap(({ label, value }) => [
    element('dt', {}, [ARGUMENT_NAME.test(label) ? humanize(label) : label]),
    element('dd', {}, [value]),
  ]);
  return rows.length > 0 ? element('dl', 'sr-fields', rows) : null;
}

/** The call in the tool's own words, or else its name and its arguments. */
export function approvalNodes(approval: Approval, wording: Wording): ViewNode[] {
  const fields = approval.fields
    ? approvalFieldsNode(approval.fields)
    : approval.arguments != null && fieldsNode(approval.arguments, wording);
  return [
    element('h3', {}, [callTitle(approval)]),
    fields ? element('div', {}, [fields]) : null,
    approval.mayHaveRun ? element('p', 'sr-error', [wording.text('mayHaveRun')]) : null,
  ];
}

export function introNode(
  { introText, introStrongText }: Concierge,
  { text }: Wording,
): ViewElement {
  return element('p', { class: 'sr-intro', part: 'intro' }, [
    introText,
    ' ',
    element('b', {}, [introStrongText ?? (introText ? null : text('welcome'))]),
  ]);
}

export function describeUser({ email, phone }: User, { text }: Wording): string {
  const name = email ?? phone;
  return name ? text('signedInAs', { name }) : text('signedIn');
}

/** `describeUser`, marked up so that a narrow header can show the name alone. */
export function userNode(user: User, wording: Wording): ViewElement {
  const sentence = describeUser(user, wording);
  const start = Math.max(0, sentence.indexOf(user.email ?? user.phone ?? ''));
  return element('p', 'sr-small', [
    element('span', {}, [sentence.slice(0, start)]),
    sentence.slice(start),
  ]);
}

/** Its title, or else how it began. */
export function conversationTitle({ title, messages }: Conversation, { text }: Wording): string {
  const first = messages[0];
  return title || (first?.role === 'user' && first.text.slice(0, 80)) || text('untitled');
}

export function conversationDate(
  { updatedAt }: Pick<Conversation, 'updatedAt'>,
  { date }: Wording,
): string {
  return date(updatedAt, { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });
}
