import type { FormValues } from '@sunroom/core';
import { element, type ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';

export interface FormProps {
  /** The same object for as long as what was typed should be kept: an artifact or an approval. */
  readonly owner: object;
  /** As a `form` card has it. */
  readonly content: unknown;
  readonly wording: Wording;
  /** It has no title and no button: what is around it has them. */
  readonly isBare?: boolean;
  /** What has been sent. Unless that `hasFailed`, it is shown in place of the fields. */
  readonly sent?: {
    readonly values: unknown;
    readonly hasFailed: boolean;
    readonly reason?: string;
  };
  /** Gets only values that fit, and none if the schema is not one that a form can ask. */
  readonly submit?: (values: FormValues | undefined) => void;
}

type DrawForm = (host: HTMLFormElement, props: FormProps) => void;

let drawForm: DrawForm | undefined;
/** Shared, so that the draws that wait for it keep their order. */
let loading: Promise<DrawForm> | undefined;

/** A form draws itself, alike in every UI, with code that is fetched when the first one is shown. */
export function formNode(props: FormProps): ViewElement {
  function onDraw(drawn: Element): void {
    const host = drawn as HTMLFormElement;
    if (drawForm) return drawForm(host, props);
    host.onsubmit = (event) => event.preventDefault();
    loading ??= import('./draw.js').then((module) => module.drawForm);
    loading.then(
      (loaded) => (drawForm = loaded)(host, props),
      () => {
        loading = undefined;
        host.textContent = props.wording.text('cardBroken');
      },
    );
  }
  const attributes = { class: 'sr-form sr-ask', part: 'form' };
  return { ...element('form', attributes), onDraw };
}
