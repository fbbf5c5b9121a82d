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
const deepChat = { name: 'deep-chat', source: `export { DeepChat } from 'deep-chat';` };

export const BUDGETS = {
  anyTransport: {
    name: '`createChatClient`, with no transport',
    source: `export { createChatClient } from '@sunroom/core';`,
    targetBytes: 27 * KB,
    maxBytes: 22 * KB,
    peer: useChat,
  },
  aiSdk: {
    name: '`createChatClient` and `aiSdkTransport`',
    source: `export { aiSdkTransport, createChatClient } from '@sunroom/core';`,
    targetBytes: 27 * KB,
    maxBytes: 27 * KB,
    peer: useChat,
  },
  agUi: {
    name: '`createChatClient` and `agUiTransport`',
    source: `export { agUiTransport, createChatClient } from '@sunroom/core';`,
    targetBytes: 27 * KB,
    maxBytes: 29.5 * KB,
    peer: useChat,
  },
  headless: {
    name: '`createClient`',
    source: `export { createClient } from '@sunroom/core';`,
    targetBytes: 42 * KB,
    maxBytes: 58.5 * KB,
    peer: useChat,
  },
  hooks: {
    name: 'Provider and `useChat`',
    source: `export { SunroomProvider, useChat } from '@sunroom/react';`,
    targetBytes: 44 * KB,
    maxBytes: 64.5 * KB,
    peer: useChat,
  },
  chat: {
    name: 'Provider, `<Chat />` and styles',
    source: `export { SunroomProvider, Chat } from '@sunroom/react';
      import '@sunroom/react/styles.css';`,
    targetBytes: 70 * KB,
    maxBytes: 98 * KB,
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
    maxBytes: 109.5 * KB,
    peer: deepChat,
  },
  launcher: {
    name: 'The launcher as a script tag, before the first touch',
    source: `import '@sunroom/lit/sunroom-launcher.js';`,
    targetBytes: 5 * KB,
    maxBytes: 5 * KB,
    peer: deepChat,
  },
  importedLauncher: {
    name: 'The launcher in a bundle, before the first touch',
    source: `import '@sunroom/lit/launcher';`,
    targetBytes: 5 * KB,
    maxBytes: 5.3 * KB,
    peer: deepChat,
  },
} satisfies Record<string, Budget>;
