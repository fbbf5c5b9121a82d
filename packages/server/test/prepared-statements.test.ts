import { sql } from 'kysely';
import { pino } from 'pino';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { createDb } from '../src/platform/database/dialect.js';
import { defer } from '../src/platform/database/pipeline.js';
import { openPool } from '../src/platform/database/postgres-pool.js';
import { DatabaseUnavailableError } from '../src/platform/database/unavailable.js';
import { createStorage, hasPostgres } from './support/storage.js';

describe.runIf(hasPostgres)('statements on one connection to Postgres', () => {
  let storage, pool, db;
  beforeAll(async () => void (storage = await createStorage('postgres')));
  afterAll(() => storage.remove());
  beforeEach(async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const config = { connectionString: storage.settings.databaseUrl, max: 1 };
    pool = openPool({ config, setUp: 'select' }, pino({ enabled: false }));
    db = createDb(pool);
    await rows(sql`
      drop table if exists notes;
      create table notes (n integer primary key, body text) with (autovacuum_enabled = false);
      insert into notes values (1, 'one')`);
  });
  afterEach(async () => {
    await pool.end();
    vi.useRealTimers();
  });

  const rows = async (query) => (await query.execute(db)).rows;
  const read = (n) => sql`select body from notes where n = ${n}`;
  const prepared = () => rows(sql`select name, statement from pg_prepared_statements`);
  async function repeat(query) {
    for (let use = 0; use < 20; use++) await rows(query);
  }

  it('prepares the frequent ones only, and gives each use its own rows', async () => {
    await repeat(read(1));
    await rows(sql`insert into notes values (${2}, ${null})`);
    expect(await prepared()).toMatchObject([{ statement: 'select body from notes where n = $1' }]);

    const together = await db.transaction().execute(async (tx) => {
      const queries = [read(2), sql`select n from notes where n = ${1}`, read(3), read(1)];
      return Promise.all(queries.map((query) => defer(tx, query)));
    });
    expect(together.map((later) => later())).toEqual([
      [{ body: null }],
      [{ n: 1 }],
      [],
      [{ body: 'one' }],
    ]);
  });

  it('goes on when a migration adds a column', async () => {
    const all = sql`select * from notes where n = ${1}`;
    await repeat(all);
    await repeat(read(1));
    await rows(sql`alter table notes add added integer default 7`);
    expect(await rows(all)).toEqual([{ n: 1, body: 'one', added: 7 }]);
    expect(await rows(read(1))).toEqual([{ body: 'one' }]);
  });

  it.each([
    ['its result has changed type', `alter table notes alter body type json using to_json(body)`],
    ['it has been deallocated', 'deallocate all'],
  ])('fails once, as an outage, when %s', async (_what, change) => {
    await repeat(read(1));
    await rows(sql.raw(change));
    await expect(rows(read(1))).rejects.toThrow(DatabaseUnavailableError);
    expect(await rows(read(1))).toEqual([{ body: 'one' }]);
  });

  it('parses one again after it has failed', async () => {
    await repeat(read(1));
    await rows(sql`alter table notes alter n type text`);
    await expect(rows(read(1))).rejects.toThrow('operator does not exist');
    expect(await rows(read(1))).toEqual([{ body: 'one' }]);
  });

  it('stops reading a whole table once that has grown', async () => {
    await rows(sql`analyze notes`);
    await repeat(read(1));
    await rows(sql`insert into notes select generate_series(2, 10000)`);
    const [{ name }] = await prepared();
    const plan = async () => JSON.stringify(await rows(sql`explain execute ${sql.id(name)} (1)`));
    expect(await plan()).toContain('Seq Scan');
    vi.advanceTimersByTime(30_000);
    await db.transaction().execute((tx) => read(1).execute(tx));
    expect(await plan()).toContain('Index Scan');
  });

  it('survives a copy that does not start its text', async () => {
    await rows(sql`/* A report */ copy notes to stdout`);
    await expect(rows(sql`/* A load */ copy notes from stdin`)).rejects.toThrow();
    expect(await rows(read(1))).toEqual([{ body: 'one' }]);
  });

  it('leaves no transaction open when a statement fails on its way with the commit', async () => {
    const connection = await pool.connect();
    const texts = ['begin', 'insert into notes values (2)', 'select 1 / 0', 'commit'];
    const sent = connection.pipeline(texts.map((text) => ({ sql: text, parameters: [] })));
    await expect(sent.finally(connection.release)).rejects.toThrow('division by zero');
    expect(await rows(sql`select n from notes`)).toEqual([{ n: 1 }]);
  });
});
