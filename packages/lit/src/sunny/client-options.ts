import { SunroomError, type ClientOptions } from '@sunroom/core';
import { defaultUrlFor } from '../default-url.js';
import type { SunnyAgentsConfig, TokenExchangeConfig } from './types.js';

const CALLER = 'SunnyAgentsClient';

function refuse(problem: string): never {
  throw new SunroomError('invalid_option', `${CALLER}: ${problem}.`);
}

/** The client learns of the exchange from `/sdk/config`, so an app's own is given as that answer. */
function withExchange(exchange: TokenExchangeConfig, send?: typeof fetch): typeof fetch {
  const { tokenExchangeUrl: token_exchange_url, clientId: auth0_client_id } = exchange;
  const { audience, organization } = exchange;
  const config = { token_exchange_url, auth0_client_id, audience, organization };
  return async (url, init) =>
    String(url).endsWith('/sdk/config')
      ? new Response(JSON.stringify({ config }))
      : (send ?? fetch)(url, init);
}

export function clientOptionsOf(config: SunnyAgentsConfig): ClientOptions {
  const { tokenExchange, publicKey } = config;
  const partnerIdentifier = tokenExchange?.partnerName || config.partnerName;
  if ('wsManager' in config && config.wsManager)
    refuse('there is no wsManager. To share a connection, share the client');
  if (!partnerIdentifier) refuse('partnerName is required');
  if (!publicKey) refuse('publicKey is required');
  return {
    ...config,
    partnerIdentifier,
    publicKey,
    websocketUrl: config.websocketUrl || defaultUrlFor(`${publicKey}`, CALLER),
    devRoute: tokenExchange?.devRoute ?? config.devRoute,
    fetch: tokenExchange?.tokenExchangeUrl
      ? withExchange(tokenExchange, config.fetch)
      : config.fetch,
  };
}
