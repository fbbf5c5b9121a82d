import {
  checkEndpointOptions,
  createChatClient,
  SunroomError,
  type AgUiOptions,
  type ChatTransport,
  type ClientOptions,
} from '@sunroom/core';
import { followTools, onDemand, type OwnedClient } from '@sunroom/view';

export type EndpointProtocolName = 'ai-sdk' | 'ag-ui';

export interface Endpoint extends AgUiOptions {
  protocol: EndpointProtocolName | undefined;
}

/** Fetched, since a page with a gateway needs neither. */
const TRANSPORTS = new Map([
  ['ai-sdk', onDemand(() => import('./ai-sdk-transport.js'))],
  ['ag-ui', onDemand(() => import('./ag-ui-transport.js'))],
]);

/** A client with no gateway. It always uses the newest options, but for the address and protocol. */
export function ownEndpointClient(
  endpoint: () => Endpoint,
  latest: () => ClientOptions,
): OwnedClient {
  const { url, protocol = 'ai-sdk' } = endpoint();
  const code = TRANSPORTS.get(protocol);
  if (!code) {
    throw new SunroomError('invalid_option', '"endpoint-protocol" must be "ai-sdk" or "ag-ui".');
  }
  checkEndpointOptions(endpoint());
  void code.load();
  const transport: ChatTransport = {
    async send(request, emit) {
      await code.load();
      const { module } = code.getState();
      if (!module) {
        throw new SunroomError('connection_lost', "The transport's code could not be fetched.");
      }
      return module.createTransport({ ...endpoint(), url }).send(request, emit);
    },
  };
  const client = createChatClient({
    transport,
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
