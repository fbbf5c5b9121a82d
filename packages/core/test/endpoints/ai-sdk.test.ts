import * as ai6 from 'ai';
import * as ai7 from 'ai7';
import { describe, expect, it } from 'vitest';
import { aiSdkTransport, artifactsOf } from '../../src/index.js';
import { aiSdkRoute, call, words } from './ai-sdk-route.js';
import { chat, serve, streamOf } from './support.js';

const sse = (chunks) => chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`);

/** The SDK's own client, as `useChat` sets it up. */
function peerClient(ai, api) {
  const state = {
    status: 'ready',
    messages: [],
    pushMessage: (message) => (state.messages = [...state.messages, structuredClone(message)]),
    replaceMessage: (at, message) =>
      (state.messages = state.messages.with(at, structuredClone(message))),
    snapshot: (value) => structuredClone(value),
  };
  return new (class extends ai.AbstractChat {})({
    state,
    transport: new ai.DefaultChatTransport({ api }),
  });
}

/** The ids that a client or a route makes up differ from run to run. */
const comparable = ({ messages, trigger }) =>
  JSON.parse(
    JSON.stringify({ trigger, messages }, (key, value) => (key === 'id' ? undefined : value)),
  );

describe.for([
  ['ai 6', ai6],
  ['ai 7', ai7],
])('%s', ([, ai]) => {
  async function start(steps, options = {}, clientOptions = {}) {
    const endpoint = aiSdkRoute(ai, steps);
    const { url, requests } = await serve(endpoint.route);
    return { ...endpoint, requests, ...chat(aiSdkTransport({ url, ...options }), clientOptions) };
  }

  it("shows a whole story, and sends what the SDK's own client sends", async () => {
    const signed = { anthropic: { signature: 'abc' } };
    const story = [
      [
        { type: 'reasoning-start', id: 'r' },
        { type: 'reasoning-delta', id: 'r', delta: 'Labs first.' },
        { type: 'reasoning-end', id: 'r', providerMetadata: signed },
        ...words('One ', 'moment.'),
        ...call('labs', { test: 'A1c' }),
        ...call('broken', {}),
      ],
      [
        { type: 'source', sourceType: 'url', id: 's', url: 'https://a.example/', title: 'Guide' },
        ...words('It is 5.4.'),
        ...call('book', { day: 'Friday' }),
      ],
      call('open_page', { path: '/visits' }),
      words('Booked.'),
      words('Bye.'),
    ];
    const tools = { open_page: { execute: ({ path }) => ({ opened: path }) } };
    const ours = await start(story, { cards: { labs: 'lab_result' } }, { tools });
    await ours.say('Hi', { files: [{ filename: 'Scan.PNG', content: 'AAAA' }] });
    expect(ours.conversation().pendingApprovals).toMatchObject([
      { name: 'book', arguments: { day: 'Friday' } },
    ]);
    expect(ours.booked).toEqual([]);
    await ours.answer(true);
    await ours.say('Thanks');

    const theirs = await serve(aiSdkRoute(ai, story).route);
    const peer = peerClient(ai, theirs.url);
    const url = 'data:image/png;base64,AAAA';
    const files = [{ type: 'file', mediaType: 'image/png', filename: 'Scan.PNG', url }];
    await peer.sendMessage({ text: 'Hi', files });
    const { approval } = peer.lastMessage.parts.at(-1);
    await peer.addToolApprovalResponse({ id: approval.id, approved: true });
    await peer.sendMessage();
    await peer.addToolOutput({ toolCallId: 'call-open_page', output: { opened: '/visits' } });
    await peer.sendMessage();
    await peer.sendMessage({ text: 'Thanks' });

    const bodies = ({ requests }) => requests.map(({ body }) => comparable(body));
    expect(ours.requests).toHaveLength(4);
    expect(bodies(ours)).toEqual(bodies(theirs));
    const peerParts = peer.messages.flatMap(({ role, parts }) => (role === 'user' ? [] : parts));
    for (const type of ['text', 'reasoning']) {
      expect(ours.shown(type).map(({ text }) => text.trim())).toEqual(
        peerParts.filter((part) => part.type === type).map(({ text }) => text),
      );
    }
    expect(ours.shown('tool').map(({ title, status }) => [title, status])).toEqual([
      ['Looking up your labs', 'succeeded'],
      ['broken', 'failed'],
      ['book', 'succeeded'],
      ['open_page', 'succeeded'],
    ]);
    expect(ours.shown('artifact')).toMatchObject([
      { itemType: 'lab_result', status: 'complete', content: { test: 'A1c', value: 5.4 } },
    ]);
    expect(ours.conversation().messages.flatMap(({ sources }) => sources)).toEqual([
      { number: 1, title: 'Guide', url: 'https://a.example/' },
    ]);
    expect(ours.booked).toEqual(['Friday']);
  });

  it('sends several answers at once, however quickly they are given', async () => {
    const both = [...call('book', { day: 'Mon' }, 'a'), ...call('book', { day: 'Tue' }, 'b')];
    const { client, say, rested, conversation, requests, booked, last, prompts } = await start([
      both,
      words('Done.'),
    ]);
    await say('Book');
    const { id, pendingApprovals } = conversation();
    await Promise.all([
      client.sendMcpApproval(id, pendingApprovals[0].id, false, 'Too early'),
      client.sendMcpApproval(id, pendingApprovals[1].id, true),
    ]);
    await rested();
    expect([requests.length, booked, last().status]).toEqual([2, ['Tue'], 'complete']);
    expect(JSON.stringify(prompts[1])).toContain('Too early');
  });

  it('goes on after an approval that was passed over, and a call that nobody runs', async () => {
    const steps = [call('book', { day: 'Mon' }), call('open_page', { path: '/' }), words('Fine.')];
    const { say, client, last, booked } = await start(steps);
    await say('Book');
    await client.ask('Never mind');
    await say('And now?');
    expect([last().text, booked]).toEqual(['Fine.', []]);
  });

  it('follows a retry and an edit', async () => {
    const steps = [call('labs', { test: 'A' }), ...['1', '2', '3', '4'].map((one) => words(one))];
    const { say, client, rested, conversation, requests, last } = await start(steps);
    await say('First');
    await client.retry(last().id);
    await rested();
    await say('Second');
    await client.editMessage(conversation().messages[2].id, 'Other');
    await rested();
    const told = ({ body }) => [
      body.trigger,
      ...body.messages.map(({ parts }) => parts.map(({ text = '' }) => text).join('')),
    ];
    expect(requests.slice(1).map(told)).toEqual([
      ['regenerate-message', 'First'],
      ['submit-message', 'First', '2', 'Second'],
      ['submit-message', 'First', '2', 'Other'],
    ]);
    expect(JSON.stringify(requests.at(-1).body)).not.toContain('labs');
  });

  it("fails the reply on the model's error, and keeps its text", async () => {
    const { say, last } = await start([[...words('Half'), { type: 'error', error: 'Down' }]]);
    await say('Hi');
    expect(last()).toMatchObject({
      text: 'Half',
      status: 'failed',
      error: { code: 'turn_failed' },
    });
  });

  it('fills a card in its place, in a stream that a route writes by hand', async () => {
    const execute = ({ writer }) => {
      const slots = (data) => writer.write({ type: 'data-slots', id: 'x', data });
      slots({ days: [] });
      writer.write({ type: 'data-toast', data: { text: 'Hi' }, transient: true });
      writer.write({ type: 'tool-input-start', toolCallId: 'c', toolName: 'labs' });
      writer.write({ type: 'data-note', data: { text: 'Fasting' } });
      writer.write({ type: 'file', url: 'https://a.example/a.pdf', mediaType: 'application/pdf' });
      slots({ days: ['Monday', 'Friday'] });
    };
    const { url } = await serve(() =>
      ai.createUIMessageStreamResponse({ stream: ai.createUIMessageStream({ execute }) }),
    );
    const { client, say, last } = chat(aiSdkTransport({ url }));
    const seen = new Set();
    const announced = [];
    client.subscribe(() => {
      const [card] = artifactsOf(last());
      if (card) seen.add(`${card.id.at(-1)} ${card.status} ${card.content.days.length}`);
    });
    client.on('artifact', ({ artifact }) => announced.push(artifact.itemType));
    await say('Hi');
    expect([...seen]).toEqual(['0 streaming 0', '0 streaming 2', '0 complete 2']);
    expect(last().content.map(({ itemType, name }) => itemType ?? name)).toEqual([
      'slots',
      'labs',
      'note',
      'file',
    ]);
    expect([last().status, announced]).toEqual(['complete', ['slots', 'note', 'file']]);
  });
});

it('aborts on Stop, marks an open card as cut off, and sends what was said', async () => {
  const begun = sse([
    { type: 'data-slots', id: 'x', data: { days: [] } },
    { type: 'text-start', id: 't' },
    { type: 'text-delta', id: 't', delta: 'Half' },
    { type: 'tool-input-start', toolCallId: 'c', toolName: 'labs' },
  ]);
  const { route, prompts } = aiSdkRoute(ai6, [words('Yes.')]);
  const { url, requests } = await serve((body) =>
    body.messages.length === 1 ? streamOf(begun, 'open') : route(body),
  );
  const { client, shown, last } = chat(aiSdkTransport({ url }));
  await client.sendMessage('Hi');
  await expect.poll(() => shown('tool')).toHaveLength(1);
  client.stop();
  expect(last()).toMatchObject({ status: 'cancelled', parts: [{ isCutOff: true }, {}] });
  expect((await client.ask('Again')).text).toBe('Yes.');
  expect(prompts[0][1].content).toMatchObject([{ type: 'text', text: 'Half' }]);
  await expect.poll(() => requests[0].isClosed).toBe(true);
});
