export interface QueryResult {
  rows: unknown[];
  rowCount: number | null;
  command: string;
  /** The statement has run, but its rows could not be decrypted. */
  unreadable?: Error;
}

export interface Statement {
  sql: string;
  parameters: readonly unknown[];
}

export interface Connection {
  /** Without `params`, the text may hold several statements. */
  query(text: string, params?: readonly unknown[]): Promise<QueryResult>;
  /** Sends all before it waits for any, and rejects with the first failure. */
  pipeline?(statements: readonly Statement[]): Promise<QueryResult[]>;
  release(): void;
}

export interface Pool {
  connect(): Promise<Connection>;
}

export interface Listener {
  onNotification(payload: string): void;
  /** Listening has resumed after a break, in which notifications were lost. */
  onGap(): void;
}

/** What differs between the embedded Postgres and a real one. */
export interface Driver extends Pool {
  listen(channel: string, listener: Listener): Promise<void>;
  end(): Promise<void>;
}

/** Runs statements in order, in one round trip if the connection has such things. */
export async function queryAll(
  connection: Connection,
  statements: readonly Statement[],
): Promise<QueryResult[]> {
  if (connection.pipeline) return connection.pipeline(statements);
  const results = [];
  for (const { sql, parameters } of statements)
    results.push(await connection.query(sql, parameters));
  return results;
}

/** A connection whose single statements are pipelines of one. */
export function pipelinedConnection(
  pipeline: NonNullable<Connection['pipeline']>,
  release: () => void,
): Connection {
  return {
    pipeline,
    release,
    query: async (sql, parameters = []) =>
      (await pipeline([{ sql, parameters }]))[0] as QueryResult,
  };
}
