import { editCommands, type EditCommands } from './editing.js';
import type { HistoryCommands } from './history.js';
import { listCommands, type ListCommands } from './list-commands.js';
import { messageCommands, type MessageCommands } from './message-commands.js';
import type { ChatStore } from './store.js';

/** The commands that only the parts of rich content call, and that come with those. */
export interface RichCommands extends EditCommands, ListCommands, MessageCommands {}

export function richCommands(
  store: ChatStore,
  host: { follow(): void; focusComposer(): void },
  history: HistoryCommands,
): RichCommands {
  return {
    ...editCommands(store, host),
    ...listCommands(store, history),
    ...messageCommands(store),
  };
}
