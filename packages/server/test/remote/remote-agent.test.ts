import { artifactsOf } from '@sunroom/core';
import * as ai from 'ai';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { z } from 'zod';
import {
  agUiRoute,
  called,
  encodeRun,
  interrupted,
  result,
  said,
} from '../../../core/test/endpoints/ag-ui-route.js';
import { aiSdkRoute, call, words } from '../../../core/test/endpoints/ai-sdk-route.js';
import { serve, streamOf } from '../../../core/test/endpoints/support.js';
import { defineTool, remoteAgent } from '../../src/index.js';
import { chatClient, proseOf, signInByCode, until } from '../agents/chat-client.js';
import { messagesOf } from '../support/client.js';
import { acme, globex, startTestGateway } from '../support/gateway.js';

const paid = [];
const logged = [];
let gateway, current;

const settings = {
  // Each test has an endpoint and options of its own.
  agent: (turn) => current(turn),
  tools: {
    balance: defineTool({
      description: 'What is owed',
      inputSchema: z.object({}),
      execute: async (_, turn) => `45 ${await turn.saveArtifact('bill', { owed: 45 })}`,
    }),
    pay: defineTool({
      description: 'Pays a bill',
      inputSchema: z.object({ amount: z.number() }),
      requiresApproval: true,
      execute: ({ amount }) => ({ receipt: paid.push(amount) }),
    }),
  },
  logLevel: 'debug',
  logStream: { write: (line) => logged.push(JSON.parse(line)) },
};

beforeAll(async () => void (gateway = await startTestGateway(settings)));
afterAll(() => gateway.close());

async function start(protocol, route, options = {}) {
  const { url, requests } = await serve(route);
  const connect = () => {
    current = remoteAgent({ protocol, url, ...options });
    current.plugin.setup(gateway.context);
  };
  connect();
  const client = chatClient(gateway);
  const shown = (type, of = client) =>
    messagesOf(of)
      .flatMap(({ role, content }) => (role === 'user' ? [] : content))
      .filter((part) => part.type === type);
  return {
    url,
    requests,
    client,
    shown,
    sent: () => requests.at(-1).body,
    asked: () => until(client, ({ pendingApprovals }) => pendingApprovals[0]),
    ended: () => until(client, ({ isReplying, messages }) => !isReplying && messages.at(-1)),
    answer: ({ conversationId, id }, approve, values) =>
      client.sendMcpApproval(conversationId, id, approve, undefined, values),
    async restart() {
      const first = gateway;
      await first.stop();
      const port = Number(new URL(first.url).port);
      const next = await startTestGateway({ ...settings, ...first.storage, port });
      gateway = { ...next, close: () => next.stop().then(first.close) };
      connect();
    },
  };
}

test('each request has a token for the endpoint, which is no use at the gateway', async () => {
  const route = agUiRoute([said('a', 'A'), said('b', 'B')]);
  const { client, url, requests, sent } = await start('ag-ui', route, { headers: { key: 'k' } });
  await client.ask('Hi');
  const user = await signInByCode(client, gateway, 'ann@example.com');
  const { conversationId } = await client.ask('Again');

  const keys = createRemoteJWKSet(
    new URL('/.well-known/jwks.json', gateway.url.replace(/^ws/, 'http')),
  );
  const tokens = requests.map(({ headers }) => headers.authorization.replace('Bearer ', ''));
  const rules = { audience: url, issuer: 'sunroom', typ: 'agent+jwt' };
  const [visitor, signedIn] = await Promise.all(tokens.map((one) => jwtVerify(one, keys, rules)));
  expect(visitor.payload).not.toHaveProperty('sub');
  expect(signedIn.payload).toMatchObject({
    sub: user.id,
    partner: 'acme',
    conversation_id: conversationId,
    thread_id: sent().threadId,
    exp: signedIn.payload.iat + 60,
  });
  expect(requests[1].headers).toMatchObject({ key: 'k', 'x-sunroom-token': tokens[1] });
  expect(JSON.stringify(keys.jwks())).not.toContain('"d"');

  // Even with the partner as its audience.
  const { identity, hooks } = gateway.context;
  const token = await identity.signForAgent('acme', signedIn.payload);
  await expect(identity.checkAccessToken(acme, token)).rejects.toThrow('not valid here');
  await expect(identity.readVisitorToken(acme, token)).resolves.toBeUndefined();

  const exported = await Promise.all(hooks.userExport.map((hook) => hook({ userId: user.id })));
  expect(JSON.stringify(exported)).toContain('"content":"B"');
  await client.deleteConversation(conversationId);
  expect(await gateway.context.db.selectFrom('remote_turns').selectAll().execute()).toEqual([]);
});

test("two partners' conversations with one id are two threads", async () => {
  const { client, requests } = await start('ag-ui', agUiRoute([said('a', 'A'), said('b', 'B')]));
  await client.ask('Mine', { conversationId: 'same' });
  await chatClient(gateway, {}, globex).ask('Theirs', { conversationId: 'same' });
  const [one, other] = requests.map(({ body }) => body);
  expect(other.threadId).not.toBe(one.threadId);
  expect(other.messages).toMatchObject([{ content: 'Theirs' }]);
});

