import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findPostgres, startPostgres } from '../../../../tooling/postgres.mjs';
import { sql } from '../../src/index.js';
import { PROTECTED_TABLES } from '../../src/platform/database/encryption/columns.js';
import { startTestGateway } from '../support/gateway.js';
import { connect } from '../support/peer.js';
import { useSpans } from '../support/spans.js';
import { createStorage } from '../support/storage.js';
import { createClinic, dumpRows, newKey, reaches } from './patient.js';

/** A database whose files hold nothing of other tests'. */
async function openStorage(engine) {
  if (engine === 'pglite') {
    const { settings, remove } = await createStorage(engine);
    onTestFinished(remove);
    return { settings, directory: settings.dataDir, dump: dumpRows };
  }
  const { url, directory, stop } = await startPostgres();
  onTestFinished(stop);
  const dump = () => execFileSync(join(findPostgres(), 'pg_dump'), [url], { encoding: 'utf8' });
  return { settings: { databaseUrl: url }, directory, dump };
}

async function start(settings) {
  const gateway = await startTestGateway(settings);
  onTestFinished(() => gateway.close());
  return gateway;
}

async function unusedColumns({ context: { db } }) {
  const unused = [];
  for (const { name, protect } of PROTECTED_TABLES.values()) {
    for (const column of protect.keys()) {
      const filled = sql`select from ${sql.id(name)} where ${sql.id(column)}::text <> 'null'`;
      if ((await filled.execute(db)).rows.length === 0) unused.push(`${name}.${column}`);
    }
  }
  return unused;
}

describe.each(findPostgres() ? ['pglite', 'postgres'] : ['pglite'])('on %s', (engine) => {
  const spans = useSpans();

  test('a marker in every field reaches no dump, file, log line, span, metric or webhook', async () => {
    const storage = await openStorage(engine);
    const clinic = await createClinic();
    const gateway = await start({
      ...clinic.settings,
      ...storage.settings,
      encryption: { keys: [newKey()] },
    });
    const { userId } = await clinic.visit(gateway);
    // A node with the embedded database counts its slots in memory.
    expect(await unusedColumns(gateway)).toEqual(engine === 'pglite' ? ['slots.key'] : []);
    expect(JSON.stringify(await gateway.exportUser('acme', userId))).not.toContain('sealed:');
    await sql`analyze`.execute(gateway.context.db);
    await sql`checkpoint`.execute(gateway.context.db);

    const dump = await storage.dump(gateway);
    expect(dump).toContain(userId);
    expect(dump.split('\n').filter(clinic.isIn)).toEqual([]);
    expect(dump).not.toContain('PRIVATE KEY');
    expect(clinic.filesWithMark(storage.directory)).toEqual([]);

    const metrics = await (await fetch(`${gateway.url}/metrics`)).text();
    const webhooks = clinic.receiver.requests.map((request) => JSON.stringify(request));
    const traced = spans.all().map((span) => JSON.stringify(span));
    for (const lines of [clinic.logged, traced, metrics.split('\n'), webhooks]) {
      expect(lines.length).toBeGreaterThan(0);
      expect(lines.filter(clinic.isIn)).toEqual([]);
    }
  });

  test('turning encryption on seals all that is there, and changes none of it', async () => {
    const storage = await openStorage(engine);
    const clinic = await createClinic();
    const settings = { ...clinic.settings, ...storage.settings };
    const plain = await start({ ...settings, encryption: undefined });
    const { userId, approval, accessToken } = await clinic.visit(plain);
    const before = await plain.exportUser('acme', userId);
    await sql`analyze`.execute(plain.context.db);
    expect(clinic.isIn(await storage.dump(plain))).toBe(true);
    expect(clinic.filesWithMark(storage.directory)).not.toEqual([]);
    expect(plain.encryptionStatus().state).toBe('off');
    await plain.stop();

    const gateway = await start({ ...settings, encryption: { keys: [newKey()] } });
    expect(await gateway.exportUser('acme', userId)).toEqual(before);
    await reaches(gateway, 'on');
    expect(await gateway.exportUser('acme', userId)).toEqual(before);
    expect((await storage.dump(gateway)).split('\n').filter(clinic.isIn)).toEqual([]);
    // On a server, the tables' old files and the log are for the operator to replace.
    if (engine === 'pglite') expect(clinic.filesWithMark(storage.directory)).toEqual([]);

    const { mark, phone } = clinic;
    for (const query of [{ subject: `sub-${mark}` }, { email: `${mark}@example.com` }, { phone }]) {
      expect(await gateway.findUsers('acme', query)).toEqual([userId]);
    }
    const peer = await connect(gateway);
    await peer.signInByToken(accessToken);
    await peer.answer('booking', approval.id, true);
    await expect.poll(async () => (await peer.transcript('booking')).at(-1)).toBe(mark);
  });
});
