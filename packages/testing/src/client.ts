import { createClient, type ClientOptions, type SunroomClient } from '@sunroom/core';
import { memorySocket } from './memory-socket.js';
import { createTestServer, type TestServer, type TestServerOptions } from './server/server.js';

export interface TestClientOptions extends Partial<ClientOptions>, TestServerOptions {
  /** Joins a server that exists, as a second tab or a reload would. */
  server?: TestServer;
}

export interface TestClient {
  client: SunroomClient;
  server: TestServer;
  /** What the client was made with, for a component that makes its own. */
  options: ClientOptions;
}

/** A real client on a scripted server in memory. It uses no network, and works in jsdom. */
export function createTestClient(testOptions: TestClientOptions = {}): TestClient {
  const { reply, code, channels, visitors, handOff, extensions, tokenLifeSeconds, url, ...rest } =
    testOptions;
  const serverOptions = {
    reply,
    code,
    channels,
    visitors,
    handOff,
    extensions,
    tokenLifeSeconds,
    url,
  };
  const { server = createTestServer(serverOptions), ...overrides } = rest;
  const options: ClientOptions = {
    websocketUrl: server.url,
    partnerIdentifier: 'test',
    publicKey: 'pk-test',
    WebSocket: memorySocket(server),
    fetch: server.fetch,
    // A shared `sessionStorage` would carry one test's session into the next.
    storage: null,
    ...overrides,
  };
  return { client: createClient(options), server, options };
}
