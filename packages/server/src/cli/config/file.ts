import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { modelAgent, remoteAgent } from '../../app/agents.js';
import {
  settingsSchema,
  type Agent,
  type GatewayPlugin,
  type GatewaySettings,
} from '../../app/settings.js';
import { demoSettings } from '../../demo/index.js';
import { printCode } from '../../domain/identity/senders/terminal.js';
import { agentConfigSchema, type AgentConfig } from '../../features/agents/config.js';
import { remoteConfigSchema, type RemoteConfig } from '../../features/remote/config.js';
import {
  encryptionSchema,
  keyList,
  type EncryptionSettings,
} from '../../platform/database/encryption/settings.js';
import { masterKeySchema } from '../../platform/master-key.js';
import { checkSettings } from '../../platform/settings/check.js';
import type { Environment } from '../../platform/settings/environment.js';
import { text } from '../../platform/settings/fields.js';
import { readDocument } from './document.js';
import { importDefault } from './modules.js';

const moduleSchema = z.strictObject({ module: text });

type KeyEntry = string | { module: string };

const keyEntrySchema = z.custom<KeyEntry>().superRefine((entry, check) => {
  const schema = typeof entry === 'object' ? moduleSchema : masterKeySchema;
  for (const issue of schema.safeParse(entry).error?.issues ?? []) check.addIssue({ ...issue });
});

type AgentEntry = 'demo' | { module: string } | AgentConfig | RemoteConfig;

const isRemote = (entry: object): boolean => 'url' in entry || 'protocol' in entry;

/** Chosen by the entry's form, since a union could not say which of its keys is wrong. */
function agentSchemaFor(entry: unknown): z.ZodType<AgentEntry> {
  if (typeof entry !== 'object')
    return z.literal('demo', 'must have a model, a url or a module, or be "demo"');
  if (entry && isRemote(entry)) return remoteConfigSchema;
  return entry && 'module' in entry ? moduleSchema : agentConfigSchema;
}

/** The settings but `agent`, with a module's name wherever code would pass a function. */
const fileSchema = settingsSchema
  .omit({ agent: true, now: true, logStream: true, onPolicyDecision: true })
  .extend({
    tools: moduleSchema.optional(),
    encryption: z.strictObject({ keys: keyList(keyEntrySchema) }).optional(),
    sendCode: z
      .union([z.literal('terminal'), moduleSchema], 'must be "terminal", or name a module')
      .optional(),
    plugins: z.array(moduleSchema.extend({ options: z.unknown().optional() })).default([]),
    logLevel: settingsSchema.shape.logLevel.unwrap().default('info'),
  });

export type ConfigFile = z.output<typeof fileSchema> & { agent: AgentEntry };

/** The command line's endpoint replaces a file's agent, or only those keys of a remote one. */
function withRemoteAgent(data: unknown, remote: Partial<RemoteConfig> | undefined): unknown {
  if (!remote) return data;
  const own = Object((data as Tree | undefined)?.agent) as Tree;
  return { ...(data as Tree), agent: { protocol: 'ag-ui', ...(isRemote(own) && own), ...remote } };
}

/** Reads and checks a config file, and runs none of the code that it names. */
export function readConfig(
  file: string,
  env: Environment = process.env,
  remote?: Partial<RemoteConfig>,
): ConfigFile {
  const data = withRemoteAgent(readDocument(file, env), remote);
  const schema = fileSchema.extend({ agent: agentSchemaFor((data as Tree | undefined)?.agent) });
  fitToSchema(schema, data);
  const config = checkSettings(schema, data, file);
  return { ...config, dataDir: resolve(dirname(file), config.dataDir) };
}

/** The settings of a YAML or JSON config file, for `startGateway` or `createGateway`. */
export async function loadConfig(
  file: string,
  env: Environment = process.env,
): Promise<GatewaySettings> {
  return settingsOf(readConfig(file, env), file, env);
}

/** Loads the modules that a config file names. */
export async function settingsOf(
  { agent, tools, sendCode, plugins, encryption, ...plain }: ConfigFile,
  file: string,
  env: Environment,
): Promise<GatewaySettings> {
  // What a module gives is checked with all other settings, when the gateway starts.
  const load = <Value>({ module }: { module: string }, key: string): Promise<Value> =>
    importDefault(module, key, file) as Promise<Value>;

  const core: Pick<GatewaySettings, 'agent' | 'tools' | 'plugins'> =
    agent === 'demo'
      ? demoSettings({ env })
      : {
          agent:
            'module' in agent ? await load(agent, 'agent') : agentFromConfig(agent, dirname(file)),
        };
  const allPlugins = [...(core.plugins ?? [])];
  for (const [index, entry] of plugins.entries()) {
    const plugin = await load<GatewayPlugin | PluginFactory>(entry, `plugins[${index}]`);
    allPlugins.push(typeof plugin === 'function' ? await plugin(entry.options) : plugin);
  }
  return {
    ...plain,
    agent: core.agent,
    tools: tools ? await load(tools, 'tools') : core.tools,
    sendCode: sendCode === 'terminal' ? printCode : sendCode && (await load(sendCode, 'sendCode')),
    plugins: allPlugins,
    encryption: await encryptionOf(encryption, file),
  };
}

/** Loads the master keys that are modules. */
export async function encryptionOf(
  given: ConfigFile['encryption'],
  file: string,
): Promise<EncryptionSettings | undefined> {
  if (!given) return undefined;
  const keys = await Promise.all(
    given.keys.map(async (key, index) =>
      typeof key === 'string' ? key : importDefault(key.module, `encryption.keys[${index}]`, file),
    ),
  );
  const schema = z.object({ encryption: encryptionSchema });
  return checkSettings(schema, { encryption: { keys } }, file).encryption;
}

type PluginFactory = (options: unknown) => GatewayPlugin | Promise<GatewayPlugin>;

/**
 * The environment has only text: where the schema wants a number or a flag, this reads it as one.
 * It also drops the empty entries of groups such as `headers`. Other empty keys stay, so that a
 * misspelt one is still named.
 */
function fitToSchema(schema: z.ZodType, data: unknown): void {
  const issues = schema.safeParse(data, { reportInput: true }).error?.issues ?? [];
  for (const { path, input, ...issue } of issues) {
    const key = path.at(-1);
    if (issue.code !== 'invalid_type' || key === undefined) continue;
    const parent = path
      .slice(0, -1)
      .reduce((node, step) => Object(node[step]) as Tree, data as Tree);
    if (input === undefined && typeof key === 'string') Reflect.deleteProperty(parent, key);
    if (typeof input !== 'string') continue;
    const word = input.trim().toLowerCase();
    const isScalar =
      (issue.expected === 'number' && /^-?\d+(\.\d+)?$/.test(word)) ||
      (issue.expected === 'boolean' && /^(true|false)$/.test(word));
    if (isScalar) parent[key] = issue.expected === 'number' ? Number(word) : word === 'true';
  }
}

type Tree = Record<PropertyKey, unknown>;

/** The agent of a config file. Its MCP commands run in the file's directory, `baseDir`. */
function agentFromConfig(config: AgentConfig | RemoteConfig, baseDir: string): Agent {
  if ('url' in config) return remoteAgent(config);
  const servers = Object.entries(config.mcpServers).map(
    ([name, server]) => [name, { ...server, cwd: resolve(baseDir, server.cwd ?? '.') }] as const,
  );
  return modelAgent({ ...config, mcpServers: Object.fromEntries(servers) });
}
