import type { StandardSchemaV1 } from '@standard-schema/spec';
import type {
  ApprovalField,
  AuthUpgradeAddress,
  AuthUpgradeDependent,
  AuthUpgradeInsurance,
  AuthUpgradeProfile,
} from '@sunroom/core';
import type { Logger } from 'pino';

export type AuthMethod = 'passwordless' | 'tokenExchange';

export interface TurnUser {
  id: string;
  authMethod: AuthMethod;
  /** The identifier claim of the partner's token. */
  subject: string | null;
  claims: Record<string, unknown>;
  email: string | null;
  phone: string | null;
  /** True only when the user proved the address by a code, or their provider says that they did. */
  emailVerified?: boolean;
  phoneVerified?: boolean;
  /** This and the fields below come from the browser, so they are unverified. */
  profile: AuthUpgradeProfile | null;
  address: AuthUpgradeAddress | null;
  insurances: AuthUpgradeInsurance[];
  dependents: AuthUpgradeDependent[];
}

export interface TurnFile {
  filename: string;
  /** Base64. Reading it throws for a file that is read on demand. */
  content: string;

  // The gateway always gives the members below. A copy of the file has neither.

  /** In bytes, as the user sent it. */
  readonly size?: number;
  /** Reads the file, or only its start. */
  read?(maxBytes?: number): Promise<Uint8Array>;
}

/** A click on a card's button. */
export interface TurnAction {
  artifactId: string;
  name: string;
  data?: unknown;
}

/** A call of an earlier turn. It has an `error` unless it succeeded. */
export interface TurnToolCall {
  name: string;
  args: unknown;
  result?: unknown;
  error?: { code: ToolErrorCode; message: string };
  /** The user has retried the turn that made it, and the retry did not repeat it. */
  superseded?: boolean;
}

export interface TurnMessage {
  id: string;
  role: 'user' | 'assistant';
  /** As on the wire: with its artifacts written out, and hidden messages included. */
  text: string;
  /** Names only. `turn.readFiles(id)` gives the content. */
  filenames: string[];
  action: TurnAction | null;
  /** On a user's message: the calls made in answer to it, also by a turn that then failed. */
  toolCalls?: TurnToolCall[];
  /** On a user's message: the last turn that answered it failed, or was stopped. */
  unanswered?: boolean;
  /** On a user's message: `turn.markRefused` has named it. */
  refused?: boolean;
  /** On an assistant's message that the agent did not write: staff or the back end did. */
  author?: { name: string };
  /** On a user's message: it went to staff, and not to the agent. */
  forStaff?: boolean;
}

export interface HandOffRequest {
  /** For staff. The user never gets it. */
  reason?: string;
  /** By default the partner's first. */
  queue?: string;
}

/** What a model's call cost. */
export interface TurnUsage {
  model: string;
  inputTokens: number;
  outputTokens: number;
  /** The model did not say, as when its call was stopped. */
  estimated?: boolean;
}

/** What an agent can show or report beside its text. */
export type TurnEvent =
  /** A piece of its thinking. Pieces in a row join. */
  | { type: 'reasoning'; text: string }
  /** Shown until the next text or status, and not stored. */
  | { type: 'status'; text: string }
  /** What the user can send next. They replace any that came before. */
  | { type: 'suggestions'; suggestions: readonly string[] }
  /** A call that ran elsewhere. Emit its `id` again to change it. `callTool` shows its own. */
  | {
      type: 'step';
      id: string;
      name: string;
      title?: string;
      status: 'running' | 'succeeded' | 'failed' | 'unknown';
    }
  | ({ type: 'usage' } & TurnUsage);

/** Something that a reply rests on. A `url` is kept only if it is http or https. */
export interface TurnSource {
  title: string;
  url?: string;
  snippet?: string;
}

/** Something to ask the user that no tool of the gateway stands behind. */
export interface TurnQuestion {
  name: string;
  title?: string;
  /** What the approval shows. */
  arguments?: unknown;
  /** The JSON Schema of a form, as for a form card. */
  schema?: Record<string, unknown>;
}

