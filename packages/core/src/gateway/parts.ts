import type { WireConversation } from '../protocol/server-frames.js';
import type { ChatEvent } from '../transport/events.js';
import type { ConversationState, TransportHost } from '../transport/host.js';
import type { Auth } from './auth/auth.js';
import type { Connection } from './connection/connection.js';
import type { Outbox } from './outbox.js';
import type { Settings } from './settings.js';

/** What the parts of the gateway's transport that deal with conversations work with. */
export interface GatewayParts {
  settings: Settings;
  host: TransportHost;
  connection: Connection;
  auth: Auth;
  outbox: Outbox;
  /** Aborted when the client is destroyed. */
  lifetime: AbortSignal;
}

export function emitToTurn(
  host: TransportHost,
  { id: conversationId }: ConversationState,
  turnId: string,
  event: ChatEvent,
): void {
  host.emit({ type: 'turn', conversationId, turnId, event });
}

/** Passes on what the server says of a conversation. */
export function describe(
  host: TransportHost,
  conversationId: string,
  { title, name, updated_at: updatedAt, people }: Partial<WireConversation>,
): void {
  host.emit({ type: 'described', conversationId, title: title ?? name, updatedAt });
  if (!people) return;
  const { handled_by: handledBy, staff_name, ...counts } = people;
  const staff = staff_name ? { name: staff_name } : null;
  host.emit({ type: 'people', conversationId, state: { ...counts, handledBy, staff } });
}
