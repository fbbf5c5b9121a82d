import { simulateReadableStream } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { demoSettings, modelAgent } from '../../src/index.js';
import { Sources } from '../../src/runtime/run/turn-events.js';

const block = (kind, ...deltas) => [
  { type: `${kind}-start`, id: kind },
  ...deltas.map((delta) => (delta.type ? delta : { type: `${kind}-delta`, id: kind, delta })),
  { type: `${kind}-end`, id: kind },
];
const finish = {
  type: 'finish',
  finishReason: { unified: 'stop', raw: 'stop' },
  usage: { inputTokens: { total: 7 }, outputTokens: { total: 3 } },
};
const usage = { type: 'usage', model: 'mock', inputTokens: 7, outputTokens: 3 };

/** Text and events in the order in which the agent gave them, with pieces in a row joined. */
async function run(answers, options = {}, changes = {}) {
  const model = new MockLanguageModelV3({
    modelId: 'mock',
    doStream: async () => ({
      stream: simulateReadableStream({ chunks: [...answers.shift(), finish] }),
    }),
  });
  const output = [];
  const sources = new Sources();
  function add(event) {
    const last = output.at(-1);
    if (event.text && last?.type === event.type) last.text += event.text;
    else if (event.text !== '') output.push(event);
  }
  const turn = {
    text: 'Hello',
    user: null,
    files: [],
    messages: [],
    earlierCalls: [],
    signal: new AbortController().signal,
    listTools: async () => ({ labs: { description: 'Labs', inputSchema: z.object({}) } }),
    callTool: async () => `5.4 ${turn.cite({ title: 'Guide' })}`,
    emit: add,
    cite: (source) => sources.cite(source).marker,
    ...changes,
  };
  for await (const text of modelAgent({ model, ...options })(turn)) add({ type: 'text', text });
  return { output, sources: sources.list, requests: model.doStreamCalls };
}

const thinking = () => [
  [
    ...block('reasoning', 'First.'),
    ...block('reasoning', 'Second.'),
    ...block('text', 'One <thi', 'nk>Aside</think>two'),
  ],
];

it('shows reasoning only when told to, in its place', async () => {
  expect((await run(thinking())).output).toEqual([{ type: 'text', text: 'One two' }, usage]);
  expect((await run(thinking(), { showReasoning: true })).output).toEqual([
    { type: 'reasoning', text: 'First.\n\nSecond.' },
    { type: 'text', text: 'One ' },
    { type: 'reasoning', text: 'Aside' },
    { type: 'text', text: 'two' },
    usage,
  ]);
});

it('runs on a turn that has neither emit nor cite', async () => {
  const source = { type: 'source', sourceType: 'url', id: 's', url: 'https://example.com/' };
  const answers = [[source, ...thinking()[0]]];
  const { output } = await run(
    answers,
    { showReasoning: true },
    { emit: undefined, cite: undefined },
  );
  expect(output).toEqual([{ type: 'text', text: 'One two' }]);
});

it("passes on a provider's own calls, sources and citations", async () => {
  const call = { toolCallId: 'w', toolName: 'web_search', providerExecuted: true, dynamic: true };
  const page = (name) => ({
    type: 'source',
    sourceType: 'url',
    id: name,
    url: `https://example.com/${name}`,
    title: name,
  });
  const quote = { ...page('b'), providerMetadata: { anthropic: { citedText: 'Rest helps' } } };
  const { output, sources, requests } = await run([
    [
      { type: 'tool-call', input: '{}', ...call },
      { type: 'tool-result', result: [], ...call },
      page('a'),
      ...block('text', quote, 'Rest.'),
    ],
  ]);
  const step = { type: 'step', id: 'w', name: 'web_search' };
  expect(output).toEqual([
    { ...step, status: 'running' },
    { ...step, status: 'succeeded' },
    { type: 'text', text: 'Rest.[2]' },
    usage,
  ]);
  expect(sources).toMatchObject([{ title: 'a' }, { number: 2, snippet: 'Rest helps' }]);
  expect(requests).toHaveLength(1);
});

it("gives the model a tool's marker, and takes its suggestions out of the text", async () => {
  const { output, requests } = await run(
    [
      [{ type: 'tool-call', toolCallId: 'c', toolName: 'labs', input: '{}' }],
      block('text', 'Normal [1].\n\n<sugg', 'estions>\nThanks\nWhat next?\n</suggestions>'),
    ],
    { suggestions: true },
  );
  expect(JSON.stringify(requests[1].prompt.at(-1))).toContain('5.4 [1]');
  expect(requests[0].prompt[0].content).toContain('<suggestions>');
  expect(output).toEqual([
    usage,
    { type: 'text', text: 'Normal [1].' },
    usage,
    { type: 'suggestions', suggestions: ['Thanks', 'What next?'] },
  ]);
});

it("the demo's agent takes a hand-made turn that has no emit", async () => {
  const turn = {
    text: 'Hello',
    user: null,
    files: [],
    messages: [],
    earlierCalls: [],
    listTools: async () => ({}),
  };
  let reply = '';
  for await (const text of demoSettings({ paceMs: 0 }).agent(turn)) reply += text;
  expect(reply).not.toBe('');
});
