import type { ApprovalField, Artifact, FileAttachment, PageTool, Source } from '@sunroom/core';
import type {
  HandOffRequest,
  Tool,
  TurnAction,
  TurnEvent,
  TurnMessage,
  TurnToolCall,
  TurnUser,
} from '../contracts/agent.js';
import type { MaybePromise } from '../contracts/hooks.js';
import type { compileToolPolicy } from '../features/policies/tool-policy.js';

/** An approval, as the user would have been asked for it. */
export interface TestApproval {
  name: string;
  arguments: unknown;
  title?: string;
  fields?: readonly ApprovalField[];
  schema?: object;
}

/** `values` answer an approval that has a `schema`. */
export interface TestDecision {
  approve: boolean;
  reason?: string;
  values?: unknown;
}

/** What may differ from one message to the next. */
export interface TestMessageOptions {
  /** Who is signed in. Whatever is left out gets a plain value. Default null: a visitor. */
  user?: Partial<TurnUser> | null;
  /** Answers approvals. Without it, a turn that asks for one rejects with `approval_required`. */
  approve?:
    boolean | TestDecision | ((approval: TestApproval) => MaybePromise<boolean | TestDecision>);
  /** The page's side of the tools that have `runsIn: 'client'`. */
  pageTools?: Record<string, Pick<PageTool<never>, 'execute'>>;
  context?: unknown;
  locale?: string;
  files?: readonly FileAttachment[];
  action?: TurnAction;
  /** Aborting it is the user's Stop. */
  signal?: AbortSignal;
}

export interface TestAgentOptions extends Omit<TestMessageOptions, 'files' | 'action'> {
  tools?: Record<string, Tool>;
  /** As a partner's `policy` in the settings. */
  policy?: Parameters<typeof compileToolPolicy>[0];
  /** Default `test`. */
  partner?: string;
  /** The conversation so far, oldest first. */
  history?: readonly (Pick<TurnMessage, 'role' | 'text'> & Partial<TurnMessage>)[];
}

/** All that came of one message. */
export interface TestReply {
  /** As a client's `message.text`: with its cards and directives written out. */
  text: string;
  artifacts: Artifact[];
  /** Each `turn.callTool`, in the order in which they began, with its `result` or its `error`. */
  calls: TurnToolCall[];
  /** What the agent emitted, and a `step` each time that a call began or ended. */
  events: TurnEvent[];
  sources: Source[];
  suggestions: readonly string[];
  approvals: (TestApproval & { approved: boolean })[];
  /** Set if the agent handed the conversation to staff. */
  handOff?: HandOffRequest;
}
