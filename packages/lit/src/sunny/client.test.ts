import { createTestClient } from '@sunroom/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { attachSunnyChat, SunnyAgentsClient } from '../index.js';

function setUp(config = {}, serverOptions = {}) {
  const { server, options } = createTestClient({ ...serverOptions, autoStart: false });
  const client = new SunnyAgentsClient({
    ...options,
    autoStart: true,
    partnerName: 'test',
    ...config,
  });
  onTestFinished(() => client.destroy());
  const messages = (index = 0) => client.getSnapshot().conversations[index]?.messages ?? [];
  async function ask(text, sendOptions?) {
    const sent = await client.sendMessage(text, sendOptions);
    await expect
      .poll(() => client.sunroom.getSnapshot().conversations.some((one) => one.isReplying))
      .toBe(false);
    return sent;
  }
  const sentTypes = () => server.frames.map(({ type }) => type);
  return { client, server, options, messages, ask, sentTypes };
}

describe.each([
  ['a gateway', {}],
  ['a base server', { extensions: [] }],
])('on %s', (_, serverOptions) => {
  it.each([
    ['a visitor', undefined],
    ['a user', () => 'ana'],
  ])("gives %s the reply's id at once, and keeps to it", async (_, idTokenProvider) => {
    const { client, server, messages, ask } = setUp({ idTokenProvider }, serverOptions);
    const events = [];
    for (const name of ['streamingDelta', 'streamingDone'])
      client.on(name, ({ messageId, text }) => events.push([name, messageId, text]));
    const updated = vi.fn();
    client.on('messagesUpdated', updated);
    server.queueReply(['Hel', 'lo']);
    let id;

    const asking = ask('Hi', { onMessageCreated: (given) => (id = given) });
    expect(messages()[1]).toMatchObject({ id, role: 'assistant', text: '', isStreaming: true });
    const { conversationId, messageId } = await asking;

    expect(messageId).toBe(id);
    expect(events).toEqual([
      ['streamingDelta', id, 'Hel'],
      ['streamingDelta', id, 'Hello'],
      ['streamingDone', id, 'Hello'],
    ]);
    expect(messages()).toMatchObject([{ text: 'Hi' }, { id, text: 'Hello', isStreaming: false }]);
    expect(updated).toHaveBeenLastCalledWith({ conversationId, messages: messages() });
    expect(client.getSnapshot().activeConversationId).toBe(conversationId);
  });

  it('starts a conversation for each message with no id, and lists the oldest first', async () => {
    const { client, ask } = setUp({}, serverOptions);
    const { conversationId } = await ask('One', { title: 'First' });
    await ask('Two', { title: 'Second' });
    await ask('Three', { conversationId });
    const { conversations } = client.getSnapshot();
    expect(conversations.map(({ title, messages }) => [title, messages.length])).toEqual([
      ['First', 4],
      ['Second', 2],
    ]);
    expect(client.getSnapshot()).toBe(client.getSnapshot());
  });

  it('creates a conversation with the id given, once', async () => {
    const { client, server, ask } = setUp({}, serverOptions);
    expect(await client.createConversation('Labs', 'labs-1')).toBe('labs-1');
    await ask('Hi', { conversationId: 'labs-1' });
    await client.createConversation(null, 'labs-1');
    expect(server.messages[0].conversationId).toBe('labs-1');
    expect(client.getSnapshot().conversations).toMatchObject([
      { title: 'Labs', messages: [{}, {}] },
    ]);
    await expect(client.createConversation(null, 'no spaces')).rejects.toMatchObject({
      code: 'invalid_argument',
    });
  });

  it('sends to an id that the app has made up', async () => {
    const { client, server, messages, ask } = setUp({}, serverOptions);
    const errors = vi.fn();
    client.sunroom.on('error', errors);
    await ask('Hi', { conversationId: 'mine-1' });
    expect(server.messages).toMatchObject([{ conversationId: 'mine-1' }]);
    expect(messages()).toMatchObject([{ text: 'Hi' }, { status: 'complete' }]);
    expect(errors).not.toHaveBeenCalled();
  });

  it("shows nothing of a user's once their provider is cleared", async () => {
    const { client, server, ask } = setUp({}, serverOptions);
    const provider = vi.fn(() => 'ana');
    client.setIdTokenProvider(provider);
    await ask('As Ana');
    provider.mockClear();

    client.setIdTokenProvider(undefined);
    expect(client.getSnapshot().conversations).toEqual([]);
    await ask('As nobody');
    client.setIdTokenProvider(() => 'ben');
    await ask('As Ben');
    expect(provider).not.toHaveBeenCalled();
    expect(server.messages.map(({ userId }) => userId ?? null)).toEqual(['ana', null, 'ben']);
  });
});

