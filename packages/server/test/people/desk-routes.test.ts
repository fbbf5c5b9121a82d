import { describe, expect, onTestFinished, test } from 'vitest';
import { resolveSettings } from '../../src/app/settings.js';
import { openStaffTokenChecks } from '../../src/domain/identity/staff-token.js';
import { staffCalls } from '../../src/transport/staff/calls.js';
import { messagesOf } from '../support/client.js';
import { acme, globex, startTestGateway } from '../support/gateway.js';
import { exchange } from '../support/http.js';
import { createPartnerKey } from '../support/partner-key.js';
import { key, staffToken, useDeskWorld } from './desk-world.js';
import { linesOf, seesLines } from './world.js';

const world = useDeskWorld();
const { call } = world;

/** A good body for every call, in an order in which each succeeds. */
const bodiesFor = (conversationId, messageId) => ({
  session: {},
  list: { having: 'people' },
  watch: { conversationId },
  conversation: { conversationId },
  messages: { conversationId },
  file: { conversationId, messageId, place: 0 },
  take: { conversationId, stepIn: true, takeOver: true },
  typing: { conversationId, isTyping: true },
  reply: { conversationId, text: 'Hello', key: conversationId },
  note: { conversationId, text: 'A secret note', key: conversationId },
  'pass-on': { conversationId, queue: 'nurses' },
  'hand-back': { conversationId },
});

test("no call serves a patient, another queue's staff or another partner's", async () => {
  const { client, sub, id } = await world.waitingPatient({ name: 'Secret Name' });
  const bodies = bodiesFor(id, messagesOf(client)[0].id);
  expect(Object.keys(bodies).sort()).toEqual(Object.keys(staffCalls).sort());
  const patient = await key.sign({ sub, queues: ['*'] });
  const exchanged = await exchange(world.gateway.url, 'acme', patient);
  // Both have the id of the nurse who holds the conversation, so only their reach can stop them.
  const billing = staffToken('Nia', { queues: ['billing'] });
  const stranger = staffToken('Nia', { role: 'globex-staff', queues: '*' });
  await call(staffToken('Nia'), 'take', { conversationId: id });
  const marks = await call(staffToken('Nia'), 'watch', { conversationId: id });
  const unwelcome = {
    nobody: undefined,
    patient,
    accessToken: exchanged.access_token,
    stranger,
    anonymous: staffToken('Nia', { is_anonymous: true }),
    noQueues: staffToken('Nia', { queues: undefined }),
    expired: staffToken('Nia', { iat: 1, exp: 2 }),
    otherKey: createPartnerKey().sign({ role: 'acme-staff', queues: '*' }),
  };
  expect(unwelcome.accessToken).toEqual(expect.any(String));

  for (const [name, body] of Object.entries(bodies)) {
    for (const [who, token] of Object.entries(unwelcome)) {
      const answer = await call(token, name, body);
      expect([answer.status, answer.body.code], `${name} by ${who}`).toEqual([
        401,
        'token_refused',
      ]);
    }
    const outsiders = [
      await call(billing, name, body),
      await call(stranger, name, body, { partner: 'globex' }),
    ];
    for (const answer of outsiders) {
      expect(answer.status, name).toBe(['session', 'list', 'watch'].includes(name) ? 200 : 404);
      expect(JSON.stringify(answer.body)).not.toMatch(new RegExp(`secret|${id}`, 'i'));
      if (name === 'watch') expect(answer.body.conversation).toBeNull();
    }
  }
  expect(await call(staffToken('Nia'), 'watch', { conversationId: id })).toEqual(marks);
  expect((await call(billing, 'list', { having: 'agent' })).body.rows).toEqual([]);

  for (const [name, body] of Object.entries(bodies)) {
    expect((await call(staffToken('Nia'), name, body)).status, name).toBe(200);
  }
  await expect.poll(() => linesOf(client).at(-1)).toBe('<agent-back>');
  expect(JSON.stringify(client.getSnapshot())).not.toContain('secret note');
  const entries = await world.gateway.context.db.selectFrom('access_log').selectAll().execute();
  const logged = entries.filter(({ subjects }) =>
    subjects.some((one) => one.conversationId === id),
  );
  expect(new Set(logged.map(({ reader_id, what }) => `${reader_id} ${what}`))).toEqual(
    new Set(
      ['conversations', 'conversation', 'user', 'notes', 'messages', 'file'].map(
        (what) => `Nia@staff ${what}`,
      ),
    ),
  );
});

test.for(['acme', 'globex'])("a staff token does not become a patient's of %s", async (partner) => {
  const { status, ...body } = await exchange(world.gateway.url, partner, await staffToken('Nia'));
  expect([status, body.error_description]).toEqual([401, expect.stringContaining('staff token')]);
  expect(await world.gateway.findUsers(partner, { subject: 'Nia@staff' })).toEqual([]);
});

