import { randomUUID as uuid } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { z } from 'zod';
import { defineTool, startGateway } from '../src/index.js';
import { createRealClient, messagesOf } from './support/client.js';
import { acme, startTestGateway } from './support/gateway.js';
import { connect } from './support/peer.js';
import { hasPostgres } from './support/storage.js';

const declare = (fields = {}) =>
  defineTool({
    description: 'Opens a page',
    inputSchema: z.object({ path: z.string().default('/labs') }),
    runsIn: 'client',
    ...fields,
  });

const settings = {
  logLevel: 'silent',
  tools: {
    open: declare(),
    scroll: declare(),
    brief: declare({ timeoutMs: 600 }),
    approved: declare({ requiresApproval: true, timeoutMs: 3000 }),
    personal: declare({ requiresAuth: true }),
    forbidden: declare(),
  },
  plugins: [
    {
      name: 'rules',
      setup: ({ hooks }) =>
        void hooks.toolCall.push(({ name }) =>
          name === 'forbidden' ? { action: 'reject', reason: 'No.' } : { action: 'accept' },
        ),
    },
  ],
  /** Calls each tool that the message names, and tells what came of it. */
  async *agent(turn) {
    if (turn.text === 'list') return yield Object.keys(await turn.listTools()).join();
    const outcomes = [];
    for (const name of turn.text.split(' ')) {
      outcomes.push(await turn.callTool(name).catch(({ code, message }) => `${code}: ${message}`));
    }
    yield JSON.stringify(outcomes);
  },
};

const wait = (check) => vi.waitFor(check, { timeout: 10_000, interval: 10 });
const never = () => new Promise(() => {});

