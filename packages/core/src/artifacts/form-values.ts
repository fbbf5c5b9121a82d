import * as z from 'zod/mini';
import type { Form, FormField } from './form.js';

export type FormValues = Readonly<Record<string, unknown>>;

/** What is wrong with one field's value. */
export interface FormIssue {
  readonly field: string;
  readonly problem:
    'unknown' | 'required' | 'type' | 'min' | 'max' | 'above' | 'below' | 'step' | 'pattern';
}

const date = z.iso.date();
const EMAIL = /^[^\s@]{1,64}@[^\s@.]{1,63}(\.[^\s@.]{1,63}){1,8}$/;

/** What of a value the field's bounds apply to. Undefined if it is not of the field's kind. */
function measure({ kind, options }: FormField, value: unknown): number | string | undefined {
  const isOption = (given: unknown): boolean => options.some((option) => option.value === given);
  switch (kind) {
    case 'text':
    case 'email':
      if (typeof value !== 'string' || (kind === 'email' && !EMAIL.test(value))) return undefined;
      return [...value].length;
    case 'number':
    case 'integer':
      return (kind === 'number' ? Number.isFinite : Number.isSafeInteger)(value)
        ? (value as number)
        : undefined;
    case 'date':
      return date.safeParse(value).data;
    case 'choice':
      return isOption(value) ? 1 : undefined;
    case 'choices':
      if (!Array.isArray(value) || new Set(value).size < value.length) return undefined;
      return value.every(isOption) ? value.length : undefined;
    case 'checkbox':
      return typeof value === 'boolean' ? 1 : undefined;
  }
}

function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === undefined || (Array.isArray(value) && value.length === 0);
}

function problemWith(field: FormField, value: unknown): FormIssue['problem'] | undefined {
  const { kind, isRequired, min, max, above, below, step, pattern } = field;
  if (isRequired && (isBlank(value) || (kind === 'checkbox' && value === false))) return 'required';
  if (value === undefined) return undefined;
  const size = measure(field, value);
  if (size === undefined) return 'type';
  if (kind === 'choice' || kind === 'checkbox') return undefined;
  if (min !== undefined && size < min) return 'min';
  if (max !== undefined && size > max) return 'max';
  if (typeof value === 'string') return pattern?.test(value) === false ? 'pattern' : undefined;
  if (typeof value !== 'number') return undefined;
  if (above !== undefined && value <= above) return 'above';
  if (below !== undefined && value >= below) return 'below';
  // In binary, 0.3 is not quite three times 0.1.
  return step && Math.abs(value / step - Math.round(value / step)) > 1e-9 ? 'step' : undefined;
}

/** The same check runs in the page and at the gateway. A field that was left empty has no key. */
export function checkFormValues({ fields }: Form, values: FormValues): FormIssue[] {
  const given = new Map(Object.entries(values));
  const issues = fields.flatMap((field): FormIssue | [] => {
    const problem = problemWith(field, given.get(field.name));
    given.delete(field.name);
    return problem ? { field: field.name, problem } : [];
  });
  return [...issues, ...[...given.keys()].map((field) => ({ field, problem: 'unknown' }) as const)];
}
