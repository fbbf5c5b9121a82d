import { KB } from '../texts.js';

export interface Budget {
  name: string;
  source: string;
  /** What we aim for. The table judges by it. */
  targetBytes: number;
  /** A little over what we have reached. The tests fail beyond it, so growth has to be chosen. */
  maxBytes: number;
  peer: { name: string; source: string };
}

const useChat = { name: 'AI SDK `useChat`', source: `export { useChat } from '@ai-sdk/react';` };

export const BUDGETS = {
  anyTransport: {
    name: '`createChatClient`, with no transport',
    source: `export { createChatClient } from '@sunroom/core';`,
    targetBytes: 27 * KB,
    maxBytes: 21 * KB,
    peer: useChat,
  },
  endpoint: {
    name: '`createChatClient` and `agUiTransport`, first load',
    source: `export { agUiTransport, createChatClient } from '@sunroom/core';`,
    targetBytes: 27 * KB,
    maxBytes: 27 * KB,
    peer: useChat,
  },
  headless: {
    name: '`createClient`',
    source: `export { createClient } from '@sunroom/core';`,
    targetBytes: 42 * KB,
    maxBytes: 49 * KB,
    peer: useChat,
  },
  hooks: {
    name: 'Provider and `useChat`',
    source: `export { SunroomProvider, useChat } from '@sunroom/react';`,
    targetBytes: 44 * KB,
    maxBytes: 52 * KB,
    peer: useChat,
  },
  chat: {
    name: 'Provider, `<Chat />` and styles',
    source: `export { SunroomProvider, Chat } from '@sunroom/react';
      import '@sunroom/react/styles.css';`,
    targetBytes: 70 * KB,
    maxBytes: 103 * KB,
    peer: {
      name: 'assistant-ui, no markdown',
      source: `export {
        AssistantRuntimeProvider, useLocalRuntime, ThreadPrimitive, MessagePrimitive, ComposerPrimitive,
      } from '@assistant-ui/react';`,
    },
  },
  widget: {
    name: '`createSunnyChat`',
    source: `export { createSunnyChat } from '@sunroom/lit';`,
    targetBytes: 78 * KB,
    maxBytes: 113 * KB,
    peer: { name: 'deep-chat', source: `export { DeepChat } from 'deep-chat';` },
  },
  launcher: {
    name: '`<sunroom-launcher>`, before the first touch',
    source: `import '@sunroom/lit/launcher';`,
    targetBytes: 5 * KB,
    maxBytes: 5 * KB,
    peer: { name: 'deep-chat', source: `export { DeepChat } from 'deep-chat';` },
  },
} satisfies Record<string, Budget>;
