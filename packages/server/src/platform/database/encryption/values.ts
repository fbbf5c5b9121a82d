// Queries from the builder are protected with no help. These are for SQL that is written by hand.
import { sql, type AliasedRawBuilder } from 'kysely';
import { protectedTable, type OwnerKind, type ProtectedTable } from './columns.js';

export interface Owner {
  kind: OwnerKind;
  id: string;
}

/** A parameter whose stored form depends on the keys. It gets that form as its statement is sent. */
export abstract class Protected {
  /** What is sent while nothing is encrypted. */
  abstract readonly plain: unknown;
}

export class ToSeal extends Protected {
  constructor(
    readonly plain: string | Uint8Array,
    readonly table: ProtectedTable,
    readonly column: string,
    /** The values of the table's `boundTo`, with spaces between them. */
    readonly row: string,
    /** Undefined for the gateway. */
    readonly owner: Owner | undefined,
  ) {
    super();
  }
}

export class ToHash extends Protected {
  constructor(
    readonly text: string,
    readonly plain: string | null,
  ) {
    super();
  }
}

/** One side of a comparison with a `lookup` column, whose rows may be in either form. */
export class ToFind extends Protected {
  constructor(
    readonly plain: string,
    readonly form: 'plain' | 'hash',
  ) {
    super();
  }
}

/** The id of an owner whose row is being inserted, so that it has no data key to look for. */
export class NewOwner extends Protected {
  constructor(readonly plain: string) {
    super();
  }
}

/** `row` has the columns that the value is bound to, and the one that names its owner. */
export function sealed(
  place: `${string}.${string}`,
  row: Record<string, unknown>,
  value: string | Uint8Array | null,
): ToSeal | null {
  if (value === null) return null;
  const [name = '', column = ''] = place.split('.');
  const table = protectedTable(name);
  const read = (known: string): string => {
    const part = row[known];
    if (typeof part === 'string' || typeof part === 'number') return String(part);
    throw new Error(`A statement that writes ${place} must give the row's ${known}.`);
  };
  const owner = table.owner && { kind: table.owner.kind, id: read(table.owner.column) };
  return new ToSeal(value, table, column, table.boundTo.map(read).join(' '), owner);
}

/** For a `hash` column. */
export const hashed = (text: string): ToHash => new ToHash(text, text);

/** Starts the name of a result's column that says which row of a table the result is from. */
export const ROW_MARK = '@';

/** Select this beside a table's sealed columns, under their own names, to have them opened. */
export function rowOf(table: string, alias = table): AliasedRawBuilder<string, string> {
  const parts = protectedTable(table).boundTo.map((column) => `"${alias}"."${column}"`);
  const row = parts.length > 0 ? `concat_ws(' ', ${parts.join(', ')})` : `''`;
  return sql.raw<string>(row).as(ROW_MARK + table);
}

/** Replaces a parameter that is protected, or those in an array. */
export function replaceProtected(
  parameter: unknown,
  replace: (value: Protected) => unknown,
): unknown {
  if (parameter instanceof Protected) return replace(parameter);
  if (!Array.isArray(parameter) || !(parameter[0] instanceof Protected)) return parameter;
  return (parameter as Protected[]).map(replace);
}
