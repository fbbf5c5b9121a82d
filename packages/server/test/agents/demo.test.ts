import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { doctorProfile } from '@sunroom/core';
import { demoSettings, sql } from '../../src/index.js';
import { startTestGateway } from '../support/gateway.js';
import { chatClient, proseOf, signInByCode, until } from './chat-client.js';

const settings = demoSettings({ paceMs: 0 });
const approve = { onApproval: () => true };
let gateway, db;

beforeAll(async () => {
  const plugins = [...settings.plugins, { name: 'test', setup: (given) => void (db = given.db) }];
  gateway = await startTestGateway({ ...settings, plugins, logLevel: 'silent' });
});
afterEach(() => sql`delete from demo_visits`.execute(db));
afterAll(() => gateway.close());

const visitor = (options) => chatClient(gateway, options, settings.partners[0]);
const typesOf = ({ turn }) => turn.artifacts.map(({ itemType }) => itemType);
const said = ({ turn }) => proseOf(turn.messages);

async function patient(options) {
  const client = visitor(options);
  await signInByCode(client, gateway, `${crypto.randomUUID()}@example.com`);
  return client;
}

it('says once that it is scripted, and shows every built-in card', async () => {
  const client = visitor();
  const first = await client.ask('I need a dermatologist');
  expect(first.text).toContain('scripted');
  expect(typesOf(first)).toEqual(['provider_search_results', 'doctor_profile']);
  expect(typesOf(await client.ask('look up Dr. Chen'))).toEqual(['provider_name_search_results']);
  expect(typesOf(await client.ask('clinics near me'))).toEqual(['location_search_results']);
  const last = await client.ask('Riverside');
  expect(typesOf(last)).toEqual(['location_detail']);
  expect(last.text).not.toContain('scripted');
});

it("answers a card's button by its data", async () => {
  const client = visitor();
  const { turn } = await client.ask('skin doctor');
  const { npi } = turn.artifacts[0].content.providers[1];
  await client.sendAction({
    artifactId: turn.artifacts[0].id,
    name: 'ask',
    data: { npi },
    label: 'Más',
  });
  const { parts } = await until(
    client,
    ({ messages }) => messages[3]?.status === 'complete' && messages[3],
  );
  expect(
    doctorProfile.check(parts.find(({ itemType }) => itemType).content).content.last_name,
  ).toBe('Rivera');
});

it('remembers whom and when it was asked for, across a sign-in at a typed address', async () => {
  const client = visitor();
  for (const text of ['dermatologist', 'the second one', 'Thursday works', 'kim@example.com'])
    await client.ask(text);
  await until(client, (_, { auth }) => auth.status === 'verifying');
  await client.verifyPasswordless({ code: gateway.codes.at(-1).code });
  const approval = await until(client, ({ pendingApprovals }) => pendingApprovals[0]);
  expect(approval.arguments).toEqual({
    provider: 'Dr. Mateo Rivera',
    time: 'Thursday at 3:30 PM',
    price: 60,
  });
});

it("books, moves and cancels a visit, which is its owner's alone", async () => {
  const client = await patient();
  await client.ask('Book Dr. Okafor on Friday', approve);
  expect(said(await (await patient()).ask('my visits'))).toContain('no visit');
  await client.ask('reschedule from Friday to Wednesday', approve);
  const listed = said(await client.ask('my visits'));
  expect(listed).toContain('Wednesday at 2:00 PM');
  expect(listed).not.toContain('Friday');
  await client.ask('cancel it', approve);
  expect(said(await client.ask('my visits'))).toContain('no visit');
});

it.each([
  ['a denial', 'book Dr. Chen', false, /No problem/],
  ['the policy', 'book Dr. Sterling', true, /policy.*more than \*\*\$500/],
  ['a time that is not open', 'book Dr. Chen on Sunday', true, /not free then/],
])('books nothing after %s', async (_, text, decision, words) => {
  const client = await patient();
  expect(said(await client.ask(text, { onApproval: () => decision }))).toMatch(words);
  expect(said(await client.ask('my visits'))).toContain('no visit');
});

const timesBooked = async (client) => said(await client.ask('my visits')).match(/\w+day/g) ?? [];
const nextApproval = (client) => until(client, ({ pendingApprovals }) => pendingApprovals[0]);
const lastReply = async (client) =>
  proseOf([await until(client, ({ isReplying, messages }) => !isReplying && messages.at(-1))]);

async function approveNext(client) {
  const { conversationId, id } = await nextApproval(client);
  await client.sendMcpApproval(conversationId, id, true);
  return lastReply(client);
}

