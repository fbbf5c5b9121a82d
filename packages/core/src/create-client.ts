import { createChatClient } from './chat/create-chat-client.js';
import { hostedTransport } from './chat/hosted-transport.js';
import type { SunroomClient } from './client-api.js';
import { readSettings } from './gateway/settings.js';
import { GatewayTransport } from './gateway/transport.js';
import type { ClientOptions } from './options.js';

/**
 * Creates a client of a gateway and, in `tokenExchange`, starts signing in. A wrong option throws
 * at once.
 *
 * @example
 * const client = createClient({ websocketUrl, partnerIdentifier, publicKey });
 * const reply = await client.ask('Find me a dermatologist');
 * client.destroy();
 */
export function createClient(options: ClientOptions): SunroomClient {
  const settings = readSettings(options);
  const { userKey, context, locale, tools, autoStart, logger, timeouts } = settings;
  return createChatClient({
    transport: hostedTransport((host) => new GatewayTransport(settings, host)),
    userKey,
    context,
    locale,
    tools,
    autoStart,
    logger,
    timeouts,
  });
}
