import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { resolveSettings } from '../../src/app/settings.js';
import { loadConfig, sql, toMasterKey } from '../../src/index.js';
import { acme, startTestGateway } from '../support/gateway.js';
import { connect } from '../support/peer.js';
import { startProcess } from '../support/start-process.js';
import { createStorage, hasPostgres } from '../support/storage.js';
import { inline, withParts } from '../support/uploads.js';
import { dumpRows, newKey, reaches } from './patient.js';

/** Starts nodes on one database, each with the given keys. */
async function openCluster() {
  const storage = await createStorage();
  onTestFinished(storage.remove);
  async function start(keys, settings = {}) {
    const encryption = keys && { keys };
    const node = await startTestGateway({
      ...storage.settings,
      logLevel: 'silent',
      limits: { codesPerHour: 100 },
      encryption,
      ...settings,
    });
    onTestFinished(() => node.close());
    return { ...node, rows: async (query) => (await query.execute(node.context.db)).rows };
  }
  return { start, settings: storage.settings };
}

async function signIn(node, email = 'ann@example.com') {
  const peer = await connect(node);
  const { user_id } = await peer.signInByCode(node, email);
  return Object.assign(peer, { userId: user_id });
}

const echoed = (...texts) => texts.flatMap((text) => [text, `You said: ${text}`]);

test.each([
  [[], /encryption\.keys/],
  [['too short'], /encryption\.keys\[0\].*32 bytes in base64/],
  [`${'A'.repeat(43)},`, /encryption\.keys\[1\].*32 bytes in base64/],
  [[{ id: 'kms' }], /wrap and unwrap/],
  [[{ id: 'arn:aws', wrap() {}, unwrap() {} }], /letters, digits and hyphens/],
])('the keys %j are refused', (keys, fault) => {
  const settings = { partners: [acme], agent() {}, encryption: { keys } };
  expect(() => resolveSettings(settings)).toThrow(fault);
});

test('a missing or wrong key stops the start, and not even a migration runs', async () => {
  const { start } = await openCluster();
  const key = newKey();
  const first = await start([key]);
  await (await signIn(first)).ask('c', 'Hello');
  await first.stop();

  const plugins = [{ name: 'newer', migrations: ['create table newer ()'], setup() {} }];
  await expect(start(undefined, { plugins })).rejects.toThrow('encryption.keys is not set');
  await expect(start([newKey()], { plugins })).rejects.toThrow(/is encrypted under.*has only/);

  const again = await start([key]);
  expect(await again.rows(sql`select from pg_tables where tablename = 'newer'`)).toEqual([]);
  expect(await again.rows(sql`select from master_keys`)).toHaveLength(1);
  expect(await (await signIn(again)).transcript('c')).toEqual(echoed('Hello'));
});

test('a KMS holds the master key, and is asked only at the start', async () => {
  const { start } = await openCluster();
  const kms = { ...toMasterKey(newKey(), 'test'), id: 'kms-1' };
  await expect(start([{ ...kms, unwrap: async () => Buffer.alloc(32) }])).rejects.toThrow(
    'does not unwrap what it has wrapped',
  );
  const first = await start([kms]);
  await (await signIn(first)).ask('c', 'Hello');
  await first.stop();

  const denied = { ...kms, unwrap: () => Promise.reject(new Error('Access denied')) };
  await expect(start([denied])).rejects.toThrow(/kms-1 could not unwrap.*Access denied/);
  const again = await start([kms]);
  const calls = [vi.spyOn(kms, 'wrap'), vi.spyOn(kms, 'unwrap')];
  const peer = await signIn(again);
  await peer.ask('d', 'Again');
  expect(await peer.transcript('c')).toEqual(echoed('Hello'));
  for (const call of calls) expect(call).not.toHaveBeenCalled();
});

test("a config file names a KMS's module", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sunroom-kms-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, key] = [join(folder, 'sunroom.json'), newKey()];
  const encryption = { keys: [{ module: './kms.mjs' }, key] };
  writeFileSync(join(folder, 'kms.mjs'), `export default { id: 'kms-1', wrap() {}, unwrap() {} }`);
  writeFileSync(file, JSON.stringify({ agent: 'demo', partners: [acme], encryption }));
  expect((await loadConfig(file)).encryption.keys).toMatchObject([{ id: 'kms-1' }, key]);
});

