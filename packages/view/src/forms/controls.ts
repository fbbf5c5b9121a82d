import type { FormField } from '@sunroom/core';
import { element, type Child, type ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';

/** With more than this, a choice is a list that drops down. */
const MAX_RADIOS = 6;
/** A text that may be longer than this gets several lines. */
const MAX_ONE_LINE = 200;

export interface FieldView {
  readonly field: FormField;
  /** Names its controls too. A field's own name could hide a member of the form element. */
  readonly id: string;
  /** What it starts with. From then on its value is the browser's. */
  readonly initial: unknown;
  readonly error: string | undefined;
}

type Attributes = ViewElement['attributes'];

const flag = (isSet: boolean): string | undefined => (isSet ? '' : undefined);

function tickNode(attributes: Attributes, label: Child): ViewElement {
  return element('label', 'sr-tick', [element('input', attributes), element('span', {}, [label])]);
}

function inputNode({ field, initial }: FieldView, shared: Attributes): ViewElement {
  const { kind, options, min, max } = field;
  const attributes = { ...shared, class: 'sr-input', part: 'input', autocomplete: 'off' };
  if (kind === 'choice') {
    const rows = options.map(({ value, label }, index) =>
      element('option', { value: `${index}`, selected: flag(value === initial) }, [label]),
    );
    return element('select', attributes, [element('option', { value: '' }, ['—']), ...rows]);
  }
  const value = typeof initial === 'string' || Number.isFinite(initial) ? String(initial) : '';
  if (kind === 'text' && Number(max) > MAX_ONE_LINE)
    return element('textarea', { ...attributes, rows: '3', dir: 'auto' }, [value]);
  if (kind === 'text' || kind === 'email')
    return element('input', { ...attributes, type: kind, value, dir: 'auto' });
  const bounds = { min: min?.toString(), max: max?.toString() };
  if (kind === 'date') return element('input', { ...attributes, ...bounds, type: kind, value });
  const step = kind === 'number' ? 'any' : undefined;
  return element('input', { ...attributes, ...bounds, type: 'number', step, value });
}

export function fieldNode(view: FieldView, { text }: Wording): ViewElement {
  const { field, id, initial, error } = view;
  const { kind, label, hint, options, isRequired } = field;
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  const described = { 'aria-describedby': describedBy || undefined };
  const state = { name: id, 'aria-invalid': error && 'true' };
  const control = { ...state, ...described, id, required: flag(isRequired) };
  const hintNode = hint && element('p', { id: `${id}-hint`, class: 'sr-muted' }, [hint]);
  const errorNode = error && element('p', { id: `${id}-error`, class: 'sr-error' }, [error]);
  const frame = { class: 'sr-field', part: 'field' };
  if (kind === 'checkbox') {
    const box = tickNode({ ...control, type: kind, checked: flag(initial === true) }, label);
    return element('div', frame, [box, hintNode, errorNode]);
  }

  const name = [label, !isRequired && element('span', 'sr-muted', [` ${text('formOptional')}`])];
  // A radio button cannot be unchosen, so a choice that may be left open is a list.
  const isRadios = kind === 'choice' && isRequired && options.length <= MAX_RADIOS;
  if (kind !== 'choices' && !isRadios) {
    const caption = element('label', { for: id }, name);
    return element('div', frame, [caption, hintNode, inputNode(view, control), errorNode]);
  }
  const type = isRadios ? 'radio' : 'checkbox';
  const ticks = options.map((option, index) => {
    const checked = flag([initial].flat().includes(option.value));
    return tickNode(
      { ...state, type, value: `${index}`, checked, required: flag(isRadios) },
      option.label,
    );
  });
  return element('fieldset', { ...frame, ...described }, [
    element('legend', {}, name),
    hintNode,
    element('div', 'sr-ticks', ticks),
    errorNode,
  ]);
}

/** Undefined for a field that is empty. */
export function readField(
  host: HTMLFormElement,
  { kind, options }: FormField,
  id: string,
): unknown {
  const entries = new FormData(host).getAll(id).filter((entry) => typeof entry === 'string');
  if (kind === 'checkbox') return entries.length > 0;
  const given = entries.map((entry) => entry.trim()).filter(Boolean);
  const chosen = given.map((index) => options[Number(index)]?.value);
  const [first] = given;
  // The browser gives no text for half a date, or for letters in a number.
  if (first === undefined)
    return host.querySelector<HTMLInputElement>(`input[name="${id}"]`)?.validity.badInput
      ? NaN
      : undefined;
  if (kind === 'choices') return chosen;
  if (kind === 'choice') return chosen[0];
  return kind === 'number' || kind === 'integer' ? Number(first) : first;
}
