import { createHash } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { ownerOf } from '../conversations/change.js';
import type { BudgetName, Limits } from '../limits/settings.js';

const DAY_MS = 24 * 60 * 60_000;

export type BudgetLimits = Pick<Limits, BudgetName>;

/** One of the settings' budgets, as it applies to one user or partner on one day in UTC. */
export interface Budget {
  name: BudgetName;
  max: number;
  /** Hashed, so that the counts name nobody. */
  key: string;
  resetsAt: Date;
}

/** Those that a turn in the conversation counts against. Empty if the settings have none. */
export function budgetsOf(
  limits: BudgetLimits,
  conversation: Conversation,
  nowMs: number,
): Budget[] {
  const day = Math.floor(nowMs / DAY_MS);
  const budget = (name: BudgetName, owner: string | null = null): Budget[] => {
    const max = limits[name];
    if (max === undefined) return [];
    const digest = createHash('sha256').update(
      JSON.stringify([name, conversation.partner, owner, day]),
    );
    return [{ name, max, key: digest.digest('base64url'), resetsAt: new Date((day + 1) * DAY_MS) }];
  };
  return [
    ...budget('tokensPerDay', ownerOf(conversation)),
    ...(conversation.user_id === null ? budget('tokensPerDayForVisitors') : []),
    ...budget('tokensPerDayPerPartner'),
  ];
}

export async function findSpent(db: Db, budgets: Budget[]): Promise<Budget | undefined> {
  const keys = budgets.map(({ key }) => key);
  const counts = await db.selectFrom('token_counts').selectAll().where('key', 'in', keys).execute();
  return budgets.find(({ key, max }) =>
    counts.some((count) => count.key === key && Number(count.tokens) >= max),
  );
}

/** Its message is for the user, whose client may have no words of its own for it. */
export class BudgetSpentError extends SunroomError {
  constructor({ name, max, resetsAt }: Budget, nowMs: number) {
    const limit = { name, max, resetsAt: resetsAt.toISOString() };
    const day = limit.resetsAt.slice(0, 10);
    super(
      'rate_limited',
      `The assistant has reached its daily limit. It can answer again from 00:00 UTC on ${day}.`,
      { retryAfterMs: resetsAt.getTime() - nowMs, limit },
    );
  }
}
