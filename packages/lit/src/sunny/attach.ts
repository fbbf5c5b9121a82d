import { SunroomError } from '@sunroom/core';
import { createSunnyChat, type ChatOptionsWithClient } from '../create-chat.js';
import type { SunroomChat } from '../elements/chat.js';
import { SunnyAgentsClient } from './client.js';
import type { SunnyAgentsConfig } from './types.js';

export interface VanillaChatOptions extends Omit<ChatOptionsWithClient, 'client'> {
  /** A client that the app already has. `destroy` leaves it running. */
  client?: SunnyAgentsClient;
  /** For a client of the chat's own, if there is no `client`. */
  config?: SunnyAgentsConfig;
  /** Starts as a visitor, whatever `idTokenProvider` the config has. */
  anonymous?: boolean;
  /** The conversation to show at first. */
  conversationId?: string;
  /** Fills in the sign-in form. Nothing is sent until the user submits it. */
  verificationPrefill?: { email?: string; phone?: string };
}

export interface AttachedChat {
  readonly client: SunnyAgentsClient;
  readonly element: SunroomChat;
  destroy(): void;
}

function ownClient({ config, anonymous }: VanillaChatOptions): SunnyAgentsClient {
  const idTokenProvider = anonymous ? undefined : config?.idTokenProvider;
  // The element starts it, once any consent notice allows.
  return new SunnyAgentsClient({ ...config, idTokenProvider, autoStart: false });
}

/** Adds a chat to `container`, as the function of this name in the Sunny Agents SDK does. */
export function attachSunnyChat(options: VanillaChatOptions): AttachedChat {
  const { client: given, conversationId, verificationPrefill } = options;
  if (given && !(given instanceof SunnyAgentsClient)) {
    const problem = 'client must be a SunnyAgentsClient. createSunnyChat takes any other';
    throw new SunroomError('invalid_option', `attachSunnyChat: ${problem}.`);
  }
  const client = given ?? ownClient(options);
  const { sunroom } = client;
  function release(): void {
    if (!given) client.destroy();
  }

  try {
    if (conversationId) client.setActiveConversation(conversationId);
    const { element } = createSunnyChat({ ...options, client: sunroom });
    const { email, phone: phoneNumber } = verificationPrefill ?? {};
    element.signInPrefill = { email, phoneNumber };
    // The address is one person's, so it is not offered to whoever comes after they have signed in.
    const stopWatching = sunroom.on('authChanged', ({ user }) => {
      if (user) element.signInPrefill = undefined;
    });
    return {
      client,
      element,
      destroy() {
        stopWatching();
        element.remove();
        release();
      },
    };
  } catch (error) {
    release();
    throw error;
  }
}
