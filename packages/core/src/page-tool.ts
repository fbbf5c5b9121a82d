import type { StandardSchemaV1 } from '@standard-schema/spec';

/** A tool that runs in the page, when the agent calls it. */
export interface PageTool<Args = unknown> {
  /** Gives JSON, or nothing. The agent is told of a throw. `signal` aborts when the turn ends. */
  execute(args: Args, call: { signal: AbortSignal }): unknown;
  /** For an endpoint that learns of its tools from the page. A gateway has its own declaration. */
  description?: string;
  /** A JSON Schema, or a Standard Schema such as zod's, which also checks the arguments. */
  inputSchema?: StandardSchemaV1<unknown, Args> | Record<string, unknown>;
}

export interface PageToolDescription {
  readonly name: string;
  readonly description?: string;
  /** A JSON Schema. */
  readonly inputSchema?: Record<string, unknown>;
}

export type PageToolOutcome = { readonly result: unknown } | { readonly error: string };

/** The page's tools as they are now, for a transport. */
export interface PageTools {
  list(): PageToolDescription[];
  /** Never rejects: a missing tool, wrong arguments, a throw and too large a result are errors. */
  run(name: string, args: unknown, signal: AbortSignal): Promise<PageToolOutcome>;
}

/** Of a result's JSON. The page keeps to both limits, and the gateway checks them again. */
export const MAX_PAGE_RESULT_CHARACTERS = 65_536;
export const MAX_PAGE_ERROR_CHARACTERS = 1_000;
