import { HttpAgent } from '@ag-ui/client';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { agUiTransport } from '../../src/index.js';
import { agUiRoute, called, encodeRun, interrupted, result, said } from './ag-ui-route.js';
import { chat, serve, streamOf } from './support.js';

async function start(runs, options = {}, clientOptions = {}) {
  const { url, requests } = await serve(agUiRoute(runs));
  const sent = () => requests.at(-1).body;
  return { requests, sent, ...chat(agUiTransport({ url, ...options }), clientOptions) };
}

const consent = { type: 'object', properties: { approved: { type: 'boolean' } } };
const booking = [
  ...called('b', 'book', { day: 'Friday' }),
  interrupted({ id: 'i', reason: 'tool_call', toolCallId: 'b', responseSchema: consent }),
];

it("shows a whole story, and sends what AG-UI's own client sends", async () => {
  const plan = { messageId: 'p', activityType: 'plan' };
  const story = [
    [
      { type: 'STATE_SNAPSHOT', snapshot: { seen: [] } },
      { type: 'REASONING_MESSAGE_START', messageId: 'r', role: 'reasoning' },
      { type: 'REASONING_MESSAGE_CONTENT', messageId: 'r', delta: 'Labs first.' },
      { type: 'REASONING_MESSAGE_END', messageId: 'r' },
      { type: 'REASONING_ENCRYPTED_VALUE', subtype: 'message', entityId: 'r', encryptedValue: 'x' },
      { type: 'ACTIVITY_SNAPSHOT', ...plan, content: { done: 0 } },
      ...said('m1', 'One ', 'moment.'),
      ...called('l', 'labs', { test: 'A1c' }, 'm1'),
      { type: 'TEXT_MESSAGE_CHUNK', messageId: 'm2', delta: 'Still ' },
      { type: 'TEXT_MESSAGE_CHUNK', delta: 'looking.' },
      result('l', { value: 5.4 }),
      { type: 'ACTIVITY_DELTA', ...plan, patch: [{ op: 'replace', path: '/done', value: 1 }] },
      { type: 'STATE_DELTA', delta: [{ op: 'add', path: '/seen/-', value: 'labs' }] },
      ...booking,
    ],
    [
      result('b', 'ok'),
      { type: 'TOOL_CALL_CHUNK', toolCallId: 'o', toolCallName: 'open_page', delta: '{"path":' },
      { type: 'TOOL_CALL_CHUNK', delta: '"/visits"}' },
    ],
    ({ messages }) => [
      ...said('m3', 'Booked.'),
      {
        type: 'MESSAGES_SNAPSHOT',
        messages: [
          ...messages,
          { id: 'm3', role: 'assistant', content: 'Booked.' },
          { id: 'm4', role: 'assistant', content: 'Never streamed.' },
        ],
      },
    ],
    said('m5', 'Bye.'),
  ];
  const open_page = {
    description: 'Opens a page',
    inputSchema: z.object({ path: z.string() }),
    execute: ({ path }) => `Opened ${path}`,
  };
  const ours = await start(
    story,
    { cards: ['plan', 'labs'] },
    { tools: { open_page }, context: () => ({ page: '/home' }), locale: 'es' },
  );
  await ours.say('Hi');
  expect(ours.conversation().pendingApprovals[0]).not.toHaveProperty('schema');
  await ours.answer(true);
  await ours.say('Thanks');

  const theirs = await serve(agUiRoute(story));
  const peer = new HttpAgent({ url: theirs.url });
  const idOf = (matches) => ours.sent().messages.find(matches).id;
  const user = (content) => ({ id: idOf((one) => one.content === content), role: 'user', content });
  peer.addMessage(user('Hi'));
  await peer.runAgent();
  await peer.runAgent({
    resume: [{ interruptId: 'i', status: 'resolved', payload: { approved: true } }],
  });
  const id = idOf(({ toolCallId }) => toolCallId === 'o');
  peer.addMessage({ id, role: 'tool', toolCallId: 'o', content: 'Opened /visits' });
  await peer.runAgent();
  peer.addMessage(user('Thanks'));
  await peer.runAgent();

  const bodies = ({ requests }) =>
    requests.map(({ body: { messages, state, resume, protocolVersion } }) => ({
      ...{ messages, state, resume, protocolVersion },
    }));
  expect(ours.requests).toHaveLength(4);
  expect(bodies(ours)).toEqual(bodies(theirs));
  const peerSaid = (role) =>
    peer.messages.flatMap((one) => (one.role === role && one.content) || []);
  const paragraphs = (type) => ours.shown(type).flatMap(({ text }) => text.trim().split('\n\n'));
  expect(paragraphs('text')).toEqual(peerSaid('assistant'));
  expect(paragraphs('reasoning')).toEqual(peerSaid('reasoning'));
  expect(ours.shown('artifact').map(({ content }) => content)).toEqual([
    ...peerSaid('activity'),
    { value: 5.4 },
  ]);
  expect(ours.shown('tool').map(({ status }) => status)).toEqual(Array(3).fill('succeeded'));
  expect(ours.conversation().agentState).toEqual({ seen: ['labs'] });
  expect(ours.sent()).toMatchObject({
    threadId: ours.conversation().id,
    tools: [{ name: 'open_page', description: 'Opens a page', parameters: { required: ['path'] } }],
    context: [{ description: 'context', value: '{"page":"/home"}' }],
    forwardedProps: { locale: 'es' },
  });
});

