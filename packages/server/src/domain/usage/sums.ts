import type { UsageGroup, UsageQuery, UsageRow } from '@sunroom/admin';
import { sql, type RawBuilder } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { Prices } from './settings.js';

export interface SumRequest extends Pick<UsageQuery, 'userId' | 'conversationId' | 'model'> {
  partner: string;
  since: Date | undefined;
  until: Date | undefined;
  groupBy: readonly UsageGroup[];
  limit: number;
  offset: number;
}

const groups: Record<UsageGroup, { field: keyof UsageRow; value: RawBuilder<unknown> }> = {
  day: { field: 'day', value: sql`to_char(created_at at time zone 'UTC', 'YYYY-MM-DD')` },
  user: { field: 'userId', value: sql`user_id` },
  model: { field: 'model', value: sql`model` },
  conversation: { field: 'conversationId', value: sql`conversation_id` },
  turn: { field: 'turnId', value: sql`turn_id` },
};

/** In the order of the groups. Costs are summed as decimals, so they gather no rounding error. */
export async function sumUsage(db: Db, prices: Prices, request: SumRequest): Promise<UsageRow[]> {
  const { partner, since, until, userId, conversationId, model, limit, offset } = request;
  const chosen = request.groupBy.map((name) => groups[name]);
  const columns = chosen.map(({ field, value }) => sql`${value} as ${sql.id(field)},`);
  const values = sql.join(chosen.map(({ value }) => value));
  const conditions = [
    sql`partner = ${partner}`,
    since && sql`created_at >= ${since}`,
    until && sql`created_at <= ${until}`,
    userId && sql`user_id = ${userId}`,
    conversationId && sql`conversation_id = ${conversationId}`,
    model && sql`model = ${model}`,
  ].filter(Boolean);
  const priceList = Object.entries(prices).map(([model, price]) => ({ model, ...price }));
  const tokens = sql`sum(input_tokens + output_tokens)`;

  const { rows } = await sql<UsageRow>`
    select ${sql.join(columns, sql` `)}
      coalesce(sum(input_tokens), 0)::float8 as "inputTokens",
      coalesce(sum(output_tokens), 0)::float8 as "outputTokens",
      coalesce(${tokens} filter (where estimated), 0)::float8 as "estimatedTokens",
      coalesce(${tokens} filter (where "inputPerMillion" is null), 0)::float8 as "unpricedTokens",
      (sum(input_tokens * "inputPerMillion" + output_tokens * "outputPerMillion") * 0.000001)::float8
        as cost
    from turn_usage
    left join json_to_recordset(${JSON.stringify(priceList)}::text::json)
      as prices (model text, "inputPerMillion" numeric, "outputPerMillion" numeric) using (model)
    where ${sql.join(conditions, sql` and `)}
    ${chosen.length > 0 ? sql`group by ${values} order by ${values}` : sql``}
    limit ${limit} offset ${offset}`.execute(db);
  return rows;
}
