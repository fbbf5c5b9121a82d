import { element, type ViewElement } from '../nodes.js';
import { drawForm } from './draw.js';
import type { FormProps } from './props.js';

/** A form draws itself, alike in every UI. */
export function formNode(props: FormProps): ViewElement {
  const onDraw = (host: Element): void => drawForm(host as HTMLFormElement, props);
  return { ...element('form', { class: 'sr-form sr-ask', part: 'form' }), onDraw };
}
