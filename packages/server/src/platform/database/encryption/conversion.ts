import { sql, type Kysely, type RawBuilder } from 'kysely';
import type { Db } from '../../../contracts/database.js';
import { defer } from '../pipeline.js';
import type { ProtectedTable } from './columns.js';
import { SELECT_KEYS, type KeyRow } from './data-keys.js';
import { EMPTY_JSON } from './format.js';
import { sealed } from './values.js';
import type { Vault } from './vault.js';

const BATCH_ROWS = 100;
/** A piece of a file may have a megabyte. */
const BATCH_BINARY_ROWS = 4;
const BATCH_KEYS = 500;

type Cells = Record<string, string | Uint8Array | null>;

export interface Batch {
  converted: number;
  /** The key of the last row that is dealt with. */
  after: string[] | null;
  /** `blocked`: some rows are in use, so the batch must be repeated later. */
  next: 'more' | 'blocked' | 'done';
}

/** The condition that a column holds a readable value. It has no parameters, so DDL can use it. */
function isPlain(table: ProtectedTable, column: string, prefix: string, of = table.name): string {
  const cell = `${of}."${column}"`;
  switch (table.protect.get(column)) {
    case 'bytes':
      return `substring(${cell} for ${prefix.length}) <> '${prefix}'::bytea`;
    case 'json': {
      const empty = EMPTY_JSON.map((json) => `'${json}'`).join(', ');
      return `not starts_with(${cell}::text, '"${prefix}') and ${cell}::text not in (${empty})`;
    }
    default:
      return `not starts_with(${cell}, '${prefix}')`;
  }
}

/**
 * Has the database refuse plain values in the table from now on, whoever writes them: a node with
 * no keys, an earlier version, or a statement that was overlooked. It waits for writes under way.
 */
export async function guardTable(db: Db, table: ProtectedTable, { format }: Vault): Promise<void> {
  await db.transaction().execute(async (tx) => {
    await sql`select pg_advisory_xact_lock(hashtext('guard ' || current_schema()))`.execute(tx);
    const triggers = [...table.protect.keys()].map(
      (column) => `
        create or replace trigger sealed_${column}
        after insert or update of "${column}" on ${table.name}
        for each row when (${isPlain(table, column, format.prefix, 'new')})
        execute function refuse_plain_value('${column}');`,
    );
    await sql.raw(triggers.join('')).execute(tx);
  });
}

/** Seals the plain values among the next rows. It never waits for a row, so it causes no deadlock. */
export async function convertBatch(
  db: Db,
  table: ProtectedTable,
  { format }: Vault,
  after: string[] | null,
): Promise<Batch> {
  const { name, key, protect, shortLived } = table;
  const plainIn = (column: string): string => `(${isPlain(table, column, format.prefix)})`;
  const hasPlain = sql.raw(`(${[...protect.keys()].map(plainIn).join(' or ')})`);
  const from = sql.table(name);
  if (shortLived) {
    if (shortLived === 'delete') {
      await sql`delete from ${from} where ctid = any(array(
        select ctid from ${from} where ${hasPlain} for update skip locked))`.execute(db);
    }
    const { rows } = await sql`select from ${from} where ${hasPlain} limit 1`.execute(db);
    return { converted: 0, after, next: rows.length > 0 ? 'blocked' : 'done' };
  }

  const identity = [...new Set([...key, ...(table.owner ? [table.owner.column] : [])])];
  const identifying = identity.map((column) => sql`${sql.id(column)}::text`);
  const order = sql.join(key.map((column) => sql.id(name, column)));
  const compared = (operator: string, bound: string[] | null): RawBuilder<unknown> =>
    bound?.length ? sql`(${order}) ${sql.raw(operator)} (${sql.join(bound)})` : sql`true`;
  const size = [...protect.values()].includes('bytes') ? BATCH_BINARY_ROWS : BATCH_ROWS;

  const { rows } = await sql<Record<string, string> & { has_plain: boolean }>`
    select ${sql.join([...identifying, sql`${hasPlain} as has_plain`])}
    from ${from} where ${compared('>', after)}
    ${key.length > 0 ? sql`order by ${order}` : sql``} limit ${size}`.execute(db);
  const lastRow = rows.at(-1);
  if (!lastRow) return { converted: 0, after, next: 'done' };
  const last = key.map((column) => lastRow[column] ?? '');
  const onward = { after: last, next: rows.length < size ? 'done' : 'more' } as const;
  const due = rows.filter((row) => row.has_plain);
  if (due.length === 0) return { converted: 0, ...onward };

  // Storing a new key waits for its owner's row, so that is done before any row is locked.
  if (table.owner) {
    const [column] = protect.keys();
    const samples = due.map((row) => sealed(`${name}.${column}`, row, '0'));
    const type = protect.get(column ?? '') === 'bytes' ? sql`bytea` : sql`text`;
    await sql`select ${sql.join(samples.map((sample) => sql`${sample}::${type}`))}`.execute(db);
  }

  const inBatch = sql`${compared('>', after)} and ${compared('<=', last)} and ${hasPlain}`;
  const plainValues = [...protect].map(([column, protection]) => {
    const cell = `"${column}"${protection === 'bytes' ? '' : '::text'}`;
    return sql.raw(`case when ${plainIn(column)} then ${cell} end as "${column}"`);
  });
  const { converted, left } = await db.transaction().execute(async (tx) => {
    const locked = await sql<Cells>`
      select ${sql.join([...identifying, ...plainValues])} from ${from} where ${inBatch}
      for update skip locked`.execute(tx);
    for (const cells of locked.rows) {
      const values = [...protect.keys()].map((column) => [column, cells[column] ?? undefined]);
      let update = (tx as unknown as Kysely<Record<string, Cells>>)
        .updateTable(name)
        .set(Object.fromEntries(values) as Cells);
      for (const column of identity) update = update.where(column, '=', cells[column] ?? null);
      await defer(tx, update);
    }
    const left = await defer(tx, sql`select from ${from} where ${inBatch} limit 1`);
    return { converted: locked.rows.length, left };
  });
  return left().length > 0 ? { converted, after, next: 'blocked' } : { converted, ...onward };
}

/** The condition that a data key is under another master key, in a form that its index serves. */
export const isUnderOtherThan = (masterKey: string): RawBuilder<boolean> =>
  sql`(master_key < ${masterKey} or master_key > ${masterKey})`;

/** Moves some data keys to `masterKey`, and resolves to how many. What they seal stays as it is. */
export function rewrapBatch(db: Db, { keys }: Vault, masterKey: string): Promise<number> {
  return db.transaction().execute(async (tx) => {
    const { rows } = await sql<KeyRow>`${sql.raw(SELECT_KEYS)} where ${isUnderOtherThan(masterKey)}
      limit ${BATCH_KEYS} for update skip locked`.execute(tx);
    const wrapped = rows.map((row) => keys.wrap(keys.unwrap(row), row.owner, masterKey));
    await sql`update data_keys set master_key = ${masterKey}, wrapped = moved.wrapped
      from unnest(${rows.map(({ id }) => id)}::text[], ${wrapped}::text[]) as moved (id, wrapped)
      where data_keys.id = moved.id`.execute(tx);
    return rows.length;
  });
}
