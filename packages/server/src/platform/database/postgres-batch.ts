import pg from 'pg';
import type { QueryResult, Statement } from './driver.js';
import type { Column, Prepared, PreparedStatements } from './postgres-prepared.js';

type Parameter = Buffer | string | null;

/** pg's own conversion of a parameter, which its types leave out. */
const { prepareValue } = (
  pg as unknown as { utils: { prepareValue: (value: unknown) => Parameter } }
).utils;

/** A command, such as `INSERT 0 5`, with the number of its rows. */
const COMMAND_TAG = /^(\w*).*?(\d*)$/;

interface Step {
  sql: string;
  values: Parameter[];
  prepared: Prepared | undefined;
}

/**
 * Sends statements with one `Sync` after the last, so that Postgres answers them in one packet.
 * After a statement that fails, it skips the rest.
 */
export function sendBatch(
  client: pg.ClientBase,
  statements: readonly Statement[],
  known: PreparedStatements,
): Promise<QueryResult[]> {
  return new Promise((resolve, reject) => {
    const steps = statements.map((statement) => ({
      sql: statement.sql,
      values: statement.parameters.map(prepareValue),
      prepared: known.find(statement),
    }));
    client.query(new Batch(steps, (error, results) => (error ? reject(error) : resolve(results))));
  });
}

/** pg calls the `handle…` methods with Postgres's messages, as it does for a cursor. */
class Batch implements pg.Submittable {
  private readonly results: QueryResult[] = [];
  /** These two belong to the statement that is being answered. */
  private columns: Column[] | undefined;
  private rows: unknown[] = [];
  private unparsable: Error | undefined;

  constructor(
    private readonly steps: Step[],
    /** pg wraps this in its `query_timeout`. */
    public callback: (error: Error | undefined, results: QueryResult[]) => void,
  ) {
    this.columns = steps[0]?.prepared?.columns;
  }

  submit(connection: pg.Connection): void {
    connection.stream.cork();
    for (const { sql, values, prepared } of this.steps) {
      const name = prepared?.name ?? '';
      const isNew = !prepared?.columns;
      // One that has failed may still exist.
      if (isNew && prepared) connection.close({ type: 'S', name }, true);
      if (isNew) connection.parse({ name, text: sql, types: [] }, true);
      connection.bind({ statement: name, values }, true);
      if (isNew) connection.describe({ type: 'P' }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.columns = fields.map(({ name, dataTypeID }) => ({
      name,
      parse: pg.types.getTypeParser(dataTypeID) as Column['parse'],
    }));
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    const row: Record<string, unknown> = {};
    let index = 0;
    try {
      for (const { name, parse } of this.columns ?? []) {
        const text = fields[index++] ?? null;
        row[name] = text === null ? null : parse(text);
      }
    } catch (error) {
      // Thrown from here, it would end the process.
      this.unparsable ??= error as Error;
    }
    this.rows.push(row);
  }

  handleCommandComplete({ text }: { text: string }): void {
    const { steps, results } = this;
    const prepared = steps[results.length]?.prepared;
    if (prepared) prepared.columns = this.columns ?? [];
    const [, command = '', count] = COMMAND_TAG.exec(text) ?? [];
    results.push({ command, rowCount: count ? Number(count) : null, rows: this.rows });
    this.rows = [];
    this.columns = steps[results.length]?.prepared?.columns;
  }

  handleEmptyQuery(): void {
    this.handleCommandComplete({ text: '' });
  }

  handleError(error: Error): void {
    // It is parsed again next time, in case a migration has changed the types of its parameters.
    const failed = this.steps[this.results.length]?.prepared;
    if (failed) failed.columns = undefined;
    this.callback(error, []);
  }

  handleReadyForQuery(): void {
    this.callback(this.unparsable, this.results);
  }
}
