import { SunroomError } from './errors.js';

/** Unicode keeps each script's digits in a run from zero, so a value is a distance. */
function digitValue(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let zero = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return (codePoint - zero) % 10;
}

/** The digits of a code as it was typed or pasted, in any script: `٤٨٢-٩١٣` gives `482913`. */
export function normalizeCode(text: string): string {
  return (text.match(/\p{Nd}/gu) ?? []).map(digitValue).join('');
}

export function normalizeEmail(text: unknown): string | null {
  const email = typeof text === 'string' ? text.trim().toLowerCase() : '';
  return /^[^\s@"]+@[^\s@"]+$/.test(email) ? email : null;
}

/** E.164. A number with no country code is taken as North American. */
export function normalizePhone(text: unknown): string | null {
  if (typeof text !== 'string') return null;
  const digits = normalizeCode(text);
  if (/^[\s(]*[+＋]/.test(text)) return /^[1-9]\d{6,14}$/.test(digits) ? `+${digits}` : null;
  return /^1?[2-9]\d{9}$/.test(digits) ? `+1${digits.slice(-10)}` : null;
}

export interface CodeTarget {
  channel: 'email' | 'sms';
  to: string;
}

export function readCodeTarget(address?: { email?: unknown; phoneNumber?: unknown }): CodeTarget {
  const channel = address?.email ? 'email' : 'sms';
  const to =
    channel === 'email' ? normalizeEmail(address?.email) : normalizePhone(address?.phoneNumber);
  if (to) return { channel, to };
  throw new SunroomError(
    'invalid_argument',
    'Give a valid "email", or a "phoneNumber" with its country code.',
  );
}
