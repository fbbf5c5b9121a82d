import { usageGroups } from '@sunroom/admin';
import { z } from 'zod';
import { reportRead, type ReadDeps } from '../../../domain/reads.js';
import type { Prices } from '../../../domain/usage/settings.js';
import { sumUsage } from '../../../domain/usage/sums.js';
import { asBound } from '../../api/fields.js';
import { pageOf, pageQuery, readToken, tokenAfter } from '../../api/paging.js';
import { defineRoute, readerOf, type Route } from '../../api/route.js';

export type UsageRouteDeps = ReadDeps & { settings: { prices: Prices } };

const sum = z
  .object({
    day: z.iso.date().optional(),
    userId: z.string().nullish(),
    model: z.string().optional(),
    conversationId: z.string().nullish(),
    turnId: z.string().nullish(),
    inputTokens: z.number(),
    outputTokens: z.number(),
    estimatedTokens: z.number(),
    unpricedTokens: z.number(),
    cost: z.number().nullable(),
  })
  .meta({ id: 'Usage' });

const name = z.string().min(1).optional();

// Strict: a misspelt filter would give everyone's tokens as one user's.
const query = z.strictObject({
  ...pageQuery.shape,
  groupBy: z
    .string()
    .default('day,user,model')
    .describe(`Any of ${usageGroups.join(', ')}, with commas. Empty for one total`)
    .transform((list) => [...new Set(list.split(',').filter(Boolean))])
    .pipe(z.array(z.enum(usageGroups))),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  userId: name,
  conversationId: name,
  model: name,
});

export function usageRoutes(deps: UsageRouteDeps): Route[] {
  return [
    defineRoute({
      method: 'GET',
      path: '/usage',
      scope: 'usage:read',
      operationId: 'listUsage',
      summary: 'Sum tokens and their cost by day, user and model',
      query,
      response: pageOf('usage', sum),
      async handler(request) {
        const { pageSize, pageToken, from, to, ...wanted } = request.query;
        const offset = pageToken ? Number(readToken(pageToken)) : 0;
        const found = await sumUsage(request.db, deps.settings.prices, {
          ...wanted,
          partner: request.partner.identifier,
          since: from ? asBound(`${from}T00:00:00.000Z`) : undefined,
          until: to ? asBound(`${to}T23:59:59.999Z`) : undefined,
          limit: pageSize + 1,
          offset,
        });
        const usage = found.slice(0, pageSize);

        // When someone chatted is their data too.
        const subjects = usage
          // A total of nothing is nobody's, and its filter may be any text.
          .filter((row) => row.inputTokens + row.outputTokens > 0)
          .map((row) => ({
            userId: row.userId ?? wanted.userId ?? null,
            conversationId: row.conversationId ?? wanted.conversationId,
          }))
          .filter(({ userId, conversationId }) => userId ?? conversationId);
        await reportRead(deps, { ...readerOf(request), what: 'usage', subjects });
        const hasMore = found.length > pageSize;
        return { usage, nextPageToken: hasMore ? tokenAfter(offset + pageSize) : undefined };
      },
    }),
  ];
}
