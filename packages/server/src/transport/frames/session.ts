import { randomUUID } from 'node:crypto';
import { agreeCapabilities, CAPABILITIES, SunroomError, type ClientFrameOf } from '@sunroom/core';
import type { SessionRow } from '../../contracts/tables/sessions.js';
import type { Identity } from '../../domain/identity/index.js';
import { toWireUser, type UserFieldDeps } from '../../domain/identity/wire-user.js';
import type { RateLimiter } from '../../domain/limits/index.js';
import type { Partner } from '../../domain/partners/settings.js';
import { findPendingCode } from '../../domain/sessions/pending-code.js';
import { revokeSession, type RevokeDeps } from '../../domain/sessions/revoke.js';
import {
  createSession,
  findByCredentials,
  newCredential,
  renewUnusedSessions,
  setActiveConversation,
  type SessionDeps,
} from '../../domain/sessions/store.js';
import type { OpenSockets } from '../sockets/open-sockets.js';
import type { ClientSocket } from '../sockets/socket.js';
import { authorize, sessionOf } from './authorize.js';
import type { FrameHandlers } from './handlers.js';

type SessionFrameDeps = SessionDeps &
  RevokeDeps &
  UserFieldDeps & {
    identity: Pick<Identity, 'admitPartner' | 'ageOfOpenCode' | 'loadUser' | 'signInOffer'>;
    limiter: Pick<RateLimiter, 'holdSocket' | 'takeSession'>;
    sockets: Pick<OpenSockets, 'updateSession'>;
  };

export function sessionHandlers(
  deps: SessionFrameDeps,
): FrameHandlers<'sdk.session.create' | 'conversation.focus' | 'auth.signout'> {
  return {
    'sdk.session.create': openSession.bind(null, deps),
    'conversation.focus': focusConversation.bind(null, deps),
    'auth.signout': signOut.bind(null, deps),
  };
}

async function openSession(
  deps: SessionFrameDeps,
  socket: ClientSocket,
  frame: ClientFrameOf<'sdk.session.create'>,
): Promise<void> {
  if (socket.session) throw new SunroomError('invalid_argument', 'This socket has a session.');
  const { origin, address } = socket.client;
  const partner = deps.identity.admitPartner(socket.client.partner, {
    apiKey: frame.api_key,
    origin,
  });
  const caller = { partner: partner.identifier, address };
  socket.releaseSlot = await deps.limiter.holdSocket(caller);

  const agreed = agreeCapabilities(frame.capabilities);
  // Most clients have them all, and their sockets share one list.
  const capabilities = agreed.size === CAPABILITIES.length ? CAPABILITIES : [...agreed];
  const resumable = capabilities.includes('resume');
  const hasSignIn = capabilities.includes('signin');
  const offered = [hasSignIn ? frame.next_resume_token : null, frame.resume_token];
  const resumed = resumable ? await findResumed(deps, partner, offered) : undefined;
  const credential = resumable ? (resumed?.credential ?? newCredential()) : undefined;
  if (resumed) await renewUnusedSessions(deps, [resumed.stored]);
  else await deps.limiter.takeSession(caller);
  const stored =
    resumed?.stored ??
    (await createSession(deps, { id: randomUUID(), partner: partner.identifier, credential }));

  const { id, user_id, auth_method, active_conversation_id } = stored;
  const locked = auth_method === 'tokenExchange';
  const user = user_id && !locked ? await deps.identity.loadUser(user_id, 'passwordless') : null;
  const shown = user && (await toWireUser(deps, partner.identifier, user));
  const pending_code =
    hasSignIn && frame.resume_code ? await findPendingCode(deps, partner, stored) : undefined;
  deps.sockets.updateSession(socket, () => {
    socket.session = {
      id,
      partner,
      capabilities,
      ownerId: user_id,
      user: user && { id: user.id, authMethod: user.authMethod },
    };
  });
  const state = locked ? { locked } : { active_conversation_id, ...(shown && { user: shown }) };
  socket.send({
    type: 'sdk.session.created',
    partner_id: partner.identifier,
    config: {},
    ...(hasSignIn && { sign_in: deps.identity.signInOffer(partner) }),
    ...(credential && { resume: { token: credential, ...state, pending_code } }),
  });
}

/** The first of the credentials that belongs to a live session of this partner. */
async function findResumed(
  deps: SessionDeps,
  partner: Partner,
  offered: (string | null | undefined)[],
): Promise<{ stored: SessionRow; credential: string } | undefined> {
  const credentials = offered.filter((credential) => typeof credential === 'string');
  const found = await findByCredentials(deps, credentials);
  return found.find(({ stored }) => stored.partner === partner.identifier);
}

async function focusConversation(
  deps: SessionFrameDeps,
  socket: ClientSocket,
  { conversation_id }: ClientFrameOf<'conversation.focus'>,
): Promise<void> {
  const { sessionId } = await authorize(deps, socket, 'stop');
  await setActiveConversation(deps.db, sessionId, conversation_id);
}

async function signOut(deps: SessionFrameDeps, socket: ClientSocket): Promise<void> {
  await revokeSession(deps, sessionOf(socket).id);
  socket.signOut();
}