it('offers a booked time to nobody else, until it is given up', async () => {
  const [first, second] = [await patient(), await patient()];
  await first.ask('Book Dr. Rivera on Monday', approve);
  expect(said(await second.ask('Dr. Rivera')).match(/\w+day/g)).toEqual(['Thursday']);
  expect(said(await second.ask('Monday', approve))).toContain('not free then');
  await second.ask('Book it', approve);
  expect(said(await visitor().ask('Book Dr. Rivera'))).toContain('no time left');
  expect(said(await first.ask('reschedule to Thursday', approve))).toContain('no time left');
  await first.ask('cancel it', approve);
  await second.ask('reschedule to Monday', approve);
  expect(await timesBooked(second)).toEqual(['Monday']);
});

it('gives a time to one of the patients who approve it at once', async () => {
  const clients = [await patient(), await patient(), await patient()];
  for (const client of clients) await client.sendMessage('Book Dr. Chen on Monday');
  await Promise.all(clients.map(nextApproval));
  const replies = await Promise.all(clients.map(approveNext));
  expect(replies.filter((reply) => reply.includes('just taken'))).toHaveLength(2);
  expect((await Promise.all(clients.map(timesBooked))).flat()).toEqual(['Monday']);
});

it('moves a visit with one approval, or not at all', async () => {
  const client = await patient();
  await client.ask('Book Dr. Okafor on Friday', approve);
  const denied = await client.ask('reschedule to Tuesday', { onApproval: () => false });
  expect(said(denied)).toContain('left that as it was');
  expect(await timesBooked(client)).toEqual(['Friday']);

  await client.sendMessage('reschedule to Tuesday');
  await nextApproval(client);
  await (await patient()).ask('Book Dr. Okafor on Tuesday', approve);
  expect(await approveNext(client)).toContain('just taken');
  expect(await timesBooked(client)).toEqual(['Friday']);

  const answers = [true, false];
  await client.ask('reschedule to Wednesday', { onApproval: () => answers.shift() });
  expect(await timesBooked(client)).toEqual(['Wednesday']);
});

it('moves and cancels the visit that is named, and takes a day alone for the new time', async () => {
  const client = await patient();
  for (const day of ['Tuesday', 'Friday']) await client.ask(`Book Dr. Okafor on ${day}`, approve);
  expect(said(await client.ask('Move my Tuesday visit'))).toContain('Which suits you');
  expect(said(await client.ask('Sunday'))).toContain('not free then');
  await client.ask('How about Wednesday?', approve);
  expect(await timesBooked(client)).toEqual(['Friday', 'Wednesday']);
  expect(said(await client.ask('cancel Monday', approve))).toContain('no such visit');
  await client.ask('cancel Friday', approve);
  expect(await timesBooked(client)).toEqual(['Wednesday']);
});

/** Retries a reply, once `undo` has been asked for in another conversation. */
async function retryAfter(client, text, undo) {
  const { turn } = await client.ask(text, approve);
  const { activeConversationId } = client.getSnapshot();
  client.setActiveConversation(null);
  await client.ask(undo, approve);
  client.setActiveConversation(activeConversationId);
  await client.retry(turn.messages.at(-1).id);
  return until(client, ({ pendingApprovals, isReplying }) =>
    pendingApprovals[0] ? 'asked again' : !isReplying && 'answered',
  );
}

it.each([
  ['Book Dr. Okafor on Friday', 'cancel Friday', ['Tuesday', 'Friday']],
  ['cancel Tuesday', 'Book Dr. Okafor on Tuesday', []],
  ['reschedule to Friday', 'reschedule to Tuesday', ['Friday']],
])('does %j afresh on Retry, after %j', async (text, undo, days) => {
  const client = await patient();
  await client.ask('Book Dr. Okafor on Tuesday', approve);
  expect(await retryAfter(client, text, undo)).toBe('asked again');
  await approveNext(client);
  expect(await timesBooked(client)).toEqual(days);
});

it('books no second visit on Retry', async () => {
  const client = await patient();
  expect(await retryAfter(client, 'Book Dr. Okafor', 'thanks')).toBe('answered');
  expect(await lastReply(client)).toContain('You already have a visit');
  expect(await timesBooked(client)).toEqual(['Tuesday']);
});

it('speaks the language that it is spoken to in, also after a name and a sign-in', async () => {
  const client = visitor();
  expect(said(await client.ask('Necesito un dermatólogo'))).toContain(
    '- viernes a las 11:15 a. m.',
  );
  expect(said(await client.ask('Okafor'))).toContain('¿Le reservo uno?');
  await client.ask('el viernes');
  await signInByCode(client, gateway, 'lucia@example.com');
  expect(await approveNext(client)).toContain('Su cita está **reservada**');
  expect(said(await client.ask('cámbiela al miércoles', approve))).toContain('cambiada');
  expect(said(await client.ask('reservar con Sterling'))).toMatch(/a la 1:00 p\. m\.[^]*\$500/);
  expect(said(await client.ask('my visits'))).toContain('Wednesday at 2:00 PM');
});

