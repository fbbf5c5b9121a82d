export { hashAccessEntry, verifyAccessLog } from './access-log';
export { createAdminClient, type AdminClient, type Collection, type Listing } from './client';
export { AdminError, statusByErrorType, type AdminErrorCode, type ApiErrorType } from './errors';
export {
  generateApiKey,
  readPublicKey,
  type KeyAlgorithm,
  type KeyPair,
  type SigningKey,
} from './keys';
export {
  createSigner,
  type AdminOptions,
  type CallOptions,
  type Credentials,
  type RequestOptions,
} from './transport';
export {
  accessKinds,
  type AccessEntry,
  type AccessKind,
  type AccessLogCheck,
  type AccessQuery,
  type AccessReader,
  type AccessSubject,
} from './types/access-log';
export type * from './types/conversations';
export { allScopes, scopes, type ApiKey, type ApiKeyInput, type Scope } from './types/keys';
export type * from './types/paging';
export type * from './types/policies';
export { usageGroups, type UsageGroup, type UsageQuery, type UsageRow } from './types/usage';
export type * from './types/users';
export type * from './types/webhooks';
export {
  signWebhook,
  verifyWebhook,
  type VerifyOptions,
  type WebhookEvent,
  type WebhookHeaders,
  type WebhookRequest,
} from './webhooks';