function memoryStorage(from = new Map()) {
  const items = new Map(from);
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

describe('tools that run in the page', () => {
  let gateway;
  beforeAll(async () => {
    gateway = await startTestGateway(settings);
  });
  afterAll(() => gateway.close());

  /** `meddle` sees each frame that the tab sends, and drops it and the socket by returning true. */
  function openTab(
    execute,
    { storage = memoryStorage(), meddle = (_frame) => false, node = gateway } = {},
  ) {
    const run = vi.fn(execute);
    const sockets = [];
    class Socket extends WebSocket {
      constructor(url) {
        super(url);
        sockets.push(this);
      }
      send(data) {
        if (meddle(JSON.parse(data), this)) this.terminate();
        else super.send(data);
      }
    }
    const tools = Object.fromEntries(
      Object.keys(settings.tools).map((name) => [name, { execute: run }]),
    );
    const client = createRealClient(node, { tools, storage, WebSocket: Socket });
    const outcomes = () => wait(() => JSON.parse(messagesOf(client).at(-1).text));
    const approval = () =>
      wait(() => {
        const { id, pendingApprovals } = client.getSnapshot().conversations[0];
        return { conversationId: id, id: pendingApprovals[0].id };
      });
    const approve = async () => {
      const { conversationId, id } = await approval();
      await client.sendMcpApproval(conversationId, id, true);
    };
    const say = (text) => client.sendMessage(text);
    return { client, run, storage, sockets, say, outcomes, approval, approve };
  }

  /** A second tab of the same session, as the browser's "Duplicate" makes it. */
  async function duplicate(tab, execute, node = gateway) {
    const copy = openTab(execute, { storage: memoryStorage(tab.storage.items), node });
    await wait(() => expect(messagesOf(copy.client).length).toBeGreaterThan(0));
    return copy;
  }

  it('gives the page the checked arguments, and the agent the result', async () => {
    const tab = openTab(({ path }) => ({ opened: path }));
    await tab.say('open open');
    expect(await tab.outcomes()).toEqual([{ opened: '/labs' }, { opened: '/labs' }]);
    expect(tab.run).toHaveBeenCalledTimes(2);
  });

  it('offers only what the sending page has', async () => {
    const [peer, id] = [await connect(gateway), uuid()];
    const page = { id: 'p', tools: ['open', 'undeclared'] };
    expect((await peer.ask(id, 'list', { page })).text).toBe('open');
    expect((await peer.ask(id, 'list')).text).toBe('');
    expect((await peer.ask(id, 'open')).text).toContain('unknown_tool');
    const tooMany = { id: 'p', tools: ['x'.repeat(20_000)] };
    expect(await peer.ask(id, 'list', { page: tooMany })).toMatchObject({ code: 'limit_exceeded' });
  });

  it.each([
    ['personal', 'auth_required'],
    ['forbidden', 'policy_violation'],
  ])('refuses %s before the page hears of it', async (name, code) => {
    const tab = openTab(() => 'ran');
    await tab.say(name);
    expect(await tab.outcomes()).toEqual([expect.stringContaining(code)]);
    expect(tab.run).not.toHaveBeenCalled();
  });

  it('tells the agent of a throw', async () => {
    const tab = openTab(() => Promise.reject(new Error('No such page')));
    await tab.say('open');
    expect(await tab.outcomes()).toEqual([
      "tool_failed: open failed in the user's page: No such page",
    ]);
  });

  it('gives up on a tool that takes too long, and aborts its signal', async () => {
    const tab = openTab(never);
    await tab.say('brief');
    expect(await tab.outcomes()).toEqual([expect.stringMatching(/^outcome_unknown.* 600 ms/)]);
    await wait(() => expect(tab.run.mock.calls[0][1].signal.aborted).toBe(true));
  });

  it.each([
    ['stop', (client) => client.stop()],
    ['sign-out', (client) => client.signOut()],
  ])('aborts the signal at a %s', async (_name, end) => {
    const tab = openTab(never);
    await tab.say('open');
    await wait(() => expect(tab.run).toHaveBeenCalled());
    await end(tab.client);
    expect(tab.run.mock.calls[0][1].signal.aborted).toBe(true);
  });

  it.each(['tool.claim', 'tool.result'])('runs once when a cut loses %s', async (type) => {
    let cuts = 0;
    const tab = openTab(() => 'done', { meddle: (frame) => frame.type === type && ++cuts === 1 });
    await tab.say('open');
    expect(await tab.outcomes()).toEqual(['done']);
    expect(cuts).toBeGreaterThan(1);
    expect(tab.run).toHaveBeenCalledOnce();
  });

  it('runs once when the cut comes while it runs', async () => {
    const sent = [];
    const tab = openTab(
      async () => {
        tab.sockets[0].terminate();
        await wait(() => expect(sent.filter((type) => type === 'tool.claim')).toHaveLength(2));
        return 'done';
      },
      { meddle: ({ type }) => !sent.push(type) },
    );
    await tab.say('open');
    expect(await tab.outcomes()).toEqual(['done']);
    expect(tab.run).toHaveBeenCalledOnce();
  });

  it('runs in the tab that sent the message, though a duplicate approves', async () => {
    const tab = openTab(() => 'sender');
    await tab.say('approved');
    await tab.approval();
    const copy = await duplicate(tab, () => 'copy');
    await copy.approve();
    expect(await copy.outcomes()).toEqual(['sender']);
    expect(copy.run).not.toHaveBeenCalled();
  });

  it('runs in the tab that approves, if the sender has closed', async () => {
    const tab = openTab(() => 'sender');
    await tab.say('approved open');
    await tab.approval();
    const copy = await duplicate(tab, () => 'copy');
    tab.client.destroy();
    await copy.approve();
    expect(await copy.outcomes()).toEqual(['copy', 'copy']);
  });

  it.each([
    ['says that it is leaving', () => false],
    ['has no time to say so', ({ type }) => type === 'tool.result'],
  ])('goes on in the next page after a tool that navigates, and %s', async (_name, meddle) => {
    const tab = openTab(never, { meddle });
    await tab.say('open scroll');
    await wait(() => expect(tab.run).toHaveBeenCalled());
    tab.client.destroy();
    const next = openTab(() => 'next page', { storage: tab.storage });
    expect(await next.outcomes()).toEqual([expect.stringMatching(/^outcome_unknown/), 'next page']);
    expect(next.run).toHaveBeenCalledOnce();
    expect([...tab.storage.items.keys()].filter((key) => key.endsWith(':page'))).toEqual([]);
  });

  it('says that it did not run when no page takes it, and then gives it to none', async () => {
    const [peer, conversation_id] = [await connect(gateway), uuid()];
    const { text } = await peer.ask(conversation_id, 'brief', {
      page: { id: 'p', tools: ['brief'] },
    });
    expect(text).toContain("tool_failed: brief did not run: the user's page is not open.");
    const late = await peer.request('tool.claim', {
      conversation_id,
      page_id: 'p',
      client_id: 'c',
    });
    expect(late.calls).toEqual([]);
  });

  it.each([
    ['too long', JSON.stringify('x'.repeat(70_000)), 'limit of 65536 characters'],
    ['too deep', `${'['.repeat(9000)}${']'.repeat(9000)}`, 'more than 64 deep'],
    ['not JSON', '{', 'not JSON'],
    ['awkward for Postgres', '"\\u0000\\ud800"', '["\\u0000\\ud800"]'],
  ])(
    "takes only the claimant's result, and handles one that is %s",
    async (_name, output, told) => {
      const [peer, stranger] = [await connect(gateway), await connect(gateway)];
      const claim = { conversation_id: uuid(), page_id: 'p', client_id: 'c' };
      const turnId = peer.say(claim.conversation_id, 'open', {
        page: { id: 'p', tools: ['open'] },
      });
      await peer.next('tool.notice');
      expect(await stranger.request('tool.claim', claim)).toMatchObject({ code: 'not_found' });
      expect((await peer.request('tool.claim', { ...claim, page_id: 'other' })).calls).toEqual([]);
      const [{ call_id }] = (await peer.request('tool.claim', claim)).calls;
      const result = { ...claim, call_id, status: 'succeeded', output };
      expect(await stranger.request('tool.result', result)).toMatchObject({ code: 'not_found' });
      expect(await peer.request('tool.result', { ...result, client_id: 'other' })).toMatchObject({
        code: 'not_found',
      });
      await peer.request('tool.result', result);
      expect((await peer.end(turnId)).text).toContain(told);
    },
  );

  it.runIf(hasPostgres)('runs in a page that has moved to another node', async () => {
    const second = await startTestGateway({ ...settings, ...gateway.storage });
    onTestFinished(() => second.stop());
    const tab = openTab(() => 'first');
    await tab.say('approved');
    await tab.approval();
    tab.client.destroy();
    // The same address, as behind a load balancer, so that the stored session is found.
    const moved = [...tab.storage.items].map(([key, value]) => [
      key.replace(new URL(gateway.url).port, new URL(second.url).port),
      value,
    ]);
    const next = openTab(() => 'second', { storage: memoryStorage(moved), node: second });
    await next.approve();
    expect(await next.outcomes()).toEqual(['second']);
  });
});

describe('declaring one', () => {
  const { execute, ...declaration } = declare();
  it('refuses an execute', () => {
    expect(() => declare({ execute() {} })).toThrow('takes no execute');
  });
  it.each([
    [{ ...declaration, execute() {} }, /execute.* must be left out/],
    [{ ...declaration, runsIn: 'server' }, /execute.* is required/],
    [{ ...declaration, runsIn: undefined, execute() {}, timeoutMs: 5 }, /timeoutMs.* is only for/],
  ])('refuses settings that contradict themselves (%#)', async (tool, message) => {
    const start = startGateway({ partners: [acme], agent: settings.agent, tools: { tool } });
    await expect(start).rejects.toThrow(message);
  });
});
