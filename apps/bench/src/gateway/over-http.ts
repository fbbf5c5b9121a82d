import assert from 'node:assert/strict';
import { createClient, type ConnectWith } from '@sunroom/core';
import { startPostgres } from '../../../../tooling/postgres.mjs';
import { interleave } from '../measure.js';
import type { Result } from '../result.js';
import { PARTNER } from '../script.js';
import { startServer, type ServerProcess } from './probe.js';
import { REPLIES } from './workload.js';

/** Few enough that the real clients leave CPU over, and the deltas keep their pace. */
const CLIENTS = 50;

/** A proxy that buffers: nothing of an answer arrives before its end. */
const bufferedFetch: typeof fetch = async (url, init) => {
  const response = await fetch(url, init);
  return new Response(await response.arrayBuffer(), response);
};

async function replyCpuMs(
  server: ServerProcess,
  connectWith: ConnectWith,
  send = fetch,
): Promise<number> {
  const options = { ...PARTNER, websocketUrl: server.url, connectWith, fetch: send };
  const clients = Array.from({ length: CLIENTS }, () => createClient(options));
  try {
    await Promise.all(clients.map((client) => client.listConversations()));
    const before = await server.ask('cpuMs');
    const replies = await Promise.all(clients.map((client) => client.ask('Go on')));
    const spentMs = (await server.ask('cpuMs')) - before;
    for (const { text } of replies) assert.equal(text.length, REPLIES.streaming.chars);
    return spentMs / CLIENTS;
  } finally {
    for (const client of clients) client.destroy();
  }
}

export async function run(): Promise<Result[]> {
  const postgres = await startPostgres({ durable: true });
  let server: ServerProcess | undefined;
  try {
    const gateway = (server = await startServer('sunroom', 'streaming', postgres.url));
    const ms = await interleave(
      {
        websocket: () => replyCpuMs(gateway, 'websocket'),
        streamed: () => replyCpuMs(gateway, 'http'),
        polled: () => replyCpuMs(gateway, 'http', bufferedFetch),
      },
      { rounds: 3 },
    );
    const against = { name: 'over a WebSocket', value: ms.websocket };
    return [
      {
        name: 'Gateway CPU for a reply over HTTP',
        unit: 'ms',
        value: ms.streamed,
        against,
        target: { maxRatio: 1.5 },
      },
      { name: 'The same by long polling', unit: 'ms', value: ms.polled, against },
    ];
  } finally {
    await server?.stop();
    await postgres.stop();
  }
}
