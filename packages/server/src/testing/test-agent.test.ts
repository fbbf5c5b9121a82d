import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { defineTool, formTool, modelAgent, scriptedModel, testAgent } from '../index.js';

function clinic() {
  const reserve = vi.fn(({ slot }, turn) => `${slot} is yours ${turn.cite({ title: 'Diary' })}`);
  const tools = {
    book: defineTool({
      description: 'Books a visit',
      inputSchema: z.object({ slot: z.string() }),
      requiresAuth: true,
      requiresApproval: true,
      title: (_args, { locale }) => `Book (${locale})`,
      describe: ({ slot }) => [{ label: 'When', value: slot }],
      execute: reserve,
    }),
    open: defineTool({ description: 'Opens a page', inputSchema: z.object({}), runsIn: 'client' }),
    show_form: formTool,
  };
  return { tools, reserve };
}

const book = { name: 'book', args: { slot: '9:30' } };

/** Swallows every error, as a careless agent would. */
async function* careless(turn) {
  yield String(await turn.callTool(turn.text, book.args).catch(() => 'Sorry'));
}

it('gives the text, calls, events, sources and approvals of a model and its tools', async () => {
  const usage = { inputTokens: 7, outputTokens: 3 };
  const model = scriptedModel([
    { reasoning: 'Book it.', calls: [book] },
    { text: 'You are booked [1].', usage },
  ]);
  const agent = modelAgent({ model, system: 'Be kind.', showReasoning: true });
  const options = { tools: clinic().tools, user: { id: 'ana' }, approve: true, locale: 'es' };
  const reply = await testAgent(agent, options).ask('Book me in');

  expect(reply).toMatchObject({
    text: 'You are booked [1].',
    calls: [{ ...book, result: '9:30 is yours [1]' }],
    sources: [{ number: 1, title: 'Diary' }],
    approvals: [{ title: 'Book (es)', fields: [{ label: 'When', value: '9:30' }], approved: true }],
  });
  const ofType = (type) => reply.events.filter((event) => event.type === type);
  expect(ofType('step').map(({ status }) => status)).toEqual(['running', 'succeeded']);
  expect(
    ofType('reasoning')
      .map(({ text }) => text)
      .join(''),
  ).toBe('Book it.');
  expect(ofType('usage').at(-1)).toMatchObject(usage);
  expect(model.requests[0]).toMatchObject({
    system: expect.stringContaining('Be kind.'),
    tools: ['book', 'show_form'],
  });
  expect(JSON.stringify(model.requests[1].messages)).toContain('9:30 is yours');
});

const refuseAll = {
  rules: [
    {
      action: 'reject',
      operation: 'callTool',
      criteria: [{ type: 'toolName', operator: 'in', names: ['book'] }],
    },
  ],
};

it.each([
  ['auth_required', { approve: true }],
  ['approval_denied', { user: {}, approve: () => ({ approve: false, reason: 'Too early' }) }],
  ['policy_violation', { user: {}, approve: true, policy: refuseAll }],
])('refuses a call with %s', async (code, options) => {
  const { tools, reserve } = clinic();
  const { calls } = await testAgent(careless, { tools, ...options }).ask('book');
  expect(calls).toMatchObject([{ error: { code } }]);
  expect(reserve).not.toHaveBeenCalled();
});

it('fails the test for an approval that it does not answer, whatever the agent catches', async () => {
  const chat = testAgent(careless, { tools: clinic().tools, user: {} });
  await expect(chat.ask('book')).rejects.toMatchObject({ code: 'approval_required' });
  const approve = () => Promise.reject(new Error('Not expected'));
  await expect(chat.ask('book', { approve })).rejects.toThrow('Not expected');
});

it.each([
  [undefined, { error: { code: 'unknown_tool' } }],
  [{ open: { execute: () => new Date(0) } }, { result: '1970-01-01T00:00:00.000Z' }],
  [{ open: { execute: () => 'x'.repeat(70_000) } }, { error: { code: 'tool_failed' } }],
])("runs the page's tools (%#)", async (pageTools, outcome) => {
  const { calls } = await testAgent(careless, { tools: clinic().tools, pageTools }).ask('open');
  expect(calls).toMatchObject([outcome]);
});

it('carries history and files on, and checks the values of a form', async () => {
  const fields = [{ name: 'pain', label: 'Pain', kind: 'number', required: true }];
  const model = scriptedModel([
    { calls: [{ name: 'show_form', args: { title: 'Knee', fields } }] },
    'Take your time.',
    'Thanks.',
  ]);
  const history = [
    { role: 'user', text: 'I am Ana' },
    { role: 'assistant', text: 'Hello' },
  ];
  const chat = testAgent(modelAgent({ model }), { tools: clinic().tools, history });
  const files = [{ filename: 'note.txt', content: btoa('Since March') }];
  expect((await chat.ask('My knee', { files })).artifacts).toMatchObject([{ itemType: 'form' }]);
  await expect(chat.submitForm({ pain: 'bad' })).rejects.toThrow('"pain" must be a number');
  expect((await chat.submitForm({ pain: 4 })).text).toBe('Thanks.');
  expect(JSON.stringify(model.requests[2].messages)).toMatch(
    /I am Ana.*Since March.*show_form.*pain\\":4/,
  );
});

it('says when the script has run out, and refuses a misspelt tool', async () => {
  const agent = modelAgent({ model: scriptedModel([]) });
  await expect(testAgent(agent).ask('Hello')).rejects.toThrow('asked for answer 1, and has 0');
  const tools = { book: { ...clinic().tools.book, requireApproval: true } };
  expect(() => testAgent(agent, { tools })).toThrow('requireApproval');
});

it('reports a hand-off, after which no tool runs', async () => {
  async function* agent(turn) {
    await turn.handOff({ reason: 'Chest pain' });
    yield* careless(turn);
  }
  const { tools, reserve } = clinic();
  const reply = await testAgent(agent, { tools, user: {}, approve: true }).ask('book');
  expect(reply).toMatchObject({ text: 'Sorry', handOff: { reason: 'Chest pain' } });
  expect(reserve).not.toHaveBeenCalled();
});

it("answers the agent's own question with values that fit its schema", async () => {
  const schema = { properties: { dose: { type: 'number' } }, required: ['dose'] };
  const chat = testAgent(async function* (turn) {
    yield `Noted ${(await turn.askUser({ name: 'dose', schema })).dose}`;
  });
  await expect(chat.ask('Hi', { approve: true })).rejects.toThrow('"dose" is required');
  const approve = { approve: true, values: { dose: 5 } };
  expect((await chat.ask('Hi', { approve })).text).toBe('Noted 5');
});
