import type { User } from '@sunroom/core';
import { describeUser } from '../chat/greeting.js';
import { plainIcon } from '../plain-icons.js';
import { keepOutOfFormHistory } from '../owner.js';
import { signInField } from '../sign-in/fields.js';
import type { AuthMethod, SignInFlow, SignInSettings, SignInState } from '../sign-in/types.js';
import { signInWords, type SignInWords } from '../wording/sign-in.js';
import type { Wording } from '../wording/wording.js';
import { buttonPart, onSubmit, submitPart, valueOf } from './controls.js';
import { part, slot, type PartChild, type ViewPart } from './part.js';

/** What every piece of a sign-in form is drawn from. */
export interface SignInScope {
  readonly flow: SignInFlow;
  readonly state: SignInState;
  readonly settings: SignInSettings;
  readonly wording: Wording;
  /** Unique in the page. The ids that tie the field to its description begin with it. */
  readonly id: string;
}

/** How the framework gives the field the focus. */
export type FieldFocus = Pick<ViewPart, 'ref' | 'autofocus'>;

/** Gets the standard SMS disclosure, and gives what to draw for it. */
export type DrawDisclosure = (standard: string) => unknown;

function wordsOf({ state, wording, settings }: SignInScope): SignInWords {
  return signInWords(state, wording, settings.appName);
}

function descriptionId({ id, state }: SignInScope): string {
  return `${id}-${state.step}-${state.authMethod}`;
}

/** The box around a form that stands alone, outside a chat. */
export function signInBoxPart(content: unknown): ViewPart {
  return part('div', { class: 'sr-prompt sr-sign-in', part: 'sign-in' }, [slot(content)]);
}

/** The default layout of one step. */
export function signInStepPart(
  scope: SignInScope,
  focus: FieldFocus,
  drawDisclosure: DrawDisclosure,
): PartChild {
  return [
    part('div', 'sr-sign-in-head', [signInTitlePart(scope), signInDescriptionPart(scope)]),
    signInFormPart(scope, focus, signInBackPart(scope)),
    scope.state.step === 'credentials' && signInMethodsPart(scope),
    signInFooterPart(scope, drawDisclosure),
  ];
}

export function signInLogoPart(src: string | undefined, alt = ''): ViewPart | null {
  return src ? part('img', { class: 'sr-logo', src, alt }) : null;
}

export function signInTitlePart(scope: SignInScope): ViewPart | null {
  return scope.state.user ? null : part('h2', {}, [wordsOf(scope).title]);
}

export function signInDescriptionPart(scope: SignInScope): ViewPart | null {
  if (scope.state.user) return null;
  return part('p', { class: 'sr-muted', id: descriptionId(scope) }, [wordsOf(scope).description]);
}

/** The field and buttons of one step. `back` stands beside the button that resends the code. */
export function signInFormPart(scope: SignInScope, focus: FieldFocus, back?: PartChild): PartChild {
  const { flow, state } = scope;
  if (state.isUnavailable) return null;
  const words = wordsOf(scope);
  const field = signInField(state);
  const errorId = `${descriptionId(scope)}-error`;

  const input = part('input', {
    ...field,
    class: 'sr-input',
    part: 'input',
    dir: 'ltr',
    'aria-invalid': words.error !== null,
    'aria-describedby': `${descriptionId(scope)} ${errorId}`,
    readonly: state.isPending,
    oninput(event: Event) {
      keepOutOfFormHistory(event);
      flow.setField(field.name, valueOf(event));
    },
  });
  const onsubmit = onSubmit(() => void flow.submit());
  const form = part('form', { class: 'sr-form', novalidate: true, onsubmit }, [
    part('label', 'sr-label', [words.label, { ...input, ...focus, key: field.name }]),
    words.error && part('p', { class: 'sr-error', id: errorId, role: 'alert' }, [words.error]),
    submitPart([state.isPending && plainIcon('spinner'), words.submit], {
      'aria-busy': state.isPending,
    }),
  ]);
  if (state.step !== 'verification') return [form];

  const resend = buttonPart(words.resend, {
    class: 'sr-plain',
    'aria-disabled': state.resendInSeconds > 0,
    onclick: () => void flow.resend(),
  });
  const look = words.confirmation ? 'sr-confirmation' : 'sr-unseen';
  return [
    form,
    part('div', 'sr-buttons', [back, resend]),
    part('p', { class: look, 'aria-live': 'polite' }, [words.confirmation]),
  ];
}

/** Null unless there is a step to go back to. */
export function signInBackPart({ flow, state, wording }: SignInScope): ViewPart | null {
  if (state.step !== 'verification') return null;
  return buttonPart(wording.text('back'), { class: 'sr-plain sr-back', onclick: flow.back });
}

/** A button for each method on offer but the active one. */
export function signInMethodsPart(
  { flow, state, wording }: SignInScope,
  activeMethod: AuthMethod = state.authMethod,
): ViewPart | null {
  const others = flow.authMethods.filter((method) => method !== activeMethod);
  if (state.user || others.length === 0) return null;
  const buttons = others.map((method) =>
    buttonPart(wording.text(method === 'sms' ? 'useSms' : 'useEmail'), {
      class: 'sr-plain',
      onclick: () => flow.setAuthMethod(method),
    }),
  );
  return part('div', 'sr-buttons', [buttons]);
}

/** The SMS disclosure, where a text is about to be sent, and then `extra`. */
export function signInFooterPart(
  scope: SignInScope,
  drawDisclosure: DrawDisclosure,
  extra?: unknown,
): ViewPart | null {
  const { disclosure } = wordsOf(scope);
  const shown = disclosure && !scope.state.user && drawDisclosure(disclosure);
  if (!shown && !extra) return null;
  return part('div', 'sr-small', [shown ? part('div', {}, [slot(shown)]) : null, slot(extra)]);
}

/** Says who has signed in. It is there before they have, as a live region must be. */
export function signedInPart(user: User | null, wording: Wording): ViewPart {
  const props = { class: user ? 'sr-kicker' : 'sr-unseen', role: 'status' };
  return part('p', props, user ? [plainIcon('check'), describeUser(user, wording)] : []);
}
