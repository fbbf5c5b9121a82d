import type { SunroomCard } from './elements/card.js';
import type { SunroomChat } from './elements/chat.js';
import { defineElements } from './elements/define.js';
import type { SunroomSignIn } from './elements/sign-in.js';

export {
  createClient,
  defineArtifact,
  parseEmbeddedArtifacts,
  SunroomError,
  type AuthUpgradeAddress,
  type AuthUpgradeDependent,
  type AuthUpgradeInsurance,
  type AuthUpgradeProfile,
  type AuthUpgradeProfileSyncData,
} from '@sunroom/core';
export type { CardClick, CardProps, Concierge, Dictate, Strings, Suggestion } from '@sunroom/view';
export { html } from 'lit';
export { ref } from 'lit/directives/ref.js';
export { defineCard, type Card } from './cards.js';
export { SunroomController } from './controller.js';
export {
  createSunnyChat as createChat,
  createSunnyChat,
  type ChatOptionsWithClient,
  type UnifiedSunnyChatOptions,
  type VanillaChatInstance,
} from './create-chat.js';
export { SunroomCard } from './elements/card.js';
export { SunroomChat, type DisplayMode } from './elements/chat.js';
export { SunroomSignIn } from './elements/sign-in.js';
export type { SunroomEventDetails } from './events.js';
export type { RendererProps, Renderers } from './renderers.js';
export type * from './sunny-types.js';
export { attachSunnyChat, type AttachedChat, type VanillaChatOptions } from './sunny/attach.js';
export { SunnyAgentsClient } from './sunny/client.js';
export type * from './sunny/types.js';
export type { VanillaChatColors, VanillaChatDimensions } from './theme.js';

// Here, because the published types leave out a module that exports nothing public.
declare global {
  interface HTMLElementTagNameMap {
    'sunroom-card': SunroomCard;
    'sunroom-chat': SunroomChat;
    'sunroom-sign-in': SunroomSignIn;
  }
}

defineElements();