const form = { type: 'object', properties: { day: { type: 'string' } }, required: ['day'] };
const consentAndForm = { ...form, properties: { ...consent.properties, ...form.properties } };

it.for([
  ['a call, refused', { reason: 'tool_call' }, false, undefined, { approved: false }],
  ['a confirmation', { reason: 'confirmation' }, false, undefined, false],
  ['a form', { reason: 'input_required', responseSchema: form }, true, { day: 'M' }, { day: 'M' }],
  ['a form, refused', { reason: 'x:y', responseSchema: form }, false, {}, undefined],
  ['free input', { reason: 'input_required' }, true, { value: 'Hi' }, 'Hi'],
  [
    'consent with a field',
    { reason: 'x:y', responseSchema: consentAndForm },
    true,
    { day: 'M' },
    { approved: true, day: 'M' },
  ],
  ['one that has expired', { reason: 'confirmation', expiresAt: '2020-01-01' }, true],
])('answers an interrupt: %s', async ([, interrupt, approve, values, payload]) => {
  const asks = [interrupted({ id: 'i', message: 'Well?', ...interrupt })];
  const { say, answer, conversation, sent, last } = await start([asks, said('m', 'Done')]);
  await say('Hi');
  const [{ title, schema }] = conversation().pendingApprovals;
  expect([title, !!schema, schema?.properties.approved]).toEqual(['Well?', !!values, undefined]);
  await answer(approve, undefined, values);
  const status = payload === undefined ? 'cancelled' : 'resolved';
  expect(sent().resume).toEqual([{ interruptId: 'i', status, payload }]);
  expect(last().text).toBe('Done');
});

it('never runs a page tool that the user has refused', async () => {
  const ran = [];
  const tools = { book: { execute: () => ran.push('book') }, ping: { execute: () => 'pong' } };
  const runs = [booking, called('p', 'ping', {}), said('m', 'Done')];
  const { say, answer, shown, last } = await start(runs, {}, { tools });
  await say('Hi');
  expect(shown('tool')).toEqual([]);
  await answer(false);
  expect([ran, shown('tool'), last().text]).toMatchObject([[], [{ name: 'ping' }], 'Done']);
});

it('asks again when an answer does not get through', async () => {
  const runs = [booking, () => new Response('Down', { status: 503 }), said('m', 'Done')];
  const { say, answer, last } = await start(runs);
  await say('Hi');
  await expect(answer(true)).rejects.toThrow('HTTP 503');
  await answer(true);
  expect(last().text).toBe('Done');
});

it('cancels an interrupt that is passed over, and leaves a thread that an edit has blocked', async () => {
  const { say, client, conversation, sent, rested, last } = await start([
    booking,
    booking,
    said('m', 'Done'),
  ]);
  await say('Hi');
  await client.sendMessage('Never mind');
  await expect.poll(() => conversation().messages).toHaveLength(4);
  await rested();
  expect(sent().resume).toEqual([{ interruptId: 'i', status: 'cancelled' }]);
  await client.editMessage(conversation().messages[0].id, 'Other');
  await rested();
  expect(sent().threadId).not.toBe(conversation().id);
  expect(last().text).toBe('Done');
});