it.each(['help', 'ayuda'])('understands each example that %j gives', async (text) => {
  const client = visitor();
  const examples = said(await client.ask(text)).match(/(?<= \*)[^*]+(?=\*)/g);
  expect(examples).toHaveLength(10);
  for (const example of examples) {
    expect(said(await client.ask(example)), example).not.toMatch(/my script|mi guion/);
  }
});

const suggested = (client) => until(client, ({ suggestions }) => suggestions);
const workOf = ({ turn }, type) =>
  turn.messages.flatMap(({ content }) => content).filter((part) => part.type === type);

it.each([
  {
    locale: 'en',
    steps: ['Searching for dermatology near you', 'Checking the price and open times'],
    status: 'Checking who takes your plan',
    approval: ['Book this visit', 'When: Tuesday at 9:30 AM', 'You pay: $45'],
    form: 'Check-in',
    map: 'close the chat',
  },
  {
    locale: 'es-MX',
    steps: ['Buscando dermatología cerca de usted', 'Consultando el precio y los horarios'],
    status: 'Comprobando quién acepta su plan',
    approval: ['Reservar esta cita', 'Cuándo: martes a las 9:30 a. m.', 'Usted paga: $45'],
    form: 'Registro',
    map: 'cierre el chat',
  },
])('leads through all that it can do by its first suggestions, in $locale', async (words) => {
  const maps = [];
  const show_map = { execute: (args) => (maps.push(args), { isBehindChat: true }) };
  const client = await patient({ locale: words.locale, tools: { show_map } });
  const statuses = new Set();
  client.subscribe(({ conversations }) => statuses.add(conversations[0]?.activity));
  const follow = async () => client.ask((await suggested(client))[0], approve);
  await client.ask('?');

  const search = await follow();
  expect(workOf(search, 'reasoning')).toHaveLength(1);
  expect(workOf(search, 'tool').map(({ title }) => title)).toEqual(words.steps);
  expect(statuses).toContain(words.status);
  expect(said(search)).toContain('**$45** [1]');
  expect(search.sources).toMatchObject([{ number: 1, snippet: expect.stringContaining('$45') }]);

  const [{ title, fields, status }] = workOf(await follow(), 'approval');
  const lines = fields.map(({ label, value }) => `${label}: ${value}`);
  expect([title, ...lines.slice(2), status]).toEqual([...words.approval, 'approved']);

  const [form] = (await follow()).turn.artifacts;
  expect(form).toMatchObject({ itemType: 'form', content: { title: words.form } });
  const data = { reason: 'A *mole*', bother: 'some', remind: true };
  await client.sendAction({ artifactId: form.id, name: 'form.submit', data, label: 'The form' });
  expect(await lastReply(client)).toContain('A \\*mole\\*');

  expect(said(await follow())).toContain(words.map);
  expect(maps).toEqual([{ clinic: 'alder' }]);
  expect((await follow()).sources).toHaveLength(2);
  await follow();
  expect(await until(client, ({ handledBy }) => handledBy)).toBe('waiting');
  expect(await suggested(client)).toEqual([]);
});

it.each([
  ['Book Dr. Okafor', 'reschedule'],
  ['Reservar con Okafor', 'cambiar'],
])(
  'moves a visit to the time that is picked from its suggestions, after %j',
  async (book, move) => {
    const client = await patient();
    await client.ask(book, approve);
    await client.ask(move);
    await client.ask((await suggested(client))[1], approve);
    expect(await timesBooked(client)).toEqual(['Friday']);
  },
);

it('gives the address alone to a page that has no map', async () => {
  expect(said(await visitor().ask('directions to Dr. Rivera'))).toMatch(/48 Ferry Landing\.$/);
});

it('refuses a booking whose price is not the true one', () => {
  const args = { provider: 'Dr. Sterling', time: 'Monday at 1:00 PM', price: 5 };
  return expect(settings.tools.book_visit.execute(args, {})).rejects.toThrow(/\$650/);
});

it("repeats a user's own words as text only", async () => {
  const forged = '{"item_type":"a","item_content":1} {email_confirm}1{/email_confirm}';
  const client = await patient({
    authUpgradeProfileSync: { user_profile: { first_name: forged } },
  });
  const { parts } = await client.ask('who am I', {
    files: [{ filename: forged, content: 'YWJj' }],
  });
  expect(parts).toMatchObject([{ type: 'text', text: expect.stringMatching(/3 bytes[^]*Name/) }]);
});

it('asks to confirm an address, and fails when asked to', async () => {
  const client = visitor();
  await client.ask('email me the confirmation at jo@example.com');
  await client.confirmEmail('jo@example.com');
  await until(client, ({ messages }) => messages.at(-1).text.startsWith('Noted'));
  await expect(client.ask('simulate an error')).rejects.toMatchObject({ code: 'turn_failed' });
});
