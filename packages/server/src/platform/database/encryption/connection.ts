import {
  queryAll,
  type Connection,
  type Pool,
  type QueryResult,
  type Statement,
} from '../driver.js';
import { isSealed, PROTECTED_TABLES, type ProtectedTable } from './columns.js';
import { newDataKey } from './data-keys.js';
import { EMPTY_JSON, type DataKey, type Envelope } from './format.js';
import {
  NewOwner,
  replaceProtected,
  ROW_MARK,
  ToFind,
  ToHash,
  ToSeal,
  type Owner,
  type Protected,
} from './values.js';
import type { Vault } from './vault.js';

type Cells = Record<string, unknown>;

/** A sealed value in a result. */
interface Found {
  result: QueryResult;
  cells: Cells;
  table: ProtectedTable;
  column: string;
  row: string;
  envelope: Envelope;
}

interface NewKey {
  key: DataKey;
  owner: Owner;
}

/** A pool whose connections seal the parameters that are marked for it, and open what they read. */
export function sealingPool(pool: Pool, vault: Vault): Pool {
  return { connect: async () => new SealingConnection(await pool.connect(), vault) };
}

const BEGIN: Statement = { sql: 'begin', parameters: [] };
const COMMIT: Statement = { sql: 'commit', parameters: [] };

const isEmpty = ({ table, column, plain }: ToSeal): boolean =>
  table.protect.get(column) === 'json' && EMPTY_JSON.includes(plain as string);

class SealingConnection implements Connection {
  private inTransaction = false;
  /** Set if statements of the transaction were never sent, so that catching the error cannot commit. */
  private failure: Error | undefined;
  /**
   * The keys that this transaction has made, by owner. They are stored with its commit, when their
   * owners' rows exist, and until then no other connection may use them.
   */
  private readonly made = new Map<string, NewKey>();
  /** The ids of the owners that this transaction has inserted. */
  private readonly newOwners = new Set<string>();

  constructor(
    private readonly inner: Connection,
    private readonly vault: Vault,
  ) {}

  release(): void {
    this.inner.release();
  }

  async query(sql: string, parameters: readonly unknown[] = []): Promise<QueryResult> {
    return (await this.pipeline([{ sql, parameters }]))[0] as QueryResult;
  }

  async pipeline(statements: readonly Statement[]): Promise<QueryResult[]> {
    if (statements[0]?.sql.startsWith('begin')) this.inTransaction = true;
    const last = statements.at(-1)?.sql;
    try {
      if (this.failure && last !== 'rollback') throw this.failure;
      const ready = await this.seal(statements).catch((error: unknown) => {
        if (this.inTransaction) this.failure = error as Error;
        throw error;
      });
      const results = await this.send(ready);
      await this.open(results);
      return results;
    } finally {
      if (last === 'rollback') this.failure = undefined;
      if (last === 'commit' || last === 'rollback') this.inTransaction = false;
      if (!this.inTransaction) {
        this.made.clear();
        this.newOwners.clear();
      }
    }
  }

  private async seal(statements: readonly Statement[]): Promise<Statement[]> {
    const { format, gatewayKey, masterKey, isConverted } = this.vault;
    const owners = new Map<string, Owner>();
    const noteOwner = (value: Protected): void => {
      if (value instanceof NewOwner) this.newOwners.add(value.plain);
      if (value instanceof ToSeal && value.owner && !isEmpty(value)) {
        owners.set(value.owner.id, value.owner);
      }
    };
    if (masterKey !== null) {
      for (const { parameters } of statements) {
        for (const parameter of parameters) replaceProtected(parameter, noteOwner);
      }
    }
    const keys = owners.size > 0 ? await this.keysOf([...owners.values()]) : undefined;

    const storedForm = (value: Protected): unknown => {
      if (value instanceof ToFind) {
        if (value.form === 'hash') return format.hash(value.plain);
        return isConverted ? null : value.plain;
      }
      if (masterKey === null) return value.plain;
      if (value instanceof ToHash) return format.hash(value.text);
      if (!(value instanceof ToSeal) || isEmpty(value)) return value.plain;
      return format.seal(value, value.owner ? (keys?.get(value.owner.id) as DataKey) : gatewayKey);
    };
    return statements.map(({ sql, parameters }) => ({
      sql,
      parameters: parameters.map((parameter) => replaceProtected(parameter, storedForm)),
    }));
  }

