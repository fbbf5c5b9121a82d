// Each fixture is a data directory, with a record of what its own version showed of it.
// scripts/write-fixture.mjs makes one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extract } from 'tar';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { openClinic, readEverything, signWithAccounts, tabStorage } from './support/clinic.mjs';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const PATIENCE = { timeout: 60_000 };

const activeOf = (client) => {
  const { conversations, activeConversationId } = client.getSnapshot();
  return conversations.find(({ id }) => id === activeConversationId);
};

/** Without the times, which the writing client took from its own clock. */
const essenceOf = ({ id, title, messages, pendingApprovals }) => ({
  ...{ id, title, pendingApprovals },
  messages: messages.map(({ createdAt, ...message }) => message),
});

const encryption = { keys: Buffer.alloc(32, 'fixture').toString('base64') };

/** The files of a data directory that have a word from the fixture's cards. */
const filesWithWords = (dataDir) =>
  readdirSync(dataDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((file) => readFileSync(file).includes('Renée'));

/** Turns encryption on in a process that is killed halfway, and lets another gateway finish. */
async function encryptWithAKill(folder, keys) {
  const dataDir = join(folder, 'data');
  const script = join(import.meta.dirname, 'support/killed-clinic.mjs');
  const argument = JSON.stringify({ dataDir, keys, encryption, nowMs: Date.now() });
  const child = spawn(process.execPath, [script, argument], { stdio: 'inherit' });
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(filesWithWords(dataDir)).not.toEqual([]);

  const clinic = await openClinic(dataDir, keys, { encryption });
  const { tablesLeft, rowsConverted } = clinic.gateway.encryptionStatus();
  expect(Math.min(tablesLeft.length, rowsConverted)).toBeGreaterThan(0);
  await vi.waitUntil(() => clinic.gateway.encryptionStatus().state === 'on', PATIENCE);
  expect(filesWithWords(dataDir)).toEqual([]);
  return clinic;
}

const CASES = readdirSync(FIXTURES).flatMap((name) =>
  (name.includes('encrypted') ? ['as written'] : ['off', 'on']).map((mode) => [name, mode]),
);

describe.for(CASES)('%s, with encryption %s', ([name, mode]) => {
  let folder, record, clinic;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'sunroom-stored-'));
    await extract({ file: join(FIXTURES, name), cwd: folder, brotli: true });
    record = JSON.parse(await readFile(join(folder, 'record.json'), 'utf8'));
    // A minute later, so that no session or approval has expired.
    const now = record.writtenAtMs + 60_000;
    vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true });
    clinic = await (mode === 'on'
      ? encryptWithAKill(folder, record.keys)
      : openClinic(join(folder, 'data'), record.keys, { encryption: record.keys.encryption }));
  });

  afterAll(async () => {
    await clinic?.close();
    vi.useRealTimers();
    await rm(folder, { recursive: true });
  });

  test('has every user, conversation, policy, key and wallet', async () => {
    expect(record.everything.exports).toHaveLength(2);
    expect(await readEverything(clinic)).toMatchObject(record.everything);
    expect(await signWithAccounts(clinic)).toEqual(record.signatures);
  });

  test("resumes a visitor's tab, and that of a user who signed in by code", async () => {
    for (const { stored, user, conversation } of record.tabs) {
      const client = clinic.connect({ storage: tabStorage(stored) });
      await expect.poll(() => activeOf(client)?.messages.length, PATIENCE).toBe(2);
      expect(client.getSnapshot().auth.user).toEqual(user);
      expect(essenceOf(activeOf(client))).toMatchObject(essenceOf(conversation));
    }
  });

  test.runIf(parseInt(name.replace('format-', '')) >= 3)(
    "has a reply's work, staff and the access log",
    async () => {
      const client = clinic.connectAs('ana');
      await client.authenticate();
      const loaded = await client.loadConversation(record.withStaff.id);
      expect(essenceOf(loaded)).toMatchObject(essenceOf(record.withStaff));
      expect(loaded).toMatchObject({ handledBy: 'staff', staff: { name: 'Nia' }, unreadCount: 1 });
      expect(loaded.messages[1].sources).toMatchObject([{ title: 'Plan booklet' }]);
      const posted = loaded.messages.find(({ author }) => author);
      expect(atob((await client.downloadFile(posted.id, 0)).content)).toBe('normal');
      client.destroy();

      const admin = clinic.admin();
      expect(JSON.stringify(await admin.conversations.notes(loaded.id))).toContain('Call back');
      expect(await admin.accessLog.verify()).toMatchObject({ isIntact: true });
    },
  );

  test('takes the answer to an open approval, and goes on with the conversation', async () => {
    const { user, conversation } = record.byToken;
    const client = clinic.connectAs('ana');
    expect(await client.authenticate()).toMatchObject(user);
    const loaded = await client.loadConversation(conversation.id);
    expect(essenceOf(loaded)).toMatchObject(essenceOf(conversation));

    client.setActiveConversation(loaded.id);
    await client.sendMcpApproval(loaded.id, loaded.pendingApprovals[0].id, true);
    await expect.poll(() => activeOf(client).isReplying, PATIENCE).toBe(false);
    expect(clinic.booked).toEqual(['Book Friday']);
    const work = activeOf(client)
      .messages.flatMap(({ content }) => content)
      .filter(({ type }) => type === 'approval' || type === 'tool');
    expect(work.slice(-2)).toMatchObject([
      { type: 'approval', fields: [{ label: 'slot', value: 'Book Friday' }], status: 'approved' },
      { type: 'tool', title: 'book', status: 'succeeded' },
    ]);
    expect((await client.ask('And now?')).text).toMatch(/^Reply 8 for Ana/);
  });
});