/** Everything that answers one message from a user. */
export interface Turn {
  readonly id: string;
  readonly conversationId: string;
  /** The partner's identifier. */
  readonly partner: string;
  /** Null for a visitor. */
  readonly user: TurnUser | null;
  readonly text: string;
  readonly files: readonly TurnFile[];
  /** From the browser: untrusted. */
  readonly context: unknown;
  /** From the browser: untrusted. */
  readonly action: TurnAction | null;
  /** The newest messages before this turn's own, oldest first. */
  readonly messages: readonly TurnMessage[];
  /** Aborted when the user stops the turn, or this node has to give it up. */
  readonly signal: AbortSignal;
  /**
   * Empty, unless the turn awaited an approval while its node stopped. The agent is then run again
   * from the start, and these are the calls that it had made. Repeating one gives its recorded
   * outcome, and text yielded before all have been repeated is dropped as already said.
   */
  readonly earlierCalls: readonly { name: string; args: unknown }[];
  /** The files of one of `messages`. With `onDemand`, they have `read()` but no `content`. */
  readFiles(messageId: string, options?: { onDemand?: boolean }): Promise<TurnFile[]>;
  /** Stores a card. Yield the `{art_tag}` that this returns to show it. */
  saveArtifact(itemType: string, content: unknown): Promise<string>;
  /** The tools of the settings and of plug-ins, by name. */
  listTools(): Promise<Record<string, ToolDescription>>;
  /** Gets any approval first. Rejects with a `ToolError` when the call is refused or fails. */
  callTool(name: string, args?: unknown): Promise<unknown>;
  /**
   * Puts the conversation in a queue for staff, at once. This turn may still say goodbye, but can
   * call no more tools, and the agent gets no further turn until the conversation is handed back.
   */
  handOff(request?: HandOffRequest): Promise<void>;
  /** The client's language, as a valid BCP 47 tag. It is `en` if the client names none. */
  readonly locale: string;
  /** Takes effect where the text now stands. Throws a `TypeError` for a malformed event. */
  emit(event: TurnEvent): void;
  /**
   * Lists a source under the reply, and gives its marker, such as `[1]`, for the text or a tool's
   * result. The same source gets the same marker. Past the limit on sources, the marker is empty.
   */
  cite(source: TurnSource): string;

  // The gateway always gives the members below. A turn that a test makes may leave them out.

  /** The gateway's log. */
  readonly log?: Logger;
  /** When the agent is run again with `earlierCalls`: what it last gave to `saveCheckpoint`. */
  readonly checkpoint?: unknown;
  /**
   * Asks for an approval, which lasts like a tool's and is among `earlierCalls`. Resolves to the
   * form's values, if it has one. Rejects with a `ToolError` unless the user approves.
   */
  askUser?(question: TurnQuestion): Promise<unknown>;
  /** Keeps JSON until the turn ends. No client sees it. */
  saveCheckpoint?(checkpoint: unknown): Promise<void>;
  /** Marks users' messages, by default the turn's own, as ones that a model must not get again. */
  markRefused?(messageIds?: readonly string[]): Promise<void>;
}

/** An agent, as far as running it goes. The public `Agent` may bring a plug-in too. */
export interface AgentFunction {
  (turn: Turn): AsyncIterable<string>;
  readsFilesOnDemand?: boolean;
}

/** Typed as a method, so that a tool with its own `Args` still fits `Tool`. */
type OfCall<Args, Result> = { of(args: Args, turn: Turn): Result | Promise<Result> }['of'];

export interface ToolDescription<Args = unknown> {
  description: string;
  /** A zod schema, or any other Standard Schema. */
  inputSchema: StandardSchemaV1<unknown, Args>;
  requiresAuth?: boolean;
  requiresApproval?: boolean;
  /** Running it twice does no harm, so a retried turn runs it afresh without asking. */
  idempotent?: boolean;
  /** Where the tool comes from, shown with its approval. Default `sunroom`. */
  serverLabel?: string;
  /** With `client`, the user's page runs it. Its result is then untrusted. */
  runsIn?: 'server' | 'client';
  /** How long the page has to answer a call. Default 30 s. Only with `runsIn: 'client'`. */
  timeoutMs?: number;
  /** What the user reads for a call, such as "Looking up your labs". Default: the tool's name. */
  title?: string | OfCall<Args, string>;
  /** What an approval shows in place of the raw arguments. */
  describe?: OfCall<Args, readonly ApprovalField[]>;
}

export interface ToolTurn extends Turn {
  /** The same each time this call is made for this message, so also when the user retries. */
  readonly idempotencyKey: string;
}

export interface Tool<Args = unknown> extends ToolDescription<Args> {
  /** The result is recorded, so it must be JSON. */
  execute(args: Args, turn: ToolTurn): unknown;
}

/** Declares a tool whose `execute` is in the page: see `tools` among the client's options. */
export interface ClientTool<Args = unknown> extends ToolDescription<Args> {
  runsIn: 'client';
  execute?: undefined;
}

/** Gives the tool's functions the type of the schema's output. */
export function defineTool<Args>(tool: Tool<Args> | ClientTool<Args>): Tool<Args> {
  if (tool.runsIn !== 'client') return tool;
  if (tool.execute && tool.execute !== runsOnlyInPage) {
    throw new TypeError("A tool with runsIn: 'client' takes no execute. Give that to the client.");
  }
  return { ...tool, execute: runsOnlyInPage };
}

/** Every `Tool` has an `execute`. The gateway never calls this one. */
export function runsOnlyInPage(): never {
  throw new TypeError("This tool runs in the user's page. Call it with turn.callTool.");
}

export type ToolErrorCode =
  | 'unknown_tool'
  | 'invalid_arguments'
  | 'auth_required'
  | 'policy_violation'
  | 'approval_denied'
  | 'approval_expired'
  /** The tool may have run before a crash, and the user has not agreed to run it again. */
  | 'outcome_unknown'
  /** `execute` threw, and `cause` is what it threw. A `ToolError` passes through as it is. */
  | 'tool_failed';

/** Why `turn.callTool` gave no result. The message is fit for a model to read. */
export class ToolError extends Error {
  override readonly name = 'ToolError';

  constructor(
    readonly code: ToolErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
