import type { ChatTransport } from '../../transport/transport.js';
import type { AgUiOptions } from '../options.js';
import { endpointTransport } from '../transport.js';
import { agUiProtocol } from './protocol.js';

/**
 * A transport for an AG-UI 1.0 endpoint that answers with server-sent events. Throws
 * `invalid_option` at once for a wrong option.
 *
 * @example
 * const client = createChatClient({ transport: agUiTransport({ url: '/api/agent' }) });
 */
export function agUiTransport(options: AgUiOptions): ChatTransport {
  return endpointTransport(agUiProtocol, options);
}
