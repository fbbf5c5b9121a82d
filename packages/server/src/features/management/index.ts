import type { Hono } from 'hono';
import type { Hooks } from '../../contracts/hooks.js';
import type { DataRead } from '../../contracts/reads.js';
import type { Partner } from '../../domain/partners/settings.js';
import { reportRead } from '../../domain/reads.js';
import { Job } from '../../platform/job.js';
import { API_ROOT, readerOf, type Route, type SignedRequest } from '../api/route.js';
import type { PolicyService } from '../policies/service.js';
import type { WebhookService } from '../webhooks/service.js';
import type { ApiDeps, ApiParts } from './api.js';
import { useOnce } from './authenticate.js';
import { RunningRequests } from './running-requests.js';
import { sweepManagement, type SweepDeps } from './sweep.js';

const SWEEP_EVERY_MS = 5 * 60_000;

/** Policies, the management API and webhooks, as plug-ins see them. */
export interface Management {
  policies: PolicyService;
  webhooks: WebhookService;
  api: {
    /** Call it during `setup`. Routes match in the order in which they were added. */
    addRoutes(routes: readonly Route[]): void;
    /** For tokens that work once: false if any node has seen `id`, which it keeps to `expiresAt`. */
    useOnce(partner: Partner, id: string, expiresAt: Date): Promise<boolean>;
    /** Await it before a route gives out a person's data, outside any transaction. */
    reportRead(request: SignedRequest, read: Pick<DataRead, 'what' | 'subjects'>): Promise<void>;
  };
}

type ManagementDeps = ApiDeps &
  SweepDeps & { hooks: Pick<Hooks, 'close'>; settings: { drainTimeoutMs: number } };

/** Adds the management API to `app`. */
export function addManagement(
  app: Hono,
  deps: ManagementDeps,
  { policies, webhooks, staff }: Omit<ApiParts, 'pluginRoutes' | 'requests'>,
): Management {
  const pluginRoutes: Route[] = [];
  const sweep = new Job('management sweep', deps.log, () => sweepManagement(deps), SWEEP_EVERY_MS);
  const requests = new RunningRequests();
  deps.hooks.close.push(
    () => sweep.stop(),
    () => requests.close(deps.settings.drainTimeoutMs),
  );

  // Built at its first request, so that a gateway that nobody manages does not pay for it.
  let api: Promise<Pick<Hono, 'fetch'>> | undefined;
  app.all(`${API_ROOT}/*`, async ({ req, env }) => {
    api ??= import('./api.js').then(({ createApi }) =>
      createApi(deps, { policies, webhooks, staff, pluginRoutes, requests }),
    );
    return (await api).fetch(req.raw, env);
  });

  return {
    policies,
    webhooks,
    api: {
      addRoutes: (routes) => void pluginRoutes.push(...routes),
      useOnce: useOnce.bind(null, deps),
      reportRead: (request, read) => reportRead(deps, { ...readerOf(request), ...read }),
    },
  };
}