  /** A key for each of the owners, by their id. */
  private async keysOf(owners: Owner[]): Promise<Map<string, DataKey>> {
    const { made } = this;
    const others = owners.filter(({ id }) => !made.has(id));
    const stored = others.filter(({ id }) => !this.newOwners.has(id));
    const keys = await this.vault.keys.ofOwners(this.inner, stored);
    for (const owner of others) {
      if (!keys.has(owner.id)) made.set(owner.id, { key: newDataKey(), owner });
    }
    for (const [id, { key }] of made) keys.set(id, key);
    return keys;
  }

  private async send(statements: Statement[]): Promise<QueryResult[]> {
    if (statements.at(-1)?.sql === 'commit') return this.commit(statements);
    if (this.inTransaction || this.made.size === 0) return queryAll(this.inner, statements);
    // A new key is stored together with what it seals, or neither is.
    try {
      return (await this.commit([BEGIN, ...statements, COMMIT])).slice(1, -1);
    } catch (error) {
      await this.inner.query('rollback');
      throw error;
    }
  }

  private async commit(statements: Statement[]): Promise<QueryResult[]> {
    const storing = this.storingMade();
    const at = statements.length - 1;
    const results = await queryAll(this.inner, statements.toSpliced(at, 0, ...storing));
    this.rememberMade(results.splice(at, storing.length));
    return results;
  }

  private storingMade(): Statement[] {
    const { keys, masterKey } = this.vault;
    return [...this.made.values()].map(({ key, owner }) =>
      keys.storing(key, owner, masterKey ?? ''),
    );
  }

  private rememberMade(stored: QueryResult[]): void {
    for (const [index, { key, owner }] of [...this.made.values()].entries()) {
      if (stored[index]?.rows.length) this.vault.keys.remember(key, owner.id);
    }
  }

  /** It never rejects, since the results may be those of a commit. */
  private async open(results: QueryResult[]): Promise<void> {
    const found = results.flatMap((result) => this.takeSealed(result));
    if (found.length === 0) return;
    let keys: Map<string, DataKey>;
    try {
      keys = await this.keysNamed(new Set(found.map(({ envelope }) => envelope.keyId)));
    } catch (error) {
      for (const { result } of found) result.unreadable = error as Error;
      return;
    }

    for (const value of found) {
      const { result, cells, table, column, envelope } = value;
      const key = keys.get(envelope.keyId);
      if (!key && table.shortLived) {
        // Such a row can outlast its owner, until the next sweep.
        result.rows = result.rows.filter((other) => other !== cells);
        continue;
      }
      try {
        if (!key) throw new Error('Its key has been destroyed.');
        cells[column] = this.vault.format.open(value, envelope, key);
      } catch (cause) {
        const message = `A value of ${table.name}.${column} is erased, damaged, or from another row.`;
        result.unreadable = new Error(message, { cause });
      }
    }
  }

  private async keysNamed(ids: Set<string>): Promise<Map<string, DataKey>> {
    const own = [this.vault.gatewayKey, ...[...this.made.values()].map(({ key }) => key)];
    for (const { id } of own) ids.delete(id);
    const keys = await this.vault.keys.withIds(this.inner, ids);
    for (const key of own) keys.set(key.id, key);
    return keys;
  }

  /** Finds the sealed values of a result, and removes the columns that name their rows. */
  private takeSealed(result: QueryResult): Found[] {
    const found: Found[] = [];
    for (const mark of Object.keys(result.rows[0] ?? {})) {
      const table = mark.startsWith(ROW_MARK) && PROTECTED_TABLES.get(mark.slice(ROW_MARK.length));
      if (!table) continue;
      for (const cells of result.rows as Cells[]) {
        const row = cells[mark] as string;
        Reflect.deleteProperty(cells, mark);
        for (const [column, protection] of table.protect) {
          if (!isSealed(protection)) continue;
          const envelope = this.vault.format.parse(table, column, cells[column]);
          if (envelope) found.push({ result, cells, table, column, row, envelope });
        }
      }
    }
    return found;
  }
}
