import {
  createClient,
  SunroomError,
  type AuthType,
  type ClientOptions,
  type SunroomClient,
} from '@sunroom/core';
import { shareLocale, type ChatSettings } from '@sunroom/view';
import type { Card } from './cards.js';
import { defaultUrlFor } from './default-url.js';
import type { DisplayMode, SunroomChat } from './elements/chat.js';
import type { Renderers } from './renderers.js';
import { applyTheme, type Theme } from './theme.js';

const DISPLAY_MODES = ['trigger', 'concierge', 'inline'];

interface DisplayOptions extends ChatSettings, Theme, Pick<ClientOptions, 'tools'> {
  container: HTMLElement | null;
  /** Default `trigger`. */
  displayMode?: DisplayMode;
  cards?: readonly Card[];
  renderers?: Renderers;
}

export interface UnifiedSunnyChatOptions
  extends DisplayOptions, Omit<ClientOptions, 'websocketUrl'> {
  authType: AuthType;
  /** Required, unless `publicKey` is one of Sunny's own. */
  websocketUrl?: string;
}

export interface ChatOptionsWithClient extends DisplayOptions {
  /** A client that the app already has. `destroy` leaves it running. */
  client: SunroomClient;
}

export interface VanillaChatInstance {
  readonly client: SunroomClient;
  readonly element: SunroomChat;
  readonly setAuthType: SunroomClient['setAuthType'];
  destroy(): void;
}

function refuse(problem: string): never {
  throw new SunroomError('invalid_option', `createSunnyChat: ${problem}.`);
}

function clientFor(options: UnifiedSunnyChatOptions): SunroomClient {
  for (const name of ['partnerIdentifier', 'publicKey', 'authType'] as const) {
    if (!options[name]) refuse(`${name} is required`);
  }
  if (options.authType === 'tokenExchange' && !options.idTokenProvider) {
    refuse('idTokenProvider is required for tokenExchange');
  }
  const websocketUrl =
    options.websocketUrl || defaultUrlFor(`${options.publicKey}`, 'createSunnyChat');
  // The element starts it, once any consent notice allows.
  const client = createClient({ ...options, websocketUrl, locale: undefined, autoStart: false });
  // As the UI's and not the client's own, so that it follows a later `element.locale`.
  shareLocale(client, options.locale);
  return client;
}

/** Adds a chat to `container`, and returns at once. It takes the options of the Sunny Agents SDK. */
export function createSunnyChat(
  options: UnifiedSunnyChatOptions | ChatOptionsWithClient,
): VanillaChatInstance {
  const container = options?.container;
  if (!container?.append) refuse('container is required, and must be an element');
  const { displayMode = 'trigger', headerTitle = 'Sunny Agents' } = options;
  if (!DISPLAY_MODES.includes(displayMode))
    refuse(`displayMode must be one of ${DISPLAY_MODES.join(', ')}`);

  const isShared = 'client' in options;
  const client = isShared ? options.client : clientFor(options);
  const { placeholder, concierge, consent, imageHosts, fileLimits, cards, locale, strings } =
    options;
  const { authMethods, defaultCountry, appName, appLogoUrl } = options;
  const { codeSignIn, showSignOut, onSignInRequest } = options;
  const element = Object.assign(
    document.createElement('sunroom-chat'),
    {
      client,
      displayMode,
      headerTitle,
      renderers: options.renderers,
      dictation: options.dictation,
      ...(isShared && { tools: options.tools }),
    },
    { placeholder, concierge, consent, imageHosts, fileLimits, cards, locale, strings },
    { authMethods, defaultCountry, appName, appLogoUrl, codeSignIn, showSignOut, onSignInRequest },
  );
  applyTheme(element, options);
  container.append(element);

  return {
    client,
    element,
    setAuthType: client.setAuthType,
    destroy() {
      element.remove();
      if (!isShared) client.destroy();
    },
  };
}
