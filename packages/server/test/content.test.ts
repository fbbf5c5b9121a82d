import { randomUUID as uuid } from 'node:crypto';
import { once } from 'node:events';
import { activeConversation } from '@sunroom/core';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { exportConversations } from '../src/domain/conversations/export.js';
import { defineTool } from '../src/index.js';
import { createRealClient, messagesOf } from './support/client.js';
import { acme, startTestGateway } from './support/gateway.js';
import { exchange } from './support/http.js';
import { createPartnerKey } from './support/partner-key.js';
import { connect } from './support/peer.js';
import { startProxy } from './support/proxy.js';
import { hasPostgres } from './support/storage.js';

const key = createPartnerKey();
const GUIDE = { title: 'Lab guide', url: 'https://example.com/labs', snippet: 'Under 5.7%' };
const tool = (rest) =>
  defineTool({
    description: '',
    inputSchema: z.object({}),
    execute: () => 'secret result',
    ...rest,
  });
const fail = () => {
  throw new Error('Broken');
};
let script, onBook;
const tools = {
  labs: tool({
    title: 'Looking up your labs',
    execute: (_args, turn) => `5.4 ${turn.cite(GUIDE)}`,
  }),
  broken: tool({ title: fail, execute: fail }),
  chart: tool({ title: 'Opening your chart', requiresAuth: true }),
  book: tool({
    inputSchema: z.object({ price: z.number() }),
    requiresApproval: true,
    title: (_args, { locale }) => (locale === 'es-MX' ? 'Reservar' : 'Book'),
    describe: ({ price }) => [{ label: 'Cost', value: `$${price}` }],
    execute: (_args, turn) => onBook?.(turn),
  }),
  vague: tool({ inputSchema: z.any(), requiresApproval: true, describe: fail }),
};
const settings = {
  partners: [{ ...acme, identity: key.identity }],
  agent: (turn) => script(turn),
  tools,
  logLevel: 'silent',
};
let gateway, other;
beforeAll(async () => {
  gateway = await startTestGateway(settings);
  other = hasPostgres ? await startTestGateway({ ...settings, ...gateway.storage }) : gateway;
});
afterAll(async () => {
  if (hasPostgres) await other.close();
  await gateway.close();
});

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  onTestFinished(() => open());
  return { open, opened };
}

const think = (turn, text) => turn.emit({ type: 'reasoning', text });
const attempt = (turn, name, args?) => turn.callTool(name, args).catch((error) => error.message);
const conversationOf = (client) => activeConversation(client.getSnapshot());
const repliesOf = (client) => messagesOf(client).filter(({ role }) => role === 'assistant');
const partsOf = (client) => repliesOf(client).flatMap(({ content }) => content);
const outline = (client) =>
  partsOf(client).map(
    ({ type, text, title, status }) => `${type}: ${text ?? `${title} ${status}`}`,
  );
const shownBy = (client) => ({
  replies: repliesOf(client).map(({ text, status, content, sources }) => ({
    text,
    status,
    content,
    sources,
  })),
  suggestions: conversationOf(client).suggestions,
  activity: conversationOf(client).activity,
});
const idle = (client) => expect.poll(() => conversationOf(client)?.isReplying).toBe(false);

async function asked(client) {
  await expect.poll(() => conversationOf(client)?.pendingApprovals.length).toBe(1);
  const [approval] = conversationOf(client).pendingApprovals;
  const answer = (yes) => client.sendMcpApproval(approval.conversationId, approval.id, yes);
  return { approval, answer };
}

/** A signed-in user, who can open the same conversation in more tabs. */
async function start(agent, { node = gateway, ...options } = {}) {
  script = agent;
  const sub = uuid();
  const signIn = async (at) => {
    const client = createRealClient(at, { idTokenProvider: () => key.sign({ sub }), ...options });
    await client.authenticate();
    return client;
  };
  const client = await signIn(node);
  async function openTab(at = other) {
    const tab = await signIn(at);
    await tab.loadConversation(conversationOf(client).id);
    tab.setActiveConversation(conversationOf(client).id);
    return tab;
  }
  async function expectSameOnReload(at?) {
    const tab = await openTab(at);
    await expect.poll(() => shownBy(client)).toEqual(shownBy(tab));
    tab.destroy();
  }
  await client.sendMessage('Hello');
  return { client, openTab, expectSameOnReload, token: () => key.sign({ sub }) };
}

