import {
  agUiTransport,
  aiSdkTransport,
  createChatClient,
  SunroomError,
  type AgUiOptions,
  type ClientOptions,
} from '@sunroom/core';
import { followTools, type OwnedClient } from '@sunroom/view';

export type EndpointProtocolName = 'ai-sdk' | 'ag-ui';

export interface Endpoint extends AgUiOptions {
  protocol: EndpointProtocolName | undefined;
}

const TRANSPORTS = new Map([
  ['ai-sdk', aiSdkTransport],
  ['ag-ui', agUiTransport],
]);

/** A client with no gateway. It always uses the newest options, but for the address and protocol. */
export function ownEndpointClient(
  endpoint: () => Endpoint,
  latest: () => ClientOptions,
): OwnedClient {
  const { url, protocol = 'ai-sdk' } = endpoint();
  const createTransport = TRANSPORTS.get(protocol);
  if (!createTransport) {
    throw new SunroomError('invalid_option', '"endpoint-protocol" must be "ai-sdk" or "ag-ui".');
  }
  // Refuses a wrong option now, and starts to fetch the protocol's code.
  createTransport(endpoint());
  const client = createChatClient({
    transport: { send: (...request) => createTransport({ ...endpoint(), url }).send(...request) },
    autoStart: false,
    userKey: latest().userKey,
    context: () => latest().context?.(),
    locale: latest().locale,
    logger: latest().logger,
  });
  const setTools = followTools(client);
  setTools(latest().tools);
  return {
    client,
    sync() {
      setTools(latest().tools);
      client.setUserKey(latest().userKey);
    },
  };
}
