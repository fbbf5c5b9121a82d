import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { startPostgres } from '../../../../tooling/postgres.mjs';
import { interleave, median } from '../measure.js';
import type { Result } from '../result.js';
import { postgresCpuMs } from './postgres-cpu.js';
import { startServer, type ServerProcess } from './probe.js';
import { roundTrips } from './round-trips.js';
import { arrive, type Visitor } from './visitor.js';
import { REPLIES, type ReplyKind } from './workload.js';

type Postgres = Awaited<ReturnType<typeof startPostgres>>;

const STREAMS = 200;
const IDLE_SOCKETS = 5000;
const BARE = 'bare `ws`';

async function withServer<Figure>(
  starting: Promise<ServerProcess>,
  measure: (server: ServerProcess) => Promise<Figure>,
): Promise<Figure> {
  const server = await starting;
  try {
    return await measure(server);
  } finally {
    await server.stop();
  }
}

async function askAll(visitors: readonly Visitor[], kind: ReplyKind): Promise<void> {
  for (const chars of await Promise.all(visitors.map((visitor) => visitor.ask()))) {
    assert.equal(chars, REPLIES[kind].chars);
  }
}

async function streamingCpuMs(server: ServerProcess): Promise<number> {
  const visitors = await arrive(server.url, STREAMS);
  const before = await server.ask('cpuMs');
  await askAll(visitors, 'streaming');
  const spentMs = (await server.ask('cpuMs')) - before;
  for (const visitor of visitors) visitor.leave();
  return spentMs;
}

async function streaming(postgres: Postgres, { isEncrypted = false } = {}): Promise<Result[]> {
  const key = isEncrypted ? randomBytes(32).toString('base64') : '';
  const databaseMs: number[] = [];
  const ms = await withServer(startServer('bare', 'streaming'), (bare) =>
    withServer(startServer('sunroom', 'streaming', postgres.url, key), (sunroom) =>
      interleave(
        {
          bare: () => streamingCpuMs(bare),
          async sunroom() {
            const before = postgresCpuMs(postgres.directory);
            const spentMs = await streamingCpuMs(sunroom);
            databaseMs.push(postgresCpuMs(postgres.directory) - before);
            return spentMs;
          },
        },
        { rounds: 3 },
      ),
    ),
  );
  const against = { name: BARE, value: ms.bare };
  return [
    {
      name: `CPU for ${STREAMS} replies at once${isEncrypted ? ', encrypted' : ''}`,
      unit: 'ms',
      value: ms.sunroom,
      against,
    },
    {
      name: `The same${isEncrypted ? ', encrypted' : ''}, with Postgres's own CPU`,
      unit: 'ms',
      value: ms.sunroom + median(databaseMs.slice(1)),
      against,
      target: { maxRatio: isEncrypted ? 2.3 : 2 },
    },
  ];
}

/** The heap, since resident memory grows in steps that are larger than what is measured. */
async function heapPerIdleSocket(server: ServerProcess): Promise<number> {
  // What is made once, such as compiled code and the pool, is made for these.
  await arrive(server.url, 1000);
  const before = await server.ask('heapBytes');
  const visitors = await arrive(server.url, IDLE_SOCKETS);
  const grown = (await server.ask('heapBytes')) - before;
  assert(visitors.every(({ isConnected }) => isConnected));
  return grown / IDLE_SOCKETS;
}

async function idle({ url }: Postgres): Promise<Result> {
  const bare = await withServer(startServer('bare', 'unpaced'), heapPerIdleSocket);
  return {
    name: 'Heap for each of 5,000 idle sockets',
    unit: 'bytes',
    value: await withServer(startServer('sunroom', 'unpaced', url), heapPerIdleSocket),
    against: { name: BARE, value: bare },
    target: { maxRatio: 2 },
  };
}

/** Each minute 50 visitors come, ask twice and go. The pauses are left out. */
async function anHour(server: ServerProcess): Promise<Result> {
  let early = 0;
  for (let minute = 1; minute <= 60; minute += 1) {
    const visitors = await arrive(server.url, 50);
    await askAll(visitors, 'unpaced');
    await askAll(visitors, 'unpaced');
    for (const visitor of visitors) visitor.leave();
    if (minute === 10) early = await server.ask('heapBytes');
  }
  return {
    name: 'Heap after an hour (6,000 replies)',
    unit: 'bytes',
    value: await server.ask('heapBytes'),
    against: { name: 'after 10 minutes', value: early },
    target: { maxRatio: 1.1 },
  };
}

export async function run(): Promise<Result[]> {
  const postgres = await startPostgres({ durable: true });
  try {
    return [
      ...(await streaming(postgres)),
      ...(await streaming(postgres, { isEncrypted: true })),
      ...(await roundTrips(postgres.url)),
      await idle(postgres),
      await withServer(startServer('sunroom', 'unpaced', postgres.url), anHour),
    ];
  } finally {
    await postgres.stop();
  }
}
