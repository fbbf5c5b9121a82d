import type { ModelAgentOptions } from '../features/agents/config.js';
import { createModelAgent } from '../features/agents/model-agent.js';
import type { RemoteAgentOptions } from '../features/remote/config.js';
import { createRemoteAgent } from '../features/remote/remote-agent.js';
import type { Agent } from './settings.js';

/**
 * An agent that answers with a language model, using the gateway's tools and those of its MCP
 * servers. Throws `invalid_option` at once for a wrong option.
 *
 * @example
 * modelAgent({ model: { provider: 'openai', name, apiKey }, system: 'You help patients.' });
 */
export function modelAgent(options: ModelAgentOptions): Agent {
  return createModelAgent(options);
}

/**
 * An agent behind an AG-UI endpoint or an AI SDK route. Each request carries a token that names the
 * partner, the user and the conversation. Throws `invalid_option` at once for a wrong option.
 *
 * @example
 * remoteAgent({ protocol: 'ag-ui', url: 'https://agent.example.com/run' });
 */
export function remoteAgent(options: RemoteAgentOptions): Agent {
  return createRemoteAgent(options);
}
