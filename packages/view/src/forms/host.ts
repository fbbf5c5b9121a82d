import { element, type ViewElement } from '../nodes.js';
import { importAfresh } from '../on-demand/import-afresh.js';
import type { FormProps } from './props.js';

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
    loading ??= importAfresh(() => import('./draw.js')).then((module) => module.drawForm);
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
