import { randomUUID } from 'node:crypto';
import type { EndpointAddress, EndpointThread } from '@sunroom/core';
import type { Turn } from '../../contracts/agent.js';
import type { Identity } from '../../domain/identity/index.js';
import type { Services } from '../../platform/services.js';
import type { RemoteSettings } from './config.js';

const TOKEN_SECONDS = 60;
/** PyJWT refuses an `iat` in its future, as it would be for an agent whose clock is behind. */
const BACKDATED_SECONDS = 15;

export type AddressDeps = Pick<Services, 'now'> & { identity: Pick<Identity, 'signForAgent'> };

/** Where a turn's requests go, each with a new token that says whom it is for. */
export function addressOf(
  { identity, now }: AddressDeps,
  { url, audience = url, headers: source }: RemoteSettings,
  turn: Turn,
  thread: EndpointThread,
  traceHeaders: () => Record<string, string>,
): EndpointAddress {
  return {
    url,
    async headers(request) {
      const headers = new Headers(typeof source === 'function' ? await source(request) : source);
      for (const [name, value] of Object.entries(traceHeaders())) headers.set(name, value);
      const iat = Math.floor(now() / 1000) - BACKDATED_SECONDS;
      const token = await identity.signForAgent(audience, {
        sub: turn.user?.id,
        partner: turn.partner,
        partner_subject: turn.user?.subject ?? undefined,
        auth_method: turn.user?.authMethod,
        conversation_id: turn.conversationId,
        thread_id: thread.id,
        jti: randomUUID(),
        iat,
        exp: iat + TOKEN_SECONDS,
      });
      headers.set('x-sunroom-token', token);
      if (!headers.has('authorization')) headers.set('authorization', `Bearer ${token}`);
      return headers;
    },
    // A redirect would carry the token and the conversation to wherever it points.
    fetch: (input, init) => fetch(input, { ...init, redirect: 'manual' }),
  };
}
