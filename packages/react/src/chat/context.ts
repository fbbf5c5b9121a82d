import { SunroomError } from '@sunroom/core';
import type { ChatScope, ChatState, ChatView, MarkdownDrawOptions } from '@sunroom/view';
import { createContext, useContext, type ReactNode } from 'react';
import type { CardSettings } from '../content/define-card.js';
import { useTrackedState, type Store } from '../selection.js';

type Scope = Required<ChatScope> & { readonly view: ChatView & Store<ChatState> };

/** The props that cannot be compared by value, kept apart so that new ones draw no message again. */
export interface ChatExtras extends CardSettings, Pick<MarkdownDrawOptions, 'onNavigate'> {
  readonly smsDisclosure?: ReactNode;
  readonly onConsent?: () => void;
}

export const ChatContext = /* @__PURE__ */ createContext<Scope | null>(null);
export const ExtrasContext = /* @__PURE__ */ createContext<ChatExtras>({});

export function useChatScope(): Scope {
  const scope = useContext(ChatContext);
  if (scope) return scope;
  throw new SunroomError('invalid_option', "The chat's pieces need a <Chat> around them.");
}

/** The chat's state. The piece renders again only when a field that it has read changes. */
export function useChatState(): ChatState {
  return useTrackedState(useChatScope().view);
}
