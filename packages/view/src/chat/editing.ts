import { activeConversation, type Message } from '@sunroom/core';
import { editOf, isChanged, type Edit } from './edits.js';
import { isBroken } from './blocks.js';
import type { ChatStore } from './store.js';

/** Several messages can be open for editing. With no `message`, a command is for the newest edit. */
export interface EditCommands {
  startEdit(message: Message): void;
  changeEdit(message: Message, changes: Partial<Edit>): void;
  /** Saving with nothing changed only closes the box. */
  saveEdit(text: string, message?: Message): void;
  cancelEdit(): void;
  closeEdit(message: Message): void;
}

export function editCommands(
  store: ChatStore,
  host: { follow(): void; focusComposer(): void },
): EditCommands {
  const { client } = store;

  const messages = (): readonly Message[] =>
    activeConversation(client.getSnapshot())?.messages ?? [];
  const newestEdited = (): Message | undefined =>
    messages().find(({ id }) => id === store.state.editingId);

  function changeEdit({ id }: Message, changes: Partial<Edit>): void {
    const edit = store.state.edits.get(id);
    if (edit) store.update({ edits: new Map(store.state.edits).set(id, { ...edit, ...changes }) });
  }

  function closeEdit(message: Message | undefined): void {
    const edits = new Map(store.state.edits);
    if (message) edits.delete(message.id);
    const { editingId } = store.state;
    store.update({ edits, editingId: editingId === message?.id ? null : editingId });
    host.focusComposer();
  }

  function saveEdit(text: string, message = newestEdited()): void {
    if (!message) return;
    changeEdit(message, { text });
    const row = store.state.rows.find((each) => each.message.id === message.id);
    if (!row?.edit) return;
    if (!isChanged(message, row.edit)) return closeEdit(message);
    const keepFiles = row.editDropsFiles ? [] : row.edit.keptFiles;
    if (!text.trim() && keepFiles.length === 0) return;

    host.follow();
    const isSamePerson = store.samePerson();
    const known = new Set(messages().map(({ id }) => id));
    let isInTranscript = false;
    void store.attempt(
      () => client.editMessage(message.id, text.trim(), { keepFiles }),
      () => isInTranscript,
    );
    // The box stays, with its text, unless the edit is in the transcript.
    const replacement = messages().at(-1);
    if (!isSamePerson() || !replacement || known.has(replacement.id)) return;
    isInTranscript = true;
    const { savedEditIds } = store.state;
    // While a person has the conversation, it follows the message and replaces nothing.
    const isReplaced = !messages().some(({ id }) => id === message.id);
    if (isReplaced && (!isBroken(message) || savedEditIds.has(message.id))) {
      store.update({ savedEditIds: new Set(savedEditIds).add(replacement.id) });
    }
    closeEdit(message);
  }

  return {
    startEdit(message) {
      const { edits } = store.state;
      const edit = edits.get(message.id) ?? editOf(message);
      store.update({ editingId: message.id, edits: new Map(edits).set(message.id, edit) });
    },
    changeEdit,
    saveEdit,
    cancelEdit: () => closeEdit(newestEdited()),
    closeEdit,
  };
}
