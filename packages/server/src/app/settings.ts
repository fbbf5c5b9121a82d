import type { Hono } from 'hono';
import type { DestinationStream, Logger } from 'pino';
import { z } from 'zod';
import { runsOnlyInPage, type Tool, type Turn } from '../contracts/agent.js';
import type { Db } from '../contracts/database.js';
import type { GatewayEvent } from '../contracts/events.js';
import type { Hooks, MaybePromise } from '../contracts/hooks.js';
import type { Identity } from '../domain/identity/index.js';
import type { SendCode } from '../domain/identity/senders/message.js';
import { smtpSchema, twilioSchema } from '../domain/identity/senders/settings.js';
import { proxyRanges } from '../domain/limits/client-address.js';
import type { RateLimiter } from '../domain/limits/index.js';
import { limitsSchema } from '../domain/limits/settings.js';
import { noSharedApiKeys } from '../domain/partners/management-settings.js';
import { partnerSchema } from '../domain/partners/settings.js';
import { staffAreToldApart } from '../domain/partners/staff-tokens.js';
import { pricesSchema } from '../domain/usage/settings.js';
import type { Management } from '../features/management/index.js';
import { managementFields } from '../features/management/settings.js';
import type { Bus } from '../platform/database/bus.js';
import { encryptionSchema } from '../platform/database/encryption/settings.js';
import type { Metrics } from '../platform/metrics.js';
import { readSigningKey } from '../platform/pem.js';
import { checkSettings } from '../platform/settings/check.js';
import { callback, oneOrMore, readableBy, text, uniqueBy } from '../platform/settings/fields.js';

const withoutFinalSlash = (path: string): string => path.replace(/\/$/, '');
const milliseconds = z.int32().min(0);

// Strict, because a misspelt `requiresApproval` would let a tool run unasked.
export const toolSchema = z
  .strictObject({
    description: z.string(),
    inputSchema: z.custom<Tool['inputSchema']>(
      (schema) => '~standard' in Object(schema),
      'must be a zod schema, or another Standard Schema',
    ),
    execute: callback<Tool['execute']>().default(() => runsOnlyInPage),
    runsIn: z.enum(['server', 'client']).optional(),
    timeoutMs: milliseconds.min(1).optional(),
    requiresAuth: z.boolean().optional(),
    requiresApproval: z.boolean().optional(),
    idempotent: z.boolean().optional(),
    serverLabel: text.optional(),
    title: z.union([text, callback<() => string>()], 'must be text or a function').optional(),
    describe: callback<NonNullable<Tool['describe']>>().optional(),
  } satisfies Record<keyof Tool, z.ZodType>)
  .superRefine(({ runsIn, execute, timeoutMs }, context) => {
    const refuse = (key: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [key], message });
    if (runsIn === 'client') {
      if (execute !== runsOnlyInPage) refuse('execute', "must be left out with runsIn: 'client'");
      return;
    }
    if (execute === runsOnlyInPage) refuse('execute', 'is required');
    if (timeoutMs !== undefined) refuse('timeoutMs', "is only for a tool with runsIn: 'client'");
  }) as z.ZodType<Tool, Tool>;

const pluginSchema = z.custom<GatewayPlugin>((value) => {
  const { name, setup } = Object(value) as Partial<GatewayPlugin>;
  return typeof name === 'string' && typeof setup === 'function';
}, 'must be a plug-in, with a name and a setup function');

