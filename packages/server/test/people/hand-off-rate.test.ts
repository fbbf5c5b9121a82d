import { expect, it, onTestFinished } from 'vitest';
import { createRealClient } from '../support/client.js';
import { acme, startTestGateway } from '../support/gateway.js';

it('lets a user who is past the rate of messages ask for a person, at a rate of its own', async () => {
  const nowMs = Date.now();
  const gateway = await startTestGateway({
    partners: [{ ...acme, handOff: { button: true } }],
    rateLimits: true,
    limits: { messagesPerMinute: 2 },
    now: () => nowMs,
  });
  onTestFinished(() => gateway.close());
  const client = createRealClient(gateway);
  const refused = { code: 'rate_limited' };
  await client.ask('One');
  await client.ask('Two');
  await expect(client.ask('Three')).rejects.toMatchObject(refused);

  await client.handOff();
  expect(client.getSnapshot().conversations[0].handledBy).toBe('waiting');
  await client.cancelHandOff();
  await expect(client.handOff()).rejects.toMatchObject(refused);
});
