import type { Conversation } from '@sunroom/core';
import { handleKey } from '../chat/keys.js';
import { conversationDate, conversationTitle } from '../chat/panels.js';
import { searchConversations } from '../chat/search.js';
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
  { view, wording }: ChatScope,
  state: ChatState,
  drawEntry: (conversation: Conversation) => unknown,
): ViewPart | null {
  if (!state.isHistoryOpen) return null;
  const { text } = wording;
  const { query, listLoad } = state;
  const { conversations } = state.snapshot;
  const found = searchConversations(conversations, query, wording);
  const entries = found.map((each) => slot(drawEntry(each), each.id));
  const search = part('input', {
    class: 'sr-input',
    part: 'search',
    type: 'search',
    autocomplete: 'off',
    'aria-label': text('searchConversations'),
    placeholder: text('searchConversations'),
    value: query,
    oninput: (event: Event) => view.search(valueOf(event)),
  });
  // Until the whole list is there, what a search has found may not be all.
  const hasStatus = entries.length === 0 || (query !== '' && listLoad !== 'loaded');
  const status = query && listLoad === 'loaded' ? 'noMatches' : EMPTY_LIST[listLoad];
  const props = { class: 'sr-history', part: 'history', 'aria-label': text('conversations') };
  return part('nav', props, [
    (conversations.length > 0 || query !== '') && search,
    entries.length > 0 && part('ul', {}, [entries]),
    part('p', { class: 'sr-muted', 'aria-live': 'polite' }, [hasStatus && text(status)]),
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
