import type { FileAttachment } from '@sunroom/core';

/** What a scripted reply knows of the message that it answers. */
export interface ScriptedTurn {
  text: string;
  files: FileAttachment[];
  /** Null for a visitor. */
  userId: string | null;
  conversationId: string;
  context: unknown;
  action?: { artifactId: string; name: string; data?: unknown };
  /** Aborts when the reply is stopped. */
  signal: AbortSignal;
  /** Asks the user to approve a tool call. Text after it is a new message. */
  requestApproval(name: string, args?: unknown): Promise<boolean>;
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
