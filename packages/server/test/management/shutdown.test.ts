import { expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { defineRoute } from '../../src/index.js';
import { startTestGateway } from '../support/gateway.js';
import { backEnd, startManagedGateway } from '../support/management.js';

it('a stopping node finishes its requests, so that a retry is not refused as still running', async () => {
  let finish;
  const handler = vi.fn(() => new Promise((resolve) => (finish = resolve)));
  const route = defineRoute({
    method: 'POST',
    path: '/slow',
    operationId: 'slow',
    summary: 'Waits',
    scope: 'wallets',
    response: z.object({ n: z.int() }),
    handler,
  });
  const plugin = { name: 'slow', setup: ({ management }) => management.api.addRoutes([route]) };
  const first = await startManagedGateway({
    plugins: [plugin],
    drainTimeoutMs: 60_000,
    logLevel: 'silent',
  });
  onTestFinished(first.close);
  const { call, identifier, key } = first.nextPartner();
  const keyed = { headers: { 'x-idempotency-key': 'k' } };
  const running = call('POST', '/slow', keyed);
  await expect.poll(() => finish).toBeDefined();

  const stopped = first.stop();
  await expect.poll(async () => (await call('GET', '/users?subject=ann')).status).toBe(503);
  finish({ n: 1 });
  expect((await running).status).toBe(200);
  await stopped;

  const next = await startTestGateway(first.settings);
  onTestFinished(next.stop);
  const retry = await backEnd(next.url, identifier, key).call('POST', '/slow', keyed);
  expect(retry).toMatchObject({ status: 200, body: { n: 1 } });
  expect(handler).toHaveBeenCalledOnce();
});
