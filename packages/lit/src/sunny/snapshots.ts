import type { Conversation, Message, Snapshot } from '@sunroom/core';
import type { ConversationState, SunnyAgentMessage, SunnyAgentsClientSnapshot } from './types.js';

/** Turns a client's snapshots into Sunny's. What has not changed keeps its identity. */
export class SunnySnapshots {
  /** The user's messages whose reply has been given an id ahead of the server's. */
  readonly #promptIds = new Set<string>();
  readonly #renamed = new WeakMap<Message, SunnyAgentMessage>();
  #states = new WeakMap<Conversation, ConversationState>();
  /** In the order to show, with each one's `updatedAt` when it was first seen. */
  #ages = new Map<string, number>();
  #last?: { source: Snapshot; result: SunnyAgentsClientSnapshot };

  /** Sunny's SDK shows a reply, empty, from the moment of sending. Gives that reply's id. */
  expectReply(promptId: string): string {
    this.#promptIds.add(promptId);
    this.#states = new WeakMap();
    this.#last = undefined;
    return `${promptId}:reply`;
  }

  /** The id under which a message of the client's is shown. */
  idOf(source: Snapshot, conversationId: string, messageId: string): string {
    const { messages = [] } = source.conversations.find(({ id }) => id === conversationId) ?? {};
    const index = messages.findLastIndex(({ id }) => id === messageId);
    return this.#replyIdAfter(messages[index - 1]) ?? messageId;
  }

  convert(source: Snapshot): SunnyAgentsClientSnapshot {
    if (this.#last?.source === source) return this.#last.result;
    const conversations = this.#oldestFirst(source.conversations).map((one) => this.#stateOf(one));
    const result = { conversations, activeConversationId: source.activeConversationId };
    this.#last = { source, result };
    return result;
  }

  /** A new message does not move its conversation, as it does in the client's own list. */
  #oldestFirst(newestFirst: readonly Conversation[]): Conversation[] {
    const byId = new Map(newestFirst.map((one) => [one.id, one]));
    const known = [...this.#ages].filter(([id]) => byId.has(id));
    const added = newestFirst
      .filter(({ id }) => !this.#ages.has(id))
      .map(({ id, updatedAt }) => [id, Date.parse(updatedAt)] as const)
      .reverse();
    this.#ages = new Map([...known, ...added].sort(([, left], [, right]) => left - right));
    return [...this.#ages.keys()].flatMap((id) => byId.get(id) ?? []);
  }

  #stateOf(conversation: Conversation): ConversationState {
    const { id, title, suggestions } = conversation;
    const state = this.#states.get(conversation) ?? {
      id,
      title,
      messages: this.#messagesOf(conversation),
      quickResponses: suggestions as string[],
    };
    this.#states.set(conversation, state);
    return state;
  }

  #messagesOf({ messages, isReplying }: Conversation): SunnyAgentMessage[] {
    return messages.flatMap((message, index): SunnyAgentMessage[] => {
      const shown = message as unknown as SunnyAgentMessage;
      if (message.role !== 'user') {
        const id = this.#replyIdAfter(messages[index - 1]);
        if (id && !this.#renamed.has(message)) this.#renamed.set(message, { ...shown, id });
        return [this.#renamed.get(message) ?? shown];
      }
      const id = this.#replyIdAfter(message);
      const isOnItsWay =
        isReplying && message.status !== 'failed' && message.status !== 'cancelled';
      if (!id || !isOnItsWay || messages[index + 1]?.role === 'assistant') return [shown];
      const { createdAt } = message;
      return [shown, { id, role: 'assistant', text: '', createdAt, isStreaming: true }];
    });
  }

  #replyIdAfter(message: Message | undefined): string | undefined {
    return message && this.#promptIds.has(message.id) ? `${message.id}:reply` : undefined;
  }
}
