import { expect, onTestFinished, test } from 'vitest';
import { startTestGateway } from '../support/gateway.js';
import { connect } from '../support/peer.js';

test('feedback has the rate of messages, and leaves room for those', async () => {
  const nowMs = Date.now();
  const limits = { messagesPerMinute: 2 };
  const gateway = await startTestGateway({ rateLimits: true, limits, now: () => nowMs });
  onTestFinished(() => gateway.close());
  const peer = await connect(gateway);
  await peer.ask('rated', 'Hi');
  const reply = { conversation_id: 'rated', message_id: (await peer.load('rated')).messages[1].id };
  const answers = [];
  for (const feedback of [true, false, true]) {
    answers.push(await peer.request('message.feedback', { ...reply, feedback }));
  }
  expect(answers.map(({ code, type }) => code ?? type)).toEqual([
    'request.done',
    'request.done',
    'rate_limited',
  ]);
  expect((await peer.load('rated')).messages[1].feedback).toBe(false);
  expect((await peer.ask('rated', 'Hi')).type).toBe('response.completed');
});
