import pg from 'pg';
import type { Logger } from 'pino';
import {
  pipelinedConnection,
  type Connection,
  type Pool,
  type QueryResult,
  type Statement,
} from './driver.js';
import { sendBatch } from './postgres-batch.js';
import { PreparedStatements, StatementUses } from './postgres-prepared.js';
import { DatabaseUnavailableError, LockTimeoutError } from './unavailable.js';

/** SQLSTATEs: a bad connection, a standby, a deadlock, no resources, a shutdown, a disk fault. */
const TEMPORARY_STATE = /^(08|25006|25P03|40|53|57|58)/;
const LOCK_NOT_AVAILABLE = '55P03';
const NO_SUCH_STATEMENT = '26000';
/** Refuses a prepared statement whose result a migration has given other types. */
const STALE_STATEMENT_ROUTINE = 'RevalidateCachedQuery';

const REPLAN: Statement = { sql: 'discard plans', parameters: [] };

/** How to connect, and the SQL that each new connection runs first. */
export interface Endpoint {
  config: pg.PoolConfig;
  setUp: string;
}

export interface ClosablePool extends Pool {
  end(): Promise<void>;
}

export function openPool({ config, setUp }: Endpoint, log: Logger): ClosablePool {
  const pool = new pg.Pool({
    ...config,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits it, though its types say otherwise
    async onConnect(client) {
      // Without a listener, a connection that breaks between two queries would end the process.
      client.on('error', (err) => log.debug({ err }, 'A database connection broke'));
      await client.query(setUp);
    },
  });
  pool.on('error', () => log.warn('An idle database connection was lost'));
  const uses = new StatementUses();
  const preparedOn = new WeakMap<pg.PoolClient, PreparedStatements>();

  return {
    async connect() {
      const client = await pool.connect().catch((cause: unknown) => {
        throw new DatabaseUnavailableError(cause);
      });
      const prepared = preparedOn.get(client) ?? new PreparedStatements(uses);
      preparedOn.set(client, prepared);
      return toConnection(client, prepared);
    },
    end: () => pool.end(),
  };
}

/** Whether it may be several statements, or a `copy`. Only the simple protocol takes those. */
const isScript = ({ sql, parameters }: Statement): boolean =>
  parameters.length === 0 && /;|\bcopy\b/i.test(sql);

function toConnection(client: pg.PoolClient, prepared: PreparedStatements): Connection {
  let broken: DatabaseUnavailableError | undefined;

  function classify(error: unknown): unknown {
    if (error instanceof pg.DatabaseError) {
      // `nowait` fails with the same code, but from another routine, and its caller expects it.
      if (error.code === LOCK_NOT_AVAILABLE && error.routine === 'ProcessInterrupts') {
        return new LockTimeoutError(error);
      }
      const isStale = error.code === NO_SUCH_STATEMENT || error.routine === STALE_STATEMENT_ROUTINE;
      if (!isStale && !TEMPORARY_STATE.test(error.code ?? '')) return error;
    }
    // The connection may be anywhere in a transaction, so it is not used again.
    return (broken ??= new DatabaseUnavailableError(error));
  }

  async function sendInTurn(statements: readonly Statement[]): Promise<QueryResult[]> {
    const results: QueryResult[] = [];
    for (const { sql, parameters } of statements) {
      // A text of several statements has a result for each.
      results.push([await client.query(sql, [...parameters])].flat().at(-1) as QueryResult);
    }
    return results;
  }

  return pipelinedConnection(
    async (statements) => {
      if (broken) throw broken;
      const commits = statements.at(-1)?.sql === 'commit';
      try {
        if (statements.some(isScript)) return await sendInTurn(statements);
        const all = commits && prepared.takeReplanning() ? [...statements, REPLAN] : statements;
        return (await sendBatch(client, all, prepared)).slice(0, statements.length);
      } catch (error) {
        const failure = classify(error);
        // The commit has been skipped, so the transaction is still open.
        if (failure !== broken && commits) await client.query('rollback').catch(classify);
        throw failure;
      }
    },
    () => client.release(broken),
  );
}
