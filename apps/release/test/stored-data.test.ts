// Each fixture is a data directory, with a record of what its own version showed of it.
// scripts/write-fixture.mjs makes one.
import { readdirSync } from 'node:fs';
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

describe.for(readdirSync(FIXTURES))('%s', (name) => {
  let folder, record, clinic;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'sunroom-stored-'));
    await extract({ file: join(FIXTURES, name), cwd: folder, brotli: true });
    record = JSON.parse(await readFile(join(folder, 'record.json'), 'utf8'));
    // A minute later, so that no session or approval has expired.
    const now = record.writtenAtMs + 60_000;
    vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true });
    clinic = await openClinic(join(folder, 'data'), record.keys);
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
