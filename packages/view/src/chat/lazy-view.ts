import type { SunroomClient } from '@sunroom/core';
import { subscribeByFrame } from '../frames.js';
import { ifSupported } from '../optional.js';
import { browserPlatform } from '../platform.js';
import { richContent } from '../rich-content.js';
import { askForMethods } from '../sign-in/methods.js';
import { takesCodes } from './account.js';
import { signInThroughApp } from './app-sign-in.js';
import { composerCommands } from './composer.js';
import { historyCommands } from './history.js';
import { warnBeforeLeaving } from './leaving.js';
import { checkEmptyConversation } from './loading.js';
import { dictationCommands } from './microphone.js';
import { peopleCommands } from './people-commands.js';
import type { RichCommands } from './rich-commands.js';
import { followScroll, type ScrollFollower } from './scroll.js';
import type { ChatSettings } from './settings.js';
import { ChatStore } from './store.js';
import { transcriptCommands } from './transcript.js';
import type { UnreadWatch } from './unread.js';
import type { ChatView, ChatViewOptions } from './view.js';

/**
 * `createChatView` for a first load. Its first subscriber has it fetch `richContent`. Until that has
 * come it lacks the commands to edit, copy and rate a message, and to search and change the list.
 */
export function createLazyChatView(
  client: SunroomClient,
  getSettings: () => ChatSettings,
  options: ChatViewOptions = {},
): ChatView {
  const platform = { ...browserPlatform, ...options.platform };
  const store = new ChatStore(client, getSettings, platform);
  const elements: Partial<Record<keyof ChatView['refs'], Element | null>> = {};
  let scroll: ScrollFollower | undefined;
  let hasAskedForMethods = false;
  let disconnect: (() => void) | undefined;
  let unread: UnreadWatch | undefined;

  const host = {
    showFirstUnread: () => unread?.showFirst() ?? false,
    follow: () => scroll?.follow(),
    focusHistoryButton: () => platform.focus(() => elements.historyButton),
    focusTranscript: () => platform.focus(() => elements.scroller),
    focusComposer(): void {
      platform.focus(() => {
        const { composer, scroller } = elements;
        if (composer && !platform.hasScreenKeyboard()) return composer;
        // With no text box, or one that would raise a keyboard, the transcript takes a lost focus.
        const page = scroller?.ownerDocument;
        return page?.activeElement === page?.body ? scroller : null;
      });
    },
    signIn(): void {
      if (store.needsConsent) {
        store.update({ notice: { key: 'consentFirst' } });
      } else if (takesCodes(client, getSettings())) {
        store.update({ isSignInAsked: true, isHistoryOpen: false });
        host.follow();
      } else {
        void store.attempt(() => signInThroughApp(store, options.onAppAsked));
      }
    },
  };
  const { sendHeld, ...composer } = composerCommands(store, host);
  const { cancel: cancelDictation, stopListening, toggleDictation } = dictationCommands(store);
  const history = historyCommands(store, host);

  function takeRichContent(): void {
    const { module } = richContent.getState();
    if (!module || unread) return;
    Object.assign(view, module.richCommands(store, host, history));
    unread = module.watchUnread(store, () => elements.scroller);
    unread.wake();
  }

  /** Learns which codes the gateway sends before anyone presses Sign in. */
  function prepareSignIn(): void {
    if (hasAskedForMethods || store.needsConsent || !takesCodes(client, getSettings())) return;
    hasAskedForMethods = true;
    askForMethods(client);
  }

  function onClientChange(): void {
    const before = store.state;
    store.update();
    prepareSignIn();
    const { conversation, snapshot } = store.state;
    if (conversation?.id !== before.conversation?.id) {
      host.follow();
      void checkEmptyConversation(store);
    }
    // The agent waits for the answer, so its buttons must not arrive just out of sight.
    if (store.state.approvals.length > before.approvals.length) scroll?.followIfNear();
    const { status } = snapshot.connection;
    if (status === 'open' && before.snapshot.connection.status !== status) history.loadAgain();
    // A new owner gets a new text box, which takes the focus over from the old one.
    const isNewOwner = snapshot.ownerEpoch !== before.snapshot.ownerEpoch;
    const losesFocus = isNewOwner && elements.composer && platform.hasFocus(elements.composer);
    const hasSignedIn = (before.signIn || before.showsAppSignIn) && snapshot.auth.user;
    if (losesFocus || hasSignedIn) host.focusComposer();
    sendHeld();
    unread?.wake();
  }

  function connect(): () => void {
    const undo = [
      subscribeByFrame(client, onClientChange),
      client.on('streamingDone', ({ messageId }) => {
        store.announcer.noteFinished(messageId);
        onClientChange();
      }),
      richContent.subscribe(takeRichContent),
      warnBeforeLeaving(store),
      cancelDictation,
    ];
    takeRichContent();
    if (!store.needsConsent) client.start();
    prepareSignIn();
    if (client.getSnapshot() !== store.state.snapshot) onClientChange();
    if (!store.needsConsent && !store.state.unloaded) void checkEmptyConversation(store);
    unread?.wake();
    return () => undo.forEach((step) => step());
  }

  function dismissDirective(): void {
    client.dismissDirective();
    store.update({ isSignInAsked: false, held: null });
    host.focusComposer();
  }

  const view: Omit<ChatView, keyof RichCommands> = {
    ...composer,
    ...transcriptCommands(store, host),
    ...history,
    ...peopleCommands(store, host),
    toggleDictation,
    client,
    getState() {
      // With no subscriber it does not follow the client, but must not give out the last owner's.
      const isStale = client.getSnapshot().ownerEpoch !== store.state.snapshot.ownerEpoch;
      if (isStale && store.listeners.size === 0) store.update();
      return store.state;
    },
    subscribe(listener) {
      store.listeners.add(listener);
      disconnect ??= connect();
      return () => {
        store.listeners.delete(listener);
        if (store.listeners.size > 0) return;
        disconnect?.();
        disconnect = undefined;
      };
    },
    refs: {
      composer(element) {
        elements.composer = element;
        // As when its dialog closes: no microphone stays on with no button to stop it.
        if (!element) queueMicrotask(() => elements.composer || cancelDictation());
      },
      historyButton: (element) => void (elements.historyButton = element),
      scroller(element) {
        elements.scroller = element;
        scroll?.stop();
        scroll = undefined;
        if (!element) return;
        unread?.wake();
        const onChange = (isFollowing: boolean): void => store.update({ isFollowing });
        scroll = ifSupported(() =>
          followScroll(element as HTMLElement, () => store.state.isFollowing, onChange),
        );
      },
    },
    settingsChanged() {
      store.update();
      if (!store.state.canDictate) cancelDictation();
    },
    focusComposer: host.focusComposer,
    goToLatest() {
      host.follow();
      host.focusComposer();
    },
    send() {
      // Words that have yet to arrive begin the next draft.
      stopListening();
      composer.send();
    },
    stop() {
      composer.stop();
      host.focusComposer();
    },
    agree() {
      const { held } = store.state;
      store.update({ hasConsented: true, notice: null });
      client.start();
      prepareSignIn();
      host.focusComposer();
      if (held) composer.ask({ ...held, label: held.prompt });
    },
    signIn: host.signIn,
    cancelSignIn() {
      client.cancelPasswordless();
      dismissDirective();
    },
    signOut() {
      void store.attempt(() => client.signOut());
      host.focusComposer();
    },
    dismissDirective,
    dismissNotice() {
      store.update({ notice: null });
      host.focusComposer();
    },
    recover() {
      if (store.state.banner?.button === 'signIn') host.signIn();
      else client.reconnect();
    },
  };
  takeRichContent();
  return view as ChatView;
}
