import type { ViewElement } from '../nodes.js';
import { plainIcon, type PlainIconName } from '../plain-icons.js';
import type { BaseScope } from './base-scope.js';
import { classNames, part, type PartChild, type PartProps, type ViewPart } from './part.js';

export function buttonPart(label: PartChild, props: PartProps): ViewPart {
  const className = classNames('sr-button', props.class);
  return part('button', { type: 'button', part: 'button', ...props, class: className }, [label]);
}

/** A button that shows only an icon. */
export function toolPart(
  icon: PlainIconName | ViewElement,
  label: string,
  props: PartProps,
): ViewPart {
  const named = { type: 'button', 'aria-label': label, title: label };
  const className = classNames('sr-tool', props.class);
  return part('button', { ...named, ...props, class: className }, [
    typeof icon === 'string' ? plainIcon(icon) : icon,
  ]);
}

export function submitPart(label: PartChild, props: PartProps = {}): ViewPart {
  return buttonPart(label, { type: 'submit', class: 'sr-primary', ...props });
}

export function fileListPart(
  files: readonly { name: string; remove?: ViewPart }[],
): ViewPart | null {
  if (files.length === 0) return null;
  const chips = files.map(({ name, remove }) =>
    part('li', 'sr-file', [plainIcon('file'), part('span', {}, [name]), remove]),
  );
  return part('ul', 'sr-buttons sr-files', [chips]);
}

/** A `submit` listener that keeps the page where it is, and passes on the form's one field. */
export function onSubmit(submit: (text: string) => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    submit(form.querySelector<HTMLInputElement>('input, textarea')?.value ?? '');
  };
}

/** A `click` listener for a button that can appear under the pointer between two clicks. */
export function onFirstClick({ view }: BaseScope, act: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (!view.isRepeatClick(event)) act();
  };
}

/** The text of the field that an event came from. */
export function valueOf({ target }: Event): string {
  return (target as HTMLInputElement).value;
}
