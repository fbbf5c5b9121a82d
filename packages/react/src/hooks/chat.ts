import type { Conversation, SunroomError } from '@sunroom/core';
import {
  createChatObserver,
  sameFields,
  type ChatCommands,
  type ChatResult,
  type ChatStatus,
} from '@sunroom/view';
import { useStore } from '../provider/context.js';
import { useSelection } from '../selection.js';
import { useModel } from '../use-model.js';

export interface UseChatResult
  extends
    ChatCommands,
    Pick<
      Conversation,
      | 'messages'
      | 'isReplying'
      | 'hasOlderMessages'
      | 'pendingApprovals'
      | 'pendingDirective'
      | 'progress'
      | 'activity'
      | 'suggestions'
      | 'handledBy'
      | 'staff'
      | 'isStaffTyping'
      | 'unreadCount'
      | 'unreadMessageIds'
    > {
  conversationId: string | null;
  /** Whether to offer "Talk to a person" now. */
  canHandOff: boolean;
  status: ChatStatus;
  error: SunroomError | undefined;
}

/**
 * The active conversation, and all that a chat of your own needs to do with it. While a reply
 * streams it renders once a frame, and only the streaming message is a new object.
 */
export function useChat(): UseChatResult {
  const store = useStore();
  const observer = useModel((client) => createChatObserver(client, store.subscribe), [store]);
  const { getState, getServerState, subscribe, setDraft, ...commands } = observer;
  return { ...commands, ...useSelection(observer, withoutDraft, sameFields) };
}

/** The draft and its owner have hooks of their own, so that typing renders no transcript. */
function withoutDraft(state: ChatResult): Omit<ChatResult, 'draft' | 'ownerEpoch'> {
  const { draft, ownerEpoch, ...conversation } = state;
  return conversation;
}
