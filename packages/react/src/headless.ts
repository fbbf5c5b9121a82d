// All that needs no markdown, stylesheet or phone data.
export type { ChatStatus } from '@sunroom/view';
export { useArtifacts, type TypedArtifact } from './hooks/artifacts.js';
export {
  useAuth,
  useAuthenticateWithJWT,
  useCurrentUser,
  useEvmAddress,
  useIsSignedIn,
  type UseAuthResult,
} from './hooks/auth.js';
export { useChat, type UseChatResult } from './hooks/chat.js';
export { useClient, useClientEvent, useConnection, useDraft } from './hooks/client.js';
export {
  useConversations,
  type ConversationSummary,
  type UseConversationsResult,
} from './hooks/conversations.js';
export { useMessage, useMessageIds } from './hooks/messages.js';
export { useOwnerKey } from './hooks/owner.js';
export { useSnapshot } from './hooks/snapshot.js';
export { useTool } from './hooks/tool.js';
export { SunroomProvider, type SunroomProviderProps } from './provider/provider.js';
