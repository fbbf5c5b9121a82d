import type { Compilable, CompiledQuery, RawBuilder } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { DeferredQuery } from './dialect.js';
import type { QueryResult } from './driver.js';

/** A deferred statement's rows. It throws until a later statement, or the commit, has returned. */
export type Later<Value> = () => Value;

/**
 * Has a statement go with the transaction's next awaited one, or with its commit, which saves it a
 * round trip. Statements keep their order. If this one fails, so does the one that it went with.
 */
export async function defer<Row>(
  tx: Db,
  query: Compilable<Row> | RawBuilder<Row>,
): Promise<Later<Row[]>> {
  if (!tx.isTransaction) throw new Error('Only a statement in a transaction can be deferred.');
  const compiled: CompiledQuery = 'isRawBuilder' in query ? query.compile(tx) : query.compile();
  let result: QueryResult | undefined;
  const deferred: DeferredQuery = { ...compiled, onResult: (given) => (result = given) };
  await tx.executeQuery(deferred);
  return () => {
    if (!result) throw new Error('A deferred statement was read before it had been sent.');
    if (result.unreadable) throw result.unreadable;
    return result.rows as Row[];
  };
}
