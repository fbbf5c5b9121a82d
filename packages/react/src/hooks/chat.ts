import { createChatObserver, sameFields, type ChatCommands, type ChatResult } from '@sunroom/view';
import { useStore } from '../provider/context.js';
import { useSelection } from '../selection.js';
import { useModel } from '../use-model.js';

/** The draft and its owner have hooks of their own, so that typing renders no transcript. */
type ChatFields = {
  -readonly [Key in keyof Omit<ChatResult, 'draft' | 'ownerEpoch'>]: ChatResult[Key];
};

export interface UseChatResult extends ChatCommands, ChatFields {}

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

function withoutDraft(state: ChatResult): ChatFields {
  const { draft, ownerEpoch, ...conversation } = state;
  return conversation;
}
