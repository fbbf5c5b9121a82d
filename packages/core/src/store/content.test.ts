import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createChatClient, type ChatEvent, type ChatTransport } from '../index.js';
import { ReplyMessage } from './reply-message.js';

const card = JSON.stringify({ item_type: 'note', item_content: { n: 1 } });
const step = (status, id = 's1'): ChatEvent => ({
  type: 'step',
  step: { id, name: 'labs', title: 'Looking up your labs', status },
});
const text = (piece: string): ChatEvent => ({ type: 'text', text: piece });
const approval: ChatEvent = {
  type: 'approval',
  approval: { id: 'a1', name: 'book', arguments: { price: 45 } },
};

/** A client whose turn stays open, and is given its events by hand. */
async function openTurn(options = {}) {
  let emit;
  let request;
  const transport: ChatTransport = {
    send: (...sent) => new Promise(() => ([request, emit] = sent)),
    connection: {
      isReady: true,
      start() {},
      reconnect() {},
      cancel() {},
      destroy() {},
      supports: () => false,
    },
  };
  const client = createChatClient({ transport, ...options });
  void client.sendMessage('Hi');
  await expect.poll(() => emit).toBeDefined();
  const toTurn = emit;
  toTurn({ type: 'delivery', state: 'written' });
  const conversation = () => client.getSnapshot().conversations[0];
  return {
    client,
    request,
    conversation,
    play: (...events: ChatEvent[]) => events.forEach((event) => toTurn(event)),
    last: () => conversation().messages.at(-1),
  };
}

describe("a message's content", () => {
  it('has the work where the text stood, and leaves text and parts alone', async () => {
    const { play, last } = await openTurn();
    play({ type: 'reasoning', text: 'Let ' }, { type: 'reasoning', text: 'me see' });
    play(text('One moment. '), step('running'), text('Here: '), text(card), step('succeeded'));
    expect(last().text).toBe(`One moment. Here: ${card}`);
    expect(last().parts.map(({ type }) => type)).toEqual(['text', 'artifact']);
    expect(last().content).toEqual([
      { type: 'reasoning', text: 'Let me see' },
      { type: 'text', text: 'One moment. ' },
      { type: 'tool', id: 's1', name: 'labs', title: 'Looking up your labs', status: 'succeeded' },
      { type: 'text', text: 'Here: ' },
      last().parts[1],
    ]);
  });

  it('keeps the identity of what a delta did not change', async () => {
    const { play, last } = await openTurn();
    play(text('Before'), step('succeeded'), text('After'));
    const before = last().content;
    play(text(' more'));
    expect(last().content.map((part, index) => part === before[index])).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('is the same streamed in any pieces as loaded whole, and loses no text', () => {
    const pieces = fc.constantFrom('word ', '{', '"', '[1]', '\n', '```json\n', '```', card, '😀');
    const cuts = fc.array(fc.nat(200), { maxLength: 4 });
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 10 }), cuts, (chunks, places) => {
        const whole = chunks.join('');
        const entries = places.map((at, index) => ({
          type: 'reasoning' as const,
          id: `r${index}`,
          text: `r${index}`,
          at: at % (whole.length + 1),
        }));
        const [streamed, loaded] = [new ReplyMessage('m'), new ReplyMessage('m')];
        for (const entry of entries) streamed.putEntry(entry);
        for (const chunk of chunks) streamed.append(chunk);
        loaded.append(whole);
        for (const entry of entries) loaded.putEntry(entry);
        for (const reply of [streamed, loaded]) reply.finish({ status: 'complete' });

        expect(streamed.message.content).toEqual(loaded.message.content);
        const flatten = (parts) =>
          parts.map((part) => ({ text: part.text, reasoning: '' })[part.type] ?? '§').join('');
        expect(flatten(loaded.message.content)).toBe(flatten(loaded.message.parts));
      }),
      { seed: 17, numRuns: 500 },
    );
  });

  it('shows a tool as run when the news comes after a Stop', async () => {
    const { client, play, last } = await openTurn();
    client.stop();
    play(step('running'));
    expect(last()).toMatchObject({ status: 'cancelled', content: [{ status: 'unknown' }] });
    play(step('succeeded'));
    expect(last().content).toMatchObject([{ status: 'succeeded' }]);
  });

  it('keeps an approval with its answer', async () => {
    const { client, play, last, conversation } = await openTurn();
    play(approval);
    const fields = [{ label: 'price', value: '45' }];
    expect(last().content).toMatchObject([{ title: 'book', fields, status: 'open' }]);
    void client.sendMcpApproval(conversation().id, 'a1', true).catch(() => undefined);
    client.stop();
    expect(last().content).toMatchObject([{ type: 'approval', status: 'approved' }]);
    client.destroy();
  });
});

describe('beside the content', () => {
  it('a source goes to the message that names it, and else to the last', async () => {
    const { play, conversation } = await openTurn();
    const source = (title: string): ChatEvent => ({ type: 'source', source: { title } });
    play(source('Plan'), source('Guide'), source('Plan'), text('See [2].'));
    play({ type: 'message-end' }, text('Done.'), { type: 'turn-end' });
    expect(conversation().messages.map(({ sources }) => sources)).toEqual([
      [],
      [{ number: 2, title: 'Guide' }],
      [{ number: 1, title: 'Plan' }],
    ]);
  });

  it('a status lasts until text, and suggestions until the next message', async () => {
    const { client, play, conversation } = await openTurn();
    play({ type: 'status', text: 'Checking your plan' });
    expect(conversation().activity).toBe('Checking your plan');
    play(text('Yes'));
    expect(conversation().activity).toBeNull();
    play({ type: 'suggestions', suggestions: ['Book it'] }, { type: 'turn-end' });
    expect(conversation().suggestions).toEqual(['Book it']);
    void client.sendMessage('Thanks').catch(() => undefined);
    expect(conversation().suggestions).toEqual([]);
    client.destroy();
  });
});

describe("the page's tools", () => {
  const { signal } = new AbortController();

  it.each([
    ['a result', () => ({ at: new Date(0) }), { result: { at: '1970-01-01T00:00:00.000Z' } }],
    ['nothing', () => undefined, { result: null }],
    ['a throw', () => Promise.reject(new Error('No such page')), { error: 'No such page' }],
    ['too much', () => 'x'.repeat(70_000), { error: expect.stringContaining('65536') }],
  ])('report %s', async (_name, execute, outcome) => {
    const { request } = await openTurn({ tools: { open_page: { execute } } });
    expect(await request.tools.run('open_page', {}, signal)).toEqual(outcome);
  });

  it('go back to the earlier of a name when the later is removed', async () => {
    const { client, request } = await openTurn({ tools: { which: { execute: () => 'first' } } });
    const remove = client.registerTool('which', { execute: () => 'second' });
    expect(await request.tools.run('which', {}, signal)).toEqual({ result: 'second' });
    remove();
    expect(await request.tools.run('which', {}, signal)).toEqual({ result: 'first' });
  });
});
