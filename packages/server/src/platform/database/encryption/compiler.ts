import {
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  ColumnUpdateNode,
  OperatorNode,
  OrNode,
  ParensNode,
  PostgresQueryCompiler,
  PrimitiveValueListNode,
  ReferenceNode,
  SelectAllNode,
  SelectionNode,
  TableNode,
  ValueListNode,
  ValueNode,
  ValuesNode,
  WhereNode,
  type CompiledQuery,
  type DeleteQueryNode,
  type IdentifierNode,
  type InsertQueryNode,
  type OperationNode,
  type QueryId,
  type ReturningNode,
  type RootOperationNode,
  type SelectQueryNode,
  type UpdateQueryNode,
} from 'kysely';
import { isSealed, PROTECTED_TABLES, type ProtectedTable } from './columns.js';
import { isOwnerRow } from './data-keys.js';
import { hashed, NewOwner, replaceProtected, rowOf, sealed, ToFind, ToHash } from './values.js';

/** For a gateway with no keys. */
export class PlainCompiler extends PostgresQueryCompiler {
  protected override addParameter(parameter: unknown): void {
    super.addParameter(replaceProtected(parameter, ({ plain }) => plain));
  }
}

/**
 * Marks what a query writes to protected columns or compares with them, and has it say which rows
 * it reads. It looks at the outermost statement only, and not into subqueries or raw SQL.
 */
export class ProtectingCompiler extends PostgresQueryCompiler {
  override compileQuery(node: RootOperationNode, queryId: QueryId): CompiledQuery {
    return super.compileQuery(protect(node), queryId);
  }
}

/** A protected table, and what a query calls it. */
interface Source {
  table: ProtectedTable;
  alias: string;
}

type Row = Record<string, unknown>;
type Assignment = [column: string, value: OperationNode];

function protect(node: RootOperationNode): RootOperationNode {
  switch (node.kind) {
    case 'SelectQueryNode':
      return protectSelect(node);
    case 'InsertQueryNode':
      return protectInsert(node);
    case 'UpdateQueryNode':
      return protectUpdate(node);
    case 'DeleteQueryNode':
      return protectDelete(node);
    default:
      return node;
  }
}

function protectSelect(node: SelectQueryNode): SelectQueryNode {
  const joined = (node.joins ?? []).map(({ table }) => table);
  const sources = sourcesAmong([...(node.from?.froms ?? []), ...joined]);
  if (sources.length === 0) return node;
  const selections = node.selections && withRows(node.selections, sources);
  return { ...node, selections, where: protectWhere(node.where, sources) };
}

function protectDelete(node: DeleteQueryNode): DeleteQueryNode {
  const sources = sourcesAmong(node.from.froms);
  const returning = protectReturning(node.returning, sources);
  return { ...node, returning, where: protectWhere(node.where, sources) };
}

function protectUpdate(node: UpdateQueryNode): UpdateQueryNode {
  const [target] = sourcesAmong([node.table]);
  const sources = sourcesAmong([node.table, ...(node.from?.froms ?? [])]);
  return {
    ...node,
    updates: target
      ? protectUpdates(node.updates, target, fixedBy(node.where?.where))
      : node.updates,
    where: protectWhere(node.where, sources),
    returning: protectReturning(node.returning, sources),
  };
}

function protectInsert(node: InsertQueryNode): InsertQueryNode {
  const [target] = sourcesAmong([node.into]);
  if (!target || !node.values || !ValuesNode.is(node.values)) return node;
  const names = (node.columns ?? []).map(({ column }) => column.name);
  const rows = node.values.values.map((list) => {
    const values = PrimitiveValueListNode.is(list)
      ? list.values.map((value) => ValueNode.create(value))
      : list.values;
    const given = values.map((value, index): Assignment => [names[index] ?? '', value]);
    const row = Object.fromEntries(given.map(([column, value]) => [column, valueOf(value)]));
    const assigned = given.flatMap((one) => protectAssignment(one, target, row));
    return { row, assigned: assigned.map((one) => markNewOwner(one, target)) };
  });
  const [first, second] = rows;
  const { onConflict } = node;
  // The row that is in the way is known only if it is found by what its values are bound to.
  const isSameRow = onConflict?.columns?.every(({ column }) =>
    target.table.key.includes(column.name),
  );
  const conflicting = isSameRow && !second ? first?.row : undefined;
  return {
    ...node,
    columns: first?.assigned.map(([column]) => ColumnNode.create(column)),
    values: ValuesNode.create(
      rows.map(({ assigned }) => ValueListNode.create(assigned.map(([, value]) => value))),
    ),
    onConflict: onConflict && {
      ...onConflict,
      updates: protectUpdates(onConflict.updates, target, conflicting ?? {}),
    },
    returning: protectReturning(node.returning, [target]),
  };
}

function markNewOwner([column, node]: Assignment, { table }: Source): Assignment {
  const id = valueOf(node);
  const isOwner = typeof id === 'string' && isOwnerRow(table.name, column);
  return [column, isOwner ? ValueNode.create(new NewOwner(id)) : node];
}

