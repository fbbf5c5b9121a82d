import {
  createClient,
  noIdTokenProvider,
  type AuthType,
  type ClientOptions,
  type IdTokenProvider,
  type SunroomClient,
  type UserKey,
} from '@sunroom/core';
import { followTools } from './page-tools.js';

/** A client that a component makes of its own properties, which may change with every render. */
export interface OwnedClient {
  readonly client: SunroomClient;
  /** Passes on a changed `userKey`, `authType`, `locale` or `tools`. Call it before the next paint. */
  sync(): void;
}

/** The options that a client cannot change once it is made. A new value calls for a new client. */
export function clientIdentity(options: ClientOptions): string {
  const { websocketUrl, partnerIdentifier, publicKey, devRoute, timeouts } = options;
  const { requireAuth, migrateHistory, idleTimeoutMs, connectWith } = options;
  return JSON.stringify([
    [websocketUrl, partnerIdentifier, publicKey, devRoute, connectWith ?? 'auto'],
    [Boolean(requireAuth), migrateHistory, idleTimeoutMs, timeouts],
  ]);
}

/** The client always calls the newest callbacks, and does nothing until it is started. */
export function ownClient(latest: () => ClientOptions): OwnedClient {
  const readUserKey = (): UserKey => valueOf(latest().userKey);
  let authType = authTypeOf(latest());
  let userKey = readUserKey();
  let { locale } = latest();
  const askNewest: IdTokenProvider = () => latest().idTokenProvider?.();
  /** Whether the client has been given `askNewest`. Until then the app may set its own, or a token. */
  let hasProvider = Boolean(latest().idTokenProvider);
  const standIn = (type: AuthType): IdTokenProvider | undefined =>
    type === 'tokenExchange' ? noIdTokenProvider : undefined;

  const client = createClient({
    ...latest(),
    autoStart: false,
    tools: undefined,
    userKey: readUserKey,
    idTokenProvider: hasProvider ? askNewest : standIn(authType),
    authUpgradeProfileSync: async () => valueOf(latest().authUpgradeProfileSync) ?? null,
    context: () => latest().context?.(),
    fetch: (...request) => (latest().fetch ?? fetch)(...request),
    logger: {
      debug: (message) => latest().logger?.debug?.(message),
      warn: (message) => latest().logger?.warn?.(message),
    },
  });

  const setTools = followTools(client);
  setTools(latest().tools);

  function sync(): void {
    setTools(latest().tools);
    if (locale !== latest().locale) {
      locale = latest().locale;
      client.setLocale(locale);
    }
    if (userKey !== readUserKey()) {
      userKey = readUserKey();
      client.setUserKey(readUserKey);
    }
    const gainsProvider = !hasProvider && Boolean(latest().idTokenProvider);
    if (authType === authTypeOf(latest()) && !gainsProvider) return;
    authType = authTypeOf(latest());
    hasProvider ||= gainsProvider;
    const idTokenProvider = hasProvider ? askNewest : standIn(authType);
    client.setAuthType(authType, { idTokenProvider }).catch(() => {
      // The failure is in `snapshot.auth`, which is where a UI looks for it.
    });
  }

  return { client, sync };
}

function authTypeOf(options: ClientOptions): AuthType {
  return options.authType ?? (options.idTokenProvider ? 'tokenExchange' : 'passwordless');
}

function valueOf<Value>(source: Value | (() => Value)): Value {
  return typeof source === 'function' ? (source as () => Value)() : source;
}
