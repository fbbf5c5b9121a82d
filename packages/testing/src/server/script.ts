import type { ApprovalField, FileAttachment, Source, Step } from '@sunroom/core';

/** What a script can show beside its text, as an agent does. */
export type ScriptedEvent =
  | { type: 'reasoning'; text: string }
  | { type: 'status'; text: string }
  | { type: 'suggestions'; suggestions: readonly string[] }
  | ({ type: 'step' } & Step);

/** What an approval shows in place of the tool's name and arguments. */
export interface ApprovalWording {
  title?: string;
  fields?: readonly ApprovalField[];
}

/** What a scripted reply knows of the message that it answers. */
export interface ScriptedTurn {
  text: string;
  files: FileAttachment[];
  /** Null for a visitor. */
  userId: string | null;
  conversationId: string;
  context: unknown;
  /** The client's, or `en`. */
  locale: string;
  action?: { artifactId: string; name: string; data?: unknown };
  /** Aborts when the reply is stopped. */
  signal: AbortSignal;
  /** Asks the user to approve a tool call. Text after it is a new message. */
  requestApproval(name: string, args?: unknown, wording?: ApprovalWording): Promise<boolean>;
  /** Shows reasoning, a status, a step or suggestions, where the text now stands. */
  emit(event: ScriptedEvent): void;
  /** Lists a source, and gives its marker, such as `[1]`. */
  cite(source: Omit<Source, 'number'>): string;
  /** Puts the conversation in the queue. No script answers until `server.handBack`. */
  handOff(): void;
  /** The names of the tools that the sender's page has. */
  pageTools: readonly string[];
  /** Has that page run one. Rejects if the page lacks it, or it throws. */
  callPageTool(name: string, args?: unknown): Promise<unknown>;
}

/** A string streams in small deltas; a list or a generator gives each delta itself. */
export type ReplyText = string | Iterable<string> | AsyncIterable<string>;

/** A script that throws makes a failed turn. */
export type ReplyScript = ReplyText | ((turn: ScriptedTurn) => ReplyText | Promise<ReplyText>);

/** A card, as it stands in a reply's text. */
export function artifact(itemType: string, content: unknown): string {
  return JSON.stringify({ item_type: itemType, item_content: content });
}

export async function* deltasOf(script: ReplyScript, turn: ScriptedTurn): AsyncGenerator<string> {
  const text = typeof script === 'function' ? await script(turn) : script;
  yield* typeof text === 'string' ? (text.match(/[^]{1,16}/g) ?? []) : text;
}
