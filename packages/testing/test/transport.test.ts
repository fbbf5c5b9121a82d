import { activeConversation, createChatClient, hostedTransport, SunroomError } from '@sunroom/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { settle, useFakeClock } from './harness.js';

useFakeClock();

const never = () => new Promise(() => {});

async function echo({ messages }, emit) {
  emit({ type: 'text', text: `Re: ${messages.map(({ text }) => text).join(' / ')}` });
  emit({ type: 'turn-end' });
}

/** A client whose transport has only `send`. Each script answers one request; the rest are echoed. */
function open(scripts = [], options = {}) {
  const requests = [];
  const send = (request, emit) => {
    requests.push(request);
    return (scripts.shift() ?? echo)(request, emit);
  };
  const client = createChatClient({ transport: { send }, ...options });
  onTestFinished(() => client.destroy());
  const active = () => activeConversation(client.getSnapshot());
  const transcript = () => active().messages.map(({ status, text }) => `${status}: ${text}`);
  return { client, requests, active, transcript };
}

describe('a transport that has only send', () => {
  it('streams messages and cards', async () => {
    const { client } = open([
      async (_, emit) => {
        emit({ type: 'text', text: 'One' });
        emit({ type: 'message-start' });
        emit({ type: 'text', text: 'Two ' });
        emit({ type: 'part', part: { type: 'card', itemType: 'slot', content: { at: '9:30' } } });
        emit({ type: 'part', part: { type: 'item', item: { type: 'note', id: 'n' } } });
        emit({ type: 'message-end' });
        emit({ type: 'message-end' });
        emit({ type: 'turn-end' });
      },
    ]);
    const { turn, outputItems } = await client.ask('Hi');
    expect(turn.messages.map(({ parts }) => parts[0].text)).toEqual(['One', 'Two ']);
    expect(turn.artifacts).toMatchObject([{ itemType: 'slot', content: { at: '9:30' } }]);
    expect(outputItems).toEqual([{ type: 'note', id: 'n' }]);
  });

  it('is asked one turn at a time, each with the transcript so far', async () => {
    const { client, requests } = open([], { context: () => ({ page: 'labs' }) });
    const [, second] = await Promise.all([client.ask('a'), client.ask('b')]);
    expect(second.text).toBe('Re: a / Re: a / b');
    expect(requests[0].messages.map(({ text }) => text)).toEqual(['a']);
    expect(requests[1]).toMatchObject({ input: { text: 'b' }, context: { page: 'labs' } });
  });

  it('edits and retries in memory', async () => {
    const { client, active, transcript } = open();
    await client.ask('a');
    await client.ask('b');
    await client.editMessage(active().messages[2].id, 'c');
    await settle();
    expect(transcript().slice(2)).toEqual(['sent: c', 'complete: Re: a / Re: a / c']);
    const { id } = active().messages[1];
    await client.retry(id);
    await settle();
    expect(active().messages[1]).toMatchObject({
      text: 'Re: a',
      id: expect.not.stringMatching(id),
    });
    expect(transcript()).toHaveLength(4);
  });

  it('keeps an edited message’s files', async () => {
    const { client, requests, active } = open();
    const files = ['a', 'b'].map((filename) => ({ filename, content: 'AAAA' }));
    await client.ask('Typo', { files });
    await client.editMessage(active().messages[0].id, '', { keepFiles: [1] });
    expect(requests[1].input).toMatchObject({ text: '', files: [files[1]] });
  });

  const refuse = () => Promise.reject(new SunroomError('rate_limited', 'Slow down.'));
  const half = async (_, emit) => emit({ type: 'text', text: 'Ha' });
  it.each([
    ['rejects at once', refuse, 'rate_limited', ['failed: a']],
    ['throws', () => JSON.parse('{'), 'turn_failed', ['failed: a']],
    [
      'rejects later',
      (...call) => half(...call).then(refuse),
      'rate_limited',
      ['sent: a', 'failed: Ha'],
    ],
    ['ends with no turn-end', half, 'interrupted', ['sent: a', 'interrupted: Ha']],
    ['ends with nothing', async () => {}, 'interrupted', ['sent: a', 'interrupted: ']],
  ])('shows that it %s, and can be retried', async (_, script, code, shown) => {
    const { client, active, transcript } = open([script]);
    await expect(client.ask('a')).rejects.toMatchObject({ code });
    expect(transcript()).toEqual(shown);
    await client.retry(active().messages[0].id);
    await settle();
    expect(transcript()).toEqual(['sent: a', 'complete: Re: a']);
  });

  it('shows a retry that fails', async () => {
    const { client, transcript } = open([echo, refuse]);
    await client.retry((await client.ask('a')).id);
    await settle();
    expect(transcript()).toEqual(['sent: a', 'failed: ']);
  });

  it('stops a turn, ignores what comes after, and goes on to the next', async () => {
    let emitLate;
    const { client, requests, transcript } = open([
      (request, emit) => half(request, (emitLate = emit)).then(never),
    ]);
    await client.sendMessage('a');
    const next = client.ask('b');
    client.stop();
    emitLate({ type: 'text', text: 'late' });
    await next;
    expect(requests[0].signal.aborted).toBe(true);
    expect(transcript()).toEqual([
      'sent: a',
      'cancelled: Ha',
      'sent: b',
      'complete: Re: a / Ha / b',
    ]);
  });

  const askApproval = async (_, emit) =>
    emit({ type: 'approval', approval: { id: 'p', name: 'book' } });

  it('carries a turn on after its approval', async () => {
    const { client, requests } = open([askApproval]);
    const reply = await client.ask('a', { onApproval: () => true });
    expect(reply.turn.messages).toHaveLength(1);
    expect(requests[1]).toMatchObject({
      turnId: requests[0].turnId,
      input: { type: 'approval', approvalId: 'p', approve: true },
    });
  });

  it('opens an approval again if its answer fails, and closes one that is passed over', async () => {
    const { client, active } = open([askApproval, refuse]);
    await client.sendMessage('a');
    await settle();
    await expect(client.sendMcpApproval(active().id, 'p', true)).rejects.toThrow('Slow down.');
    expect(active().pendingApprovals).toMatchObject([{ id: 'p' }]);
    await client.ask('b');
    expect(active()).toMatchObject({ pendingApprovals: [], isReplying: false });
  });

  it.each([
    ['userKey changes', (client) => client.setUserKey('ben'), 'user_changed'],
    ['the user signs out', (client) => client.signOut(), 'signed_out'],
    ['the conversation is deleted', (client, id) => client.deleteConversation(id), 'not_found'],
  ])('aborts, and sends nothing that waits, when %s', async (_, end, code) => {
    const { client, requests, active } = open([never], { userKey: 'ana' });
    const asked = [client.ask('a'), client.sendMessage('b')];
    await end(client, active().id);
    for (const one of asked) await expect(one).rejects.toMatchObject({ code });
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
    expect(client.getSnapshot().conversations).toEqual([]);
  });

  it('says what it cannot do', async () => {
    const { client } = open();
    const { id } = await client.ask('a');
    expect(client.getSnapshot().abilities).toEqual({
      history: false,
      edit: true,
      keepFiles: true,
      signIn: false,
    });
    for (const call of [
      client.sendFeedback(id, true),
      client.startPasswordless({ email: 'a@b.co' }),
    ])
      await expect(call).rejects.toMatchObject({ code: 'unsupported' });
    expect([await client.authenticate(), (await client.listConversations()).length]).toEqual([
      null,
      1,
    ]);
  });

  it.each([
    [{}],
    [{ transport: {} }],
    [{ transport: () => ({}) }],
    [{ transport: hostedTransport(() => ({})) }],
  ])('refuses %j', (options) => {
    expect(() => createChatClient(options)).toThrow('"transport" must be');
  });
});

it('takes history and unprompted messages from a transport that has them', async () => {
  let host;
  const prompt = { id: 'q', role: 'user', text: 'Earlier' };
  const turns = [{ id: 'q', prompt, replies: [], outcome: { status: 'complete' }, approvals: [] }];
  const load = async (conversationId) =>
    host.emit({ type: 'newest-page', conversationId, page: { turns, hasMore: false } });
  const client = createChatClient({
    transport: hostedTransport((given) => ((host = given), { send: echo, history: { load } })),
  });
  await client.loadConversation('c');
  const about = { conversationId: 'c', turnId: 't' };
  host.emit({ type: 'turn-added', ...about, prompt: null });
  host.emit({ type: 'turn', ...about, event: { type: 'text', text: 'Your results are in.' } });
  const { abilities, conversations } = client.getSnapshot();
  expect([abilities.history, conversations[0].messages.map(({ text }) => text)]).toEqual([
    true,
    ['Earlier', 'Your results are in.'],
  ]);
  client.destroy();
});
