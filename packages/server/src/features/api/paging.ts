import { sql, type SelectQueryBuilder } from 'kysely';
import { z } from 'zod';
import { ApiError } from './api-error.js';

export const pageQuery = z.object({
  pageSize: z.coerce.number().int().min(1).max(100).default(20),
  pageToken: z.string().optional(),
});

/** The schema of a page that has its items under `name`. */
export function pageOf<Name extends string, Item extends z.ZodType>(
  name: Name,
  item: Item,
): z.ZodType<Record<Name, z.output<Item>[]> & { nextPageToken?: string }> {
  return z.object({ [name]: z.array(item), nextPageToken: z.string().optional() }) as never;
}

/**
 * Reads one page of a query whose rows have a `seq` identity column. The token names the last row,
 * so rows that come or go between two pages make no other row repeat or vanish.
 */
export async function readPage<Tables, Table extends keyof Tables, Row extends { seq: unknown }>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { pageSize, pageToken }: z.output<typeof pageQuery>,
  order: 'asc' | 'desc' = 'desc',
): Promise<{ rows: Row[]; nextPageToken: string | undefined }> {
  const seq = sql.ref('seq');
  const rest = pageToken
    ? query.where(seq, order === 'asc' ? '>' : '<', readToken(pageToken))
    : query;
  const found = (await rest
    .orderBy(seq, order)
    .limit(pageSize + 1)
    .execute()) as Row[];
  const rows = found.slice(0, pageSize);
  const last = found.length > pageSize ? rows.at(-1) : undefined;
  const nextPageToken = last && tokenAfter(last.seq);
  return { rows, nextPageToken };
}

export function tokenAfter(place: unknown): string {
  return Buffer.from(`after ${String(place)}`).toString('base64url');
}

export function readToken(token: string): string {
  const seq = /^after (\d{1,18})$/.exec(Buffer.from(token, 'base64url').toString())?.[1];
  if (seq) return seq;
  throw new ApiError('invalid_request', 'pageToken must be the nextPageToken of an earlier page.');
}
