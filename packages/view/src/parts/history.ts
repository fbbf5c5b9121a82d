import type { Conversation } from '@sunroom/core';
import { handleKey } from '../chat/keys.js';
import { conversationDate, conversationTitle } from '../chat/panels.js';
import type { ChatState } from '../chat/state.js';
import { onFirstClick, onSubmit, toolPart, valueOf } from './controls.js';
import { part, slot, type PartChild, type ViewPart } from './part.js';
import { badgePart } from './people.js';
import type { ChatScope } from './scope.js';

const EMPTY_LIST = {
  loading: 'loadingConversations',
  failed: 'conversationsNotLoaded',
  loaded: 'noConversations',
} as const;

/** The list of conversations, while it is open. */
export function historyPart(
  { wording: { text } }: ChatScope,
  state: ChatState,
  drawEntry: (conversation: Conversation) => unknown,
): ViewPart | null {
  if (!state.isHistoryOpen) return null;
  const entries = state.snapshot.conversations.map((each) => slot(drawEntry(each), each.id));
  const props = { class: 'sr-history', part: 'history', 'aria-label': text('conversations') };
  return part('nav', props, [
    entries.length > 0
      ? part('ul', {}, [entries])
      : part('p', 'sr-muted', [text(EMPTY_LIST[state.listLoad])]),
  ]);
}

interface Entry {
  readonly id: string;
  readonly name: string;
}

/** One conversation in the list, or the form that renames or deletes it. */
export function historyEntryPart(
  scope: ChatScope,
  state: ChatState,
  conversation: Conversation,
): ViewPart {
  const { view, wording } = scope;
  const { id } = conversation;
  const name = conversationTitle(conversation, wording);

  if (state.listEdit?.id === id) {
    const { action, title = name } = state.listEdit;
    const form = action === 'rename' ? renameForm : deleteButtons;
    return { ...part('li', {}, form(scope, { id, name: title })), key: action };
  }

  const open = {
    type: 'button',
    class: 'sr-conversation',
    'aria-current': id === state.conversationId,
    onclick: () => view.openConversation(id),
  };
  const editButton = (action: 'rename' | 'delete'): ViewPart =>
    toolPart(action === 'rename' ? 'edit' : action, wording.text(action, { name }), {
      onclick: () => view.editList({ id, action }),
    });
  return part('li', {}, [
    part('button', open, [
      part('span', {}, [name]),
      part('span', 'sr-small', [conversationDate(conversation, wording)]),
      badgePart(conversation.unreadCount, wording),
    ]),
    state.canManageHistory && [editButton('rename'), editButton('delete')],
  ]);
}

function cancelButton({ view, wording }: ChatScope): ViewPart {
  return toolPart('close', wording.text('cancel'), { onclick: () => view.editList(null) });
}

function renameForm(scope: ChatScope, { id, name }: Entry): PartChild[] {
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
      toolPart('check', wording.text('save'), { type: 'submit' }),
      cancelButton(scope),
    ]),
  ];
}

function deleteButtons(scope: ChatScope, { id, name }: Entry): PartChild[] {
  const onclick = onFirstClick(scope, () => scope.view.deleteConversation(id));
  const confirm = part('button', { type: 'button', class: 'sr-conversation', onclick }, [
    part('b', 'sr-error', [scope.wording.text('confirmDelete')]),
    part('span', 'sr-small', [name]),
  ]);
  return [{ ...confirm, autofocus: true }, cancelButton(scope)];
}
