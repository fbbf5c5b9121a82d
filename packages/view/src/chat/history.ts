import { handleKey } from './keys.js';
import { checkEmptyConversation, hasNoHistory } from './loading.js';
import type { LocalState } from './state.js';
import type { ChatStore } from './store.js';

export interface HistoryCommands {
  toggleHistory(): void;
  /** Narrows the list, which holds every stored conversation once it has loaded. */
  search(query: string): void;
  /** With null, the next message starts a new conversation. */
  openConversation(id: string | null): void;
  /** Begins to rename a conversation, or asks whether to delete it. Null gives either up. */
  editList(edit: LocalState['listEdit']): void;
  renameConversation(id: string, title: string): void;
  deleteConversation(id: string): void;
  /** Tries again whichever of the list and the open conversation could not be loaded. */
  loadAgain(): void;
  /** For `keydown` on the whole chat: Escape leaves a rename or a delete, then a search, and then the list. */
  onEscape(event: KeyboardEvent): void;
}

export function historyCommands(
  store: ChatStore,
  host: { focusComposer(): void; focusHistoryButton(): void },
): HistoryCommands {
  const { client } = store;

  async function refresh(): Promise<void> {
    const isSamePerson = store.samePerson();
    store.update({ listLoad: 'loading' });
    try {
      await client.listConversations();
    } catch (error) {
      if (!hasNoHistory(error)) {
        if (isSamePerson()) store.update({ listLoad: 'failed' });
        throw error;
      }
    }
    if (isSamePerson()) store.update({ listLoad: 'loaded' });
  }

  function toggleHistory(): void {
    const isHistoryOpen = !store.state.isHistoryOpen;
    store.update({ isHistoryOpen, listEdit: null, query: '' });
    if (!isHistoryOpen) host.focusHistoryButton();
    // A visitor who has not connected has nothing on the server.
    else if (client.getSnapshot().connection.status !== 'idle') void store.attempt(refresh);
  }

  async function rename(id: string, title: string): Promise<void> {
    const isSamePerson = store.samePerson();
    try {
      await client.renameConversation(id, title);
    } catch (error) {
      // The field opens again with what was typed, unless the user has moved on.
      const { isHistoryOpen, listEdit } = store.state;
      if (isSamePerson() && isHistoryOpen && !listEdit) editList({ id, action: 'rename', title });
      throw error;
    }
  }

  function editList(listEdit: LocalState['listEdit']): void {
    store.update({ listEdit });
    if (!listEdit) host.focusHistoryButton();
  }

  return {
    toggleHistory,
    search: (query) => store.update({ query, listEdit: null }),
    openConversation(id) {
      client.setActiveConversation(id);
      store.update({ isHistoryOpen: false, listEdit: null, notice: null });
      host.focusComposer();
    },
    editList,
    renameConversation(id, title) {
      store.update({ notice: null });
      editList(null);
      if (!title.trim()) return;
      const keys = { limit_exceeded: 'errorTitleTooLong' } as const;
      void store.attempt(() => rename(id, title.trim()), undefined, keys);
    },
    deleteConversation(id) {
      store.update({ notice: null });
      editList(null);
      void store.attempt(() => client.deleteConversation(id));
    },
    loadAgain() {
      const { isHistoryOpen, listLoad, unloaded } = store.state;
      if (isHistoryOpen && listLoad === 'failed') void store.attempt(refresh);
      if (unloaded === 'failed') void checkEmptyConversation(store, true);
    },
    onEscape(event) {
      const { isHistoryOpen, listEdit, query } = store.state;
      if (event.key !== 'Escape' || event.defaultPrevented || !isHistoryOpen) return;
      function close(): void {
        if (listEdit) editList(null);
        else if (query) store.update({ query: '' });
        else toggleHistory();
      }
      handleKey(event, close, close);
    },
  };
}
