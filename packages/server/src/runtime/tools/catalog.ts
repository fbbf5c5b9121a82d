import { ToolError, type Tool, type ToolDescription } from '../../contracts/agent.js';
import type { Hooks, ToolCall, ToolVerdict } from '../../contracts/hooks.js';
import type { Services } from '../../platform/services.js';

/** Where tools come from. */
export interface ToolSources {
  settings: { tools: Record<string, Tool> };
  hooks: Pick<Hooks, 'tools'>;
}

/** What decides which of them a turn has. */
export interface ToolScope {
  partner: string;
  pageTools: readonly string[];
}

export type JudgeDeps = Pick<Services, 'log'> & { hooks: Pick<Hooks, 'toolCall'> };

/** A call whose tool exists and whose arguments fit. */
export interface CheckedCall {
  name: string;
  tool: Tool;
  input: unknown;
  args: unknown;
  /** `args` as JSON with sorted keys, so that equal arguments are equal text. */
  arguments: string;
}

/** Where two have one name, the tool of the settings wins, so that no MCP server can replace it. */
export async function findTools(
  { settings, hooks }: ToolSources,
  partner: string,
): Promise<Map<string, Tool>> {
  const added = await Promise.all(hooks.tools.map(async (source) => source(partner)));
  return new Map([...added.reverse(), settings.tools].flatMap((tools) => Object.entries(tools)));
}

/** A tool that runs in a page is offered only if the page that sent the message has it. */
function isOffered(name: string, { runsIn }: Tool, { pageTools }: ToolScope): boolean {
  return runsIn !== 'client' || pageTools.includes(name);
}

export async function listTools(
  sources: ToolSources,
  scope: ToolScope,
): Promise<Record<string, ToolDescription>> {
  const tools = [...(await findTools(sources, scope.partner))];
  const offered = tools.filter(([name, tool]) => isOffered(name, tool, scope));
  // Without `execute`, so that no call skips the checks.
  return Object.fromEntries(offered.map(([name, { execute, ...tool }]) => [name, tool]));
}

export async function checkCall(
  sources: ToolSources,
  scope: ToolScope,
  name: string,
  given: unknown,
): Promise<CheckedCall> {
  // A copy, so that the agent cannot change what the user is about to approve.
  const input = asData(name, () => structuredClone(given ?? {}));
  const tool = (await findTools(sources, scope.partner)).get(name);
  if (!tool) throw new ToolError('unknown_tool', `There is no tool named "${name}".`);
  if (!isOffered(name, tool, scope))
    throw new ToolError('unknown_tool', `The user's page does not have the tool "${name}".`);

  const checked = await tool.inputSchema['~standard'].validate(input);
  if (checked.issues) {
    const faults = checked.issues.map(({ path = [], message }) => {
      const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
      return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
    });
    throw new ToolError('invalid_arguments', `Wrong arguments for ${name}. ${faults.join('; ')}`);
  }
  const args = checked.value;
  return { name, tool, input, args, arguments: asData(name, () => sortedJson(args ?? {})) };
}

function asData<Value>(name: string, convert: () => Value): Value {
  try {
    return convert();
  } catch (cause) {
    throw new ToolError('invalid_arguments', `The arguments for ${name} must be JSON.`, { cause });
  }
}

export function sortedJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === 'bigint') return String(part);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** The strictest verdict of the `toolCall` hooks. */
export async function judgeCall({ hooks, log }: JudgeDeps, call: ToolCall): Promise<ToolVerdict> {
  let strictest: ToolVerdict = { action: 'accept' };
  for (const hook of hooks.toolCall) {
    try {
      const verdict = await hook(call);
      if (verdict.action === 'reject') return verdict;
      if (verdict.action === 'ask') strictest = verdict;
    } catch (err) {
      log.error({ err, tool: call.name }, 'Could not judge a tool call');
      return { action: 'reject', reason: 'The rules for this call could not be checked.' };
    }
  }
  return strictest;
}
