import { usageGroups, type UsageGroup, type UsageQuery } from '@sunroom/admin';
import { UsageError } from '../arguments.js';
import { action, listOf, soleAction } from './command.js';
import { printList } from './output.js';

const HELP = `
Usage: sunroom usage [options]

Sums the tokens that models used, with their cost where the settings give prices.

  --by LIST    Of ${usageGroups.join(', ')}, or "total". Default day,user,model
  --from DAY   The first day, as YYYY-MM-DD in UTC
  --to DAY     The last
  --user ID  --conversation ID  --model NAME`;

const text = { type: 'string' } as const;

export const run = soleAction(
  HELP,
  action(
    [],
    {
      by: { type: 'string', multiple: true },
      from: text,
      to: text,
      user: text,
      conversation: text,
      model: text,
    },
    ({ admin, json, options: { by, from, to, user, conversation, model } }) => {
      const query: UsageQuery = {
        groupBy: by && readGroups(listOf(by)),
        from,
        to,
        model,
        ...(user !== undefined && { userId: user }),
        ...(conversation !== undefined && { conversationId: conversation }),
      };
      return printList(admin().usage.all(query), json, (row) => ({
        ...('day' in row && { day: row.day }),
        ...('userId' in row && { user: row.userId }),
        ...('model' in row && { model: row.model }),
        ...('conversationId' in row && { conversation: row.conversationId }),
        ...('turnId' in row && { turn: row.turnId }),
        input: row.inputTokens,
        output: row.outputTokens,
        estimated: row.estimatedTokens,
        unpriced: row.unpricedTokens,
        cost: row.cost?.toFixed(4),
      }));
    },
  ),
);

function readGroups(names: string[]): UsageGroup[] {
  if (names.join() === 'total') return [];
  const isGroup = (name: string): name is UsageGroup => usageGroups.some((one) => one === name);
  if (names.length > 0 && names.every(isGroup)) return names;
  throw new UsageError(`--by takes some of ${usageGroups.join(', ')}, or else total.`);
}
