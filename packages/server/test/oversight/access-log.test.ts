import { allScopes, hashAccessEntry } from '@sunroom/admin';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { createRealClient } from '../support/client.js';
import { sunroom } from '../support/command.js';
import { startTestGateway } from '../support/gateway.js';
import { backEnd, createApiKey, managedPartner } from '../support/management.js';
import { engines } from '../support/storage.js';

const clinic = { name: 'Clinic' };

describe.each(engines)('on %s', (engine) => {
  const keys = Array.from({ length: 12 }, () => createApiKey(allScopes));
  const released = createApiKey();
  const partners = keys.map((key, index) => managedPartner(`p${index}`, key));
  partners[0].apiKeys.push(released.setting);
  let taken = 0;
  let gateway, other, db;

  beforeAll(async () => {
    const settings = { partners, logLevel: 'silent' };
    gateway = await startTestGateway({ engine, ...settings });
    other =
      engine === 'postgres' ? await startTestGateway({ ...settings, ...gateway.storage }) : gateway;
    db = gateway.context.db;
  });
  afterAll(async () => {
    if (other !== gateway) await other.stop();
    await gateway.close();
  });

  /** A partner with an empty log, and a conversation with a file for each of two users. */
  async function nextPartner() {
    const [id, key] = [`p${taken}`, keys[taken++]];
    const { admin, call, idToken } = backEnd(gateway.url, id, key);
    const files = [{ filename: 'scan.txt', content: btoa('secret') }];
    const post = (subject) => admin.postMessage({ subject, text: 'secret', files, author: clinic });
    const posted = [await post('ann'), await post('bob')];
    const users = await db
      .selectFrom('users')
      .select('id')
      .where('partner', '=', id)
      .orderBy('seq')
      .execute();
    const [ann, bob] = posted.map((one, index) => ({ ...one, userId: users[index].id }));
    const log = async (query) =>
      (await admin.accessLog.list({ order: 'asc', pageSize: 1000, ...query })).entries;
    return { id, key, admin, call, idToken, ann, bob, log };
  }

  it('gives neither the log nor usage to a key of the first release', async () => {
    await nextPartner();
    const { admin } = backEnd(gateway.url, 'p0', released);
    await expect(admin.accessLog.list()).rejects.toMatchObject({ code: 'forbidden' });
    await expect(admin.usage.list()).rejects.toMatchObject({ code: 'forbidden' });
  });

  it('records each way of reading a person, by ids, and keeps the entries after their erasure', async () => {
    const { id, key, admin, ann, bob, log, idToken } = await nextPartner();
    const { conversationId, messageId, userId } = ann;
    const messages = admin.conversations.messages(conversationId);
    await admin.conversations.list();
    await admin.conversations.get(conversationId);
    await messages.list();
    await messages.get(messageId);
    await messages.file(messageId, 0);
    await admin.conversations.notes(conversationId);
    await admin.users.list();
    await admin.users.get(userId);
    await admin.users.export(userId);
    await admin.policies.evaluate({ operation: 'callTool', input: { tool: 'book', userId } });
    await gateway.findUsers(id, { subject: 'ann' });
    await gateway.exportUser(id, userId);
    // Neither a user's own reading nor a search that finds nobody is an entry.
    const options = {
      partnerIdentifier: id,
      publicKey: 'pk',
      idTokenProvider: () => idToken('ann'),
    };
    const client = createRealClient(gateway, options);
    await client.authenticate();
    await client.loadConversation(conversationId);
    client.destroy();
    await admin.users.list({ subject: 'nobody' });
    await admin.users.erase(userId);
    await gateway.eraseUser(id, bob.userId);

    const entries = await log({ userId });
    expect(entries.map(({ reader, what }) => `${reader.type} ${what}`)).toEqual([
      ...[
        'conversations',
        'conversation',
        'messages',
        'messages',
        'file',
        'notes',
        'users',
        'user',
        'export',
        'decisions',
      ].map((what) => `apiKey ${what}`),
      ...['gateway users', 'gateway export', 'apiKey erasure'],
    ]);
    expect(entries[0]).toEqual({
      partnerId: id,
      sequence: 1,
      createdAt: expect.any(String),
      reader: { type: 'apiKey', id: key.keyId },
      what: 'conversations',
      subjects: [{ userId, conversationId }],
      hash: expect.stringMatching(/^[\da-f]{64}$/),
    });
    const kinds = async (query) => (await log(query)).map(({ what }) => what);
    expect(await kinds({ userId: bob.userId })).toEqual(['conversations', 'users', 'erasure']);
    expect(await kinds({ userId: bob.userId, readerId: key.keyId })).toEqual([
      'conversations',
      'users',
    ]);
    expect(await kinds({ readerType: 'gateway' })).toEqual(['users', 'export', 'erasure']);
    expect(await kinds({ conversationId: bob.conversationId })).toEqual(['conversations']);
    expect(await kinds({ maxCreatedAt: '2020-01-01T00:00:00Z' })).toEqual([]);
    expect(JSON.stringify(await log())).not.toMatch(/secret|scan|ann|bob/);
    expect(await admin.accessLog.verify()).toMatchObject({ isIntact: true, entries: 14 });
  });

  it('withholds the data, and erases nobody, while the log cannot be written', async () => {
    const { id, admin, call, ann } = await nextPartner();
    await sql`alter table access_log add constraint refuse check (false) not valid`.execute(db);
    try {
      for (const [method, path] of [
        ['GET', `/conversations/${ann.conversationId}/messages`],
        ['GET', `/users/${ann.userId}/export`],
        ['DELETE', `/users/${ann.userId}`],
      ]) {
        const { status, body } = await call(method, path);
        expect([status, body.errorType]).toEqual([500, 'internal_server_error']);
      }
      await expect(gateway.exportUser(id, ann.userId)).rejects.toThrow(/refuse/);
    } finally {
      await sql`alter table access_log drop constraint refuse`.execute(db);
    }
    expect(await admin.users.get(ann.userId)).toMatchObject({ subject: 'ann' });
    expect(await admin.accessLog.verify()).toMatchObject({ isIntact: true, entries: 1 });
  });

  it('keeps one chain while two nodes read and erase at once', async () => {
    const { id, admin, ann, bob } = await nextPartner();
    const reads = Array.from({ length: 1100 }, (_, index) =>
      (index % 2 ? gateway : other).findUsers(id, { subject: 'ann' }),
    );
    await Promise.all([...reads, other.eraseUser(id, bob.userId), admin.users.export(ann.userId)]);
    expect(await admin.accessLog.verify()).toMatchObject({ isIntact: true, entries: 1102 });
  });

  async function logOfFour() {
    const partner = await nextPartner();
    const { admin, ann, bob } = partner;
    for (const { userId } of [ann, bob, ann, bob]) await admin.users.get(userId);
    const { head } = await admin.accessLog.verify();
    const run = (statement) => sql.raw(`${statement} and partner = '${partner.id}'`).execute(db);
    return { ...partner, head, run };
  }

  it.each([
    [
      'edited',
      [`update access_log set reader_id = 'other' where seq = 2`],
      'Entry 2 has been changed or moved.',
    ],
    ['removed', ['delete from access_log where seq = 3'], 'Entry 3 is missing.'],
    [
      'reordered',
      [
        'update access_log set seq = seq - 5 where seq in (2, 3)',
        'update access_log set seq = -seq where seq < 0',
      ],
      'Entry 2 has been changed or moved.',
    ],
  ])('finds an entry that was %s', async (_, statements, problem) => {
    const { admin, run } = await logOfFour();
    for (const statement of statements) await run(statement);
    expect(await admin.accessLog.verify()).toMatchObject({ isIntact: false, problem });
  });

  it('finds a chain that was written anew, by the head that was kept', async () => {
    const { admin, head, log, run } = await logOfFour();
    const [, , third, last] = await log();
    const hash = hashAccessEntry(third.hash, { ...last, what: 'notes' });
    await run(`update access_log set what = 'notes', hash = '${hash}' where seq = 4`);
    expect(await admin.accessLog.verify()).toMatchObject({ isIntact: true });
    expect(await admin.accessLog.verify({ head })).toMatchObject({ isIntact: false, sequence: 4 });
  });

  it('lists and verifies by the command, which finds a cut tail', async () => {
    const { key, admin, ann, head, run } = await logOfFour();
    vi.stubEnv('SUNROOM_KEY_ID', key.keyId);
    vi.stubEnv('SUNROOM_KEY_SECRET', key.keySecret);
    const command = (...args) => sunroom('access-log', ...args, '--url', gateway.url);
    const { out } = await command('list', '--user', ann.userId, '--reader', key.keyId);
    expect(out.split('\n').map((line) => line.split(/ +/)[0])).toEqual(['ENTRY', '3', '1']);
    expect((await command('list', '--user', 'ann', '--reader', key.keyId)).out).toBe(out);
    expect((await command('list', '--limit', '3')).err).toMatch(/newest 3/);
    expect((await command('list', '--user', '')).err).toMatch(/userId/);
    expect((await command('verify')).out).toContain(head);
    expect((await command('verify', '--head', '')).err).toMatch(/NUMBER:HASH/);

    await admin.users.get(ann.userId);
    expect(await command('verify', '--head', head)).toMatchObject({ code: 0 });
    await run('delete from access_log where seq > 3');
    expect(await command('verify', '--head', head)).toMatchObject({
      code: 1,
      err: expect.stringContaining('Entry 4 is missing'),
    });
    vi.unstubAllEnvs();
  });
});
