import type { PageQuery } from './paging';

export const usageGroups = ['day', 'user', 'model', 'conversation', 'turn'] as const;

export type UsageGroup = (typeof usageGroups)[number];

export interface UsageQuery extends PageQuery {
  /** Default `day`, `user` and `model`. An empty list gives one total. */
  groupBy?: UsageGroup[];
  /** The first and the last day, as YYYY-MM-DD in UTC. */
  from?: string;
  to?: string;
  userId?: string;
  conversationId?: string;
  model?: string;
}

/** A sum. Of the first five fields it has those that it was grouped by. */
export interface UsageRow {
  day?: string;
  /** Null for visitors, and for users who have been erased. */
  userId?: string | null;
  model?: string;
  conversationId?: string | null;
  turnId?: string | null;
  inputTokens: number;
  outputTokens: number;
  /** How many of those are estimates. */
  estimatedTokens: number;
  /** How many of them `cost` leaves out, since their model has no price. */
  unpricedTokens: number;
  /** By the gateway's `prices`. Null if none of the models has one. */
  cost: number | null;
}
