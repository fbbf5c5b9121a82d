import type { FormField, FormIssue } from '@sunroom/core';
import type { StringKey } from '../wording/english.js';
import type { Wording } from '../wording/wording.js';

type Kind = FormField['kind'];

const wrongType: Partial<Record<Kind, StringKey>> = {
  email: 'errorEmail',
  number: 'formNumber',
  integer: 'formInteger',
  date: 'formDate',
};

function describeDate(day: string, { date }: Wording): string {
  // A day has no time zone, so it must not shift to the one before.
  return date(day, { dateStyle: 'long', timeZone: 'UTC' }) || day;
}

function boundKey(kind: Kind, bound: 'Min' | 'Max'): StringKey {
  if (kind === 'date') return `form${bound}Date`;
  if (kind === 'choices') return `form${bound}Choices`;
  return kind === 'number' || kind === 'integer' ? `form${bound}` : `form${bound}Length`;
}

const describeNumber = (value: number, { number }: Wording): string =>
  number(value, { maximumFractionDigits: 20, useGrouping: Math.abs(value) >= 10_000 });

export function describeProblem(
  field: FormField,
  problem: FormIssue['problem'],
  wording: Wording,
): string {
  const { kind } = field;
  const withLimit = (key: StringKey, limit: number | string = ''): string =>
    wording.text(key, {
      count: limit,
      limit:
        typeof limit === 'string' ? describeDate(limit, wording) : describeNumber(limit, wording),
    });
  switch (problem) {
    case 'required':
      if (kind === 'checkbox') return wording.text('formTick');
      return wording.text(field.options.length > 0 ? 'formChoose' : 'formRequired');
    case 'min':
      return withLimit(boundKey(kind, 'Min'), field.min);
    case 'max':
      return withLimit(boundKey(kind, 'Max'), field.max);
    case 'above':
      return withLimit('formAbove', field.above);
    case 'below':
      return withLimit('formBelow', field.below);
    case 'step':
      return withLimit('formStep', field.step);
    default:
      return wording.text((problem === 'type' && wrongType[kind]) || 'formInvalid');
  }
}

export function describeValue(field: FormField, value: unknown, wording: Wording): string {
  const chosen = field.options.filter((option) => [value].flat().includes(option.value));
  if (chosen.length > 0) return chosen.map(({ label }) => label).join(', ');
  if (typeof value === 'boolean') return wording.text(value ? 'yes' : 'no');
  if (typeof value === 'number') return describeNumber(value, wording);
  if (typeof value !== 'string' || value === '') return '—';
  return field.kind === 'date' ? describeDate(value, wording) : value;
}
