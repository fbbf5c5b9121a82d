import { SunroomError } from '@sunroom/core';
import { modelAgent } from '../app/agents.js';
import type { GatewaySettings } from '../app/settings.js';
import { modelFromEnvironment } from '../features/agents/models.js';
import type { Environment } from '../platform/settings/environment.js';
import { scriptedAgent } from './agent.js';
import { DEMO_PARTNER, PLAN } from './directory.js';
import { phrasesAsSpoken, phrasesByLocale } from './phrases/index.js';
import { demoPolicy, PRICE_LIMIT } from './policy.js';
import { demoTools } from './tools/index.js';
import { VisitBook } from './visits.js';

export interface DemoOptions {
  /** Where `SUNROOM_MODEL` may name a model to use in place of the script. By default, nowhere. */
  env?: Environment;
  /** The scripted agent's pause after each word. Default `SUNROOM_DEMO_PACE_MS`, or 25; 0 is instant. */
  paceMs?: number;
}

const DEFAULT_PACE_MS = 25;
/** A scripted look-up takes as long as this many words. */
const WORDS_PER_LOOK_UP = 24;

/** The demo has no staff of its own, so it leaves nobody waiting for long. */
const HAND_OFF = { waitTimeoutMs: 60_000, afterTimeout: 'handBack' } as const;

const SYSTEM = `You help people find a doctor and book a visit, in a demo whose providers are made up.
Take providers, prices and times from your tools alone. Give no medical advice, and send anyone
with an emergency to their local emergency number. The clinic's policy refuses a visit that costs
more than $${PRICE_LIMIT}: say so when it does. Answer briefly, in Markdown and in the user's language.
Let your suggestions lead a newcomer through what they have not tried, in this order: finding a
doctor, booking a time, the check-in form, the map if you have that tool, how to prepare, and
talking to a person.`;

/** The demo's partner, tools and agent. Add `sendCode`, and `dataDir` or `port` if you wish. */
export function demoSettings({
  env = {},
  paceMs = paceFrom(env),
}: DemoOptions = {}): GatewaySettings {
  const model = modelFromEnvironment(env);
  const visits = new VisitBook();
  return {
    partners: [{ ...DEMO_PARTNER, plans: [PLAN], policy: demoPolicy, handOff: HAND_OFF }],
    agent: model
      ? modelAgent({
          model,
          system: SYSTEM,
          shareUser: ['name'],
          showReasoning: true,
          suggestions: true,
        })
      : scriptedAgent(visits, paceMs),
    tools: demoTools(
      model
        ? { visits, phrasesFor: phrasesByLocale, lookUpMs: 0 }
        : { visits, phrasesFor: phrasesAsSpoken, lookUpMs: paceMs * WORDS_PER_LOOK_UP },
    ),
    plugins: [visits],
  };
}

/** The name of the model that `demoSettings` uses, or null for the scripted agent. */
export function demoModelName(env: Environment): string | null {
  return modelFromEnvironment(env)?.name ?? null;
}

function paceFrom(env: Environment): number {
  const paceMs = Number(env.SUNROOM_DEMO_PACE_MS || DEFAULT_PACE_MS);
  if (paceMs >= 0 && paceMs <= 60_000) return paceMs;
  throw new SunroomError(
    'invalid_option',
    'SUNROOM_DEMO_PACE_MS must be a number from 0 to 60000.',
  );
}
