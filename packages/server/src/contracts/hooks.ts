import type { Tool, Turn } from './agent.js';
import type { Db } from './database.js';
import type { GatewayEvent } from './events.js';
import type { DataRead } from './reads.js';

export type MaybePromise<Value> = Value | Promise<Value>;

export interface ToolCall {
  id: string;
  name: string;
  /** As the tool's schema gave them: what `execute` will get. */
  args: unknown;
  turn: Turn;
  /** A call that had to wait for the user is judged again once they have approved it. */
  approved: boolean;
}

export type ToolVerdict = { action: 'accept' | 'ask' } | { action: 'reject'; reason: string };

export interface UserRef {
  partner: string;
  userId: string;
}

/** Where modules and plug-ins join in: push a function while the gateway starts. */
export interface Hooks {
  /** Runs in the transaction that causes the event. Throwing undoes the cause. */
  event: ((tx: Db, event: GatewayEvent) => Promise<void>)[];
  /** Judges every tool call. `reject` outranks `ask`, which outranks `accept`. Throwing rejects. */
  toolCall: ((call: ToolCall) => MaybePromise<ToolVerdict>)[];
  /** More tools. Asked whenever tools are listed or called. */
  tools: ((partner: string) => MaybePromise<Record<string, Tool>>)[];
  /** More fields, such as `evm_address`, for the user in `auth.upgraded` and in a resumed session. */
  userFields: ((user: UserRef) => MaybePromise<Record<string, unknown>>)[];
  /** More sections of a user's export. */
  userExport: ((user: UserRef) => Promise<Record<string, unknown>>)[];
  /** Runs in the transaction that erases a user, before their row goes. Throwing refuses. */
  userErase: ((tx: Db, user: UserRef) => Promise<void>)[];
  /** Runs before staff, an API key or the host are given anyone's data. Throwing withholds it. */
  read: ((read: DataRead) => Promise<void>)[];
  /** Runs once every plug-in is set up, before the first request. */
  start: (() => MaybePromise<void>)[];
  /** Runs after the turns have drained and before the database closes, last added first. */
  close: (() => MaybePromise<void>)[];
}
