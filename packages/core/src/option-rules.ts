import { SunroomError } from './errors.js';
import { isRecord } from './json.js';

export type Rule = [expected: string, test: (value: unknown) => boolean];

export const callback: Rule = ['a function', (value) => typeof value === 'function'];
export const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const object: Rule = ['an object', isRecord];
// Timers overflow past 2^31 ms, and then fire at once.
export const duration: Rule = [
  'a positive number of milliseconds',
  (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
];

/** For the options that every client takes. */
export const commonRules = {
  userKey: [
    'a string, a number or a function',
    (value) => ['string', 'number', 'function'].includes(typeof value),
  ],
  context: callback,
  locale: ['a string', (value) => typeof value === 'string'],
  tools: object,
  autoStart: flag,
  timeouts: object,
  logger: object,
} satisfies Record<string, Rule>;

export const DEFAULT_OFFLINE_MS = 30_000;

export function checkRule(name: string, [expected, test]: Rule, value: unknown): void {
  if (!test(value)) throw new SunroomError('invalid_option', `"${name}" must be ${expected}.`);
}

/** Other keys pass, for those who spread a larger object. A `userkey` would silently guard nobody. */
export function checkOptions(
  options: unknown,
  rules: Record<string, Rule>,
  required: readonly string[],
): void {
  if (!isRecord(options)) return checkRule('options', object, options);
  const letters = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
  for (const given of Object.keys(options)) {
    const meant = Object.keys(rules).find((name) => letters(name) === letters(given));
    if (meant && meant !== given) {
      throw new SunroomError('invalid_option', `"${given}" must be spelt "${meant}".`);
    }
  }
  for (const [name, rule] of Object.entries(rules)) {
    if (options[name] != null || required.includes(name)) checkRule(name, rule, options[name]);
  }
}