it('keeps state and history to their turn, conversation and user', async () => {
  const count = ({ state, runId }) => [
    { type: 'STATE_DELTA', delta: [{ op: 'replace', path: '/count', value: state.count + 1 }] },
    ...said(runId, 'Ok'),
  ];
  const { say, client, conversation, sent, rested, last } = await start(
    Array(6).fill(count),
    { state: { count: 0 } },
    { userKey: 'ann' },
  );
  const seen = () => [sent().messages.length, conversation().agentState.count];
  await say('One');
  await say('Two');
  await client.retry(last().id);
  await rested();
  expect(seen()).toEqual([3, 2]);
  await client.editMessage(conversation().messages[0].id, 'Other');
  await rested();
  expect(seen()).toEqual([1, 1]);
  await say('Elsewhere', { conversationId: (await client.createConversation()).id });
  expect(seen()).toEqual([1, 1]);
  const { id } = conversation();
  client.setUserKey('bob');
  await client.ask('Hi', { conversationId: id });
  expect(sent()).toMatchObject({ messages: [{ content: 'Hi' }], state: { count: 0 } });
});

it('takes a snapshot that rewrites the history as the history', async () => {
  const summary = [
    { id: 's', role: 'system', content: 'Summary' },
    { id: 'u', role: 'user', content: 'Two' },
    { id: 'other', role: 'assistant', content: 'B' },
  ];
  const rewrite = [...said('b', 'B'), { type: 'MESSAGES_SNAPSHOT', messages: summary }];
  const { say, sent, shown } = await start([said('a', 'A'), rewrite, said('c', 'C')]);
  for (const text of ['One', 'Two', 'Three']) await say(text);
  expect(sent().messages).toMatchObject([...summary, { content: 'Three' }]);
  expect(shown('text').map(({ text }) => text)).toEqual(['A', 'B', 'C']);
});

it('sends files, and a whole call for one that was stopped', async () => {
  const half = (input) => streamOf(encodeRun(input, called('l', 'labs', {})).slice(0, 3), 'open');
  const { client, shown, sent } = await start([half, said('m', 'Ok')]);
  await client.sendMessage('Hi', { files: [{ filename: 'a.pdf', content: 'AAAA' }] });
  await expect.poll(() => shown('tool')).toHaveLength(1);
  client.stop();
  await client.ask('Again');
  expect(sent().messages).toMatchObject([
    { content: [{ text: 'Hi' }, { type: 'document', source: { mimeType: 'application/pdf' } }] },
    { toolCalls: [{ function: { arguments: '{}' } }] },
    { role: 'tool', toolCallId: 'l' },
    { content: 'Again' },
  ]);
});

it('stops an agent that calls a page tool without end', async () => {
  const again = ({ runId }) => called(runId, 'ping', {});
  const tools = { ping: { execute: () => 'pong' } };
  const { client, requests } = await start(Array(30).fill(again), {}, { tools });
  await expect(client.ask('Hi')).rejects.toThrow('over 25 requests');
  expect(requests).toHaveLength(25);
});

it("sends the data of a card's button, also in a retry", async () => {
  const { say, client, rested, last, sent } = await start(
    ['a', 'b', 'c'].map((id) => said(id, id)),
  );
  await say('Hi');
  const action = { artifactId: `${last().id}#0`, name: 'book', data: { slot: 7 } };
  await client.sendAction({ ...action, label: 'Book' });
  await rested();
  await client.retry(last().id);
  await rested();
  expect(sent().messages.at(-1)).toMatchObject({
    content: expect.stringMatching(/^Book\n.*"slot":7/),
    metadata: { action },
  });
});

it('leaves a thread that has refused an answer, and may still wait for it', async () => {
  const runs = [booking, [{ type: 'RUN_ERROR', message: 'Wrong payload' }], said('m', 'Done')];
  const { say, answer, sent, last, conversation } = await start(runs);
  await say('Hi');
  await answer(true);
  await say('Again');
  expect([last().text, sent().resume]).toEqual(['Done', undefined]);
  expect(sent().threadId).not.toBe(conversation().id);
});