async function* everything(turn, pause?) {
  turn.emit({ type: 'status', text: 'Checking' });
  think(turn, 'They want ');
  await pause;
  think(turn, 'their labs.');
  const result = await turn.callTool('labs');
  think(turn, 'Normal.');
  yield `Yours is ${result}, not [7]. `;
  turn.emit({ type: 'step', id: 's', name: 'search', title: 'Searching', status: 'running' });
  yield 'Fine.';
  turn.emit({ type: 'step', id: 's', name: 'search', status: 'succeeded' });
  turn.emit({ type: 'suggestions', suggestions: ['Thanks', ' ', 'Thanks'] });
}
const EVERYTHING = [
  'reasoning: They want their labs.',
  'tool: Looking up your labs succeeded',
  'reasoning: Normal.',
  'text: Yours is 5.4 [1], not [7]. ',
  'tool: Searching succeeded',
  'text: Fine.',
];

describe('a reply', () => {
  it('is the same live, after a cut in its reasoning, on another node and after a reload', async () => {
    const links = [];
    const proxy = await startProxy([gateway.url], (link) => (links.push(link), () => undefined));
    onTestFinished(proxy.close);
    const pause = gate();
    const user = await start((turn) => everything(turn, pause.opened), { node: proxy });
    const { client } = user;
    await expect.poll(() => outline(client)).toEqual(['reasoning: They want ']);
    expect(conversationOf(client).activity).toBe('Checking');
    const tab = await user.openTab();
    await expect.poll(() => shownBy(tab)).toEqual(shownBy(client));

    for (const link of links) link.cut();
    pause.open();
    await idle(client);
    expect(outline(client)).toEqual(EVERYTHING);
    expect(shownBy(client)).toMatchObject({
      replies: [{ text: 'Yours is 5.4 [1], not [7]. Fine.', sources: [{ number: 1, ...GUIDE }] }],
      suggestions: ['Thanks'],
      activity: null,
    });
    await expect.poll(() => shownBy(tab)).toEqual(shownBy(client));
    await user.expectSameOnReload();
  });

  it('is only text to a client that does not name the capability', async () => {
    script = everything;
    const peer = await connect(gateway, { capabilities: ['turns', 'ack', 'history'] });
    const id = uuid();
    await peer.ask(id, 'Hello');
    peer.send({ type: 'conversation.load', request_id: 'r', conversation_id: id });
    await peer.next('conversation.messages');
    expect(JSON.stringify(peer.frames)).toContain('Yours is 5.4');
    expect(JSON.stringify(peer.frames)).not.toMatch(/work|They want|Lab guide|Thanks/);
  });

  it('writes a thousand pieces of reasoning with no change of their own', async () => {
    const { client } = await start(async function* (turn) {
      for (let piece = 0; piece < 1000; piece++) think(turn, 'a');
      yield 'Done';
    });
    await idle(client);
    expect(outline(client)).toEqual([`reasoning: ${'a'.repeat(1000)}`, 'text: Done']);
    const { rows } = await sql`
      select version from conversations where id = ${conversationOf(client).id}`.execute(
      gateway.context.db,
    );
    expect(rows[0].version).toBeLessThan(5);
  });

  it('shows calls that fail or are refused, and nothing of their arguments or results', async () => {
    script = async function* (turn) {
      for (const name of ['broken', 'chart', 'book', 'missing'])
        await attempt(turn, name, { a: 'secret' });
      yield 'Sorry';
    };
    const client = createRealClient(gateway);
    await client.ask('Hello');
    expect(outline(client)).toEqual([
      ...['broken', 'Opening your chart', 'book', 'missing'].map(
        (title) => `tool: ${title} failed`,
      ),
      'text: Sorry',
    ]);
    expect(JSON.stringify(messagesOf(client))).not.toContain('secret');
  });

  it('keeps within its limits, drops unsafe addresses, and refuses what is malformed', async () => {
    let turn;
    const markers = [];
    const { client } = await start(async function* (given) {
      turn = given;
      think(turn, 'x'.repeat(600_000));
      markers.push(turn.cite({ title: 't'.repeat(999), url: 'javascript:alert(1)' }));
      for (let n = 0; n < 100; n++) markers.push(turn.cite({ title: `\0${n}` }));
      yield 'Done';
    });
    await idle(client);
    const [{ content, sources }] = repliesOf(client);
    expect([content[0].text.length, sources.length, markers.at(-1)]).toEqual([500_000, 100, '']);
    expect(sources[0]).toEqual({ number: 1, title: `${'t'.repeat(299)}…` });
    expect(() => turn.emit({ type: 'reasoning' })).toThrow(/turn.emit. text/);
    expect(() =>
      turn.emit({ type: 'usage', model: 'm', inputTokens: -1, outputTokens: 1 }),
    ).toThrow(/inputTokens/);
  });

  it('keeps only what was seen when it is stopped', async () => {
    const pause = gate();
    let isHeld = false;
    const held = [];
    const proxy = await startProxy([gateway.url], () => (chunk, toServer) => {
      if (toServer) return undefined;
      held.push(chunk);
      return Buffer.concat(isHeld ? [] : held.splice(0));
    });
    onTestFinished(proxy.close);
    const user = await start(
      async function* (turn) {
        think(turn, 'Seen');
        await pause.opened;
        think(turn, ' and unseen');
        yield `Unseen ${turn.cite(GUIDE)}`;
        await new Promise(() => {});
      },
      { node: proxy },
    );
    await expect.poll(() => outline(user.client)).toEqual(['reasoning: Seen']);
    const tab = await user.openTab(gateway);
    isHeld = true;
    pause.open();
    await expect.poll(() => outline(tab)).toContain('text: Unseen [1]');
    user.client.stop();
    isHeld = false;
    await expect.poll(() => shownBy(tab)).toEqual(shownBy(user.client));
    expect(shownBy(tab).replies).toMatchObject([{ content: [{ text: 'Seen' }], sources: [] }]);
    await user.expectSameOnReload();
  });

  it('gives the sources of a result that a retry takes over their new markers', async () => {
    let attempts = 0;
    const user = await start(async function* (turn) {
      if (attempts++ > 0) turn.cite({ title: 'Another' });
      yield await turn.callTool('labs');
    });
    await idle(user.client);
    await user.client.retry(repliesOf(user.client)[0].id);
    await expect.poll(() => outline(user.client)).toEqual([EVERYTHING[1], 'text: 5.4 [2]']);
    await idle(user.client);
    expect(repliesOf(user.client)[0].sources[1]).toEqual({ number: 2, ...GUIDE });
    await user.expectSameOnReload();
  });
});

