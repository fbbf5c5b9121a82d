import type { ServerResponse } from 'node:http';
import { SunroomError, type ErrorCode } from '@sunroom/core';
import type { Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { routePath } from 'hono/route';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { RateLimiter } from '../../domain/limits/index.js';
import { toFailure } from '../../platform/failure.js';
import type { Services } from '../../platform/services.js';
import { SOCKET_PATH } from '../http/cors.js';
import { requestAddress } from '../http/request-limit.js';
import { SocketCredential } from './credential.js';
import { HOLD_MS } from './downlink.js';
import type { HttpSockets, SocketRequest } from './http-sockets.js';
import { NEWLINE } from './http-wire.js';

const MAX_BODY_BYTES = 32 * 1024;
/** Of a body that ends inside a frame. Each is kept apart, and the limits count only its bytes. */
const MIN_PART_BYTES = 1024;

const refusals = {
  lost: ['not_found', 'x-sunroom-socket names no open socket. Open another.'],
  again: ['server_error', "The socket's node cannot be reached just now. Try again."],
  origin: ['partner_refused', 'The socket was opened by a page of another origin.'],
  offset: ['invalid_argument', 'x-sunroom-offset is not the number of events that have arrived.'],
} satisfies Record<string, [ErrorCode, string]>;

const statuses: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  partner_refused: 403,
  not_found: 404,
  limit_exceeded: 413,
  rate_limited: 429,
  server_error: 503,
};

type SocketRouteDeps = Pick<Services, 'isDraining'> & {
  limiter: Pick<RateLimiter, 'takeRequest'>;
  settings: { trustedProxies: readonly string[] };
  /** Undefined until the node has started. */
  httpSockets(): HttpSockets | undefined;
};

/** The routes of sockets over HTTP. They count their own requests. */
export function addSocketRoutes(app: Hono, deps: SocketRouteDeps): void {
  const route =
    (handle: (c: Context) => Response | Promise<Response>) =>
    async (c: Context): Promise<Response> => {
      try {
        return await handle(c);
      } catch (error) {
        if (!(error instanceof SunroomError)) throw error;
        return refuse(c, error);
      }
    };
  const tooLarge = `The body may have at most ${MAX_BODY_BYTES} bytes.`;

  // Tells a client whose WebSocket has failed whether one would have been let in.
  app.get(
    SOCKET_PATH,
    route((c) => {
      countRequest(deps, c);
      admit(deps, c).refund();
      return c.json({ accepts_sockets: true });
    }),
  );
  app.post(
    SOCKET_PATH,
    route((c) => {
      const { sockets, address } = admit(deps, c);
      const partner = c.req.query('partner_identifier') ?? null;
      const client = { partner, address, origin: c.req.header('origin') };
      return answerWithEvents(c, sockets.open(client, mayHold(c)));
    }),
  );
  app.post(
    `${SOCKET_PATH}/send`,
    bodyLimit({
      maxSize: MAX_BODY_BYTES,
      onError: (c) => refuse(c, new SunroomError('limit_exceeded', tooLarge)),
    }),
    route((c) => passOn(deps, c, readSend)),
  );
  app.post(
    `${SOCKET_PATH}/receive`,
    route((c) => passOn(deps, c, readReceive)),
  );
}

/** Throws where the upgrade to a WebSocket would be refused. */
function admit(
  deps: SocketRouteDeps,
  c: Context,
): { sockets: HttpSockets; address: string; refund: () => void } {
  const sockets = deps.httpSockets();
  if (!sockets || deps.isDraining()) {
    throw new SunroomError('server_error', 'This node takes no new sockets. Try again.');
  }
  const address = requestAddress(c, deps.settings.trustedProxies) ?? 'unknown';
  return { sockets, address, refund: sockets.checkRoom(address) };
}

/** Returns a refund. */
function countRequest(deps: SocketRouteDeps, c: Context): (() => void) | undefined {
  const address = requestAddress(c, deps.settings.trustedProxies);
  return address ? deps.limiter.takeRequest(address, routePath(c)) : undefined;
}

async function passOn(
  deps: SocketRouteDeps,
  c: Context,
  read: (c: Context) => SocketRequest | Promise<SocketRequest>,
): Promise<Response> {
  const refund = countRequest(deps, c);
  const credential = SocketCredential.parse(c.req.header('x-sunroom-socket'));
  const sockets = deps.httpSockets();
  if (!credential || !sockets) throw new SunroomError(...refusals.lost);

  const answer = await sockets.handle(credential, await read(c));
  if (answer.type === 'refused') {
    const [code, message] = refusals[answer.reason];
    throw new SunroomError(code, message);
  }
  // These stand for a WebSocket's frames, which are no requests. A few polled replies would
  // otherwise use up the allowance of a whole hospital.
  if (answer.type === 'sent' || !answer.isRepeat) refund?.();
  return answer.type === 'sent'
    ? c.json({ received: answer.received })
    : answerWithEvents(c, answer.events);
}

async function readSend(c: Context): Promise<SocketRequest> {
  const offset = readOffset(c);
  // A host's body parser would have changed the bytes of any other type.
  if (!/^application\/octet-stream\b/i.test(c.req.header('content-type') ?? '')) {
    throw new SunroomError('invalid_argument', 'content-type must be application/octet-stream.');
  }
  const bytes = Buffer.from(await c.req.arrayBuffer());
  if (bytes.length > 0 && bytes.length < MIN_PART_BYTES && bytes.at(-1) !== NEWLINE) {
    const rule = `A body of under ${MIN_PART_BYTES} bytes must end with a frame's newline.`;
    throw new SunroomError('invalid_argument', rule);
  }
  const closes = c.req.header('x-sunroom-close') === '1';
  const origin = c.req.header('origin');
  return { type: 'send', origin, offset, closes, base64: bytes.toString('base64') };
}

function readReceive(c: Context): SocketRequest {
  const origin = c.req.header('origin');
  return { type: 'receive', origin, offset: readOffset(c), mayHold: mayHold(c) };
}

function readOffset(c: Context): number {
  const offset = c.req.header('x-sunroom-offset') ?? '';
  if (/^\d{1,15}$/.test(offset)) return Number(offset);
  throw new SunroomError('invalid_argument', 'The header x-sunroom-offset is missing or wrong.');
}

const mayHold = (c: Context): boolean => c.req.header('x-sunroom-hold') === '1';

function answerWithEvents(c: Context, events: string | ReadableStream<Uint8Array>): Response {
  // Frees an answer that its client never reads.
  const { outgoing } = (c.env ?? {}) as { outgoing?: ServerResponse };
  outgoing?.setTimeout(3 * HOLD_MS);
  c.header('content-type', 'text/event-stream');
  // Compression would hold the events back, and so would nginx without the second header.
  c.header('cache-control', 'no-store, no-transform');
  c.header('x-accel-buffering', 'no');
  return c.newResponse(events);
}

function refuse(c: Context, error: SunroomError): Response {
  const failure = toFailure(error);
  if (failure.retry_after) c.header('retry-after', String(failure.retry_after));
  return c.json(failure, statuses[error.code] ?? 400);
}
