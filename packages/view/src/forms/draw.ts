import {
  checkFormValues,
  formCard,
  type Form,
  type FormIssue,
  type FormValues,
} from '@sunroom/core';
import { icon } from '../icons.js';
import { element, type Child, type ViewElement } from '../nodes.js';
import { patchChildren, type DrawnParent } from '../patch.js';
import { fieldNode, readField } from './controls.js';
import type { FormProps } from './props.js';
import { describeProblem, describeValue } from './words.js';

/** What has been typed. It outlives a form's element, and goes with its owner's conversation. */
const drafts = new WeakMap<object, FormValues>();
const forms = new WeakMap<Element, DrawnForm>();
let formCount = 0;

export function drawForm(host: HTMLFormElement, props: FormProps): void {
  const form = forms.get(host) ?? new DrawnForm(host, props);
  forms.set(host, form);
  form.update(props);
}

const valueIn = (values: unknown, name: string): unknown =>
  Object.hasOwn(Object(values) as object, name) ? (values as FormValues)[name] : undefined;

class DrawnForm {
  readonly #host: HTMLFormElement;
  readonly #drawn: DrawnParent;
  readonly #id = `sr-form-${++formCount}`;
  #props: FormProps;
  #form: Form | undefined;
  /** What the fields began with, while they are shown. */
  #initial: { values: unknown } | undefined;
  #issues: FormIssue[] = [];

  constructor(host: HTMLFormElement, props: FormProps) {
    this.#host = host;
    this.#props = props;
    this.#drawn = { dom: host, children: [] };
    host.replaceChildren();
    // The browser's own messages are in its language, and not the chat's.
    host.noValidate = true;
    host.oninput = host.onchange = () => this.#edited();
    host.onsubmit = (event) => {
      event.preventDefault();
      this.#submit();
    };
  }

  update(props: FormProps): void {
    if (!this.#form || props.content !== this.#props.content) {
      const checked = formCard.check(props.content);
      this.#form = checked.ok ? checked.content : undefined;
    }
    this.#props = props;
    this.#draw();
  }

  #read({ fields }: Form): FormValues {
    const entries = fields.map(
      (field, index) => [field.name, readField(this.#host, field, this.#idOf(index))] as const,
    );
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  #idOf(index: number): string {
    return `${this.#id}-${index}`;
  }

  #edited(): void {
    if (!this.#form) return;
    const values = this.#read(this.#form);
    drafts.set(this.#props.owner, values);
    if (this.#issues.length === 0) return;
    // A message goes once its field is right. No new one comes while the user types.
    const wrong = checkFormValues(this.#form, values).map(({ field }) => field);
    this.#issues = this.#issues.filter(({ field }) => wrong.includes(field));
    this.#draw();
  }

  #submit(): void {
    const { submit } = this.#props;
    if (!this.#form) return submit?.(undefined);
    const values = this.#read(this.#form);
    this.#issues = checkFormValues(this.#form, values);
    this.#draw();
    if (this.#issues.length === 0) submit?.(values);
    else this.#host.querySelector<HTMLElement>('[aria-invalid]')?.focus();
  }

  #draw(): void {
    const host = this.#host;
    const { sent, isBare, wording } = this.#props;
    const form = this.#form;
    const isSent = sent && !sent.hasFailed;
    const hadFocus = host.matches(':focus-within');
    if (isSent) this.#initial = undefined;
    const children: Child[] = form
      ? [
          !isBare && form.title && element('h3', {}, [form.title]),
          form.description && element('p', 'sr-muted', [form.description]),
          isSent ? this.#summaryNode(form) : this.#fieldsNode(form),
        ]
      : [!isBare && element('p', 'sr-card-broken', [icon('alert'), wording.text('cardBroken')])];
    patchChildren(this.#drawn, element('form', {}, children).children);
    if (hadFocus && !host.matches(':focus-within'))
      host.querySelector<HTMLElement>('.sr-sent, [type="submit"]')?.focus({ preventScroll: true });
  }

  #fieldsNode({ fields, submitLabel }: Form): ViewElement {
    const { owner, sent, isBare, submit, wording } = this.#props;
    const { values } = (this.#initial ??= { values: drafts.get(owner) ?? sent?.values });
    const rows = fields.map((field, index) => {
      const issue = this.#issues.find((each) => each.field === field.name);
      const initial = values ? valueIn(values, field.name) : field.initial;
      const error = issue && describeProblem(field, issue.problem, wording);
      return fieldNode({ field, id: this.#idOf(index), initial, error }, wording);
    });
    const button = { type: 'submit', class: 'sr-button sr-primary', part: 'button' };
    return element('div', 'sr-form', [
      ...rows,
      sent &&
        element('p', { class: 'sr-error', role: 'alert' }, [
          `${wording.text('notSent')}. ${sent.reason ?? ''}`,
        ]),
      !isBare &&
        submit &&
        element('div', 'sr-buttons', [
          element('button', { ...button, 'data-action': 'submit' }, [
            submitLabel || wording.text('formSubmit'),
          ]),
        ]),
    ]);
  }

  /** A section, so that it shares no element with the fields. */
  #summaryNode({ fields }: Form): ViewElement {
    const { sent, wording } = this.#props;
    const rows = fields.flatMap((field) => [
      element('dt', {}, [field.label]),
      element('dd', {}, [
        element('bdi', {}, [describeValue(field, valueIn(sent?.values, field.name), wording)]),
      ]),
    ]);
    return element('section', 'sr-form', [
      element('dl', 'sr-fields', rows),
      element('p', { class: 'sr-sent', tabindex: '-1' }, [icon('check'), wording.text('formSent')]),
    ]);
  }
}
