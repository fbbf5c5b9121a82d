import { demoModelName, demoSettings, startGateway, type RunningGateway } from '@sunroom/server';
import { createIdentityProvider } from './identity-provider.js';
import { LiveFeed } from './live-feed.js';
import { postResults } from './results.js';
import { playgroundRoutes } from './routes.js';

export interface PlaygroundOptions {
  port: number;
  dataDir?: string;
  env: NodeJS.ProcessEnv;
}

/** The demo gateway, with the playground as one of its plug-ins: one port serves both. */
export async function startPlayground({
  env,
  ...where
}: PlaygroundOptions): Promise<RunningGateway> {
  const demo = demoSettings({ env });
  const [partner] = demo.partners;
  if (!partner) throw new Error("The demo's settings have no partner.");

  const feed = new LiveFeed();
  const patients = await createIdentityProvider('https://login.alder-health.example');
  const staff = await createIdentityProvider('https://staff.alder-health.example');
  const { identifier: partnerIdentifier, publicKey, policy } = partner;
  const setup = {
    partnerIdentifier,
    publicKey,
    model: demoModelName(env),
    policy: policy?.description,
  };
  const routes = playgroundRoutes({
    setup,
    feed,
    patients,
    staff,
    postResults: async (request) => postResults(await starting, partnerIdentifier, request),
  });

  const starting: Promise<RunningGateway> = startGateway({
    ...demo,
    ...where,
    partners: [
      {
        ...partner,
        identity: patients.trust,
        staff: { identity: staff.trust },
        handOff: { button: true, queues: ['Reception'] },
      },
    ],
    plugins: [
      ...(demo.plugins ?? []),
      { name: 'playground', setup: ({ app }) => void app.route('/', routes) },
    ],
    sendCode: (message) => feed.addCode(message),
    onPolicyDecision: (decision) => feed.addDecision(decision),
    drainTimeoutMs: 2000,
  });
  return starting;
}
