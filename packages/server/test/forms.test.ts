import { randomUUID as uuid } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { TerminalChat } from '../src/cli/terminal/chat.js';
import { formTool } from '../src/index.js';
import { acme, startTestGateway } from './support/gateway.js';
import { connect } from './support/peer.js';

const schema = {
  properties: {
    pain: { type: 'integer', title: 'Pain', minimum: 0, maximum: 10 },
    signs: { type: 'array', items: { enum: ['Fever', 'Dry cough'] } },
    code: { type: 'string', pattern: '^(a+)+$' },
  },
  required: ['pain'],
};

async function* agent(turn) {
  if (turn.action) return yield `Got ${JSON.stringify(turn.action.data)}`;
  if (turn.text === 'by tool') {
    const fields = [
      { name: 'side', label: 'Side', kind: 'choice', options: ['L'], required: true },
    ];
    return yield await turn.callTool('show_form', { title: 'Knee', fields });
  }
  yield await turn.saveArtifact('form', { own: 'content' });
  yield await turn.saveArtifact('form', { title: 'Check-in', schema });
  if (turn.text === 'slowly')
    await new Promise((resolve) => turn.signal.addEventListener('abort', resolve));
}

let gateway;
beforeAll(async () => {
  gateway = await startTestGateway({ agent, tools: { show_form: formTool } });
});
afterAll(() => gateway.close());

async function showForm(text = 'form') {
  const [peer, id] = [await connect(gateway), uuid()];
  peer.say(id, text);
  const { message_id } = await peer.next('response.output_text.delta');
  await expect.poll(async () => (await peer.transcript(id))[1]).toContain('schema');
  const submit = (data, { index = 1, name = 'form.submit', conversation = id } = {}) =>
    peer.ask(conversation, 'Sent', {
      action: { artifact_id: `${message_id}#${index}`, name, data },
    });
  return { peer, id, submit };
}

it('gives the agent values that fit, and keeps them in the history', async () => {
  const { peer, id, submit } = await showForm();
  expect((await submit({ pain: 3 })).text).toBe('Got {"pain":3}');
  expect((await peer.load(id)).messages[2].action.data).toEqual({ pain: 3 });
});

it.each([
  [{}, 'The field "pain" is required.'],
  [{ pain: 11 }, 'The field "pain" must be at most 10.'],
  [{ pain: 1, signs: ['Rash'] }, 'The field "signs" must be a list of its options, each once.'],
  [{ pain: 1, price: 0 }, 'The field "price" is not in the form.'],
  [[1], "A form's data must be an object of its values."],
  [{ pain: 1, code: `${'a'.repeat(60)}!` }, expect.stringContaining('took too long')],
])('refuses %j, and stores nothing', async (data, error) => {
  const { peer, id, submit } = await showForm();
  expect(await submit(data)).toMatchObject({ code: 'invalid_argument', error });
  expect(await peer.transcript(id)).toHaveLength(2);
});

it('checks under any name, while the reply streams, and against no other card', async () => {
  const { submit } = await showForm('slowly');
  expect(await submit({ pain: 11 }, { name: 'other' })).toMatchObject({ code: 'invalid_argument' });
  expect(await submit({ pain: 1 }, { index: 0 })).toMatchObject({ code: 'not_found' });
  expect(await submit({ pain: 1 }, { conversation: uuid() })).toMatchObject({ code: 'not_found' });
});

it("leaves an app's own card of that type alone", async () => {
  const { submit } = await showForm();
  expect((await submit([1], { index: 0, name: 'submit' })).text).toBe('Got [1]');
});

it('checks the form that formTool shows', async () => {
  const { submit } = await showForm('by tool');
  expect((await submit({ side: 'R' }, { index: 0 })).error).toContain('"side"');
  expect((await submit({ side: 'L' }, { index: 0 })).text).toBe('Got {"side":"L"}');
});

it('is asked in the terminal, a field to a line', async () => {
  const [input, output] = [new PassThrough(), new PassThrough({ encoding: 'utf8' })];
  let text = '';
  output.on('data', (piece) => (text += piece));
  const { identifier: partnerIdentifier, publicKey } = acme;
  const chat = new TerminalChat({
    websocketUrl: gateway.url,
    partnerIdentifier,
    publicKey,
    input,
    output,
  });
  input.end(['form', 'y', '11', '4', '1, dry cough', '-', 'y'].join('\n'));
  await chat.finished;
  expect(text).toContain('• Signs (any of 1 Fever, 2 Dry cough; - skips it)');
  expect(text).toContain('Pain must be at most 10.');
  expect(text).toContain('Submitted: Check-in\n  Pain: 4');
  expect(text).toContain('Got {"pain":4,"signs":["Fever","Dry cough"]}');
});