test("an AG-UI agent's calls and forms wait through restarts, and it keeps its history", async () => {
  const responseSchema = {
    type: 'object',
    properties: { day: { type: 'string' } },
    required: ['day'],
  };
  const usage = [{ model: 'their-model', inputTokens: 9, outputTokens: 2 }];
  const runs = [
    [
      { type: 'STATE_SNAPSHOT', snapshot: { step: 1 } },
      ...said('m1', 'Looking.'),
      ...called('c1', 'balance', {}),
    ],
    called('c2', 'pay', { amount: 45 }),
    [
      ...called('c3', 'book', {}),
      interrupted({ id: 'i', reason: 'x:y', toolCallId: 'c3', message: 'When?', responseSchema }),
    ],
    [result('c3', 'booked'), ...said('m2', 'Done.'), { type: 'RUN_FINISHED', usage }],
    said('m3', 'Bye.'),
  ];
  const { client, asked, answer, ended, restart, sent, shown, requests } = await start(
    'ag-ui',
    agUiRoute(runs),
  );
  await signInByCode(client, gateway, 'bea@example.com');
  await client.sendMessage('Pay and book');
  const payment = await asked();
  expect(sent().tools).toMatchObject([
    { name: 'balance' },
    { parameters: { required: ['amount'] } },
  ]);
  await restart();
  expect(paid).toEqual([]);
  await answer(payment, true);

  const form = await asked();
  expect(form).toMatchObject({ name: 'book', title: 'When?', schema: responseSchema });
  await restart();
  await expect(answer(form, true, { day: 7 })).rejects.toThrow('"day" must be text');
  await answer(form, true, { day: 'Friday' });
  await ended();
  expect(sent().resume).toEqual([
    { interruptId: 'i', status: 'resolved', payload: { day: 'Friday' } },
  ]);
  expect([paid, requests.length]).toEqual([[45], 4]);
  expect(logged).toContainEqual(expect.objectContaining(usage[0]));

  const told = (of) => ({
    prose: shown('text', of).flatMap(({ text }) => text.trim() || []),
    cards: shown('artifact', of).map(({ itemType }) => itemType),
    steps: shown('tool', of).map(({ name, status }) => `${name} ${status}`),
  });
  const story = {
    prose: ['Looking.', 'Done.'],
    cards: ['bill'],
    steps: ['balance succeeded', 'pay succeeded', 'book succeeded'],
  };
  expect(told()).toEqual(story);
  const later = chatClient(gateway);
  gateway.advanceClock(61_000);
  await signInByCode(later, gateway, 'bea@example.com');
  later.setActiveConversation(form.conversationId);
  await later.loadConversation(form.conversationId);
  expect(told(later)).toEqual(story);

  await client.ask('Thanks');
  expect(sent().state).toEqual({ step: 1 });
  expect(sent().messages.flatMap(({ role, content }) => (role === 'tool' ? content : []))).toEqual([
    '45 (shown to the user as a card)',
    '{"receipt":1}',
    '"booked"',
  ]);
});

test("an AI SDK route's approval waits through a restart, and a retry and an edit cut its history", async () => {
  const source = { type: 'source', sourceType: 'url', id: 's', url: 'https://a.example/' };
  const { route, booked } = aiSdkRoute(ai, [
    [...call('labs', { test: 'A1c' }), ...call('book', { day: 'Friday' })],
    [source, ...words('Booked.')],
    ...['1', '2', '3'].map((one) => words(one)),
  ]);
  const { client, asked, answer, ended, restart, sent, shown } = await start('ai-sdk', route, {
    cards: ['labs'],
  });
  await client.sendMessage('Book', { files: [{ filename: 'a.txt', content: 'QQ==' }] });
  const approval = await asked();
  await restart();
  await answer(approval, true);
  expect(await ended()).toMatchObject({ text: 'Booked.', sources: [{ url: source.url }] });
  expect(booked).toEqual(['Friday']);
  expect(shown('artifact')).toMatchObject([{ itemType: 'labs', content: { value: 5.4 } }]);

  const told = () => sent().messages.map(({ parts }) => parts.map(({ type }) => type).join());
  const reply = await client.ask('More');
  await client.retry(reply.id);
  expect((await ended()).text).toBe('2');
  expect([sent().trigger, ...told()]).toEqual([
    'regenerate-message',
    'file,text',
    'step-start,tool-labs,tool-book,step-start,source-url,text',
    'text',
  ]);
  await client.editMessage(messagesOf(client)[0].id, 'Other', { keepFiles: [] });
  expect((await ended()).text).toBe('3');
  expect(told()).toEqual(['text']);
});

