// Takes the place of ../ids.ts. React Native has no secure randomness, unless the app adds it.
import { SunroomError } from '../errors.js';
import * as secure from '../ids.js';

export * from '../ids.js';

const hasCrypto = (): boolean => typeof globalThis.crypto?.getRandomValues === 'function';

let count = 0;

/** Without `crypto` it is unique but can be guessed, so it names things and guards nothing. */
export function randomId(): string {
  if (hasCrypto()) return secure.randomId();
  const hex = (value: number, digits: number): string =>
    Math.floor(value).toString(16).padStart(digits, '0').slice(-digits);
  const random = (digits: number): string => hex(Math.random() * 16 ** digits, digits);
  count += 1;
  return [random(8), hex(count, 4), `4${random(3)}`, `8${random(3)}`, hex(Date.now(), 12)].join(
    '-',
  );
}

/** Without `crypto` there is none, and the session keeps the credential that the gateway made. */
export function randomSecret(): string | undefined {
  return hasCrypto() ? secure.randomSecret() : undefined;
}

export function refuseGuessableIds(): SunroomError | undefined {
  if (hasCrypto()) return undefined;
  return new SunroomError(
    'unsupported',
    'This server shows a visitor\'s chat to whoever has its id, and this runtime has no secure randomness to make one. Set "requireAuth", or add crypto.getRandomValues.',
  );
}