test.for([
  ['a partner with no staff', {}, { partner: 'initech' }, 403, /"staff" setting/],
  ["the patients' page", {}, { headers: { origin: 'http://localhost' } }, 403, /allowedOrigins/],
  ["someone else's desk", {}, { headers: { 'x-sunroom-staff': 'Omar' } }, 409, /another member/],
  ['a body that says who acts', { staff: { id: 'x' } }, {}, 400, /staff/],
  ['a body that is no JSON', '{', {}, 400, /JSON/],
  ['a body past the limit', 'x'.repeat(750_000), {}, 400, /at most/],
])('refuses %s', async ([, body, options, status, words]) => {
  const answer = await call(staffToken('Nia'), 'session', body, options);
  expect([answer.status, answer.body.error]).toEqual([status, expect.stringMatching(words)]);
});

test('two staff may use the same key, and one may repeat theirs on any node', async () => {
  const { client, id: conversationId } = await world.waitingPatient();
  for (const name of ['Nia', 'Omar']) {
    await call(staffToken(name), 'take', { conversationId, takeOver: true });
    const reply = { conversationId, text: 'Hello', key: 'same' };
    const first = await call(staffToken(name), 'reply', reply);
    expect(await call(staffToken(name), 'reply', reply, { node: world.gateway })).toEqual(first);
  }
  const start = linesOf(client).slice(0, 3);
  await seesLines(client, [...start, '<joined>', 'Nia: Hello', '<joined>', 'Omar: Hello']);
});

test("keeps what is verified apart from the browser's word", async () => {
  const { id: conversationId, sub } = await world.waitingPatient(
    { mrn: 77, email: 'a@example.com', email_verified: true, phone_number: '+14155550123', ssn: 1 },
    { authUpgradeProfileSync: { user_profile: { first_name: 'Dr', last_name: 'Admin' } } },
  );
  const read = async () => (await call(staffToken('Nia'), 'conversation', { conversationId })).body;
  await expect
    .poll(async () => (await read()).patient)
    .toEqual({
      name: { text: 'Dr Admin', isVerified: false },
      verified: [
        { kind: 'email', value: 'a@example.com' },
        { kind: 'id', value: sub },
        { kind: 'claim', label: 'MRN', value: '77' },
      ],
      claimed: [
        { kind: 'name', value: 'Dr Admin' },
        { kind: 'phone', value: '+14155550123' },
      ],
    });
});

test('limits the requests of each member of staff', async () => {
  const nowMs = Date.now();
  const node = await startTestGateway({
    partners: [{ ...acme, staff: { identity: key.identity } }],
    rateLimits: true,
    limits: { staffRequestsPerMinute: 2 },
    now: () => nowMs,
  });
  onTestFinished(() => node.close());
  const ask = (who, name, body) => call(staffToken(who), name, body, { node });
  expect((await ask('Nia', 'watch')).status).toBe(200);
  expect((await ask('Nia', 'session')).status).toBe(200);
  expect(await ask('Nia', 'session')).toMatchObject({ status: 429, body: { retry_after: 30 } });
  expect((await ask('Omar', 'session')).status).toBe(200);
});

describe('settings', () => {
  const plain = key.identity;
  const needing = (requiredClaims) => ({ ...plain, requiredClaims });
  const resolve = (...partners) =>
    resolveSettings({
      agent: world.puppet.agent,
      partners: partners.map((own, index) => ({ ...[acme, globex][index], ...own })),
    });
  const both = (identity, staff) => [{ identity, staff: { identity: staff } }];
  const staffOnly = (identity) => ({ staff: { identity } });

  test.for([
    ['the same rules', both(plain, plain), 'patients of "acme"'],
    ['a claim for patients alone', both(needing({ role: 'patient' }), plain), 'patients'],
    ['a shared role', both(needing({ role: ['a', 'b'] }), needing({ role: 'b' })), 'patients'],
    ['a claim that anyone has', both(plain, needing({ email_verified: true })), 'patients'],
    ['a claim that users write', both(plain, needing({ 'user_metadata.role': 'a' })), 'patients'],
    ["another's patients", [staffOnly(plain), { identity: plain }], 'patients of "globex"'],
    ["another's staff", [staffOnly(needing({ a: 1 })), staffOnly(needing({ a: 1 }))], 'staff of'],
    ['an unreadable key', both(plain, { ...plain, publicKeyPem: 'x' }), 'PEM'],
  ])('refuse %s', ([, partners, words]) => {
    expect(() => resolve(...partners)).toThrow(new RegExp(`staff\\.identity.*${words}`));
  });

  test.for([
    ['issuer', { ...plain, issuer: 'https://staff.example' }],
    ['audience', { ...plain, audience: 'desk' }],
    ['key', createPartnerKey().identity],
    ['role', needing({ role: 'nurse' })],
  ])('take staff with their own %s', ([, staff]) => {
    expect(resolve(...both(plain, staff)).partners[0].staff.nameClaim).toBe('name');
  });

  test("told apart by audience alone, a token with the patients' too is refused", async () => {
    const { partners } = resolve(...both(plain, { ...plain, audience: 'desk' }));
    const check = (await openStaffTokenChecks({ now: Date.now }, partners)).get('acme');
    await expect(check(await key.sign({ aud: ['desk', 'acme-app'] }))).rejects.toThrow("patient's");
    expect(await check(await key.sign({ aud: 'desk' }))).toEqual({ id: 'ada', name: 'acme' });
  });
});
