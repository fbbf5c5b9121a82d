import type { SunroomChat } from '../elements/chat.js';

/** Each property of the chat that the launcher passes on, as it does the attribute of that name. */
export const CHAT_PROPERTIES = [
  'appLogoUrl',
  'appName',
  'authMethods',
  'authType',
  'authUpgradeProfileSync',
  'cards',
  'client',
  'clientOptions',
  'codeSignIn',
  'concierge',
  'connectWith',
  'consent',
  'context',
  'defaultCountry',
  'devRoute',
  'dictation',
  'endpointOptions',
  'endpointProtocol',
  'endpointUrl',
  'fileLimits',
  'headerTitle',
  'idTokenProvider',
  'imageHosts',
  'locale',
  'onSignInRequest',
  'partnerIdentifier',
  'placeholder',
  'publicKey',
  'renderers',
  'requireAuth',
  'showSignOut',
  'signInPrefill',
  'strings',
  'tools',
  'userKey',
  'websocketUrl',
] as const;

export type ChatProperty = (typeof CHAT_PROPERTIES)[number];
export type ChatProperties = Partial<Pick<SunroomChat, ChatProperty>>;

export function attributeOf(property: string): string {
  return property.replace(/[A-Z]/g, '-$&').toLowerCase();
}
