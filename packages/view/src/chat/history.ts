import { handleKey } from './keys.js';
import { checkEmptyConversation, hasNoHistory } from './loading.js';
import type { LocalState } from './state.js';
import type { ChatStore } from './store.js';

export interface HistoryCommands {
  toggleHistory(): void;
  /** With null, the next message starts a new conversation. */
  openConversation(id: string | null): void;
  /** Begins to rename a conversation, or asks whether to delete it. Null gives either up. */
  editList(edit: LocalState['listEdit']): void;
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

  function editList(listEdit: LocalState['listEdit']): void {
    store.update({ listEdit });
    if (!listEdit) host.focusHistoryButton();
  }

  return {
    toggleHistory,
    openConversation(id) {
      client.setActiveConversation(id);
      store.update({ isHistoryOpen: false, listEdit: null, notice: null });
      host.focusComposer();
    },
    editList,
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
