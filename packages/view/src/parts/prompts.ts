import type { Approval } from '@sunroom/core';
import { callTitle } from '../cards/fields.js';
import { approvalNodes } from '../chat/approvals.js';
import type { ChatState } from '../chat/state.js';
import { plainIcon } from '../plain-icons.js';
import { buttonPart, onFirstClick, onSubmit, submitPart, toolPart } from './controls.js';
import { part, slot, type PartChild, type ViewPart } from './part.js';
import { pendingPart, richOf } from './pending.js';
import { replaceable } from './replaceable.js';
import type { ChatScope } from './scope.js';

// What the chat asks of the user.

function promptPart(name: string, title: string, body: readonly PartChild[]): ViewPart {
  const props = {
    class: 'sr-prompt',
    part: `prompt ${name}`,
    role: 'group',
    'aria-label': title,
  };
  return part('div', props, [part('p', 'sr-kicker', [plainIcon('shield'), title]), ...body]);
}

export interface ApprovalParts {
  readonly root: ViewPart;
  /** The tool and its arguments, and the fields of an approval that asks for values. */
  readonly details: PartChild;
  readonly approve: ViewPart;
  readonly deny: ViewPart;
}

export function approvalParts(
  scope: ChatScope,
  { answering }: ChatState,
  approval: Approval,
): ApprovalParts {
  const { view, wording } = scope;
  const isAnswering = answering.includes(approval.id);
  const approveWith = (values?: unknown): void => view.answerApproval(approval, true, values);
  const form = approval.schema && richOf(scope)?.approvalForm(approval, wording, approveWith);
  // It cannot be approved without the values that it asks for, but it can be denied.
  const lacksForm = Boolean(approval.schema) && !form;
  const approve = buttonPart(wording.text('approve'), {
    class: 'sr-primary',
    'aria-disabled': isAnswering || lacksForm,
    onclick: onFirstClick(scope, () => {
      if (form) form.submit();
      else if (!lacksForm) approveWith();
    }),
  });
  const deny = buttonPart(wording.text('deny'), {
    'aria-disabled': isAnswering,
    onclick: onFirstClick(scope, () => view.answerApproval(approval, false)),
  });
  const details = [
    ...approvalNodes(approval, wording),
    lacksForm ? pendingPart(scope) : form?.node,
  ];
  const buttons = part('div', 'sr-buttons', [approve, deny]);
  const prompt = promptPart('approval', wording.text('approvalTitle'), [details, buttons]);
  const root = replaceable(scope, 'approval', prompt, () => ({
    approval,
    title: callTitle(approval),
    isAnswering,
    approve: () => view.answerApproval(approval, true),
    approveWith,
    deny: () => view.answerApproval(approval, false),
  }));
  return { root, details, approve, deny };
}

/** `notice` is the `consent` setting, drawn as markdown. */
export function consentPart(
  { view, wording: { text } }: ChatScope,
  notice: unknown,
  onConsent?: () => void,
): ViewPart {
  function onclick(): void {
    view.agree();
    onConsent?.();
  }

  return promptPart('consent', text('consent'), [
    slot(notice),
    part('div', 'sr-buttons', [buttonPart(text('agree'), { class: 'sr-primary', onclick })]),
  ]);
}

/** What of the prompts the framework draws. */
export interface PromptSlots {
  approval(approval: Approval): unknown;
  /** The content of the code form. */
  signIn(form: NonNullable<ChatState['signIn']> & { readonly takesFocus: boolean }): unknown;
}

/** The prompts that stand below the messages. */
export function promptsPart(scope: ChatScope, state: ChatState, slots: PromptSlots): PartChild {
  const { emailToConfirm, signIn } = state;
  // A form that the agent opens must not take the focus from someone who is typing.
  const form = signIn && { ...signIn, takesFocus: state.isSignInAsked || !state.hasContent };
  return [
    state.approvals.map((approval) => slot(slots.approval(approval), approval.id)),
    emailToConfirm && {
      ...emailPrompt(scope, emailToConfirm.email),
      key: `email:${emailToConfirm.messageId}`,
    },
    state.showsAppSignIn && appSignInPrompt(scope),
    form && { ...codePrompt(scope, slots.signIn(form)), key: `code:${form.key}` },
  ];
}

function dismissButton({ view, wording }: ChatScope): ViewPart {
  return buttonPart(wording.text('dismiss'), { onclick: view.dismissDirective });
}

function emailPrompt(scope: ChatScope, email: string): ViewPart {
  const { text } = scope.wording;
  const field = part('input', {
    class: 'sr-input',
    part: 'input',
    type: 'email',
    dir: 'ltr',
    autocomplete: 'off',
    required: true,
  });
  return promptPart('email-confirm', text('confirmEmailTitle'), [
    part('form', { class: 'sr-form', onsubmit: onSubmit(scope.view.confirmEmail) }, [
      part('label', 'sr-label', [text('email'), { ...field, defaultValue: email }]),
      part('div', 'sr-buttons', [submitPart(text('confirm')), dismissButton(scope)]),
    ]),
  ]);
}

function appSignInPrompt(scope: ChatScope): ViewPart {
  const { text } = scope.wording;
  const signIn = buttonPart(text('signIn'), { class: 'sr-primary', onclick: scope.view.signIn });
  return promptPart('sign-in', text('signInNeeded'), [
    part('div', 'sr-buttons', [signIn, dismissButton(scope)]),
  ]);
}

function codePrompt({ view, wording: { text } }: ChatScope, form: unknown): ViewPart {
  const props = { class: 'sr-prompt sr-sign-in', part: 'prompt sign-in', role: 'group' };
  return part('div', { ...props, 'aria-label': text('signIn') }, [
    slot(form),
    toolPart('close', text('dismiss'), { class: 'sr-corner', onclick: view.cancelSignIn }),
  ]);
}
