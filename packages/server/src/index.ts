export type { AuditEntry, Decision, Rule, ToolRule } from '@sunroom/admin';
export { sql } from 'kysely';
export {
  defineTool,
  ToolError,
  type AuthMethod,
  type HandOffRequest,
  type ClientTool,
  type Tool,
  type ToolDescription,
  type ToolErrorCode,
  type ToolTurn,
  type Turn,
  type TurnAction,
  type TurnEvent,
  type TurnFile,
  type TurnMessage,
  type TurnQuestion,
  type TurnSource,
  type TurnToolCall,
  type TurnUsage,
  type TurnUser,
} from './contracts/agent.js';
export { loadConfig } from './cli/config/file.js';
export type { Partner, PartnerSettings } from './domain/partners/settings.js';
export type { Agent, GatewayContext, GatewayPlugin, GatewaySettings } from './app/settings.js';
export type { ToolCall, ToolVerdict } from './contracts/hooks.js';
export type { Db } from './contracts/database.js';
export type { GatewayEvent } from './contracts/events.js';
export { createGateway, type Gateway } from './app/gateway.js';
export type { EncryptionStatus } from './platform/database/encryption/keeper.js';
export { masterKeySchema, toMasterKey, type MasterKey } from './platform/master-key.js';
export type { CodeMessage, SendCode } from './domain/identity/senders/message.js';
export { ApiError, parseInput } from './features/api/api-error.js';
export type { Management } from './features/management/index.js';
export { pageOf, pageQuery, readPage } from './features/api/paging.js';
export {
  defineRoute,
  type Route,
  type RouteRequest,
  type SignedRequest,
} from './features/api/route.js';
export { RequestParts, type RequestPart } from './features/policies/parts.js';
export type { DecisionRequest, PolicyService } from './features/policies/service.js';
export { formTool } from './features/agents/form-tool.js';
export { compileToolPolicy } from './features/policies/tool-policy.js';
export {
  compileComparison,
  compilePath,
  compilePattern,
  Unevaluable,
} from './features/policies/values.js';
export type { CriterionDefinition, OperationDefinition } from './features/policies/vocabulary.js';
export { walletCriteria } from './features/policies/wallet-rules.js';
export { startGateway, type RunningGateway } from './app/start-gateway.js';
export type { ActiveSubscription, OutgoingEvent } from './features/webhooks/outbox.js';
export type { WebhookService } from './features/webhooks/service.js';
export type { ModelAgentOptions, ModelConfig } from './features/agents/config.js';
export { handOffTool, type HandOffToolOptions } from './features/agents/hand-off-tool.js';
export type { PostedMessageInput } from './features/staff/inputs.js';
export type { PostedMessage } from './features/staff/post.js';
export type { DataRead, Reader } from './contracts/reads.js';
export type { RemoteAgentOptions } from './features/remote/config.js';
export { modelAgent, remoteAgent } from './app/agents.js';
export { demoModelName, demoSettings, type DemoOptions } from './demo/index.js';
export {
  scriptedModel,
  type ModelRequest,
  type ModelStep,
  type ScriptedModel,
} from './testing/scripted-model.js';
export { testAgent, type AgentTester } from './testing/test-agent.js';
export type {
  TestAgentOptions,
  TestApproval,
  TestDecision,
  TestMessageOptions,
  TestReply,
} from './testing/types.js';
