import type { Message } from '@sunroom/core';
import { signInOptionsOf } from '../sign-in/methods.js';
import type { ChatStore } from './store.js';

export interface PeopleCommands {
  /** Asks for a person. Where visitors may not write, it asks a visitor to sign in. */
  handOff(): void;
  cancelHandOff(): void;
  /** Saves one of a posted message's files, by its place there. */
  downloadFile(message: Message, place: number): void;
}

export function peopleCommands(
  store: ChatStore,
  host: { follow(): void; focusComposer(): void; signIn(): void },
): PeopleCommands {
  const { client } = store;

  return {
    handOff() {
      const snapshot = client.getSnapshot();
      const needsSignIn = signInOptionsOf(snapshot).visitors === false && !snapshot.auth.user;
      if (store.needsConsent || needsSignIn) return host.signIn();
      store.update({ notice: null, isHistoryOpen: false });
      host.follow();
      host.focusComposer();
      void store.attemptOnce('handOff', () => client.handOff());
    },
    cancelHandOff() {
      host.focusComposer();
      void store.attemptOnce('cancelHandOff', () => client.cancelHandOff());
    },
    downloadFile({ id }, place) {
      const isSamePerson = store.samePerson();
      void store.attemptOnce(`${id}/${place}`, async () => {
        const file = await client.downloadFile(id, place);
        if (isSamePerson()) store.platform.saveFile(file);
      });
    },
  };
}
