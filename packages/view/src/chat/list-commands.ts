import type { HistoryCommands } from './history.js';
import type { ChatStore } from './store.js';

/** What the user can do within the open list of conversations. */
export interface ListCommands {
  /** Narrows the list, which holds every stored conversation once it has loaded. */
  search(query: string): void;
  renameConversation(id: string, title: string): void;
  deleteConversation(id: string): void;
}

export function listCommands(
  store: ChatStore,
  { editList }: Pick<HistoryCommands, 'editList'>,
): ListCommands {
  const { client } = store;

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

  return {
    search: (query) => store.update({ query, listEdit: null }),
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
  };
}