function protectUpdates(
  updates: readonly ColumnUpdateNode[] | undefined,
  target: Source,
  row: Row,
): ColumnUpdateNode[] | undefined {
  return updates
    ?.flatMap(({ column, value }) => protectAssignment([nameOf(column) ?? '', value], target, row))
    .map(([column, value]) => ColumnUpdateNode.create(ColumnNode.create(column), value));
}

/** An expression is left as it is. If it gives plain text, the table's trigger refuses it. */
function protectAssignment([column, node]: Assignment, { table }: Source, row: Row): Assignment[] {
  const protection = table.protect.get(column);
  if (!protection) return [[column, node]];
  const value = valueOf(node);
  const text = typeof value === 'string' ? value : null;
  if (protection === 'hash') return [[column, text ? ValueNode.create(hashed(text)) : node]];
  const plain = value instanceof Uint8Array ? value : text;
  const stored =
    plain === null ? node : ValueNode.create(sealed(`${table.name}.${column}`, row, plain));
  if (protection !== 'lookup') return [[column, stored]];
  const hash = text === null ? null : new ToHash(text, null);
  return [
    [column, stored],
    [`${column}_hash`, ValueNode.create(hash)],
  ];
}

function protectWhere(node: WhereNode | undefined, sources: Source[]): WhereNode | undefined {
  return node && WhereNode.create(protectCondition(node.where, sources));
}

function protectCondition(node: OperationNode, sources: Source[]): OperationNode {
  const inner = (part: OperationNode): OperationNode => protectCondition(part, sources);
  if (ParensNode.is(node)) return ParensNode.create(inner(node.node));
  if (AndNode.is(node)) return AndNode.create(inner(node.left), inner(node.right));
  if (OrNode.is(node)) return OrNode.create(inner(node.left), inner(node.right));

  const { reference, column = '', value } = equality(node) ?? {};
  if (!reference || typeof value !== 'string') return node;
  const source = sources.find((each) => mayName(reference, each) && each.table.protect.has(column));
  if (!source) return node;
  const equals = (name: string, parameter: unknown): OperationNode =>
    BinaryOperationNode.create(
      ReferenceNode.create(ColumnNode.create(name), reference.table),
      OperatorNode.create('='),
      ValueNode.create(parameter),
    );
  switch (source.table.protect.get(column)) {
    case 'hash':
      return equals(column, hashed(value));
    case 'lookup': {
      const byHash = equals(`${column}_hash`, new ToFind(value, 'hash'));
      return ParensNode.create(OrNode.create(equals(column, new ToFind(value, 'plain')), byHash));
    }
    default:
      throw new Error(`${source.table.name}.${column} is sealed, so a query cannot compare it.`);
  }
}

function protectReturning(
  node: ReturningNode | undefined,
  sources: Source[],
): ReturningNode | undefined {
  return node && { ...node, selections: withRows(node.selections, sources) };
}

/** Adds `rowOf` for each table of which a sealed column is selected. */
function withRows(selections: readonly SelectionNode[], sources: Source[]): SelectionNode[] {
  const read = sources.filter((source) =>
    selections.some(({ selection }) => {
      if (SelectAllNode.is(selection)) return true;
      if (!ReferenceNode.is(selection) || !mayName(selection, source)) return false;
      const column = nameOf(selection);
      return column === undefined || isSealed(source.table.protect.get(column));
    }),
  );
  const rows = read.map(({ table, alias }) => rowOf(table.name, alias).toOperationNode());
  return [...selections, ...rows.map((row) => SelectionNode.create(row))];
}

/** The columns that a condition fixes, with their values. */
function fixedBy(node: OperationNode | undefined): Row {
  if (!node) return {};
  if (ParensNode.is(node)) return fixedBy(node.node);
  if (AndNode.is(node)) return { ...fixedBy(node.left), ...fixedBy(node.right) };
  const { column, value } = equality(node) ?? {};
  return column === undefined ? {} : { [column]: value };
}

function equality(
  node: OperationNode,
): { reference: ReferenceNode; column: string | undefined; value: unknown } | undefined {
  if (!BinaryOperationNode.is(node)) return undefined;
  const { leftOperand: reference, operator, rightOperand } = node;
  const isEquals = OperatorNode.is(operator) && operator.operator === '=';
  if (!isEquals || !ReferenceNode.is(reference)) return undefined;
  return { reference, column: nameOf(reference), value: valueOf(rightOperand) };
}

function sourcesAmong(nodes: readonly (OperationNode | undefined)[]): Source[] {
  return nodes.flatMap((node) => {
    const named = node && AliasNode.is(node) ? node.node : node;
    const table = named && TableNode.is(named) && PROTECTED_TABLES.get(named.table.identifier.name);
    if (!node || !table) return [];
    return { table, alias: AliasNode.is(node) ? (node.alias as IdentifierNode).name : table.name };
  });
}

const mayName = ({ table }: ReferenceNode, { alias }: Source): boolean =>
  !table || table.table.identifier.name === alias;

const valueOf = (node: OperationNode): unknown => (ValueNode.is(node) ? node.value : undefined);

/** Undefined for `*`. */
function nameOf(node: OperationNode): string | undefined {
  if (ReferenceNode.is(node)) return nameOf(node.column);
  return ColumnNode.is(node) ? node.column.name : undefined;
}
