import { sql } from 'kysely';
import type { Db } from '../../../contracts/database.js';

/**
 * Leaves no earlier version of these tables' rows in the data directory: not in the tables' files,
 * the planner's samples or the log. The database serves nobody while a table is rewritten.
 */
export async function scrubFiles(db: Db, tables: string[]): Promise<void> {
  const run = async (text: string): Promise<unknown[]> => (await sql.raw(text).execute(db)).rows;
  for (const table of tables) await run(`vacuum (full, analyze) ${table}`);
  await run('vacuum full pg_statistic');

  // The log's files are kept for reuse with what they hold. A switch fills the rest of one with
  // zeros. The first leaves the file that is in use, which the checkpoint then lines up for reuse.
  async function switchLog(): Promise<void> {
    await run(`select pg_logical_emit_message(false, 'sunroom', '')`);
    await run('select pg_switch_wal()');
  }
  await switchLog();
  await run('checkpoint');
  for (let left = (await run('select from pg_ls_waldir()')).length; left > 0; left--)
    await switchLog();
  await run('checkpoint');
}
