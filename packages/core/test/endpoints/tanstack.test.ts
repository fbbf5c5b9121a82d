import * as tanstack from '@tanstack/ai';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { agUiTransport } from '../../src/index.js';
import { called, said } from './ag-ui-route.js';
import { chat, serve } from './support.js';

/** An agent framework that speaks AG-UI, on a model that plays `steps` in order. */
async function start(steps, tools = {}) {
  const prompts = [];
  const booked = [];
  const adapter = {
    kind: 'text',
    name: 'stand-in',
    model: 'stand-in',
    async *chatStream({ messages, threadId, runId }) {
      const events = steps[prompts.push(structuredClone(messages)) - 1];
      const finishReason = events[0].type === 'TOOL_CALL_START' ? 'tool_calls' : 'stop';
      yield { type: 'RUN_STARTED', threadId, runId };
      yield* events;
      yield { type: 'RUN_FINISHED', threadId, runId, finishReason };
    },
  };
  const tool = (name, options, execute) =>
    tanstack
      .toolDefinition({ name, description: name, inputSchema: z.looseObject({}), ...options })
      .server(execute);
  const own = [
    tool('labs', {}, () => ({ value: 5.4 })),
    tool('book', { needsApproval: true }, ({ day }) => ({ booking: booked.push(day) })),
  ];
  const { url } = await serve(async (body) => {
    const { messages, threadId, runId, parentRunId, resume, ...params } =
      await tanstack.chatParamsFromRequestBody(body);
    return tanstack.toServerSentEventsResponse(
      tanstack.chat({
        ...{ adapter, messages, threadId, runId, parentRunId, resume },
        tools: tanstack.mergeAgentTools(own, params.tools),
      }),
    );
  });
  return { prompts, booked, ...chat(agUiTransport({ url, cards: ['labs'] }), { tools }) };
}

it("runs TanStack AI's own tools, its approvals and the page's tools", async () => {
  const { say, answer, shown, last, booked, prompts } = await start(
    [
      called('l', 'labs', {}),
      called('b', 'book', { day: 'Friday' }),
      called('o', 'open_page', {}),
      said('m1', 'Booked.'),
      said('m2', 'Bye.'),
    ],
    { open_page: { execute: () => ({ opened: true }) } },
  );
  await say('Hi');
  expect(booked).toEqual([]);
  await answer(true);
  expect([last().error, last().text, booked]).toEqual([undefined, 'Booked.', ['Friday']]);
  await say('Thanks');
  expect(last()).toMatchObject({ text: 'Bye.', status: 'complete' });
  expect(shown('tool').map(({ name, status }) => `${name} ${status}`)).toEqual(
    ['labs', 'book', 'open_page'].map((name) => `${name} succeeded`),
  );
  expect(shown('artifact')).toMatchObject([{ itemType: 'labs', content: { value: 5.4 } }]);
  const results = prompts.at(-1).filter(({ role }) => role === 'tool');
  expect(results.map(({ content }) => content)).toEqual([
    '{"value":5.4}',
    '{"booking":1}',
    '{"opened":true}',
  ]);
});

it.for(['refused', 'passed over'])('goes on after an approval that is %s', async (how) => {
  const steps = [called('b', 'book', { day: 'Friday' }), said('m1', 'Fine.'), said('m2', 'Bye.')];
  const { say, answer, client, last, booked } = await start(steps);
  await say('Hi');
  await (how === 'refused' ? answer(false) : client.ask('Never mind'));
  expect([last().error, last().text]).toEqual([undefined, 'Fine.']);
  expect([(await client.ask('Thanks')).text, booked]).toEqual(['Bye.', []]);
});
