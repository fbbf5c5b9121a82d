// A native app, as far as one can be without a phone: React draws to a tree of plain objects.
import './globals.js';
import * as core from '@sunroom/core';
import { SunroomProvider, useChat, useClient, useCurrentUser } from '@sunroom/react';
import { create } from 'react-test-renderer';

function Screen({ screen }) {
  const { messages, send } = useChat();
  const { currentUser } = useCurrentUser();
  Object.assign(screen, { send, client: useClient() });
  return [currentUser?.email ?? 'Visitor', ...messages.map(({ text }) => text)];
}

globalThis.app = {
  core,
  open(config) {
    const screen = {};
    const root = create(
      <SunroomProvider config={config}>
        <Screen screen={screen} />
      </SunroomProvider>,
    );
    return Object.assign(screen, {
      texts: () => [root.toJSON() ?? []].flat(),
      close: () => root.unmount(),
    });
  },
};
