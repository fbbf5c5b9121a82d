import type { PageTool } from './page-tool.js';
import type { ProfileSyncSource } from './profile/types.js';

export type AuthType = 'passwordless' | 'tokenExchange';

export type ConnectWith = 'auto' | 'websocket' | 'http';

/** Gives the host app's JWT for its signed-in user, or nothing if nobody is signed in. */
export type IdTokenProvider = () => Promise<string | null | undefined> | string | null | undefined;

export type UserKey = string | number | null | undefined;

/** The part of a WebSocket that the client uses; browsers' and the `ws` package's both fit. */
export interface WebSocketLike {
  readonly readyState?: number;
  readonly bufferedAmount?: number;
  send(data: string): void;
  close(code?: number): void;
  terminate?(): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close' | 'error', listener: () => void): void;
}

export type WebSocketConstructor = new (url: string) => WebSocketLike;

export interface StorageLike {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** AsyncStorage fits. Only React Native's build can wait for one. */
export interface AsyncStorageLike {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<unknown>;
  removeItem(key: string): Promise<unknown>;
}

/** React Native's `AppState` fits. */
export interface AppStateLike {
  addEventListener(type: 'change', listener: (state: string) => void): { remove(): void };
}

/** `console` fits. It is given states and error codes, never a token, a code or a person's data. */
export interface Logger {
  debug?(message: string): void;
  warn?(message: string): void;
}

export interface Timeouts {
  /** How long a promise waits for a connection or a sign-in. Default 30,000. */
  offlineMs: number;
  /** How long a reply may be silent, on a server without `heartbeat` and `resume`. Default 120,000. */
  replyMs: number;
  /** The silence after which the client pings. Default 30,000. */
  heartbeatMs: number;
  /** How long a ping may go unanswered. Default 5,000. */
  pongMs: number;
}

export interface ClientOptions {
  /** `ws://`, `wss://`, `http://`, `https://` or a bare host (then `wss://`). A path is a prefix. */
  websocketUrl: string;
  partnerIdentifier: string;
  publicKey: string;
  /** Default `auto`: a WebSocket, or plain HTTP where the network blocks those. */
  connectWith?: ConnectWith;
  /** By default `tokenExchange` if there is an `idTokenProvider`, else `passwordless`. */
  authType?: AuthType;
  idTokenProvider?: IdTokenProvider;
  /** What the app already knows of the user, sent when they sign in. */
  authUpgradeProfileSync?: ProfileSyncSource;
  /** Sent to the token exchange as `dev-route`. */
  devRoute?: string;
  /** The host's own id for its user. When it changes, all that the last user had is dropped. */
  userKey?: UserKey | (() => UserKey);
  /** Messages wait for a sign-in instead of going anonymously. Default false. */
  requireAuth?: boolean;
  /** Whether a visitor's conversations move to their account at sign-in. Default true. */
  migrateHistory?: boolean;
  /** Read at each send: JSON that tells the agent what the user is looking at. */
  context?: () => unknown;
  /** The user's language, such as `es-MX`, for the agent and its tools. */
  locale?: string;
  /** Tools that the agent can run in this page, by name. */
  tools?: Record<string, PageTool>;
  /** Signs the user out, or ends a visitor's chat, after this long without a command or a keystroke. */
  idleTimeoutMs?: number;
  /** With false, `createClient` has no side effect until `start()` or the first command. */
  autoStart?: boolean;
  timeouts?: Partial<Timeouts>;
  WebSocket?: WebSocketConstructor;
  fetch?: typeof fetch;
  /** Holds the resume credential. Default `sessionStorage`. With null, the client stores nothing. */
  storage?: StorageLike | AsyncStorageLike | null;
  /** Tells the client when a native app returns to the foreground. */
  appState?: AppStateLike;
  logger?: Logger;
}
