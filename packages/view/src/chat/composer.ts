import type { FileAttachment } from '@sunroom/core';
import { abilitiesOf } from '../abilities.js';
import { admitFiles, fileLimits } from './files.js';
import { readSuggestion, type Suggestion } from './settings.js';
import type { ChatStore } from './store.js';

/** Not every touch screen counts the taps of a double tap. */
const DOUBLE_TAP_MS = 400;

export interface ComposerCommands {
  setDraft(text: string): void;
  /** Sends the draft and the files. They stay if the transcript does not get them. */
  send(): void;
  stop(): void;
  /** Whether a click is the second of a pair, whose first put another button under the pointer. */
  isRepeatClick(event: MouseEvent): boolean;
  /** Sends a suggestion, after the consent and the sign-in that it needs. */
  ask(suggestion: Suggestion): void;
  addFiles(files: Iterable<File>): void;
  removeFile(file: File): void;
  /** For `paste` on the text box. */
  onPaste(event: ClipboardEvent): void;
  /** For `dragover`, `dragleave` and `drop` on the whole chat. */
  onDrag(event: DragEvent): void;
}

export interface ComposerHost {
  follow(): void;
  signIn(): void;
  focusComposer(): void;
}

export function composerCommands(
  store: ChatStore,
  host: ComposerHost,
): ComposerCommands & { sendHeld(): void } {
  const { client } = store;
  let isReading = false;
  let sentAtMs = -Infinity;

  function post(text: string, files: FileAttachment[], onCreated?: () => void): Promise<void> {
    let isInTranscript = false;
    const onMessageCreated = (): void => {
      isInTranscript = true;
      onCreated?.();
      store.update({ notice: null, hasSent: true });
      host.follow();
    };
    return store.attempt(
      () => client.sendMessage(text, { files, onMessageCreated }),
      () => isInTranscript,
    );
  }

  async function readAll(files: readonly File[]): Promise<FileAttachment[] | null> {
    const isSamePerson = store.samePerson();
    const { activeConversationId } = client.getSnapshot();
    isReading = true;
    const read = await Promise.all(files.map((file) => store.platform.readFile(file)));
    isReading = false;
    if (!isSamePerson() || client.getSnapshot().activeConversationId !== activeConversationId)
      return null;
    const unreadable = files[read.indexOf(null)];
    if (!unreadable) return read.filter((file) => file !== null);
    store.update({ notice: { key: 'fileUnreadable', name: unreadable.name } });
    return null;
  }

  async function send(): Promise<void> {
    const { draft } = client.getSnapshot();
    const { files } = store.state;
    if (isReading || store.needsConsent || (!draft.trim() && files.length === 0)) return;
    sentAtMs = Date.now();
    const attachments = files.length > 0 ? await readAll(files) : [];
    if (!attachments) return;
    // Cleared before the send, which may move on to a new conversation with a draft of its own.
    const isSamePerson = store.samePerson();
    let isCreated = false;
    const typed = client.getSnapshot().draft;
    client.setDraft(typed.startsWith(draft) ? typed.slice(draft.length) : typed);
    // Any command can be the one at which the client notices a new `userKey`.
    if (!isSamePerson()) return;
    await post(draft.trim(), attachments, () => {
      isCreated = true;
      store.update({ files: store.state.files.filter((file) => !files.includes(file)) });
    });
    if (!isCreated && isSamePerson()) client.setDraft(draft + client.getSnapshot().draft);
  }

  function sendHeld(): void {
    const { held } = store.state;
    if (!held || store.needsConsent) return;
    if (held.requiresAuth && !client.getSnapshot().auth.user) return;
    store.update({ held: null });
    void post(held.prompt, []);
  }

  function ask(suggestion: Suggestion): void {
    const { label, prompt = label, requiresAuth = false } = readSuggestion(suggestion);
    // A transport with no sign-in identifies its user in its own way, so there is none to wait for.
    store.update({ held: { prompt, requiresAuth: requiresAuth && abilitiesOf(client).signIn } });
    sendHeld();
    if (store.state.held && !store.needsConsent) host.signIn();
  }

  const acceptsFiles = (): boolean =>
    !store.needsConsent && fileLimits(store.getSettings().fileLimits).maxFiles > 0;

  function addFiles(offered: Iterable<File>): void {
    const limits = fileLimits(store.getSettings().fileLimits);
    const { files, refused } = admitFiles(store.state.files, offered, limits);
    const name = refused.map((file) => file.name).join(', ');
    store.update({
      files,
      notice: refused.length > 0 ? { key: 'fileRefused', name, limits, refused } : null,
    });
  }

  function onPaste(event: ClipboardEvent): void {
    const data = event.clipboardData;
    // Word processors put a picture of the copied text beside the text itself.
    if (!data?.files.length || data.types.includes('text/rtf') || !acceptsFiles()) return;
    event.preventDefault();
    addFiles(data.files);
  }

  function onDrag(event: DragEvent): void {
    const data = event.dataTransfer;
    if (!data?.types.includes('Files')) return;
    // Otherwise the browser would leave the page for the file.
    event.preventDefault();
    if (!acceptsFiles()) return;
    const isDropping = event.type === 'dragover';
    if (isDropping !== store.state.isDropping) store.update({ isDropping });
    if (event.type === 'drop') addFiles(data.files);
  }

  return {
    setDraft: (text) => client.setDraft(text),
    send: () => void send(),
    stop: () => client.stop(),
    isRepeatClick: ({ detail }) =>
      detail > 1 || (store.platform.hasScreenKeyboard() && Date.now() - sentAtMs < DOUBLE_TAP_MS),
    ask,
    sendHeld,
    addFiles,
    removeFile(file) {
      store.update({ files: store.state.files.filter((each) => each !== file) });
      host.focusComposer();
    },
    onPaste,
    onDrag,
  };
}
