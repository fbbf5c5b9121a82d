import { expect, it, onTestFinished } from 'vitest';
import { modelAgent } from '../../src/index.js';
import { answers, MANNERS, startModelServer } from '../agents/model-server.js';
import { createRealClient } from '../support/client.js';
import { startTestGateway } from '../support/gateway.js';
import { clinic, conversationOf } from './world.js';

const { say } = answers;

it('lets a model hand off, and later read who said what, but not the notices', async () => {
  const model = await startModelServer(MANNERS[0]);
  onTestFinished(model.close);
  const handOff = { queues: { nurses: 'Symptoms', billing: 'Bills' } };
  const gateway = await startTestGateway({ agent: modelAgent({ model: model.config, handOff }) });
  onTestFinished(gateway.close);
  const client = createRealClient(gateway);
  await client.startPasswordless({ email: 'ada@example.com' });
  const { id: userId } = await client.verifyPasswordless(gateway.codes[0]);
  const { conversationId } = await gateway.postMessage('acme', {
    userId,
    text: 'LDL is 90.',
    author: clinic,
  });

  model.will(say('', [['hand_off', { reason: 'Worried', queue: 'nurses' }]]), say('One moment.'));
  const reply = await client.ask('A nurse, please', { conversationId });
  expect(reply).toMatchObject({ text: 'One moment.', handledBy: 'waiting' });
  expect(model.sent()).toMatch(/Clinic.*LDL is 90.*A nurse, please/s);

  await client.ask('Is it high?', { conversationId });
  await gateway.postMessage('acme', {
    conversationId,
    text: 'It is fine.',
    author: { name: 'Nia' },
  });
  await gateway.handBack('acme', conversationId);
  model.will(say('Good.'));
  await client.ask('Thanks', { conversationId });
  expect(model.sent()).toMatch(/to staff.*Is it high.*someone else.*Nia.*It is fine.*Thanks/s);
  expect(model.sent()).not.toContain('assistant is back');
  expect(conversationOf(client, conversationId).handledBy).toBe('agent');
  expect(model.refusals).toEqual([]);
});
