import type { Logger } from 'pino';
import type { Driver, Pool } from './driver.js';
import { FIRST_LOCK_TIMEOUT_MS, withLockWaits } from './lock-waits.js';
import { keepListening, openListener } from './postgres-listener.js';
import { openPool, type Endpoint } from './postgres-pool.js';

const CONNECT_TIMEOUT_MS = 10_000;
/** Ends the wait for a database that has gone silent. */
const QUERY_TIMEOUT_MS = 60_000;
/** Frees the locks of a node that froze inside a transaction, if no other node has by then. */
const IDLE_TRANSACTION_TIMEOUT_MS = 30_000;
/** A link that died silently must be replaced before the node is taken for dead. */
const LIVENESS_TRIES_PER_TIMEOUT = 3;
const SHORTEST_LIVENESS_TIMEOUT_MS = 3000;
/** Postgres keeps 63 bytes of an application's name, and the node's id must fit. */
const NAME_LENGTH = 26;

export interface PostgresSettings {
  databaseUrl: string;
  databaseSchema: string;
  databasePoolSize: number;
  nodeTimeoutMs: number;
}

export interface Postgres extends Driver {
  /** The pool, with a layer that may send statements of its own before those that it is given. */
  through(layer: (pool: Pool) => Pool): Pool;
  /** One connection that no user's work can hold up. */
  liveness: Pool;
  /** Lends a connection on which nothing times out, for work that may take minutes. */
  withoutTimeouts(work: (pool: Pool) => Promise<void>): Promise<void>;
  /** Ends the connections that another node has under the same role. */
  disconnect(nodeId: string): Promise<void>;
}

export function openPostgres(settings: PostgresSettings, nodeId: string, log: Logger): Postgres {
  const { databaseUrl, databaseSchema, databasePoolSize, nodeTimeoutMs } = settings;
  const endpoint = (config: Endpoint['config'], ...setUp: string[]): Endpoint => ({
    config: {
      connectionString: databaseUrl,
      application_name: 'sunroom',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      ...config,
    },
    setUp: [
      `set search_path to "${databaseSchema}"`,
      `set idle_in_transaction_session_timeout to ${IDLE_TRANSACTION_TIMEOUT_MS}`,
      `select set_config('application_name',
        left(current_setting('application_name'), ${NAME_LENGTH}) || ' ${nodeId}', false)`,
      ...setUp,
    ].join('; '),
  });

  const shared = openPool(
    endpoint(
      { max: databasePoolSize, query_timeout: QUERY_TIMEOUT_MS },
      `set lock_timeout to ${FIRST_LOCK_TIMEOUT_MS}`,
    ),
    log,
  );
  const livenessTimeoutMs = Math.max(
    nodeTimeoutMs / LIVENESS_TRIES_PER_TIMEOUT,
    SHORTEST_LIVENESS_TIMEOUT_MS,
  );
  const liveness = openPool(endpoint({ max: 1, query_timeout: livenessTimeoutMs }), log);
  const ending = new AbortController();
  let listening = Promise.resolve();

  return {
    ...withLockWaits(shared),
    through: (layer) => withLockWaits(layer(shared)),
    liveness,
    async withoutTimeouts(work) {
      const patient = endpoint({ max: 1 }, 'set lock_timeout to 0', 'set statement_timeout to 0');
      const pool = openPool(patient, log);
      await work(pool).finally(() => pool.end());
    },
    async disconnect(otherId) {
      const connection = await liveness.connect();
      await connection
        .query(
          `select pg_terminate_backend(pid) from pg_stat_activity
           where usename = current_user and right(application_name, length($1::text)) = $1`,
          [` ${otherId}`],
        )
        .finally(() => connection.release());
    },
    async listen(channel, listener) {
      const open = (): ReturnType<typeof openListener> =>
        openListener(endpoint({}), channel, listener);
      listening = keepListening(await open(), open, listener, ending.signal, log);
    },
    async end() {
      ending.abort();
      await Promise.all([listening, shared.end(), liveness.end()]);
    },
  };
}
