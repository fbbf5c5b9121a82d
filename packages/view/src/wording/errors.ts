import { SunroomError, type ErrorCode } from '@sunroom/core';
import type { SignInErrorCode } from '../sign-in/errors.js';
import type { StringKey } from './english.js';
import { describeLimit, type Limit } from './limits.js';
import { describeWait } from './wait.js';
import type { Wording } from './wording.js';

const keys: Partial<Record<ErrorCode | SignInErrorCode, StringKey>> = {
  connection_lost: 'errorOffline',
  timeout: 'errorOffline',
  offline: 'errorOffline',
  rate_limited: 'errorRateLimited',
  limit_exceeded: 'errorTooLarge',
  not_found: 'errorNotFound',
  partner_refused: 'unavailable',
  provider_failed: 'errorSignIn',
  token_refused: 'errorSignIn',
  auth_required: 'errorSignedOut',
  signed_out: 'errorSignedOut',
  invalid_email: 'errorEmail',
  invalid_phone: 'errorPhone',
  incomplete_code: 'errorCodeShort',
  invalid_code: 'errorCodeWrong',
  code_expired: 'errorCodeExpired',
  code_not_sent: 'errorCodeNotSent',
};

/** What to tell the person. An error's own message is for developers. */
export function errorKey(code: ErrorCode | SignInErrorCode | undefined): StringKey {
  return (code && keys[code]) ?? 'errorGeneric';
}

/** The error's sentence, with the size of a limit or the time until it ends, where that is known. */
export function describeError(
  key: StringKey,
  retryAfterMs: number | undefined,
  wording: Wording,
  limit?: Limit,
): string {
  if (limit?.resetsAt) {
    const time = wording.date(limit.resetsAt, { dateStyle: 'medium', timeStyle: 'short' });
    return wording.text('errorBudget', { time });
  }
  const passed = limit && describeLimit(limit, wording);
  if (passed) return `${passed}.`;
  if (key !== 'errorRateLimited' || !retryAfterMs) return wording.text(key);
  return wording.text('errorRateLimitedFor', { time: describeWait(retryAfterMs / 1000, wording) });
}

export function retryAfterMsOf(error: unknown): number | undefined {
  return error instanceof SunroomError ? error.retryAfterMs : undefined;
}

export function limitOf(error: unknown): Limit | undefined {
  return error instanceof SunroomError ? error.limit : undefined;
}

/** Failures that are not retryable as they are, but that a sign-in, say, may since have mended. */
const MENDABLE_CODES: readonly ErrorCode[] = [
  'partner_refused',
  'token_refused',
  'auth_required',
  'signed_out',
  'approval_required',
  'not_found',
  'unsupported',
  'cancelled',
];

/** Whether sending the same again would only fail again. */
export function isFinal(error: SunroomError | undefined): boolean {
  if (!error || error.retryable) return false;
  return !MENDABLE_CODES.includes(error.code) && error.limit?.name !== 'storedBytes';
}

export function codeOf(error: unknown): ErrorCode | undefined {
  return error instanceof SunroomError ? error.code : undefined;
}
