import { expect, onTestFinished, test } from 'vitest';
import { migrations as walletMigrations } from '../../../wallet/src/tables.js';
import { demoSettings, sql } from '../../src/index.js';
import { COLUMNS } from '../../src/platform/database/encryption/columns.js';
import { startTestGateway } from '../support/gateway.js';

const TYPES = { json: 'json', text: 'text', lookup: 'text', hash: 'text', bytes: 'bytea' };

test('every column is listed once: as sealed, hashed, or plain for a reason', async () => {
  const wallet = { name: 'wallet', migrations: walletMigrations, setup() {} };
  const gateway = await startTestGateway({ plugins: [...demoSettings().plugins, wallet] });
  onTestFinished(() => gateway.close());
  const { rows } = await sql`
    select table_name || '.' || column_name as name, data_type from information_schema.columns
    where table_schema = 'sunroom'`.execute(gateway.context.db);
  const types = new Map(rows.map(({ name, data_type }) => [name, data_type]));

  const listed = [];
  for (const [table, { protect = {}, plain }] of Object.entries(COLUMNS)) {
    const readable = Object.values(plain).flatMap((names) => names.split(/\s+/));
    listed.push(...[...Object.keys(protect), ...readable].map((column) => `${table}.${column}`));
    for (const [column, protection] of Object.entries(protect)) {
      expect(types.get(`${table}.${column}`), `${table}.${column}`).toBe(TYPES[protection]);
      if (protection === 'lookup') expect(readable).toContain(`${column}_hash`);
    }
  }
  expect(listed.sort()).toEqual([...types.keys()].sort());
});