test('a value that is moved to another row does not open, and harms no other', async () => {
  const node = await (await openCluster()).start([newKey()]);
  const [ann, bob] = [await signIn(node), await signIn(node, 'bob@example.com')];
  const secret = ann.say('anns', 'My secret');
  await ann.end(secret);
  const own = bob.say('bobs', 'Hello');
  await bob.end(own);
  await node.rows(sql`update messages set text = (select text from messages where id = ${secret})
    where id = ${own}`);

  expect(await bob.load('bobs')).toMatchObject({ type: 'error' });
  expect(await bob.ask('bobs', 'What did I say?')).toMatchObject({ type: 'response.failed' });
  expect(JSON.stringify(bob.frames)).not.toContain('My secret');
  expect(await ann.transcript('anns')).toEqual(echoed('My secret'));
});

test('text that looks like a sealed value stays text, before and after', async () => {
  const { start } = await openCluster();
  const plain = await start(undefined);
  const lookalike = `sealed:${'0'.repeat(16)}:gateway---------${newKey()}`;
  await (await signIn(plain)).ask('c', lookalike);
  await plain.stop();

  const node = await start([newKey()]);
  await reaches(node, 'on');
  const [{ email }] = await node.rows(sql`select email from users`);
  expect(email).toMatch(/^sealed:/);
  const peer = await signIn(node);
  await peer.ask('c', email);
  expect(await peer.transcript('c')).toEqual(echoed(lookalike, email));
});

test('a key that was made in a transaction that failed is never used', async () => {
  const { start } = await openCluster();
  const key = newKey();
  const node = await start([key]);
  const peer = await signIn(node);
  await peer.request('conversation.create', { conversation_id: 'c' });
  const undone = node.context.db.transaction().execute(async (tx) => {
    const { key } = await tx.selectFrom('conversations').select('key').executeTakeFirst();
    await tx.updateTable('conversations').set({ title: '"Lost"' }).where('key', '=', key).execute();
    throw new Error('Undone');
  });
  await expect(undone).rejects.toThrow('Undone');
  await peer.ask('c', 'Hello');
  await node.stop();
  expect(await (await signIn(await start([key]))).transcript('c')).toEqual(echoed('Hello'));
});

test('a row that is written with no transaction keeps its key', async () => {
  const { start } = await openCluster();
  const key = newKey();
  const node = await start([key]);
  const account = { partner: 'acme', source: 'token', subject: 'ann', created_at: new Date() };
  const unproved = { email_verified: false, phone_verified: false };
  const insert = node.context.db.insertInto('users');
  await expect(insert.values({ id: 'u', ...account }).execute()).rejects.toThrow('not-null');
  await insert.values({ id: 'u', ...account, ...unproved }).execute();
  await node.stop();
  expect((await (await start([key])).exportUser('acme', 'u')).user.subject).toBe('ann');
});

test('a row opens whichever way its UUID was spelt', async () => {
  const { db } = (await (await openCluster()).start([newKey()])).context;
  const id = '{ABCDEF00-0000-4000-8000-0000ABCDEF00}';
  const decision = { partner: 'acme', operation: 'x', action: 'accept', created_at: new Date() };
  await db
    .insertInto('policy_decisions')
    .values({ id, ...decision, grounds: '{"a":1}' })
    .execute();
  expect(await db.selectFrom('policy_decisions').select('grounds').execute()).toEqual([
    { grounds: { a: 1 } },
  ]);
});

