import type { LanguageModel } from 'ai';
import { z } from 'zod';
import type { Turn } from '../../contracts/agent.js';
import { text } from '../../platform/settings/fields.js';

const httpUrl = z.url({ protocol: /^https?$/, error: 'must be an HTTP or HTTPS URL' });
const count = z.int32().min(1);

export const modelSchema = z
  .strictObject({
    /** `openai-compatible` is any server with OpenAI's chat completions, such as Ollama. */
    provider: z.enum(['openai', 'anthropic', 'openai-compatible']),
    name: text,
    /** For `openai`. Default `responses`, but `chat` with a `baseUrl`. */
    api: z.enum(['responses', 'chat']).optional(),
    baseUrl: httpUrl.optional(),
    apiKey: text.optional(),
    headers: z.record(z.string(), z.string()).optional(),
  })
  .superRefine((model, check) => {
    const needed = model.provider === 'openai-compatible' ? 'baseUrl' : 'apiKey';
    if (!model[needed]) check.addIssue({ code: 'custom', path: [needed], message: 'is required' });
    if (model.api && model.provider !== 'openai') {
      check.addIssue({ code: 'custom', path: ['api'], message: 'is only for the provider openai' });
    }
  });

const toolRulesSchema = z.strictObject({
  requiresAuth: z.boolean().optional(),
  requiresApproval: z.boolean().optional(),
  idempotent: z.boolean().optional(),
});

const mcpServerSchema = toolRulesSchema
  .extend({
    /** For Streamable HTTP. */
    url: httpUrl.optional(),
    headers: z.record(z.string(), z.string()).optional(),
    /** For stdio. The process gets `env` and a few basics such as PATH, and nothing else. */
    command: text.optional(),
    args: z.array(z.string()).optional(),
    env: z.record(z.string(), z.string()).optional(),
    cwd: text.optional(),
    /** Default `ignore`, since what a server prints may quote its arguments. */
    stderr: z.enum(['ignore', 'inherit']).default('ignore'),
    /** The tools to offer. Default all. */
    only: z.array(text).optional(),
    /** Rules for single tools, over those of the server, and titles in place of the server's. */
    tools: z.record(z.string(), toolRulesSchema.extend({ title: text.optional() })).default({}),
    /** Goes before each tool's name, to tell apart two servers' tools. */
    prefix: z.string().default(''),
    /** The partners whose users get these tools. Default all. */
    partners: z.array(text).optional(),
    /** Adds the user's subject, email and phone to each call's `_meta`. */
    sendIdentity: z.boolean().default(false),
    timeoutMs: count.default(60_000),
    /** How old its list of tools may get before the next turn asks for it again. */
    refreshMs: count.default(60_000),
  })
  .refine(({ url, command }) => !url !== !command, 'takes either url or command');

const userFieldsSchema = z.array(
  z.enum(['name', 'contact', 'demographics', 'address', 'insurances', 'dependents']),
);

/** The `agent` section of a config file. */
export const agentConfigSchema = z.strictObject({
  model: modelSchema,
  system: z.string().default(''),
  mcpServers: z.record(z.string(), mcpServerSchema).default({}),
  /** What the model may know of a user: one list, or one for each partner. Default nothing. */
  shareUser: z
    .union(
      [userFieldsSchema, z.record(z.string(), userFieldsSchema)],
      `must be a list of ${userFieldsSchema.element.options.join(', ')}, or one for each partner`,
    )
    .default([]),
  /** Gives the model the tool `hand_off`. `queues` says what each is for. */
  handOff: z
    .union([
      z.boolean(),
      z.strictObject({ description: text.optional(), queues: z.record(text, text).optional() }),
    ])
    .default(false),
  /** The kinds of file that the model can read. Default all, but no PDF for `openai-compatible`. */
  fileTypes: z.array(z.enum(['text', 'image', 'pdf'])).optional(),
  /** How much of the earlier conversation the model gets. */
  historyCharacters: z.int().min(0).default(48_000),
  /** How much it gets of one tool result or text file. */
  attachmentCharacters: count.default(40_000),
  /** How many times one turn may call the model. */
  maxSteps: count.default(8),
  /** How many times a refused request is made again. */
  maxRetries: z.int().min(0).max(10).default(2),
  /** How long the model may be silent. */
  silenceMs: count.default(120_000),
  /** The model's template opens `<think>` for it, so its text has only the closing tag. */
  startsInReasoning: z.boolean().default(false),
  /** Sends the model's reasoning to the user, and stores it with the reply. */
  showReasoning: z.boolean().default(false),
  /** Has the model offer what the user may say next. */
  suggestions: z.boolean().default(false),
  maxOutputTokens: count.optional(),
  temperature: z.number().min(0).max(2).optional(),
  /** The AI SDK's options for single providers. */
  providerOptions: z.record(z.string(), z.record(z.string(), z.json())).optional(),
});

/** A bare model id is left out, because the AI SDK would send it to a hosted router. */
export type ModelInstance = Exclude<LanguageModel, string>;

type System = string | ((turn: Turn) => string | Promise<string>);

/** In code, the prompt may be a function, and the model an instance. */
export function optionsSchemaFor(model: unknown): z.ZodType<ModelAgentSettings> {
  const isInstance = typeof model === 'object' && model !== null && 'doStream' in model;
  const isSystem = (value: unknown): boolean => ['string', 'function'].includes(typeof value);
  return agentConfigSchema.extend({
    model: isInstance ? z.custom<ModelInstance>() : modelSchema,
    system: z.custom<System>(isSystem, 'must be text or a function').default(''),
  });
}

export type ModelConfig = z.output<typeof modelSchema>;
export type McpServerSettings = z.output<typeof mcpServerSchema>;
export type UserField = z.output<typeof userFieldsSchema>[number];
export type AgentConfig = z.output<typeof agentConfigSchema>;

export interface ModelAgentOptions extends Omit<
  z.input<typeof agentConfigSchema>,
  'model' | 'system'
> {
  model: ModelConfig | ModelInstance;
  system?: System;
}

export interface ModelAgentSettings extends Omit<AgentConfig, 'model' | 'system'> {
  model: ModelConfig | ModelInstance;
  system: System;
}
