import { signInField } from '../sign-in/fields.js';
import type { SignInState } from '../sign-in/types.js';
import { describeError, errorKey, retryAfterMsOf } from './errors.js';
import { describeWait } from './wait.js';
import type { Wording } from './wording.js';

export interface SignInWords {
  readonly title: string;
  readonly description: string;
  /** Of the step's one field. */
  readonly label: string;
  readonly submit: string;
  readonly resend: string;
  readonly error: string | null;
  readonly disclosure: string | null;
  /** That another code has gone out, for a live region. */
  readonly confirmation?: string;
}

function resendLabel(seconds: number, wording: Wording): string {
  if (seconds > 60) return wording.text('resendInTime', { time: describeWait(seconds, wording) });
  return seconds ? wording.text('resendIn', { count: seconds }) : wording.text('resend');
}

export function signInWords(state: SignInState, wording: Wording, appName?: string): SignInWords {
  const { text } = wording;
  const { step, authMethod, sentTo, resendInSeconds, error } = state;
  const shared = {
    label: text(signInField(state).name),
    resend: resendLabel(resendInSeconds, wording),
    error: error && describeError(errorKey(error.code), retryAfterMsOf(error.cause), wording),
  };
  if (step === 'verification') {
    return {
      ...shared,
      title: text('codeTitle'),
      // Isolated, so that a phone number keeps its order in a right-to-left sentence.
      description: text('codeIntro', { name: `\u2066${sentTo ?? ''}\u2069` }),
      submit: text('verify'),
      disclosure: null,
      confirmation: state.isResent ? text('resent') : undefined,
    };
  }
  return {
    ...shared,
    title: appName ? text('signInTo', { name: appName }) : text('signIn'),
    description: text(state.isUnavailable ? 'signInUnavailable' : `${authMethod}Intro`),
    submit: text('sendCode'),
    disclosure: authMethod === 'sms' && !state.isUnavailable ? text('smsDisclosure') : null,
  };
}
