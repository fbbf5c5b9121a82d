import { accessKinds, type AccessEntry } from '@sunroom/admin';
import { sql, type Selectable } from 'kysely';
import { z } from 'zod';
import type { Tables } from '../../../contracts/database.js';
import { findUserId } from '../../../domain/identity/accounts.js';
import { asBound, timestamp } from '../../api/fields.js';
import { pageOf, pageQuery, readPage } from '../../api/paging.js';
import { defineRoute, type Route } from '../../api/route.js';

const entry = z
  .object({
    partnerId: z.string(),
    sequence: z.int(),
    createdAt: timestamp,
    reader: z.union([
      z.object({ type: z.enum(['staff', 'apiKey']), id: z.string() }),
      z.object({ type: z.literal('gateway') }),
    ]),
    what: z.enum(accessKinds),
    subjects: z.array(
      z.object({ userId: z.string().nullable(), conversationId: z.string().nullable() }),
    ),
    hash: z.string(),
  })
  .meta({ id: 'AccessEntry' });

const id = z.string().min(1).optional();

// Strict: a misspelt filter would put everyone's entries in one patient's report.
const query = z.strictObject({
  ...pageQuery.shape,
  pageSize: z.coerce.number().int().min(1).max(1000).default(20),
  userId: id,
  conversationId: id,
  readerId: id,
  readerType: z.enum(['staff', 'apiKey', 'gateway']).optional(),
  what: z.enum(accessKinds).optional(),
  minCreatedAt: timestamp.optional(),
  maxCreatedAt: timestamp.optional(),
  order: z.enum(['asc', 'desc']).default('desc'),
});

export function accessLogRoutes(): Route[] {
  return [
    defineRoute({
      method: 'GET',
      path: '/access-log',
      scope: 'access-log:read',
      operationId: 'listAccessLog',
      summary: 'List who read or erased whose data, by default newest first',
      query,
      response: pageOf('entries', entry),
      async handler({ db, partner, query }) {
        const { conversationId, minCreatedAt, maxCreatedAt, what } = query;
        // The partner's own id must not find nothing, which would read as "nobody has looked".
        // An erased user is not found, and their entries are still under the gateway's id.
        const userId =
          (await findUserId(db, partner.identifier, { userId: query.userId })) ?? query.userId;
        const reader = { reader_id: query.readerId, reader_type: query.readerType };
        let entries = db
          .selectFrom('access_log')
          .selectAll()
          .where((row) => row.and({ partner: partner.identifier, what, ...reader }));
        if (userId ?? conversationId) {
          const wanted = JSON.stringify([{ userId, conversationId }]);
          entries = entries.where(sql<boolean>`subjects @> ${wanted}::text::jsonb`);
        }
        if (minCreatedAt) entries = entries.where('created_at', '>=', asBound(minCreatedAt));
        if (maxCreatedAt) entries = entries.where('created_at', '<=', asBound(maxCreatedAt));

        const { rows, nextPageToken } = await readPage(entries, query, query.order);
        for (const row of rows) {
          if (userId) row.subjects = row.subjects.filter((one) => one.userId === userId);
          if (conversationId)
            row.subjects = row.subjects.filter((one) => one.conversationId === conversationId);
        }
        return { entries: rows.map(toEntry), nextPageToken };
      },
    }),
  ];
}

function toEntry(row: Selectable<Tables['access_log']>): AccessEntry {
  const { reader_type: type, reader_id: id } = row;
  return {
    partnerId: row.partner,
    sequence: Number(row.seq),
    createdAt: row.created_at.toISOString(),
    reader: type === 'gateway' ? { type } : { type, id: id ?? '' },
    what: row.what,
    subjects: row.subjects,
    hash: row.hash,
  };
}
