import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { deleteExpired } from '../../src/domain/expiry.js';
import { createBookingTools } from '../support/booking.js';
import { acme, globex, isEncrypted, startTestGateway } from '../support/gateway.js';
import { exchange } from '../support/http.js';
import { createPartnerKey } from '../support/partner-key.js';
import { connect } from '../support/peer.js';
import { createPuppet } from '../support/puppet.js';
import { engines } from '../support/storage.js';

const DAY_MS = 86_400_000;
const key = createPartnerKey();

describe.each(engines)('on %s', (engine) => {
  const puppet = createPuppet();
  let gateway, otherNode;
  let nowMs;
  let refusesErasure = false;

  beforeAll(async () => {
    nowMs = Date.now();
    const settings = {
      partners: [{ ...acme, identity: key.identity }, globex],
      agent: puppet.agent,
      tools: createBookingTools().tools,
      retentionDays: 30,
      logLevel: 'silent',
      now: () => nowMs,
    };
    gateway = await startTestGateway({ engine, ...settings });
    otherNode =
      engine === 'postgres' ? await startTestGateway({ ...gateway.storage, ...settings }) : gateway;
    gateway.context.hooks.userExport.push(async () => ({ wallet: 'from a plug-in' }));
    gateway.context.hooks.userErase.push(async () => {
      if (refusesErasure) throw new Error('The wallet has funds.');
    });
  });
  afterAll(async () => {
    await otherNode.close();
    await gateway.close();
  });

  async function tablesHolding(text) {
    const { db } = gateway.context;
    const tables = await sql`select tablename from pg_tables where schemaname = 'sunroom'`.execute(
      db,
    );
    const found = [];
    for (const { tablename } of tables.rows) {
      const { rows } = await sql`
        select 1 from ${sql.id(tablename)} as row where strpos(row::text, ${text}) > 0`.execute(db);
      if (rows.length > 0) found.push(tablename);
    }
    return found;
  }

  /** A user who has `mark` in every kind of data, and a reply that is still running. */
  async function createPatient() {
    const mark = randomUUID();
    const token = await key.sign({ sub: mark, email: `${mark}@example.com` });
    const { access_token } = await exchange(gateway.url, 'acme', token);
    const peer = await connect(gateway);
    await peer.ask(randomUUID(), `As a visitor ${mark}`);
    const { user_id } = await peer.signInByToken(access_token, {
      user_profile: { last_name: mark },
    });
    const content = [
      { type: 'input_text', text: `wait ${mark}` },
      { type: 'input_file', filename: `${mark}.txt`, file_data: btoa('scan') },
    ];
    peer.say(randomUUID(), '', {
      items: [{ type: 'message', role: 'user', content }],
      context: mark,
    });
    const run = await puppet.take(`wait ${mark}`);
    await run.turn.callTool('note', { slot: mark });
    run.say(await run.turn.saveArtifact('note', { mark }));
    await expect
      .poll(() => JSON.stringify(peer.all('response.output_text.delta').at(-1)))
      .toContain('note');
    return { mark, peer, run, access_token, userId: user_id };
  }

  test("an export has all of one user's data, and nobody else's", async () => {
    const [ada, bob] = [await createPatient(), await createPatient()];
    const { mark, userId } = ada;
    for (const { run, peer } of [ada, bob]) {
      run.finish();
      await peer.next('response.completed', { turn_id: run.turn.id });
    }
    expect(await gateway.findUsers('acme', { email: `${mark}@Example.com` })).toEqual([userId]);
    expect(await gateway.findUsers('globex', { subject: mark })).toEqual([]);
    await expect(gateway.findUsers('acme', { emial: 'x' })).rejects.toThrow('Give a subject');

    const data = await gateway.exportUser('acme', userId);
    expect(data).toMatchObject({
      user: { id: userId, subject: mark, profile: { last_name: mark } },
      wallet: 'from a plug-in',
      conversations: [{ artifacts: [{ item_content: { mark } }], tool_calls: [{ name: 'note' }] }],
    });
    expect(data.conversations[0].messages[0]).toMatchObject({
      text: `wait ${mark}`,
      files: [{ content: btoa('scan') }],
    });
    expect(JSON.stringify(data)).not.toContain(bob.mark);
    expect(await gateway.exportUser('globex', userId)).toBeNull();
  });

  // This and the last test look for words in the tables.
  test.skipIf(isEncrypted)(
    'erasure leaves nothing in any table, and ends their turn and sockets on every node',
    async () => {
      const [ada, bob] = [await createPatient(), await createPatient()];
      const elsewhere = await connect(otherNode);
      await elsewhere.signInByToken(ada.access_token);
      ada.run.say(`Still about ${ada.mark}`);
      await expect.poll(() => tablesHolding(`Still about ${ada.mark}`)).toContain('reply_chunks');
      const tables = await tablesHolding(bob.mark);
      expect(tables).toEqual(expect.arrayContaining(['users', 'messages', 'artifacts']));

      expect(await gateway.eraseUser('globex', ada.userId)).toBe(false);
      expect(await gateway.eraseUser('acme', ada.userId)).toBe(true);
      await Promise.all([ada.peer.closed, elsewhere.closed]);
      await expect.poll(() => ada.run.turn.signal.aborted).toBe(true);
      expect(await tablesHolding(ada.mark)).toEqual([]);
      expect(await tablesHolding(bob.mark)).toEqual(expect.arrayContaining(tables));
      expect((await (await connect(gateway)).signInByToken(ada.access_token)).code).toBe(
        'token_refused',
      );
      bob.run.finish();
    },
  );

  test('a plug-in can refuse an erasure, and then nothing is erased', async () => {
    const { userId, peer, run } = await createPatient();
    refusesErasure = true;
    await expect(gateway.eraseUser('acme', userId)).rejects.toThrow('funds');
    refusesErasure = false;
    run.finish();
    await peer.next('response.completed', { turn_id: run.turn.id });
    expect((await gateway.exportUser('acme', userId)).conversations).toHaveLength(1);
  });

  test.skipIf(isEncrypted)(
    "visitors' conversations last a day, users' retentionDays, and codes not even that",
    async () => {
      const [visitor, user] = [await connect(gateway), await connect(gateway)];
      await user.signInByCode(gateway, 'kept@example.com');
      await visitor.ask('visit', 'visitor-text');
      await user.ask('use', 'user-text');
      async function keptAfter(ms) {
        nowMs += ms;
        await deleteExpired(gateway.context);
        const kept = [await tablesHolding('visitor-text'), await tablesHolding('user-text')];
        return kept.map((tables) => tables.length > 0);
      }

      expect(await keptAfter(DAY_MS - 1)).toEqual([true, true]);
      for (const table of ['codes', 'token_uses', 'rate_counters']) {
        expect(await gateway.context.db.selectFrom(table).selectAll().execute()).toEqual([]);
      }
      expect(await keptAfter(1)).toEqual([false, true]);
      expect(await keptAfter(29 * DAY_MS - 1)).toEqual([false, true]);
      expect(await keptAfter(1)).toEqual([false, false]);
      expect(await tablesHolding('kept@example.com')).toEqual(['users']);
    },
  );
});
