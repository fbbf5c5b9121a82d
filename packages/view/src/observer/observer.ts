import type { Approval, SunroomClient } from '@sunroom/core';
import { subscribeByFrame } from '../frames.js';
import { sameFields } from '../same-fields.js';
import { trackFailures, type FailureTracker } from './failures.js';
import { activeMessages, chatResult, type ChatResult } from './result.js';

/** Each keeps its identity. A failure rejects the promise and also becomes `error`. */
export interface ChatCommands extends Pick<
  SunroomClient,
  'retry' | 'editMessage' | 'sendFeedback' | 'sendAction' | 'downloadFile'
> {
  send: SunroomClient['sendMessage'];
  stop: () => void;
  answerApproval: (
    approval: Approval,
    approve: boolean,
    reason?: string,
    values?: unknown,
  ) => Promise<void>;
  confirmEmail: (email: string) => Promise<void>;
  dismissDirective: () => void;
  loadOlderMessages: () => Promise<void>;
  handOff: () => Promise<void>;
  cancelHandOff: () => Promise<void>;
  /** Call it when the message `upTo` has been on screen in a visible tab. By default it marks all. */
  markRead: (options?: { upTo?: string }) => Promise<void>;
}

export interface ChatObserver extends ChatCommands, Pick<SunroomClient, 'setDraft'> {
  /** The same object until one of its fields changes. */
  getState(): ChatResult;
  /**
   * Calls at most once a frame while a reply grows, and at once for any other change, including one
   * since the last `getState`. Returns its undo.
   */
  subscribe(listener: (state: ChatResult) => void): () => void;
}

/**
 * The active conversation with its status and error, for a chat in any framework. It holds nothing
 * unless it has a subscriber, so there is nothing to destroy. Give `subscribeToClient` to share one
 * subscription with other stores, so that they all hear of a delta together.
 */
export function createChatObserver(
  client: SunroomClient,
  subscribeToClient = (listener: () => void): (() => void) => subscribeByFrame(client, listener),
): ChatObserver {
  const failures = trackFailures(client, activeMessages, () => checks.forEach((check) => check()));
  const checks = new Set<() => void>();
  let state = chatResult(client.getSnapshot());

  function getState(): ChatResult {
    const snapshot = client.getSnapshot();
    const next = chatResult(snapshot, failures.errorIn(snapshot));
    if (!sameFields(state, next)) state = next;
    return state;
  }

  function subscribe(listener: (state: ChatResult) => void): () => void {
    let known = state;
    function check(): void {
      if (getState() === known) return;
      known = state;
      listener(known);
    }
    checks.add(check);
    const unsubscribe = subscribeToClient(check);
    check();
    return () => {
      checks.delete(check);
      unsubscribe();
    };
  }

  return { ...chatCommands(client, failures), setDraft: client.setDraft, getState, subscribe };
}

function chatCommands(client: SunroomClient, { track }: FailureTracker): ChatCommands {
  async function loadOlderMessages(): Promise<void> {
    const id = client.getSnapshot().activeConversationId;
    if (id) await client.loadOlderMessages(id);
  }

  async function markRead(options?: { upTo?: string }): Promise<void> {
    const id = client.getSnapshot().activeConversationId;
    if (id) await client.markRead(id, options);
  }

  return {
    send: (text, options) => track(client.sendMessage(text, options)),
    retry: (messageId) => track(client.retry(messageId)),
    editMessage: (...edit) => track(client.editMessage(...edit)),
    sendFeedback: (messageId, value) => track(client.sendFeedback(messageId, value)),
    sendAction: (action) => track(client.sendAction(action)),
    answerApproval: ({ conversationId, id }, approve, reason, values) =>
      track(client.sendMcpApproval(conversationId, id, approve, reason, values)),
    confirmEmail: (email) => track(client.confirmEmail(email)),
    loadOlderMessages: () => track(loadOlderMessages()),
    markRead: (options) => track(markRead(options)),
    downloadFile: (messageId, place) => track(client.downloadFile(messageId, place)),
    // These take nothing, so that `onClick={stop}` does not pass its event as an id.
    stop: () => client.stop(),
    handOff: () => track(client.handOff()),
    cancelHandOff: () => track(client.cancelHandOff()),
    dismissDirective: () => client.dismissDirective(),
  };
}
