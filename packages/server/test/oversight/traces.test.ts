import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import * as conventions from '@opentelemetry/semantic-conventions/incubating';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { agUiRoute, said } from '../../../core/test/endpoints/ag-ui-route.js';
import { serve } from '../../../core/test/endpoints/support.js';
import { defineTool, modelAgent, remoteAgent } from '../../src/index.js';
import { chatClient, until } from '../agents/chat-client.js';
import { createClinicServer } from '../agents/clinic-mcp.mjs';
import { answers, startModelServer } from '../agents/model-server.js';
import { startTestGateway } from '../support/gateway.js';
import { listen } from '../support/http.js';
import { useSpans } from '../support/spans.js';

const SECRET = 'shingles';
const spans = useSpans();
const mcpCalls = [];
let gateway, model, mcp, withModel, agent;

const inputSchema = z.object({ why: z.string() });
const tools = {
  book: defineTool({
    description: 'Books',
    inputSchema,
    requiresApproval: true,
    execute({ why }) {
      trace.getTracer('clinic').startSpan('own work').end();
      return `Booked for ${why}`;
    },
  }),
  crash: defineTool({
    description: 'Fails',
    inputSchema,
    execute: ({ why }) => Promise.reject(Object.assign(new RangeError(why), { code: why })),
  }),
  chart: defineTool({ description: 'Reads', inputSchema, requiresAuth: true, execute: () => 1 }),
};

beforeAll(async () => {
  model = await startModelServer();
  mcp = await listen(async (request, response) => {
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await createClinicServer(mcpCalls).connect(transport);
    await transport.handleRequest(request, response);
  });
  const clinic = { url: mcp.url, requiresAuth: false, requiresApproval: false };
  withModel = modelAgent({ model: model.config, mcpServers: { clinic }, maxRetries: 0 });
  const plugins = [withModel.plugin];
  gateway = await startTestGateway({
    agent: (turn) => agent(turn),
    tools,
    plugins,
    logLevel: 'silent',
  });
});
afterAll(() => gateway.close().then(model.close).then(mcp.close));
beforeEach(() => {
  agent = withModel;
  spans.clear();
});

const named = (name) => spans.all().filter((span) => span.name === name);
const traceparent = ({ traceId, id }) => `00-${traceId}-${id}-01`;
const turnSpan = async () => {
  const find = () => named('invoke_agent').find(({ parentId }) => !parentId);
  await expect.poll(find).toBeDefined();
  return find();
};
const usageOf = (client) =>
  gateway.context.db
    .selectFrom('turn_usage')
    .select(['model', 'estimated'])
    .select((row) => [
      row.cast('input_tokens', 'integer').as('input'),
      row.cast('output_tokens', 'integer').as('output'),
    ])
    .where('conversation_id', '=', client.getSnapshot().activeConversationId)
    .execute();

async function useEveryTool(client) {
  const why = { why: SECRET };
  const calls = [
    ['book', why],
    ['crash', why],
    ['chart', why],
    [SECRET, why],
    ['refill', { drug: SECRET }],
  ];
  model.will(answers.say(`About ${SECRET}`, calls), answers.say(`Done with ${SECRET}`));
  await client.ask(`I have ${SECRET}`, { onApproval: () => true });
}

it('gives a turn one trace, by the conventions, with none of its words', async () => {
  const client = chatClient(gateway);
  await useEveryTool(client);
  const turn = await turnSpan();
  const children = spans.all().filter(({ parentId }) => parentId === turn.id);
  expect(children.map(({ name, attributes }) => [name, attributes['error.type']])).toEqual([
    ['chat test', undefined],
    ['approval book', undefined],
    ['execute_tool book', undefined],
    ['execute_tool crash', 'tool_failed'],
    ['execute_tool chart', 'auth_required'],
    ['execute_tool refill', undefined],
    ['chat test', undefined],
  ]);
  const [chat, approval, book] = children;
  expect(turn.attributes).toMatchObject({
    'gen_ai.operation.name': 'invoke_agent',
    'gen_ai.conversation.id': client.getSnapshot().activeConversationId,
    'gen_ai.usage.input_tokens': 22,
    'sunroom.turn.outcome': 'completed',
  });
  expect(chat).toMatchObject({
    kind: SpanKind.CLIENT,
    attributes: {
      'gen_ai.request.model': 'test',
      'gen_ai.usage.input_tokens': 11,
      'gen_ai.usage.output_tokens': 5,
    },
  });
  expect(approval.attributes).toMatchObject({
    'sunroom.approval.outcome': 'approved',
    'gen_ai.tool.call.id': book.attributes['gen_ai.tool.call.id'],
  });
  expect(named('own work')).toMatchObject([{ parentId: book.id }]);
  expect(mcpCalls.at(-1)._meta.traceparent).toBe(traceparent(named('execute_tool refill')[0]));

  const used = spans.all().flatMap(({ attributes }) => Object.keys(attributes));
  const known = new Set(Object.values(conventions));
  expect(used.filter((name) => !name.startsWith('sunroom.') && !known.has(name))).toEqual([]);
  expect(spans.dump()).not.toContain(SECRET);
  const counted = { model: 'test', input: 11, output: 5, estimated: false };
  expect(await usageOf(client)).toEqual([counted, counted]);
});