it('loads an initial conversation, or starts one with that id', async () => {
  const user = { idTokenProvider: () => 'ana', initialConversationId: 'visit-7' };
  const first = setUp(user);
  expect(first.client.getSnapshot().activeConversationId).toBe('visit-7');
  await expect.poll(first.sentTypes).toContain('conversation.load');
  await first.client.sunroom.listConversations();
  await expect.poll(() => first.client.getSnapshot().activeConversationId).toBe('visit-7');
  await first.client.sunroom.ask('Hi');
  expect(first.server.messages[0].conversationId).toBe('visit-7');

  const second = setUp(user, { server: first.server });
  await expect.poll(() => second.messages()[0]?.text).toBe('Hi');
});

it.each([true, false])('createServerConversations: %s', async (createServerConversations) => {
  const { client, sentTypes } = setUp({ idTokenProvider: () => 'ana', createServerConversations });
  await client.sunroom.authenticate();
  await client.createConversation('Labs');
  expect(sentTypes().includes('conversation.create')).toBe(createServerConversations);
});

it("exchanges at the app's own address, with its settings and profile", async () => {
  const { server } = setUp();
  const fetch = vi.fn(server.fetch);
  const tokenExchangeUrl = `${server.url}/oauth/token`;
  const names = { partnerName: 'acme', audience: 'api', clientId: 'app', organization: 'org' };
  const { client } = setUp(
    {
      fetch,
      partnerName: undefined,
      idTokenProvider: () => 'ana',
      tokenExchange: { ...names, tokenExchangeUrl, devRoute: 'blue' },
      authUpgradeProfileSync: { user_profile: { first_name: 'Ana' } },
    },
    { server },
  );
  await client.sunroom.authenticate();
  const [[url, { body }]] = fetch.mock.calls;
  expect(url).toBe(tokenExchangeUrl);
  expect(Object.fromEntries(new URLSearchParams(body))).toMatchObject({
    subject_token_type: 'urn:acme:id-token',
    audience: 'api',
    client_id: 'app',
    organization: 'org',
    'dev-route': 'blue',
  });
  expect(server.frames.find(({ type }) => type === 'auth.upgrade').user_profile).toEqual({
    first_name: 'Ana',
  });
});

it("tells of the agent's suggestions, once", async () => {
  const { client, server, ask } = setUp();
  const handler = vi.fn();
  client.on('quickResponses', handler);
  server.queueReply((turn) => {
    turn.emit({ type: 'suggestions', suggestions: ['Yes', 'No'] });
    return 'Book it?';
  });
  const { conversationId } = await ask('Hi');
  expect(handler.mock.calls).toEqual([[{ conversationId, quickResponses: ['Yes', 'No'] }]]);
});

it('answers an approval found among the output items', async () => {
  const { client, server, messages } = setUp();
  server.queueReply(
    async ({ requestApproval }) => `Approved: ${await requestApproval('book', {})}`,
  );
  const { conversationId } = await client.sendMessage('Book');
  const request = () =>
    messages()
      .flatMap(({ outputItems = [] }) => outputItems)
      .find(({ type }) => type === 'mcp_approval_request');
  await expect.poll(request).toBeDefined();
  await client.sendMcpApproval(conversationId, request().id, true, null);
  await expect.poll(() => messages().at(-1).text).toContain('Approved: true');
});

it('leaves no empty reply behind a message that was refused', async () => {
  const { client, server, messages } = setUp();
  server.failNext('chat', { code: 'limit_exceeded', error: 'Too long.' });
  await client.sendMessage('Hi').catch(() => undefined);
  await expect.poll(() => messages()[0].status).toBe('failed');
  expect(messages().filter(({ isStreaming }) => isStreaming)).toEqual([]);
});

it('stops calling a listener after off, or its undo', async () => {
  const { client, ask } = setUp();
  const [kept, removed, undone] = [vi.fn(), vi.fn(), vi.fn()];
  client.subscribe(kept);
  client.on('snapshot', removed);
  client.off('snapshot', removed);
  client.on('conversationCreated', undone)();
  await ask('Hi');
  expect(kept).toHaveBeenLastCalledWith(client.getSnapshot());
  expect([removed.mock.calls, undone.mock.calls]).toEqual([[], []]);
});

it.each([
  ['partnerName', () => setUp({ partnerName: undefined })],
  ['publicKey', () => setUp({ publicKey: undefined })],
  ['websocketUrl', () => setUp({ websocketUrl: undefined })],
  ['wsManager', () => setUp({ wsManager: {} })],
  ['provider', () => setUp().client.setIdTokenProvider('token')],
  ['no event', () => setUp().client.on('typo', () => undefined)],
  ['SunnyAgentsClient', () => attachSunnyChat({ client: setUp().client.sunroom })],
  ['container', () => attachSunnyChat({ client: setUp().client })],
])('names what is wrong: %s', (name, call) => {
  expect(call).toThrow(name);
});
