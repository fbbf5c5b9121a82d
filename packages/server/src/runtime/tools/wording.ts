import type { ApprovalField } from '@sunroom/core';
import { z } from 'zod';
import type { ToolDescription, Turn } from '../../contracts/agent.js';
import { MAX_LINE_LENGTH, shorten } from '../run/turn-events.js';

interface Call {
  name: string;
  tool: ToolDescription;
  args: unknown;
}

// Nothing is cut, since the part that was cut might be what matters.
const fieldsSchema = z
  .array(
    z.object({
      label: z.string().max(MAX_LINE_LENGTH),
      value: z.union([z.string().max(10_000), z.number(), z.boolean()]).transform(String),
    }),
  )
  .max(50);

/** The tool's own words for a call. Undefined if it has none or they fail, and its name is shown. */
export async function titleOf({ name, tool, args }: Call, turn: Turn): Promise<string | undefined> {
  const { title } = tool;
  if (title === undefined) return undefined;
  try {
    const words = z.string().parse(typeof title === 'string' ? title : await title(args, turn));
    return shorten(words.trim(), MAX_LINE_LENGTH) || undefined;
  } catch (err) {
    turn.log?.error({ err, tool: name }, "A tool's title failed, so its name is shown");
    return undefined;
  }
}

/** What an approval shows. Undefined if the tool does not say or fails to, and its arguments are shown. */
export async function fieldsOf(
  { name, tool, args }: Call,
  turn: Turn,
): Promise<ApprovalField[] | undefined> {
  if (!tool.describe) return undefined;
  try {
    return fieldsSchema.parse(await tool.describe(args, turn));
  } catch (err) {
    turn.log?.error({ err, tool: name }, "A tool's describe failed, so its arguments are shown");
    return undefined;
  }
}
