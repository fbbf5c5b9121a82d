import type { ApprovalField, Source } from '@sunroom/core';
import type { Generated, Selectable } from 'kysely';
import type { ToolErrorCode } from '../agent.js';
import type { OptionalJson } from './columns.js';

export type CallStatus =
  | 'asking'
  | 'approved'
  | 'refused'
  /** Written before the tool starts. */
  | 'running'
  | 'succeeded'
  | 'failed'
  /** It started, and its turn ended before it did. */
  | 'unknown';

/** What came of an approval. `passed_over`: the user sent a message instead of answering. */
export type Consent = 'approved' | 'denied' | 'passed_over' | 'expired';

interface ToolCallTable {
  /** Also the id of its approval. */
  id: string;
  sequence: Generated<string>;
  conversation_key: string;
  turn_id: string;
  /** The user's message. A call outlives the replies to it, for the sake of a retry. */
  reply_to: string;
  name: string;
  server_label: string;
  /** What the agent passed. */
  input: OptionalJson<unknown>;
  /** The JSON of what the tool gets, which is what the user approves. */
  arguments: string;
  idempotency_key: string;
  status: CallStatus;
  /** The same call was made before, and its outcome is unknown. */
  may_have_run: boolean;
  /** The assistant's messages that show its approval and its run. */
  asked_in: string | null;
  ran_in: string | null;
  expires_at: Date | null;
  /** The `message_id` of the frame that answered it. */
  answered_by: string | null;
  /** These two are set when its approval closes. */
  consent: Consent | null;
  closed_at: Date | null;
  /** The tool's own words for the call, as the user saw them. */
  wording: OptionalJson<{ title?: string; fields?: ApprovalField[]; schema?: object }>;
  /** Where a reply shows it as a step. */
  step: OptionalJson<{ messageId: string; at: number; order: number }>;
  /** What the tool cited, with the numbers that its result uses. */
  sources: OptionalJson<Source[]>;
  /** For a tool that runs in a page: the tab that is asked, and the client that took the call. */
  page_id: string | null;
  claimed_by: string | null;
  /** The page's `result` or `error` is here, or the run has stopped waiting for it. */
  page_answered: Generated<boolean>;
  /** Wrapped, since a result may be null or missing. */
  result: OptionalJson<{ value?: unknown }>;
  error: OptionalJson<{ code: ToolErrorCode; message: string }>;
}

export interface ToolTables {
  tool_calls: ToolCallTable;
}

export type CallRow = Selectable<ToolCallTable>;
