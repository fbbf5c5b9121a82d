import { handleKey } from '../chat/keys.js';
import type { ChatState } from '../chat/state.js';
import { icon } from '../icons.js';
import type { BaseScope } from './base-scope.js';
import { onFirstClick, onSubmit, toolPart, valueOf } from './controls.js';
import { part, type PartChild, type ViewPart } from './part.js';

// Searching the list of conversations, and renaming or deleting one.

interface Entry {
  readonly id: string;
  readonly name: string;
}

export function searchPart({ view, wording: { text } }: BaseScope, query: string): ViewPart {
  return part('input', {
    class: 'sr-input',
    part: 'search',
    type: 'search',
    autocomplete: 'off',
    'aria-label': text('searchConversations'),
    placeholder: text('searchConversations'),
    value: query,
    oninput: (event: Event) => view.search(valueOf(event)),
  });
}

export function entryToolsPart({ view, wording }: BaseScope, { id, name }: Entry): PartChild {
  return (['rename', 'delete'] as const).map((action) =>
    toolPart(icon(action === 'rename' ? 'edit' : action), wording.text(action, { name }), {
      onclick: () => view.editList({ id, action }),
    }),
  );
}

/** Takes the place of the entry that is being renamed, or is about to be deleted. */
export function entryEditorPart(
  scope: BaseScope,
  name: string,
  { id, action, title = name }: NonNullable<ChatState['listEdit']>,
): ViewPart {
  const form = action === 'rename' ? renameForm : deleteButtons;
  return { ...part('li', {}, form(scope, { id, name: title })), key: action };
}

function cancelButton({ view, wording }: BaseScope): ViewPart {
  return toolPart('close', wording.text('cancel'), { onclick: () => view.editList(null) });
}

function renameForm(scope: BaseScope, { id, name }: Entry): PartChild[] {
  const { view, wording } = scope;
  const save = (title: string): void => view.renameConversation(id, title);
  const cancel = (): void => view.editList(null);
  const field = part('input', {
    class: 'sr-input',
    autocomplete: 'off',
    'aria-label': wording.text('conversationName'),
    onkeydown: (event: KeyboardEvent) => handleKey(event, () => save(valueOf(event)), cancel),
  });
  return [
    part('form', { onsubmit: onSubmit(save) }, [
      { ...field, defaultValue: name, autofocus: true },
      toolPart(icon('check'), wording.text('save'), { type: 'submit' }),
      cancelButton(scope),
    ]),
  ];
}

function deleteButtons(scope: BaseScope, { id, name }: Entry): PartChild[] {
  const onclick = onFirstClick(scope, () => scope.view.deleteConversation(id));
  const confirm = part('button', { type: 'button', class: 'sr-conversation', onclick }, [
    part('b', 'sr-error', [scope.wording.text('confirmDelete')]),
    part('span', 'sr-small', [name]),
  ]);
  return [{ ...confirm, autofocus: true }, cancelButton(scope)];
}
