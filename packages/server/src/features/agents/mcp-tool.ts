import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { ToolError, type Tool, type ToolTurn } from '../../contracts/agent.js';
import { activeCarrier } from '../../platform/tracing.js';
import type { McpServerSettings } from './config.js';
import { compileCheck } from './json-schema/check.js';
import type { SchemaNode } from './json-schema/nodes.js';
import type { McpConnection } from './mcp-connection.js';

/** Only what the gateway uses, so that a fault elsewhere in a listing costs no tool. */
const listingSchema = z.object({
  name: z.string().min(1),
  title: z.string().optional().catch(undefined),
  description: z.string().nullish(),
  inputSchema: z.record(z.string(), z.unknown()).nullish(),
  execution: z.object({ taskSupport: z.unknown().optional() }).nullish(),
});

/**
 * One entry of a server's list as a tool of the gateway. Throws if it is unusable.
 * The server's own hints, such as `readOnlyHint`, lift no check: only the settings do.
 */
export function toGatewayTool(
  listing: unknown,
  serverLabel: string,
  server: McpServerSettings,
  connection: McpConnection,
): Tool {
  const { name, title, description, inputSchema, execution } = listingSchema.parse(listing);
  if (execution?.taskSupport === 'required') throw new Error('It runs only as an MCP task.');
  const rules = server.tools[name];
  // Models cannot be given such a name, and it may be all that says what the tool does.
  const lostName = /[^ -~]|.{65}/.test(server.prefix + name) && name;
  return {
    description: [lostName, description].filter(Boolean).join(': '),
    inputSchema: standardSchemaOf({ ...inputSchema, type: inputSchema?.type ?? 'object' }),
    serverLabel,
    title: rules?.title ?? title,
    requiresAuth: rules?.requiresAuth ?? server.requiresAuth ?? true,
    requiresApproval: rules?.requiresApproval ?? server.requiresApproval ?? true,
    idempotent: rules?.idempotent ?? server.idempotent,
    async execute(args, turn) {
      const params = {
        name,
        arguments: args as Record<string, unknown>,
        _meta: metaOf(turn, server),
      };
      return readResult(await connection.call(params, turn.signal), turn);
    },
  };
}

/** Who is calling travels beside the arguments, where the model cannot change it. */
function metaOf(
  { user, partner, idempotencyKey }: ToolTurn,
  server: McpServerSettings,
): Record<string, unknown> {
  const identity = user &&
    server.sendIdentity && { subject: user.subject, email: user.email, phone: user.phone };
  return {
    // MCP keeps `traceparent` and its kin free of any prefix.
    ...activeCarrier(),
    'sunroom/partner': partner,
    'sunroom/user': user && { id: user.id, authMethod: user.authMethod, ...identity },
    'sunroom/idempotencyKey': idempotencyKey,
  };
}

function standardSchemaOf(schema: SchemaNode): Tool['inputSchema'] {
  const faultsOf = compileCheck(schema);
  const standard = {
    version: 1 as const,
    vendor: 'mcp',
    validate(value: unknown) {
      const issues = faultsOf(value).map((message) => ({ message }));
      return issues.length > 0 ? { issues } : { value };
    },
    // A copy, since the AI SDK writes to it when an agent in code passes it on.
    jsonSchema: { input: () => structuredClone(schema) },
  };
  return { '~standard': standard };
}

async function readResult(
  { content, structuredContent, isError }: CallToolResult,
  turn: ToolTurn,
): Promise<unknown> {
  const text = content
    .map((block) => {
      if (block.type === 'text') return block.text;
      if (block.type === 'resource_link') return block.uri;
      if (block.type === 'resource' && 'text' in block.resource) return block.resource.text;
      return `(${block.type} left out)`;
    })
    .join('\n');
  if (isError) throw new ToolError('tool_failed', text || 'The tool failed.');

  const { item_type, item_content } = structuredContent ?? {};
  if (typeof item_type !== 'string' || item_content == null) return structuredContent ?? text;
  return { card: await turn.saveArtifact(item_type, item_content), ...structuredContent };
}
