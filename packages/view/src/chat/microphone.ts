import { richContent } from '../rich-content.js';
import type { ChatStore } from './store.js';
import type { DictationCommands } from './view.js';

export function dictationCommands(
  store: ChatStore,
): DictationCommands & { cancel(): void; stopListening(): void } {
  let current: AbortController | undefined;

  function cancel(): void {
    if (!current) return;
    current.abort();
    current = undefined;
    store.update({ dictation: 'off' });
  }

  function stopListening(): void {
    if (store.state.dictation !== 'listening') return;
    store.update({ dictation: 'finishing' });
    current?.abort();
  }

  async function start(locale: string): Promise<void> {
    const stop = (current = new AbortController());
    const isSamePerson = store.samePerson();
    const activeId = (): string | null => store.client.getSnapshot().activeConversationId;
    const conversationId = activeId();
    const isWanted = (): boolean =>
      current === stop && isSamePerson() && activeId() === conversationId;
    store.update({ dictation: 'listening', notice: null });
    await store.attempt(async () => {
      await richContent.load();
      if (!isWanted() || stop.signal.aborted) return;
      const { module } = richContent.getState();
      if (module) await module.dictateIntoDraft(store, locale, stop, isWanted);
      else store.update({ notice: { key: 'errorDictation' } });
    });
    if (current === stop) cancel();
  }

  return {
    cancel,
    stopListening,
    toggleDictation(locale) {
      if (store.state.dictation === 'listening') stopListening();
      else if (current) cancel();
      else if (store.state.canDictate && !store.needsConsent) void start(locale);
    },
  };
}
