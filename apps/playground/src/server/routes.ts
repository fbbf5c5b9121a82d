import { fileURLToPath } from 'node:url';
import { serveStatic } from '@hono/node-server/serve-static';
import { SunroomError } from '@sunroom/core';
import { Hono, type MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import { csrf } from 'hono/csrf';
import { streamSSE } from 'hono/streaming';
import {
  isPatientId,
  PATHS,
  PATIENTS,
  STAFF_NAME,
  type ResultsRequest,
  type Setup,
} from '../demo.js';
import type { IdentityProvider } from './identity-provider.js';
import type { LiveFeed } from './live-feed.js';

const PAGE_FOLDER = fileURLToPath(new URL('../page', import.meta.url));
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const RECONNECT_MS = 500;

function isLoopback(url: string): boolean {
  return ['127.0.0.1', 'localhost', '[::1]'].includes(URL.parse(url)?.hostname ?? '');
}

/** Codes and tokens are free here, so another site must not reach them by a name of its own. */
const loopbackOnly: MiddlewareHandler = async (c, next) =>
  isLoopback(c.req.url) ? next() : c.text('Open the playground at 127.0.0.1 or localhost.', 403);

const pageHeaders: MiddlewareHandler = (c, next) => {
  c.header('Content-Security-Policy', POLICY);
  c.header('Cache-Control', 'no-cache');
  return next();
};

export interface RouteDeps {
  setup: Setup;
  feed: LiveFeed;
  patients: IdentityProvider;
  staff: IdentityProvider;
  postResults(request: ResultsRequest): Promise<void>;
}

export function playgroundRoutes({ setup, feed, patients, staff, postResults }: RouteDeps): Hono {
  // A pasted snippet runs on a local page of the user's own, and asks for its token from there.
  const localPages = cors({ origin: (origin) => (isLoopback(origin) ? origin : null) });
  return new Hono()
    .use('/playground/*', loopbackOnly)
    .get(PATHS.setup, (c) => c.json(setup))
    .get(PATHS.feed, (c) =>
      streamSSE(c, async (stream) => {
        const stopWatching = feed.watch(
          (latest) => void stream.writeSSE({ data: JSON.stringify(latest), retry: RECONNECT_MS }),
        );
        await new Promise<void>((resolve) => stream.onAbort(resolve));
        stopWatching();
      }),
    )
    .get(PATHS.token, localPages, async (c) => {
      const patient = c.req.query('patient');
      c.header('Cache-Control', 'no-store');
      if (!isPatientId(patient)) {
        return c.text(`patient must be one of: ${Object.keys(PATIENTS).join(', ')}.`, 400);
      }
      const { first_name: given_name, last_name: family_name } = PATIENTS[patient];
      const claims = { email: `${patient}@example.com`, given_name, family_name };
      return c.text(await patients.issueToken(patient, claims));
    })
    .get(PATHS.staffToken, async (c) => {
      c.header('Cache-Control', 'no-store');
      return c.text(await staff.issueToken('front-desk', { name: STAFF_NAME }));
    })
    .post(PATHS.results, csrf(), async (c) => {
      try {
        // The gateway checks the fields.
        await postResults(Object(await c.req.json()) as ResultsRequest);
        return c.body(null, 204);
      } catch (error) {
        if (!(error instanceof SunroomError || error instanceof SyntaxError)) throw error;
        return c.text(error.message, 400);
      }
    })
    .get(PATHS.desk, pageHeaders, serveStatic({ root: PAGE_FOLDER, path: 'index.html' }))
    .on('GET', ['/', '/favicon.svg', '/assets/*'], pageHeaders, serveStatic({ root: PAGE_FOLDER }));
}
