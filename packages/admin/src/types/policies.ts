import type { PageQuery } from './paging';

/** `ask` means that the user must approve. `reject` outranks it, and it outranks `accept`. */
export type Action = 'accept' | 'ask' | 'reject';
export type ComparisonOperator = '>' | '>=' | '<' | '<=' | '==';
export type SetOperator = 'in' | 'not in';
export type AuthMethod = 'anonymous' | 'passwordless' | 'tokenExchange';

export type ToolCriterion =
  | { type: 'toolName'; operator: SetOperator; names: string[] }
  | { type: 'userAuth'; operator: SetOperator; methods: AuthMethod[] }
  | { type: 'toolArgument'; path: string; operator: ComparisonOperator; value: string | number }
  | {
      type: 'toolArgument';
      path: string;
      operator: SetOperator;
      values: (string | number | boolean)[];
    }
  | { type: 'toolArgument'; path: string; match: string };

export interface Criterion {
  type: string;
  [field: string]: unknown;
}

/** A rule for any operation: a tool call, a wallet operation or one that a plug-in adds. */
export interface Rule {
  action: Action;
  operation: string;
  criteria?: Criterion[];
}

/** A rule for tool calls. Write `rule satisfies ToolRule` to have its criteria checked. */
export interface ToolRule extends Rule {
  operation: 'callTool';
  criteria: ToolCriterion[];
}

export interface PolicyContent {
  description?: string;
  rules: Rule[];
}

export type PolicyScope = 'project' | 'account';

export interface PolicyInput extends PolicyContent {
  scope: PolicyScope;
}

export interface Policy extends PolicyInput {
  id: string;
  createdAt: string;
  updatedAt: string;
  /** Present when the policy is unlikely to do what was meant, such as when it can accept nothing. */
  warnings?: string[];
}

/** A criterion's position in its rule, counted from 0, and its type. */
export interface CriterionReference {
  index: number;
  type: string;
}

/** What one policy said about a request. */
export interface Reason {
  /** `settings` for the policy in the gateway's settings, `draft` for one sent with a dry run. */
  policyId: string;
  scope: PolicyScope | 'settings';
  outcome: Action | 'unmatched' | 'unevaluable';
  /** The deciding rule, counted from 0. */
  rule?: number;
  /** The criteria that matched, or the one that could not be evaluated. */
  criteria?: CriterionReference[];
  /** Why it could not be evaluated. */
  detail?: string;
  /** In a dry run: the rules passed over, each with the criterion that ruled it out. */
  skipped?: { rule: number; criterion: CriterionReference }[];
}

/** Holds no value from the request, so it is safe to log and to show. */
export interface Decision {
  action: Action;
  basis: 'no_policy' | 'rule' | 'unmatched' | 'unevaluable' | 'approved';
  message: string;
  /** One for each policy that applied, in the order of evaluation. */
  reasons: Reason[];
}

/** An entry of the audit log. */
export interface AuditEntry extends Decision {
  id: string;
  createdAt: string;
  partnerId: string;
  operation: string;
  /** What was asked for: a tool's name, or an account's address. */
  subject: string | null;
  userId: string | null;
  conversationId: string | null;
}

export interface AuditQuery extends PageQuery {
  action?: Action;
  operation?: string;
  subject?: string;
  userId?: string;
  conversationId?: string;
}

export interface ToolCallInput {
  tool: string;
  arguments?: unknown;
  /** Defaults to the way that `userId` signs in, or to `anonymous` without one. */
  authMethod?: AuthMethod;
  /** Brings in the policy attached to this user. */
  userId?: string;
}

export type DryRun = (
  { operation?: 'callTool'; input: ToolCallInput } | { operation: string; input: unknown }
) & {
  /** An unsaved policy, tried in place of the stored one of its scope. */
  draft?: PolicyInput;
};