describe('an approval', () => {
  async function* booking(turn) {
    if (turn.text !== 'Hello') return yield 'Noted';
    think(turn, 'Book it.');
    yield `${await turn.callTool('labs')}`;
    yield (await attempt(turn, 'book', { price: 45 })) ?? `Booked ${turn.cite({ title: 'Terms' })}`;
  }
  const ASKED = ['reasoning: Book it.', EVERYTHING[1], 'text: 5.4 [1]'];
  const BOOKED = ['approval: Book approved', 'tool: Book succeeded', 'text: Booked [2]'];

  it("is in the user's words, and stays in the transcript and the export through a retry", async () => {
    const user = await start(booking, { locale: 'es_mx' });
    const { client } = user;
    const { approval, answer } = await asked(client);
    const wording = { title: 'Reservar', fields: [{ label: 'Cost', value: '$45' }] };
    expect(approval).toMatchObject(wording);
    await user.expectSameOnReload();
    await answer(true);
    await idle(client);
    await user.expectSameOnReload();

    await client.retry(repliesOf(client).at(-1).id);
    const record = ['approval: Reservar approved', 'tool: Reservar succeeded'];
    const again = [...record, ...ASKED.slice(0, 2), 'text: 5.4 [1]Booked [2]'];
    await expect.poll(() => outline(client)).toEqual(again);
    await idle(client);
    await user.expectSameOnReload();
    const userId = client.getSnapshot().auth.user.id;
    const [exported] = await exportConversations(gateway.context.db, userId, async () => []);
    expect(exported.tool_calls.flatMap((call) => call.approval ?? [])).toEqual([
      { ...wording, status: 'approved', closed_at: expect.any(Date) },
    ]);
    expect(exported.messages[0].locale).toBe('es-MX');
    expect(exported.messages[1].work).toContainEqual(expect.objectContaining({ text: 'Book it.' }));
  });

  it('shows the tool as run when Stop follows it', async () => {
    const [started, pause] = [gate(), gate()];
    onBook = ({ signal }) => (
      started.open(),
      Promise.all([once(signal, 'abort'), pause.opened]).then(() => undefined)
    );
    onTestFinished(() => (onBook = undefined));
    const user = await start(booking);
    await (await asked(user.client)).answer(true);
    await started.opened;
    user.client.stop();
    await expect.poll(() => outline(user.client).at(-1)).toBe('tool: Book unknown');
    pause.open();
    await expect.poll(() => outline(user.client)).toEqual([...ASKED, ...BOOKED.slice(0, 2)]);
    await user.expectSameOnReload();
  });

  it.each([
    ['denied', (_client, answer) => answer(false), { status: 'denied' }],
    ['stopped', (client) => client.stop(), { status: 'expired' }],
    [
      'passed over',
      (client) => client.sendMessage('yes'),
      { status: 'denied', isPassedOver: true },
    ],
  ])('that is %s says so, also as an earlier release stored it', async (_how, act, end) => {
    const user = await start(booking);
    const { approval, answer } = await asked(user.client);
    await act(user.client, answer);
    await idle(user.client);
    const { id, name, title, fields } = approval;
    const record = { type: 'approval', id, name, title, fields, ...end };
    expect(partsOf(user.client)).toContainEqual(record);
    expect(outline(user.client).join().includes('never an approval')).toBe('isPassedOver' in end);
    await user.expectSameOnReload();

    await sql`
      update tool_calls set consent = null, wording = null, step = null
      where turn_id = (select turn_id from tool_calls where id = ${id})`.execute(
      gateway.context.db,
    );
    const parts = partsOf(await user.openTab());
    expect(parts).toContainEqual({
      ...record,
      title: 'book',
      fields: [{ label: 'price', value: '45' }],
    });
    expect(parts[0]).toMatchObject({ type: 'tool', title: 'labs', status: 'succeeded' });
  });

  it('stays in the transcript when a retry is stopped before it starts', async () => {
    const user = await start(booking);
    const { client } = user;
    await (await asked(client)).answer(true);
    await idle(client);
    const pause = gate();
    script = async function* () {
      await pause.opened;
      yield 'Noted';
    };
    const [prompt] = messagesOf(client);
    await client.sendMessage('Later');
    const peer = await connect(gateway);
    await peer.signInByToken(
      (await exchange(gateway.url, 'acme', await user.token())).access_token,
    );
    const [conversation_id, turn_id] = [conversationOf(client).id, uuid()];
    peer.send({
      type: 'chat',
      conversation_id,
      message_id: turn_id,
      items: [],
      regenerates: prompt.id,
    });
    peer.send({ type: 'response.cancel', conversation_id, turn_id });
    expect(await peer.end(turn_id)).toMatchObject({ type: 'response.cancelled' });
    pause.open();
    await expect.poll(() => outline(client)).toEqual([...BOOKED.slice(0, 2), 'text: Noted']);
    await user.expectSameOnReload();
  });

  it('shows the arguments when describe throws', async () => {
    const { client } = await start(async function* (turn) {
      yield await attempt(turn, 'vague', { dose: 5 });
    });
    await asked(client);
    expect(partsOf(client)).toMatchObject([{ fields: [{ label: 'dose', value: '5' }] }]);
  });

  it.runIf(hasPostgres)('doubles nothing when another node resumes its turn', async () => {
    const leaving = await startTestGateway({ ...settings, ...gateway.storage });
    const first = await start(booking, { node: leaving });
    await asked(first.client);
    const tab = await first.openTab();
    await leaving.close();
    await (await asked(tab)).answer(true);
    await idle(tab);
    expect(outline(tab)).toEqual([...ASKED, ...BOOKED]);
    expect(repliesOf(tab).map(({ sources }) => sources.map(({ title }) => title))).toEqual([
      ['Lab guide'],
      ['Terms'],
    ]);
    expect(shownBy(await first.openTab())).toEqual(shownBy(tab));
  });
});
