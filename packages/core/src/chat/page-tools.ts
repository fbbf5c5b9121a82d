import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkArgument } from '../errors.js';
import { isRecord } from '../json.js';
import {
  MAX_PAGE_ERROR_CHARACTERS,
  MAX_PAGE_RESULT_CHARACTERS,
  type PageTool,
  type PageToolDescription,
  type PageToolOutcome,
  type PageTools,
} from '../page-tool.js';
import { bounded } from '../promises.js';

type Schema = PageTool['inputSchema'];
type Standard = StandardSchemaV1['~standard'] & {
  jsonSchema?: { input(options: { target: string }): Record<string, unknown> };
};

function standardOf(schema: Schema): Standard | undefined {
  return (schema as { '~standard'?: Standard } | undefined)?.['~standard'];
}

function toJsonSchema(schema: Schema): Record<string, unknown> | undefined {
  const standard = standardOf(schema);
  if (!standard) return schema as Record<string, unknown> | undefined;
  try {
    return standard.jsonSchema?.input({ target: 'draft-07' });
  } catch {
    // JSON Schema cannot say it, as with a date. The arguments are still checked.
    return undefined;
  }
}

async function checkArguments(schema: Schema, args: unknown): Promise<unknown> {
  const checked = await standardOf(schema)?.validate(args);
  if (checked?.issues) throw new Error(`The arguments are wrong: ${checked.issues[0]?.message}`);
  return checked ? checked.value : args;
}

export class PageToolRegistry implements PageTools {
  /** Of two with one name the later is in use, and the earlier comes back when that is removed. */
  #registered: { name: string; tool: PageTool }[] = [];

  register(name: string, tool: PageTool): () => void {
    checkArgument(
      typeof name === 'string' && isRecord(tool) && typeof tool.execute === 'function',
      `The tool "${name}" needs an "execute" function.`,
    );
    const added = { name, tool };
    this.#registered.push(added);
    return () => {
      this.#registered = this.#registered.filter((one) => one !== added);
    };
  }

  list(): PageToolDescription[] {
    return [...this.#byName()].map(([name, { description, inputSchema }]) => ({
      name,
      description,
      inputSchema: toJsonSchema(inputSchema),
    }));
  }

  async run(name: string, args: unknown, signal: AbortSignal): Promise<PageToolOutcome> {
    const tool = this.#byName().get(name);
    if (!tool) return { error: `The page no longer has the tool ${name}.` };
    try {
      const checked = await checkArguments(tool.inputSchema, args);
      if (signal.aborted) return { error: 'The call was stopped before it ran.' };
      const value = await bounded(tool.execute(checked, { signal }), { signal });
      const json = (JSON.stringify(value) as string | undefined) ?? 'null';
      return json.length > MAX_PAGE_RESULT_CHARACTERS
        ? {
            error: `The result passes the limit of ${MAX_PAGE_RESULT_CHARACTERS} characters of JSON.`,
          }
        : { result: JSON.parse(json) };
    } catch (cause) {
      const words = cause instanceof Error ? cause.message : String(cause);
      return { error: words.slice(0, MAX_PAGE_ERROR_CHARACTERS) };
    }
  }

  #byName(): Map<string, PageTool> {
    return new Map(this.#registered.map(({ name, tool }) => [name, tool]));
  }
}