export const settingsSchema = z.strictObject({
  /** Default 8787. 0 takes any free port. */
  port: z.int().min(0).max(65_535).default(8787),
  /** Default 127.0.0.1. */
  host: text.default('127.0.0.1'),
  /** The path under which a mounted gateway answers, such as `/chat`. */
  basePath: z
    .string()
    .regex(/^(\/[\w.~-]+)*\/?$/, 'must be a path such as /chat')
    .transform(withoutFinalSlash)
    .default(''),
  /** The gateway's address as clients see it, for when a proxy changes the host or the path. */
  publicUrl: z
    .url({ protocol: /^https?$/, error: 'must be an HTTP or HTTPS URL' })
    .transform(withoutFinalSlash)
    .optional(),
  /** The proxies whose X-Forwarded-For is believed: addresses, ranges, `loopback` or `private`. */
  trustedProxies: z
    .array(
      text.refine(
        (entry) => proxyRanges(entry).length > 0,
        'must be an IP address, a range such as 10.0.0.0/8, "loopback" or "private"',
      ),
    )
    .default([]),

  /** Where the embedded Postgres keeps its files. Default `.sunroom`. */
  dataDir: text.default('.sunroom'),
  /** A real Postgres in place of the embedded one. Any number of nodes may share it. */
  databaseUrl: text.regex(/^postgres(ql)?:\/\//, 'must start with postgres://').optional(),
  /** The Postgres schema that holds the tables. Default `sunroom`. */
  databaseSchema: text
    .regex(/^[a-z_][a-z\d_]{0,49}$/, 'must be up to 50 lower-case letters, digits and underscores')
    .default('sunroom'),
  /** Connections to Postgres for a node's work. It opens two more for itself. Default 10. */
  databasePoolSize: z.int().min(1).max(1000).default(10),
  /** Encrypts what people write, and what describes them, in the database. It cannot be undone. */
  encryption: encryptionSchema.optional(),
  /** Conversations that have been idle this long are deleted. By default they are kept. */
  retentionDays: z.number().positive().max(36_500).optional(),
  /** The same for visitors' conversations. Default 24. */
  anonymousRetentionHours: z.number().positive().max(876_000).default(24),

  partners: z
    .array(partnerSchema)
    .min(1)
    .superRefine(uniqueBy('identifier'))
    .superRefine(noSharedApiKeys)
    .superRefine(staffAreToldApart),
  agent: callback<Agent>(),
  tools: z.record(z.string(), toolSchema).default({}),
  plugins: z.array(pluginSchema).superRefine(uniqueBy('name')).default([]),

  /** Delivers the codes that neither `smtp` nor `twilio` does. */
  sendCode: callback<SendCode>().optional(),
  smtp: smtpSchema.optional(),
  twilio: twilioSchema.optional(),
  /** Default 3600. */
  accessTokenSeconds: z.int().min(1).max(86_400).default(3600),
  /** P-256 private keys as PEM: the first signs, and all verify. By default the database has one. */
  signingKeys: oneOrMore(readableBy(readSigningKey)).optional(),

  limits: limitsSchema.prefault({}),
  /** What each model's tokens cost, for the sums of usage. */
  prices: pricesSchema.default({}),
  /** False lifts the limits on messages, turns and sockets, for load tests. */
  rateLimits: z.boolean().default(true),
  /** How long an approval can be answered. Default 30 minutes. */
  approvalTimeoutMs: milliseconds.min(1).default(30 * 60_000),
  /** How long an agent or a tool may do nothing before its turn fails. Default 5 minutes. */
  agentTimeoutMs: milliseconds.min(1).default(5 * 60_000),
  /**
   * A turn's whole running time, less what it spends waiting for the user.
   * Default 15 minutes, or `agentTimeoutMs` if that is longer.
   */
  turnTimeoutMs: milliseconds.min(1).optional(),
  /** How long `close()` waits for running turns. Default 25 s. */
  drainTimeoutMs: milliseconds.default(25_000),
  /** How long a node may be silent before the others end its turns. Default 15 s. */
  nodeTimeoutMs: milliseconds.min(1).default(15_000),

  ...managementFields,

  /** Default `warn`; `sunroom serve` makes it `info`. */
  logLevel: z.enum(['silent', 'error', 'warn', 'info', 'debug']).default('warn'),
  /** Gets each log line, as JSON. Default standard error. */
  logStream: z
    .custom<DestinationStream>((stream) => 'write' in Object(stream), 'must have a write method')
    .optional(),
  /** For development: an error's message can quote what a user wrote, so by default it is left out. */
  logErrorMessages: z.boolean().default(false),
  /** For development: `includeText` puts messages, tools' data and errors' messages in spans. */
  traces: z.strictObject({ includeText: z.boolean().default(false) }).prefault({}),
  /** If set, `/metrics` wants it as a bearer token. */
  metricsToken: text.optional(),
  /** The clock, for tests. Default `Date.now`. */
  now: callback<() => number>().default(() => () => Date.now()),
});

export type GatewaySettings = z.input<typeof settingsSchema>;
export type Settings = z.output<typeof settingsSchema>;

/** Fills in the defaults. Throws `invalid_option`, naming every key that is wrong. */
export function resolveSettings(settings: GatewaySettings): Settings {
  return checkSettings(settingsSchema, settings, "The gateway's settings");
}

// The settings hold plug-ins and an agent, and a plug-in is handed the settings. These types refer
// to each other, so they share a file.

/** Yields the text of a reply, cut anywhere. */
export interface Agent {
  (turn: Turn): AsyncIterable<string>;
  /** For an agent that brings tools or holds connections. It starts and closes with the gateway. */
  plugin?: GatewayPlugin;
  /**
   * The agent uses `read()` on `turn.files`, and not `content`, so the gateway need not load them
   * first. A tool still finds `content`.
   */
  readsFilesOnDemand?: boolean;
}

/** The platform's services, with the settings, the routes and the hooks. */
export interface BaseContext {
  settings: Settings;
  /** On PGlite, using this inside a transaction hangs: use the transaction's own `tx`. */
  db: Db;
  bus: Bus;
  /** Never give it message text, a token, a code or a profile value. */
  log: Logger;
  metrics: Metrics;
  /** The only clock, in milliseconds, so that tests can move it. */
  now(): number;
  /** True from the moment that `close()` is called. */
  isDraining(): boolean;
  /** Routes, relative to `basePath`. */
  app: Hono;
  hooks: Hooks;
  /** Passes an event to the `event` hooks, inside the transaction that causes it. */
  emit(tx: Db, event: GatewayEvent): Promise<void>;
}

/** What plug-ins get. */
export interface GatewayContext extends BaseContext {
  identity: Identity;
  limiter: RateLimiter;
  management: Management;
}

export interface GatewayPlugin {
  /** Unique. It names the plug-in's migrations in the database, so it must never change. */
  name: string;
  /** SQL scripts, each run once, in order. Only ever add to the end. */
  migrations?: readonly string[];
  setup(context: GatewayContext): MaybePromise<void>;
}
