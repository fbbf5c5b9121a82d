import {
  AbortedTransactionError,
  CompiledQuery,
  Kysely,
  PostgresDialect,
  PostgresDriver,
  type DatabaseConnection,
  type PostgresDialectConfig,
  type QueryCompiler,
  type QueryResult as KyselyResult,
  type TransactionSettings,
} from 'kysely';
import type { Db, Tables } from '../../contracts/database.js';
import { queryAll, type Connection, type Pool, type QueryResult } from './driver.js';
import { PlainCompiler } from './encryption/compiler.js';
import { DatabaseUnavailableError } from './unavailable.js';

const WRITING_COMMANDS = ['INSERT', 'UPDATE', 'DELETE', 'MERGE'];

/** A statement that waits for the next one that is awaited, and shares its round trip. */
export interface DeferredQuery extends CompiledQuery {
  onResult(result: QueryResult): void;
}

/** A connection while Kysely holds it. */
class Lease implements DatabaseConnection {
  private deferred: DeferredQuery[] = [];
  /** Set if deferred statements may not have run, so that catching the error cannot commit. */
  private outage: DatabaseUnavailableError | undefined;

  constructor(readonly connection: Connection) {}

  async executeQuery<Row>(query: CompiledQuery | DeferredQuery): Promise<KyselyResult<Row>> {
    if ('onResult' in query) {
      this.deferred.push(query);
      return { rows: [] };
    }
    const { command, rowCount, rows, unreadable } = await this.send(query);
    if (unreadable) throw unreadable;
    return {
      rows: rows as Row[],
      ...(WRITING_COMMANDS.includes(command) && { numAffectedRows: BigInt(rowCount ?? 0) }),
    };
  }

  streamQuery(): never {
    throw new Error("The gateway's database has no cursors. Read in pages instead.");
  }

  begin({ isolationLevel, accessMode }: TransactionSettings): void {
    const words = ['begin', isolationLevel && `isolation level ${isolationLevel}`, accessMode];
    this.deferred.push({ ...CompiledQuery.raw(words.filter(Boolean).join(' ')), onResult() {} });
  }

  async commit(): Promise<void> {
    const { command } = await this.send(CompiledQuery.raw('commit'));
    // This is how Postgres answers once a statement has failed, even one whose error was caught.
    if (command === 'ROLLBACK') throw new AbortedTransactionError();
  }

  async rollBack(): Promise<void> {
    this.outage = undefined;
    const [first] = this.deferred.splice(0);
    if (!first?.sql.startsWith('begin')) await this.connection.query('rollback');
  }

  private async send(query: CompiledQuery): Promise<QueryResult> {
    if (this.outage) throw this.outage;
    const deferred = this.deferred.splice(0);
    const results = await queryAll(this.connection, [...deferred, query]).catch(
      (error: unknown) => {
        if (deferred.length > 0 && error instanceof DatabaseUnavailableError) this.outage = error;
        throw error;
      },
    );
    for (const [index, { onResult }] of deferred.entries()) onResult(results[index] as QueryResult);
    return results.at(-1) as QueryResult;
  }
}

/** Savepoints are inherited. All that touches the pool is replaced. */
class LeasingDriver extends PostgresDriver {
  constructor(private readonly pool: Pool) {
    super({} as PostgresDialectConfig);
  }

  override async acquireConnection(): Promise<Lease> {
    return new Lease(await this.pool.connect());
  }

  override async beginTransaction(lease: Lease, settings: TransactionSettings): Promise<void> {
    lease.begin(settings);
  }

  override commitTransaction(lease: Lease): Promise<void> {
    return lease.commit();
  }

  override rollbackTransaction(lease: DatabaseConnection): Promise<void> {
    return (lease as Lease).rollBack();
  }

  override async releaseConnection(lease: DatabaseConnection): Promise<void> {
    (lease as Lease).connection.release();
  }
}

/** Kysely over a pool. A transaction's `begin` costs no round trip of its own. */
export function createDb(pool: Pool, Compiler: new () => QueryCompiler = PlainCompiler): Db {
  const dialect = new PostgresDialect({} as PostgresDialectConfig);
  dialect.createDriver = () => new LeasingDriver(pool);
  dialect.createQueryCompiler = () => new Compiler();
  return new Kysely<Tables>({ dialect });
}
