import type { Conversation } from '@sunroom/core';
import type { ChatState } from '../chat/state.js';
import { conversationDate, conversationTitle } from '../chat/titles.js';
import { part, slot, type ViewPart } from './part.js';
import { richOf } from './pending.js';
import { badgePart } from './people.js';
import type { ChatScope } from './scope.js';

const EMPTY_LIST = {
  loading: 'loadingConversations',
  failed: 'conversationsNotLoaded',
  loaded: 'noConversations',
} as const;

/** The list of conversations, while it is open. */
export function historyPart(
  scope: ChatScope,
  state: ChatState,
  drawEntry: (conversation: Conversation) => unknown,
): ViewPart | null {
  if (!state.isHistoryOpen) return null;
  const { text } = scope.wording;
  const { query, listLoad } = state;
  const { conversations } = state.snapshot;
  const rich = richOf(scope);
  const found = rich?.searchConversations(conversations, query, scope.wording) ?? conversations;
  const entries = found.map((each) => slot(drawEntry(each), each.id));
  // Until the whole list is there, what a search has found may not be all.
  const hasStatus = entries.length === 0 || (query !== '' && listLoad !== 'loaded');
  const status = query && listLoad === 'loaded' ? 'noMatches' : EMPTY_LIST[listLoad];
  const props = { class: 'sr-history', part: 'history', 'aria-label': text('conversations') };
  return part('nav', props, [
    (conversations.length > 0 || query !== '') && rich?.searchPart(scope, query),
    entries.length > 0 && part('ul', {}, [entries]),
    part('p', { class: 'sr-muted', 'aria-live': 'polite' }, [hasStatus && text(status)]),
  ]);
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
  const rich = richOf(scope);
  if (rich && state.listEdit?.id === id) return rich.entryEditorPart(scope, name, state.listEdit);

  const open = {
    type: 'button',
    class: 'sr-conversation',
    'aria-current': id === state.conversationId,
    onclick: () => view.openConversation(id),
  };
  return part('li', {}, [
    part('button', open, [
      part('span', {}, [name]),
      part('span', 'sr-small', [conversationDate(conversation, wording)]),
      badgePart(conversation.unreadCount, wording),
    ]),
    state.canManageHistory && rich?.entryToolsPart(scope, { id, name }),
  ]);
}
