import type { ExpectEvent } from '../contracts/events.js';
import { openIdentity } from '../domain/identity/index.js';
import { createRateLimiter } from '../domain/limits/index.js';
import { API_ROOT } from '../features/api/route.js';
import { addManagement } from '../features/management/index.js';
import { createPolicies } from '../features/policies/service.js';
import type { Staff } from '../features/staff/service.js';
import { exportMemory } from '../features/remote/memory.js';
import { createWebhooks } from '../features/webhooks/service.js';
import type { Liveness } from '../platform/database/database.js';
import { allowPartnerPages, SOCKET_PATH } from '../transport/http/cors.js';
import { addFilesRoute } from '../transport/http/files-route.js';
import { addIdentityRoutes } from '../transport/http/identity-routes.js';
import { limitRequests, requestAddress } from '../transport/http/request-limit.js';
import { addSignOutRoute } from '../transport/http/sign-out-route.js';
import { addStaffRoutes } from '../transport/staff/routes.js';
import { addOperations } from './operations.js';
import type { BaseContext, GatewayContext } from './settings.js';

/** Builds the modules that plug-ins can use, and adds the gateway's own HTTP routes. */
export async function createContext(
  base: BaseContext,
  liveness: Liveness,
  staff: () => Staff,
): Promise<{ context: GatewayContext; expectEvent: ExpectEvent }> {
  const { app, db, bus, log, metrics, now, emit, hooks, settings } = base;
  const { identity, exchanges, staffTokens } = await openIdentity({
    db,
    log,
    metrics,
    now,
    emit,
    settings,
  });
  const limiter = createRateLimiter({ db, log, metrics, now, hooks, settings });
  const policies = createPolicies({ db, log, now, hooks, settings });
  const webhooks = createWebhooks({ db, bus, log, now, hooks, settings });

  // Whatever the agent is now, a remote one may have answered before.
  hooks.userExport.push((user) => exportMemory(db, user));

  // These two come first, since they apply to the routes that are added after them.
  allowPartnerPages(app, settings);
  limitRequests(app, { limiter, settings }, [
    SOCKET_PATH,
    `${SOCKET_PATH}/send`,
    `${SOCKET_PATH}/receive`,
    `${API_ROOT}/*`,
  ]);
  addIdentityRoutes(app, { log, settings, identity, exchanges });
  const management = addManagement(
    app,
    {
      db,
      bus,
      log,
      now,
      hooks,
      settings,
      limiter,
      addressOf: (c) => requestAddress(c, settings.trustedProxies),
    },
    { policies, webhooks, staff },
  );
  addSignOutRoute(app, { db, bus, now });
  addFilesRoute(app, { db, log, now, settings });
  const { isDraining } = base;
  hooks.close.push(
    addStaffRoutes(app, { log, now, isDraining, settings, limiter, staffTokens, staff }),
  );
  addOperations(base, liveness);

  return { context: { ...base, identity, limiter, management }, expectEvent: webhooks.expectEvent };
}
