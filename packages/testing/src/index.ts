export { createTestClient, type TestClient, type TestClientOptions } from './client.js';
export { sunroomHandlers } from './handlers.js';
export { createTestIssuer, type TestIssuer, type TestIssuerOptions } from './issuer.js';
export type { TestPost } from './server/people.js';
export {
  artifact,
  type ReplyScript,
  type ScriptedEvent,
  type ScriptedTurn,
} from './server/script.js';
export {
  createTestServer,
  type Fault,
  type TestServer,
  type TestServerOptions,
} from './server/server.js';
export type { ReceivedMessage, SentCode } from './server/state.js';
