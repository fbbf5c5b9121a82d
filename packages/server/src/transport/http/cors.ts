import type { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { KnownPartners } from '../../domain/partners/admission.js';
import { isOriginAllowed } from '../../platform/origins.js';

/** Of sockets over HTTP. */
export const SOCKET_PATH = '/sdk/socket';

/** Of the staff's inbox. */
export const STAFF_PATH = '/sdk/staff';

/** Lets the partners' pages call the clients' routes, with any headers, and read their refusals. */
export function allowPartnerPages(
  app: Hono,
  { partners, basePath }: KnownPartners & { basePath: string },
): void {
  // A preflight does not say for which partner it asks. Each route then checks its own.
  const allow = cors({
    origin: (origin, c) =>
      // Any page may open a socket, as with a WebSocket, so that the handshake can say why it refuses.
      c.req.path.startsWith(basePath + SOCKET_PATH) ||
      // The same for the inbox, whose routes take no cookie.
      c.req.path.startsWith(basePath + STAFF_PATH) ||
      partners.some(({ allowedOrigins }) => isOriginAllowed(origin, allowedOrigins))
        ? origin
        : null,
    allowMethods: ['GET', 'POST'],
    exposeHeaders: ['Retry-After'],
    maxAge: 7200,
  });
  for (const path of ['/sdk/*', '/oauth/token']) {
    app.use(path, allow, (c, next) => {
      c.header('cache-control', 'no-store');
      return next();
    });
  }
}
