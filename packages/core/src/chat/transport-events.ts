import { closeApproval } from '../store/approvals.js';
import { passDirective, replayDirectives } from '../store/directives.js';
import { insertStored, mergeNewestPage, mergeOlderPage, storedTurn } from '../store/pages.js';
import { addPosted, setPeople, setStaffTyping } from '../store/people.js';
import type { Thread } from '../store/thread.js';
import type { ConversationEvent, SessionEvent, TransportEvent } from '../transport/events.js';
import type { ChatContext } from './chat-context.js';
import type { Conversations } from './conversations.js';
import type { DirectiveActions } from './directive-actions.js';
import type { Turns } from './turns.js';

interface Chat extends Pick<ChatContext, 'store' | 'replies'> {
  conversations: Conversations;
  turns: Turns;
  directives: DirectiveActions;
}

type EventOf<Type> = Extract<ConversationEvent, { type: Type }>;

/** The one way in for a transport's own news. */
export function applyEvent(chat: Chat, event: TransportEvent): void {
  if ('conversationId' in event) applyToConversation(chat, event);
  else applyToSession(chat, event);
}

function applyToSession({ store, conversations, directives }: Chat, event: SessionEvent): void {
  switch (event.type) {
    case 'connection':
      return store.setConnection(event.state);
    case 'auth':
      return store.setAuth(event.state);
    case 'sign-in-options':
      return store.set('signInOptions', event.options);
    case 'abilities':
      return store.set('abilities', { ...store.abilities, ...event.abilities });
    case 'ready':
      conversations.resume(event.activeConversationId);
      return directives.showWhatMessagesWaitFor();
    case 'owner-confirmed':
      return store.threads.confirmOwner(event.userId);
    case 'signed-in':
      return directives.signedIn(event.wasVisitor);
    case 'hide-chats':
      return store.threads.hideAll(event.reason);
    case 'delete-hidden-chats':
      return store.threads.deleteHidden(event.reason);
    case 'error':
      return store.report(event.error);
  }
}

function applyToConversation(chat: Chat, event: ConversationEvent): void {
  const { threads } = chat.store;
  const mayAdd = event.type === 'described' || event.type === 'newest-page';
  const thread = mayAdd ? threads.obtain(event.conversationId) : threads.find(event.conversationId);
  if (!thread) return;
  switch (event.type) {
    case 'turn': {
      const turn = thread.turn(event.turnId);
      return turn && chat.turns.apply({ thread, turn }, event.event);
    }
    case 'turn-added':
      return addTurn(chat, thread, event);
    case 'posted':
      return addPosted(thread, event.turn);
    case 'people':
      return setPeople(thread, event.state);
    case 'staff-typing':
      return setStaffTyping(thread, event.isTyping, event.posted);
    case 'approval-closed':
      return closeApproval(thread, event.approvalId);
    case 'newest-page':
      return takeNewestPage(chat, thread, event);
    case 'older-page':
      return mergeOlderPage(thread, event.page);
    case 'described':
      return threads.describe(thread, event);
    case 'synced':
      thread.sync = event.sync;
      return;
    case 'new-id':
      return takeNewId(chat, thread, event);
    case 'deleted':
      return threads.remove(thread);
  }
}

/** The old id goes on reaching the conversation. */
function takeNewId({ store }: Chat, thread: Thread, { id, isAlias }: EventOf<'new-id'>): void {
  const twin = store.threads.find(id);
  // The server may have described the conversation under its new id first.
  if (twin && twin !== thread) store.threads.remove(twin);
  store.threads.alias(thread, id);
  if (isAlias) return;
  thread.id = id;
  for (const turn of thread.turns) {
    turn.approvals = turn.approvals.map((approval) => ({ ...approval, conversationId: id }));
  }
  thread.changed();
}

function addTurn({ store }: Chat, thread: Thread, { turnId, prompt }: EventOf<'turn-added'>): void {
  if (prompt && thread.turnWith(prompt.id)) return;
  const turn = storedTurn(turnId, prompt);
  if (!prompt) {
    thread.turns.push(turn);
    return thread.changed();
  }
  insertStored(thread, turn);
  passDirective(thread, turn);
  store.threads.touch(thread);
}

function takeNewestPage(chat: Chat, thread: Thread, event: EventOf<'newest-page'>): void {
  const [known, lastTurn] = [thread.turns.length, thread.turns.at(-1)];
  mergeNewestPage(chat.replies, thread, event.page, event.askedFor);
  thread.sync = 'current';
  if (thread.turns.length !== known || thread.turns.at(-1) !== lastTurn) {
    replayDirectives(thread, !!chat.store.auth.user);
  }
  chat.directives.loaded(thread);
}
