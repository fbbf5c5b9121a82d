import type { Snapshot } from '@sunroom/core';

/** What a server renders and a browser hydrates, so that they agree and no HTML holds a chat. */
export const SERVER_SNAPSHOT: Snapshot = {
  connection: { status: 'idle' },
  auth: { status: 'anonymous', user: null },
  signInOptions: { authType: 'passwordless', channels: null, visitors: true },
  abilities: { history: false, edit: false, keepFiles: false, signIn: true },
  activeConversationId: null,
  conversations: [],
  unreadCount: 0,
  draft: '',
  ownerEpoch: 0,
};
