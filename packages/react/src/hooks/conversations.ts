import type { Conversation, Snapshot, SunroomClient, SunroomError } from '@sunroom/core';
import { abilitiesOf, sameFields, trackFailures } from '@sunroom/view';
import { useEffect, useMemo, useReducer, useState } from 'react';
import { sameItems } from '../selection.js';
import { useClient } from './client.js';
import { useSnapshot } from './snapshot.js';

export type ConversationSummary = Pick<Conversation, 'id' | 'title' | 'updatedAt'> &
  Partial<Pick<Conversation, 'unreadCount'>>;

type ConversationCommands = Pick<
  SunroomClient,
  | 'createConversation'
  | 'setActiveConversation'
  | 'listConversations'
  | 'renameConversation'
  | 'deleteConversation'
>;

export interface UseConversationsResult extends ConversationCommands {
  /** Newest first. */
  conversations: readonly Required<ConversationSummary>[];
  /** In all of them. */
  unreadCount: number;
  activeConversationId: string | null;
  /** Whether the signed-in user's history is still on its way. */
  isLoading: boolean;
  error: SunroomError | undefined;
}

const selectUserId = ({ auth }: Snapshot): string | undefined => auth.user?.id;

const selectSummaries = ({ conversations }: Snapshot): UseConversationsResult['conversations'] =>
  conversations.map(({ id, title, updatedAt, unreadCount }) => ({
    id,
    title,
    updatedAt,
    unreadCount,
  }));

/** The list of conversations. It fetches a user's history when they sign in. */
export function useConversations(): UseConversationsResult {
  const client = useClient();
  const userId = useSnapshot(selectUserId);
  const hasHistory = useSnapshot(({ auth }) => auth.user !== null && abilitiesOf(client).history);
  const [listedFor, setListedFor] = useState<string>();
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const { track, errorIn } = useMemo(
    () => trackFailures(client, selectUserId, renderAgain),
    [client],
  );
  // A new selector for each render, since a failure changes the result but not the snapshot.
  const error = useSnapshot((snapshot) => errorIn(snapshot));

  const commands = useMemo<ConversationCommands>(
    () => ({
      createConversation: (title) => track(client.createConversation(title)),
      setActiveConversation: client.setActiveConversation,
      listConversations: () => track(client.listConversations()),
      renameConversation: (id, title) => track(client.renameConversation(id, title)),
      deleteConversation: (id) => track(client.deleteConversation(id)),
    }),
    [client, track],
  );

  useEffect(() => {
    if (!hasHistory) return setListedFor(undefined);
    let isCurrent = true;
    const finish = (): void => {
      if (isCurrent) setListedFor(userId);
    };
    commands.listConversations().then(finish, finish);
    return () => {
      isCurrent = false;
    };
  }, [commands, userId, hasHistory]);

  return {
    ...commands,
    conversations: useSnapshot(
      selectSummaries,
      sameItems<Required<ConversationSummary>>(sameFields),
    ),
    unreadCount: useSnapshot((snapshot) => snapshot.unreadCount),
    activeConversationId: useSnapshot((snapshot) => snapshot.activeConversationId),
    isLoading: hasHistory && listedFor !== userId,
    error,
  };
}