describe.runIf(hasPostgres)('with several nodes', () => {
  test('erasing a user destroys their keys, on every node', async () => {
    const { start } = await openCluster();
    const key = newKey();
    const [a, b] = [await start([key]), await start([key])];
    const peer = await connect(a);
    await peer.ask('c', '', withParts(inline('scan', Buffer.from('As a visitor'))));
    const { user_id } = await peer.signInByCode(a, 'ann@example.com', { migrate_history: true });
    expect(await a.rows(sql`select from data_keys`)).toHaveLength(4);
    await b.rows(sql`create table backup as table users`);
    const restored = () =>
      b.context.db.transaction().execute(async (tx) => {
        await sql`create temporary table users on commit drop as table backup`.execute(tx);
        return tx.selectFrom('users').select('email').execute();
      });
    expect(await restored()).toEqual([{ email: 'ann@example.com' }]);

    await a.eraseUser('acme', user_id);
    expect(await a.rows(sql`select id from data_keys`)).toEqual([{ id: 'gateway---------' }]);
    await vi.waitFor(() => expect(restored()).rejects.toThrow('is erased'), { timeout: 10_000 });
  });

  test('a rolling restart turns it on, and another rotates the key', async () => {
    const { start } = await openCluster();
    const [oldKey, key] = [newKey(), newKey()];
    const said = [];
    const userIds = new Set();
    async function talkThrough(...nodes) {
      for (const node of nodes) {
        const peer = await signIn(node);
        userIds.add(peer.userId);
        said.push(`Message ${said.length}`);
        await peer.ask('c', said.at(-1));
        expect(await peer.transcript('c')).toEqual(echoed(...said));
      }
    }

    const keyless = await start(undefined);
    const a = await start([oldKey]);
    await talkThrough(keyless, a, keyless);
    expect(a.encryptionStatus().state).toBe('waiting');
    await keyless.stop();
    const b = await start([oldKey]);
    await talkThrough(a, b);
    await Promise.all([reaches(a, 'on'), reaches(b, 'on')]);
    expect(await dumpRows(a)).not.toMatch(/Message|ann@/);
    // As a node would write that has no keys, and was missed.
    await expect(a.rows(sql`update messages set text = '"Plain"'`)).rejects.toThrow(
      'refuses a plain value in messages.text',
    );

    await a.stop();
    const c = await start([key, oldKey]);
    await (await signIn(c, 'bob@example.com')).ask('bobs', 'New');
    expect(await (await signIn(b, 'bob@example.com')).transcript('bobs')).toEqual(echoed('New'));
    await expect.poll(() => c.encryptionStatus()).toMatchObject({ state: 'waiting', keysLeft: 5 });
    await expect(start([key])).rejects.toThrow('is encrypted under');
    await b.stop();
    await reaches(c, 'on');
    await talkThrough(c, await start([key]));
    await expect(start([oldKey])).rejects.toThrow('is encrypted under');
    expect(userIds.size).toBe(1);
  });

  test('a conversion goes on after a kill, past a row in use, and loses nothing', async () => {
    const { start, settings } = await openCluster();
    const plain = await start(undefined);
    const peer = await signIn(plain);
    await peer.ask('c', 'Hello');
    await plain.rows(sql`
      insert into messages (conversation_key, id, turn_id, position, ordinal, role, status, text, created_at)
      select key, 'old-' || n, 'old', -n, 0, 'user', 'complete', to_json('Old words ' || n), now()
      from conversations, generate_series(100, 599) as n`);
    const before = await plain.exportUser('acme', peer.userId);
    await plain.stop();

    const client = new pg.Client(settings.databaseUrl);
    await client.connect();
    onTestFinished(() => client.end());
    await client.query(`set search_path to sunroom; begin;
      select from messages where id = 'old-350' for key share`);
    const encryption = { keys: [newKey()] };
    const doomed = await startProcess({ ...settings, encryption });
    const plainLeft = `select from messages where text::text like '"Old words%'`;
    await expect.poll(async () => (await client.query(plainLeft)).rowCount).toBeLessThan(250);
    await doomed.kill();
    expect((await client.query(plainLeft)).rowCount).toBeGreaterThan(100);

    const node = await start(encryption.keys, { nodeTimeoutMs: 500 });
    expect(await node.exportUser('acme', peer.userId)).toEqual(before);
    await client.query('commit');
    await reaches(node, 'on');
    expect(await dumpRows(node)).not.toContain('Old words');
    expect(await node.exportUser('acme', peer.userId)).toEqual(before);
    expect(await (await fetch(`${node.url}/metrics`)).text()).toContain('sunroom_encryption_on 1');
  });
});
