import { peopleSettingsOf } from '../../domain/partners/people-settings.js';
import type { PeopleDeps } from '../../domain/people/state.js';
import {
  budgetsOf,
  BudgetSpentError,
  findSpent,
  type BudgetLimits,
} from '../../domain/usage/budgets.js';
import type { Services } from '../../platform/services.js';
import type { Run } from '../run/run.js';
import { listTools, type ToolSources } from '../tools/catalog.js';
import { handOff } from './hand-off.js';

export type BudgetDeps = PeopleDeps &
  ToolSources &
  Pick<Services, 'metrics'> & { settings: { limits: BudgetLimits } };

/**
 * Rejects if the turn's user or partner has spent the day's tokens. It is the turn that fails and
 * not the message, which is stored by now, so that staff can read it.
 */
export async function checkBudgets(deps: BudgetDeps, run: Run): Promise<void> {
  const nowMs = deps.now();
  const budgets = budgetsOf(deps.settings.limits, run.conversation, nowMs);
  if (budgets.length === 0) return;
  const spent = await run.query((db) => findSpent(db, budgets));
  if (!spent) return;

  deps.metrics.refusals.inc({ limit: spent.name });
  if (await handsOffPastBudget(deps, run.conversation.partner)) {
    await handOff(deps, run, { reason: `The day's tokens are spent (limits.${spent.name}).` });
  }
  throw new BudgetSpentError(spent, nowMs);
}

/** By default it does where the model's tool was the user's only way to a person. */
async function handsOffPastBudget(deps: BudgetDeps, partner: string): Promise<boolean> {
  const { pastBudget, button } = peopleSettingsOf(deps.settings, partner).handOff;
  return (
    pastBudget ?? (!button && 'hand_off' in (await listTools(deps, { partner, pageTools: [] })))
  );
}
