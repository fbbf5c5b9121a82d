export { agUiProtocol } from './ag-ui/protocol.js';
export { aiSdkProtocol } from './ai-sdk/protocol.js';
export { createTurnRecord, EndpointTurn, hasExpired } from './endpoint-turn.js';
