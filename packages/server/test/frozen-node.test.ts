import { sql } from 'kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DatabaseUnavailableError } from '../src/platform/database/unavailable.js';
import { storedMessages } from './support/client.js';
import { startTestGateway } from './support/gateway.js';
import { connect } from './support/peer.js';
import { startProcess } from './support/start-process.js';
import { administer, hasPostgres } from './support/storage.js';

const SLOW = { timeout: 240_000 };
const HELD = ['held-1', 'held-2', 'held-3', 'held-4'];

async function startHealthy(settings) {
  const node = await startTestGateway({ logLevel: 'silent', ...settings });
  onTestFinished(node.close);
  return node;
}

const readiness = async ({ url }) => (await fetch(`${url.replace('ws', 'http')}/readyz`)).status;

/** The connections to a node's database, seen from outside its pool. */
function connections({ storage }) {
  return administer(`select application_name as name, wait_event_type as waits_for, query_start
    from pg_stat_activity where datname = '${new URL(storage.databaseUrl).pathname.slice(1)}'
    and backend_type = 'client backend'`);
}

/** A second node, frozen with one reply streaming and the rows of four conversations locked. */
async function freezeBusyNode(healthy, settings) {
  const frozen = await startProcess({ ...healthy.storage, logLevel: 'silent', ...settings });
  const peer = await connect(frozen);
  const stalled = peer.say('streaming', 'stall');
  await expect
    .poll(() => healthy.context.db.selectFrom('reply_chunks').select('text').execute())
    .toEqual([{ text: 'The start' }]);
  const held = HELD.map((id) => peer.say(id, 'search x'));
  await expect.poll(() => frozen.runs.filter((run) => run.holds)).toHaveLength(HELD.length);
  frozen.freeze();
  return { frozen, peer, turnIds: [stalled, ...held] };
}

describe.runIf(hasPostgres)('beside a frozen node', () => {
  it('a node serves everyone else while those who moved wait for its locks', SLOW, async () => {
    const settings = { nodeTimeoutMs: 1e9 };
    const healthy = await startHealthy({ ...settings, databasePoolSize: 2 });
    const { frozen, peer } = await freezeBusyNode(healthy, settings);
    const stranger = await connect(healthy);
    const moved = await Promise.all([...HELD, ...HELD].map(() => connect(healthy, peer.resume)));
    const sent = moved.map((tab, n) => tab.say(HELD[n % HELD.length], `again ${n}`));

    // Once each has had its first try, they take turns on one connection.
    const tries = new Set();
    const waiting = async () => {
      const found = (await connections(healthy)).filter((row) => row.waits_for === 'Lock');
      for (const { query_start } of found) tries.add(query_start.getTime());
      return found.length;
    };
    await expect.poll(() => waiting().then(() => tries.size)).toBeGreaterThan(moved.length + 2);
    for (const text of ['one', 'two', 'three']) {
      expect((await stranger.ask('unrelated', text)).text).toBe(`You said: ${text}`);
      expect(await readiness(healthy)).toBe(200);
      expect(await waiting()).toBeLessThanOrEqual(1);
    }
    expect(moved.flatMap((tab) => tab.all('chat.ack'))).toEqual([]);

    await frozen.kill();
    for (const [n, tab] of moved.entries()) await tab.next('chat.ack', { message_id: sent[n] });
  });

  it('a node frees its locks and ends its replies, which stay so after a thaw', SLOW, async () => {
    const settings = { nodeTimeoutMs: 4000 };
    const healthy = await startHealthy(settings);
    // A connection that checks the database at the start has no node's id, and may still be closing.
    const { name: healthyName } = (await connections(healthy)).find(({ name }) =>
      name.includes(' '),
    );
    const { frozen, peer, turnIds } = await freezeBusyNode(healthy, settings);
    const moved = await connect(healthy, peer.resume);

    expect((await moved.ask(HELD[0], 'again')).text).toBe('You said: again');
    // Postgres's own time-out would have ended only those that were in a transaction.
    const names = async () => new Set((await connections(healthy)).map(({ name }) => name));
    await expect.poll(names).toEqual(new Set([healthyName]));
    const statusOf = async (id) => (await storedMessages(healthy.context.db, id))[1].status;
    const statuses = () => Promise.all(['streaming', ...HELD].map(statusOf));
    await expect.poll(statuses).toEqual(Array(5).fill('interrupted'));
    expect(await moved.transcript('streaming')).toEqual(['stall', 'The start']);

    frozen.thaw();
    for (const turnId of turnIds) expect((await peer.watch(turnId)).code).toBe('interrupted');
    expect((await peer.ask('afterwards', 'search y')).text).toBe('<search:ok>');
    expect(await statuses()).toEqual(Array(5).fill('interrupted'));
  });
});

describe.runIf(hasPostgres)("a node's connections", () => {
  /** Runs `work` while another transaction has locked the table `codes`. */
  const whileLocked = (db, work) =>
    db.transaction().execute(async (tx) => {
      await sql`lock table codes`.execute(tx);
      await work();
    });

  it('number databasePoolSize and two more', async () => {
    const node = await startHealthy({ databasePoolSize: 3 });
    await Promise.all(Array.from({ length: 20 }, () => sql`select 1`.execute(node.context.db)));
    await expect.poll(() => connections(node)).toHaveLength(5);
  });

  it('show that it lives and is ready, with the whole pool in use', async () => {
    const node = await startHealthy({ databasePoolSize: 1, nodeTimeoutMs: 500 });
    await node.context.db.transaction().execute(async (tx) => {
      const lastBeat = async () =>
        (await tx.selectFrom('nodes').selectAll().executeTakeFirst()).seen_at.getTime();
      const before = await lastBeat();
      await expect.poll(lastBeat).toBeGreaterThan(before);
      expect(await readiness(node)).toBe(200);
    });
  });

  it('give up on a lock in the middle of a transaction, and undo it', async () => {
    const { db } = (await startHealthy({})).context;
    await sql`create table notes (n integer)`.execute(db);
    await whileLocked(db, async () => {
      const blocked = db.transaction().execute(async (tx) => {
        await sql`insert into notes values (1)`.execute(tx);
        await sql`table codes`.execute(tx);
      });
      await expect(blocked).rejects.toThrow(DatabaseUnavailableError);
    });
    expect((await sql`table notes`.execute(db)).rows).toEqual([]);
  });

  it("leave a plug-in's nowait its own error", async () => {
    const { db } = (await startHealthy({})).context;
    await whileLocked(db, async () => {
      const asking = db.transaction().execute((tx) => sql`lock table codes nowait`.execute(tx));
      await expect(asking).rejects.toMatchObject({ code: '55P03' });
    });
  });
});
