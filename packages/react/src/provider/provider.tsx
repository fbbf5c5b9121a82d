import { SunroomError, type ClientOptions, type SunroomClient } from '@sunroom/core';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { LocaleContext, StoreContext } from './context.js';
import { createClientStore } from './client-store.js';
import { useOwnedClient } from './use-owned-client.js';

interface WithConfig {
  /** May be written inline: only a new value reconnects, and the newest callbacks are used. */
  config: ClientOptions;
  client?: undefined;
  children?: ReactNode;
}

interface WithClient {
  /** A client that the app made. The app also starts and destroys it. */
  client: SunroomClient;
  config?: undefined;
  children?: ReactNode;
}

export type SunroomProviderProps = WithConfig | WithClient;

/**
 * Gives the hooks and components below it one client.
 *
 * @example
 * <SunroomProvider config={{ websocketUrl, partnerIdentifier, publicKey }}>
 *   <Chat />
 * </SunroomProvider>
 */
export function SunroomProvider({ config, client, children }: SunroomProviderProps): ReactElement {
  if (client && !config) return <ClientProvider client={client}>{children}</ClientProvider>;
  if (config && !client) return <ConfigProvider config={config}>{children}</ConfigProvider>;
  throw new SunroomError('invalid_option', '<SunroomProvider> needs either `config` or `client`.');
}

function ConfigProvider({ config, children }: WithConfig): ReactElement {
  return (
    <ClientProvider client={useOwnedClient(config)}>
      <LocaleContext.Provider value={config.locale}>{children}</LocaleContext.Provider>
    </ClientProvider>
  );
}

function ClientProvider({ client, children }: WithClient): ReactElement {
  const store = useMemo(() => createClientStore(client), [client]);
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>;
}