it('adds the words where the setting asks', async () => {
  const { traces } = gateway.context.settings;
  traces.includeText = true;
  onTestFinished(() => void (traces.includeText = false));
  await useEveryTool(chatClient(gateway));
  expect(JSON.parse((await turnSpan()).attributes['gen_ai.input.messages'])).toEqual([
    { role: 'user', parts: [{ type: 'text', content: `I have ${SECRET}` }] },
  ]);
  expect(named('chat test')[1].attributes['gen_ai.output.messages']).toContain(
    `Done with ${SECRET}`,
  );
  expect(named('execute_tool book')[0].attributes).toMatchObject({
    'gen_ai.tool.call.arguments': `{"why":"${SECRET}"}`,
    'gen_ai.tool.call.result': `"Booked for ${SECRET}"`,
  });
  expect(named('execute_tool crash')[0].events).toMatchObject([{ name: 'exception' }]);
});

it("tells an error's kind and not its words, and counts nothing for a refused call", async () => {
  const client = chatClient(gateway);
  model.will(answers.refuse(500, { message: SECRET }));
  await expect(client.ask(SECRET)).rejects.toThrow();
  const failed = { code: SpanStatusCode.ERROR };
  expect(await turnSpan()).toMatchObject({
    status: failed,
    attributes: { 'error.type': 'turn_failed' },
  });
  expect(named('chat test')).toMatchObject([{ status: failed }]);
  expect(await usageOf(client)).toEqual([]);

  agent = (turn) => {
    throw Object.assign(new TypeError(turn.text), { code: turn.text });
  };
  await expect(client.ask(SECRET)).rejects.toThrow();
  await expect.poll(() => named('invoke_agent')[1]?.attributes['error.type']).toBe('TypeError');
  expect(new Set(named('invoke_agent').map(({ traceId }) => traceId)).size).toBe(2);
  expect(spans.dump()).not.toContain(SECRET);
});

it.each([
  ['stopped', undefined],
  ['failed', (response) => setTimeout(() => response.destroy(), 50)],
])('estimates the tokens of a call that is cut off, in a turn that is %s', async (outcome, end) => {
  const client = chatClient(gateway);
  model.will(answers.begin('x'.repeat(40), [], end));
  await client.sendMessage('y'.repeat(40_000));
  await until(client, ({ messages }) => messages.at(-1).text === 'x'.repeat(40));
  if (!end) await client.stop();
  const { attributes } = await turnSpan();
  expect(attributes).toMatchObject({
    'sunroom.turn.outcome': outcome,
    'gen_ai.usage.output_tokens': 10,
  });
  await expect.poll(() => usageOf(client)).toMatchObject([{ output: 10, estimated: true }]);
  const [{ input }] = await usageOf(client);
  expect(input).toBeGreaterThan(10_000);
  expect(input).toBeLessThan(12_000);
  await expect.poll(() => named('chat test')).toHaveLength(1);
});

it('stops asking for usage where the server refuses that, and estimates', async () => {
  agent = modelAgent({ model: model.config });
  const client = chatClient(gateway);
  const refusal = answers.refuse(422, {
    message: 'stream_options: Extra inputs are not permitted',
  });
  model.will(refusal, answers.say('One.'), answers.say('Two.'));
  await client.ask('Hi');
  await client.ask('Hi');
  expect(model.requests.map((request) => 'stream_options' in request)).toEqual([
    true,
    false,
    false,
  ]);
  expect(await usageOf(client)).toMatchObject([{ estimated: true }, { estimated: true }]);
});

function useRemote(url) {
  agent = remoteAgent({ protocol: 'ag-ui', url });
  agent.plugin.setup(gateway.context);
}

it('passes the trace to a remote agent, and records the tokens that it reports', async () => {
  const usage = [{ model: 'theirs', inputTokens: 9, outputTokens: 2 }];
  const { url, requests } = await serve(
    agUiRoute([[...said('m', SECRET), { type: 'RUN_FINISHED', usage }]]),
  );
  useRemote(url);
  const client = chatClient(gateway);
  await client.ask(SECRET);
  const turn = await turnSpan();
  const [request] = spans.all().filter(({ parentId }) => parentId === turn.id);
  expect(request).toMatchObject({ name: 'invoke_agent', kind: SpanKind.CLIENT });
  expect(new Headers(requests[0].headers).get('traceparent')).toBe(traceparent(request));
  expect(await usageOf(client)).toEqual([
    { model: 'theirs', input: 9, output: 2, estimated: false },
  ]);
  expect(spans.dump()).not.toContain(SECRET);
});

it("estimates a remote agent's run that is stopped", async () => {
  const endpoint = await listen((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const event of said('m', '12345678')) response.write(`data: ${JSON.stringify(event)}\n\n`);
  });
  onTestFinished(endpoint.close);
  useRemote(endpoint.url);
  const client = chatClient(gateway);
  await client.sendMessage('Hello');
  await until(client, ({ messages }) => messages.at(-1).text === '12345678');
  await client.stop();
  await expect
    .poll(() => usageOf(client))
    .toEqual([{ model: 'remote', input: 3, output: 2, estimated: true }]);
});
