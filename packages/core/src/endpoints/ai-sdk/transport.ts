import type { ChatTransport } from '../../transport/transport.js';
import type { EndpointOptions } from '../options.js';
import { endpointTransport } from '../transport.js';
import { aiSdkProtocol } from './protocol.js';

/**
 * A transport for a route that answers with the UI message stream of `ai` 6 or 7. Throws
 * `invalid_option` at once for a wrong option.
 *
 * @example
 * const client = createChatClient({ transport: aiSdkTransport({ url: '/api/chat' }) });
 */
export function aiSdkTransport(options: EndpointOptions): ChatTransport {
  return endpointTransport(aiSdkProtocol, options);
}