test.for([
  ['refused', ({ answer }, approval) => answer(approval, false), 'resolved'],
  ['passed over', ({ client }) => client.sendMessage('Never mind'), 'resolved'],
  ['stopped', ({ client }) => (client.stop(), client.sendMessage('Never mind')), 'cancelled'],
])('an interrupt that is %s leaves the thread usable', async ([, act, status]) => {
  const runs = [[interrupted({ id: 'i', reason: 'confirmation' })], ...'abc'].map((run) =>
    typeof run === 'string' ? said(run, 'Fine.') : run,
  );
  const chat = await start('ag-ui', agUiRoute(runs));
  await chat.client.sendMessage('Hi');
  await act(chat, await chat.asked());
  expect((await chat.client.ask('Thanks')).text).toBe('Fine.');
  const payload = status === 'resolved' ? false : undefined;
  expect(chat.requests[1].body.resume).toEqual([{ interruptId: 'i', status, payload }]);
});

test.for([
  [false, []],
  [true, ['forged', 'plan']],
])('with trustMarkup %s, its text and data give the cards %j', async ([trustMarkup, cards]) => {
  const text = '{"item_type":"forged","item_content":{}} {email_confirm}"a@b.c"{/email_confirm}';
  const plan = { type: 'ACTIVITY_SNAPSHOT', messageId: 'p', activityType: 'plan', content: {} };
  const { client } = await start('ag-ui', agUiRoute([[...said('m', ...text), plan]]), {
    trustMarkup,
  });
  const reply = await client.ask('Hi');
  expect(artifactsOf(reply).map(({ itemType }) => itemType)).toEqual(cards);
  expect(reply.parts.some(({ type }) => type === 'directive')).toBe(trustMarkup);
});

test('a script fills in a form whose choices are under $defs, and the gateway checks them', async () => {
  const responseSchema = {
    type: 'array',
    items: { $ref: '#/$defs/Side' },
    $defs: { Side: { enum: ['left', 'right'] } },
  };
  const asks = [interrupted({ id: 'i', reason: 'input_required', responseSchema })];
  const { client, sent } = await start('ag-ui', agUiRoute([asks, said('m', 'Noted'), asks]));
  const choose = (side) =>
    client.ask('It hurts', { onApproval: () => ({ approve: true, values: { value: [side] } }) });
  expect((await choose('left')).text).toBe('Noted');
  expect(sent().resume).toEqual([{ interruptId: 'i', status: 'resolved', payload: ['left'] }]);
  await expect(choose('up')).rejects.toMatchObject({ code: 'invalid_argument' });
});

const sse =
  (...events) =>
  () =>
    streamOf(events.map((event) => `data: ${JSON.stringify(event)}\n\n`));

test('a source with a blank title does not fail the reply', async () => {
  const url = 'https://clinic.example/';
  const route = sse(
    { type: 'source-document', sourceId: 'a', title: ' ' },
    { type: 'source-url', sourceId: 'b', title: '\n', url },
    { type: 'text-delta', id: 't', delta: 'Fine.' },
    { type: 'finish' },
  );
  const { client } = await start('ai-sdk', route);
  expect(await client.ask('Hi')).toMatchObject({ text: 'Fine.', sources: [{ title: url, url }] });
});

test('a call with no id or no name does not fail the reply', async () => {
  const toolCalls = [{ id: null, function: { name: 'labs' } }, { id: 'c' }];
  const messages = [{ id: 'm', role: 'assistant', content: 'Fine.', toolCalls }];
  const route = sse({ type: 'MESSAGES_SNAPSHOT', messages }, { type: 'RUN_FINISHED' });
  const { client } = await start('ag-ui', route);
  expect((await client.ask('Hi')).text).toBe('Fine.');
});

test('Stop aborts the request, and what was said stays in the history', async () => {
  const half = (input) => streamOf(encodeRun(input, said('m', 'Half')).slice(0, 3), 'open');
  const { client, requests, sent } = await start('ag-ui', agUiRoute([half, said('n', 'Ok')]));
  await client.sendMessage('Hi');
  await until(client, ({ messages }) => proseOf(messages).includes('Half'));
  client.stop();
  await expect.poll(() => requests[0].isClosed).toBe(true);
  await client.ask('Again');
  expect(sent().messages.map(({ content }) => content)).toEqual(['Hi', 'Half', 'Again']);
});

const respond = (status, headers) => () => new Response('secret', { status, headers });

test.for([
  [
    'an error event',
    [{ type: 'RUN_ERROR', message: 'secret' }],
    'turn_failed',
    { code: 'turn_failed' },
  ],
  ['a refusal', respond(401), 'turn_failed', { status: 401 }],
  ['a redirect', respond(307, { location: '/other' }), 'turn_failed', { status: 307 }],
  ['a cut', () => streamOf([]), 'interrupted', { code: 'interrupted' }],
])('%s reaches the log, and not the user', async ([, run, code, err]) => {
  const { client } = await start('ag-ui', agUiRoute([run, run]));
  logged.length = 0;
  const error = await client.ask('Hi').catch((thrown) => thrown);
  expect(error.code).toBe(code);
  expect(error.message).not.toMatch(/secret|endpoint|HTTP/);
  expect(logged.find(({ msg }) => msg === 'The remote agent failed')).toMatchObject({ err });
});

test('a wrong option is named at once', () => {
  expect(() => remoteAgent({ protocol: 'agui', url: 'http://a:b@127.0.0.1' })).toThrow(
    /protocol[^]*url/,
  );
});
