export { activeConversation } from './active-conversation.js';
export { hiddenMessages, isHiddenMessage } from './artifacts/hidden-messages.js';
export * from './artifacts/index.js';
export { createChatClient } from './chat/create-chat-client.js';
export type { ChatClientOptions } from './chat/options.js';
export { hostedTransport } from './chat/hosted-transport.js';
export { normalizeCode } from './code-input.js';
export { noIdTokenProvider } from './gateway/auth/token-sign-in.js';
export { readPage as readHistoryPage } from './gateway/pages.js';
export type * from './client-api.js';
export type * from './content.js';
export { createClient } from './create-client.js';
export { agUiProtocol } from './endpoints/ag-ui/protocol.js';
export { agUiTransport } from './endpoints/ag-ui/transport.js';
export { aiSdkProtocol } from './endpoints/ai-sdk/protocol.js';
export { aiSdkTransport } from './endpoints/ai-sdk/transport.js';
export {
  createTurnRecord,
  EndpointTurn,
  hasExpired as hasQuestionExpired,
} from './endpoints/endpoint-turn.js';
export type { EndpointThread, EndpointTurnSetup } from './endpoints/endpoint-turn.js';
export type { EndpointAddress } from './endpoints/http.js';
export type * from './endpoints/protocol.js';
export type { CardChoice, CardNames } from './endpoints/run-presenter.js';
export { checkEndpointOptions } from './endpoints/options.js';
export type { AgUiOptions, EndpointOptions } from './endpoints/options.js';
export { SunroomError, type ErrorCode, type Limit, type SunroomErrorOptions } from './errors.js';
export type * from './options.js';
export * from './page-tool.js';
export type * from './people.js';
export * from './profile/index.js';
export { agreeCapabilities, CAPABILITIES, type Capability } from './protocol/capabilities.js';
export {
  decodeClientFrame,
  type ChatItem,
  type ClientFrame,
  type ClientFrameOf,
} from './protocol/client-frames.js';
export type { Decoded } from './protocol/decode.js';
export {
  decodeServerFrame,
  type ServerFrame,
  type ServerFrameOf,
  type WireConversation,
  type WireFailure,
  type WireMessage,
  type WireTurn,
  type WireUser,
} from './protocol/server-frames.js';
export type { WireWork } from './protocol/work.js';
export { artifactsOf, messageIdOfArtifact } from './store/artifacts.js';
export type {
  ApprovalRequest,
  ChatEvent,
  ChatPart,
  ConversationEvent,
  DeliveryState,
  HistoryPage,
  Outcome,
  SessionEvent,
  Step,
  StoredMessage,
  StoredReply,
  StoredTurn,
  TransportEvent,
} from './transport/events.js';
export type { ConversationState, TransportHost, TurnState } from './transport/host.js';
export type * from './transport/transport.js';
export type * from './types.js';
