import { Hono, type Context } from 'hono';
import type { RateLimiter } from '../../domain/limits/index.js';
import type { ReadDeps } from '../../domain/reads.js';
import type { UserDataDeps } from '../../domain/user-data.js';
import { ApiError } from '../api/api-error.js';
import { API_ROOT, type Route } from '../api/route.js';
import { policySchemas } from '../policies/rules.js';
import type { Policies } from '../policies/service.js';
import type { Staff } from '../staff/service.js';
import type { Webhooks } from '../webhooks/service.js';
import type { WebhookSettings } from '../webhooks/settings.js';
import { errorAnswer, toResponse } from './answer.js';
import { openApiDocument } from './openapi.js';
import { accessLogRoutes } from './routes/access-log.js';
import { conversationRoutes } from './routes/conversations.js';
import { decisionRoutes } from './routes/decisions.js';
import { deliveryRoutes } from './routes/deliveries.js';
import { keyRoutes } from './routes/keys.js';
import { policyRoutes } from './routes/policies.js';
import { subscriptionRoutes } from './routes/subscriptions.js';
import { usageRoutes, type UsageRouteDeps } from './routes/usage.js';
import { userRoutes } from './routes/users.js';
import type { RunningRequests } from './running-requests.js';
import { serveRoute, type ServeDeps } from './serve-route.js';

export type ApiDeps = ServeDeps &
  ReadDeps &
  UsageRouteDeps &
  UserDataDeps & {
    limiter: Pick<RateLimiter, 'takeRequest'>;
    addressOf(c: Context): string | undefined;
    settings: { webhooks: WebhookSettings };
  };

interface ApiEnv {
  /** Takes the request off its address's count. */
  Variables: { refund: (() => void) | undefined };
}

export interface ApiParts {
  policies: Policies;
  webhooks: Webhooks;
  /** It is made after the routes' other parts, and before the first request. */
  staff: () => Staff;
  pluginRoutes: readonly Route[];
  requests: RunningRequests;
}

/** The management API, with the routes of the gateway and then those of its plug-ins. */
export function createApi(deps: ApiDeps, parts: ApiParts): Pick<Hono, 'fetch'> {
  const { settings, log } = deps;
  const { policies, webhooks, requests } = parts;
  const schemas = policySchemas(policies.vocabulary);
  const routes = [
    ...policyRoutes(deps, schemas, policies.vocabulary),
    ...decisionRoutes(deps, policies, schemas),
    ...subscriptionRoutes(deps, webhooks),
    ...deliveryRoutes(webhooks),
    ...userRoutes(deps),
    ...conversationRoutes(parts.staff()),
    ...accessLogRoutes(),
    ...usageRoutes(deps),
    ...keyRoutes(deps),
    ...parts.pluginRoutes,
  ];

  const api = new Hono<ApiEnv>({ strict: false }).basePath(settings.basePath + API_ROOT);
  // A request counts against its address unless it is let in, so refusals are limited too.
  api.use((c, next) => {
    const address = deps.addressOf(c);
    if (address) c.set('refund', deps.limiter.takeRequest(address, API_ROOT));
    return next();
  });
  let document: object | undefined;
  api.get('/openapi.json', (c) => {
    document ??= openApiDocument(routes, (settings.publicUrl ?? settings.basePath) + API_ROOT);
    return c.json(document);
  });
  for (const route of routes) {
    api.on(route.method, route.path, async (c) => {
      const answer = requests.run(() => serveRoute(deps, route, c.req, c.get('refund')));
      return toResponse(await answer.catch((error: unknown) => errorAnswer(error, log)), log);
    });
  }
  api.notFound(() => {
    const message = `There is no such route. ${API_ROOT}/openapi.json lists those that there are.`;
    return toResponse(errorAnswer(new ApiError('not_found', message), log), log);
  });
  api.onError((error) => toResponse(errorAnswer(error, log), log));
  return api;
}
