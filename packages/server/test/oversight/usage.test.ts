import { allScopes } from '@sunroom/admin';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { createWording, describeStatus } from '../../../view/src/index.js';
import { deleteExpired } from '../../src/domain/expiry.js';
import { handOffTool } from '../../src/index.js';
import { until } from '../agents/chat-client.js';
import { createRealClient, messagesOf } from '../support/client.js';
import { sunroom } from '../support/command.js';
import { startTestGateway } from '../support/gateway.js';
import { backEnd, createApiKey, managedPartner, startReceiver } from '../support/management.js';
import { engines } from '../support/storage.js';

const DAY_MS = 86_400_000;

/** A message such as `big 30 10 fail` names the model, its tokens, and how the turn ends. */
async function* agent(turn) {
  const [model, input, output, ending] = turn.text.split(' ');
  const use = () => turn.emit({ type: 'usage', model, inputTokens: +input, outputTokens: +output });
  if (ending === 'hang') {
    yield 'Well';
    await new Promise((resolve) => turn.signal.addEventListener('abort', resolve));
  }
  use();
  if (ending === 'fail') throw new Error('Broken');
  yield 'Done';
}

describe.each(engines)('on %s', (engine) => {
  const handOffs = {
    sums: {},
    erasing: {},
    users: { button: true },
    visitors: { pastBudget: false },
    queues: {},
    rating: {},
  };
  const keys = Object.fromEntries(
    Object.keys(handOffs).map((name) => [name, createApiKey(allScopes)]),
  );
  // Time stands still, so that no test meets midnight.
  let nowMs = Date.now();
  const today = new Date(nowMs).toISOString().slice(0, 10);
  const settings = {
    partners: Object.entries(handOffs).map(([name, handOff]) =>
      managedPartner(name, keys[name], { handOff }),
    ),
    agent,
    tools: { hand_off: handOffTool({}) },
    limits: { tokensPerDay: 1000, tokensPerDayForVisitors: 1500, tokensPerDayPerPartner: 3000 },
    prices: { big: { inputPerMillion: 2.5, outputPerMillion: 10 } },
    webhooks: { allowPrivateTargets: true },
    now: () => nowMs,
    logLevel: 'silent',
  };
  let gateway, other;

  beforeAll(async () => {
    gateway = await startTestGateway({ engine, ...settings });
    other =
      engine === 'postgres' ? await startTestGateway({ ...settings, ...gateway.storage }) : gateway;
  });
  afterAll(async () => {
    if (other !== gateway) await other.stop();
    await gateway.close();
  });

  function partner(name) {
    const { admin, call, idToken } = backEnd(gateway.url, name, keys[name]);
    const options = { partnerIdentifier: name, publicKey: 'pk' };
    return {
      admin,
      call,
      sums: async (query) => (await admin.usage.list(query)).usage,
      visit: (node = gateway) => createRealClient(node, options),
      async signIn(subject, node = gateway) {
        const client = createRealClient(node, {
          ...options,
          idTokenProvider: () => idToken(subject),
        });
        await client.authenticate();
        return [client, (await admin.users.list({ subject })).users[0].userId];
      },
    };
  }
  const refusal = (client) =>
    client.ask('big 1 1').then(
      () => 'answered',
      (error) => error,
    );
  const metrics = async () => (await fetch(`${gateway.url}/metrics`)).text();

  it('sums finished, failed and stopped turns, with the cost of those that have a price', async () => {
    const { admin, call, sums, signIn, visit } = partner('sums');
    const [ann, userId] = await signIn('ann');
    await ann.ask('big 100 10');
    await expect(ann.ask('big 200 20 fail')).rejects.toMatchObject({ code: 'turn_failed' });
    await ann.sendMessage('sm\0all 40 4 hang');
    await until(ann, ({ messages }) => messages.at(-1).text === 'Well');
    await ann.stop();
    await visit(other).ask('big 8 0');

    const row = (inputTokens, outputTokens, cost) => {
      const unpricedTokens = cost === null ? inputTokens + outputTokens : 0;
      return { inputTokens, outputTokens, estimatedTokens: 0, unpricedTokens, cost };
    };
    const all = [
      { day: today, userId, model: 'big', ...row(300, 30, 0.00105) },
      { day: today, userId, model: 'small', ...row(40, 4, null) },
      { day: today, userId: null, model: 'big', ...row(8, 0, 0.00002) },
    ];
    await expect.poll(sums).toEqual(all);
    const paged = [];
    for await (const one of admin.usage.all({ pageSize: 2 })) paged.push(one);
    expect(paged).toEqual(all);
    expect(await sums({ groupBy: [], from: today, to: today })).toEqual([
      { ...row(348, 34, 0.00107), unpricedTokens: 44 },
    ]);
    expect(await sums({ groupBy: ['turn'], userId })).toHaveLength(3);
    expect(await sums({ to: '2020-01-01' })).toEqual([]);
    expect(await sums({ from: '0000-01-01', to: '9999-12-31' })).toEqual(all);
    expect((await admin.accessLog.list({ userId })).entries[0].what).toBe('usage');
    await sums({ groupBy: [], userId: 'ann@example.com' });
    expect((await admin.accessLog.list({ userId: 'ann@example.com' })).entries).toEqual([]);
    expect(await partner('rating').sums()).toEqual([]);
    for (const query of ['groupBy=week', 'from=yesterday', 'user=ann', 'userId=', 'pageToken=x'])
      expect((await call('GET', `/usage?${query}`)).status, query).toBe(400);
    expect(await metrics()).toMatch(/^sunroom_tokens_total\{type="output"\} 34$/m);

    vi.stubEnv('SUNROOM_KEY_ID', keys.sums.keyId);
    vi.stubEnv('SUNROOM_KEY_SECRET', keys.sums.keySecret);
    const { out } = await sunroom('usage', '--by', 'model', '--url', gateway.url);
    expect(out.split('\n').map((line) => line.split(/ +/).join(' '))).toEqual([
      'MODEL INPUT OUTPUT ESTIMATED UNPRICED COST',
      'big 308 30 0 0 0.0011',
      'small 40 4 0 44 -',
    ]);
    vi.unstubAllEnvs();
  });

  it("exports a user's usage, and keeps it in nobody's name after erasure or retention", async () => {
    const { admin, sums, signIn, visit } = partner('erasing');
    const [ann, userId] = await signIn('ann');
    await ann.ask('big 5 1');
    expect((await admin.users.export(userId)).usage).toMatchObject([
      { model: 'big', input_tokens: 5 },
    ]);
    // The erasure stops this turn, whose tokens then come after it.
    await ann.sendMessage('big 7 1 hang');
    await until(ann, ({ messages }) => messages.at(-1).text === 'Well');
    await admin.users.erase(userId);
    const nobody = { userId: null, conversationId: null, turnId: null };
    const byIds = () => sums({ groupBy: ['user', 'conversation', 'turn'] });
    await expect.poll(byIds).toMatchObject([{ ...nobody, inputTokens: 12 }]);

    await visit().ask('big 3 1');
    expect(await byIds()).toHaveLength(2);
    const { context } = gateway;
    await deleteExpired({ ...context, now: () => nowMs + DAY_MS });
    expect(await byIds()).toMatchObject([{ ...nobody, inputTokens: 15 }]);
  });

  it("holds a user's budget on every node, and keeps their message for staff", async () => {
    const { admin, signIn } = partner('users');
    const [ann] = await signIn('ann');
    await ann.ask('big 900 99');
    await ann.ask('big 1 0');
    const [elsewhere] = await signIn('ann', other);
    const tomorrowMs = Date.parse(today) + DAY_MS;
    expect(await refusal(elsewhere)).toMatchObject({
      code: 'rate_limited',
      message: expect.stringContaining(
        `00:00 UTC on ${new Date(tomorrowMs).toISOString().slice(0, 10)}`,
      ),
      limit: { name: 'tokensPerDay', max: 1000 },
      retryAfterMs: Math.ceil((tomorrowMs - nowMs) / 1000) * 1000,
    });

    // A page that is loaded later names the same time.
    const [reloaded] = await signIn('ann');
    const refusedIn = elsewhere.getSnapshot().activeConversationId;
    await reloaded.loadConversation(refusedIn);
    const time = new Date(tomorrowMs).toLocaleString('en', {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    for (const client of [elsewhere, reloaded]) {
      expect(describeStatus(messagesOf(client, refusedIn).at(-1), createWording())).toContain(
        `The assistant has reached its daily limit. It can answer again from ${time}.`,
      );
    }

    await elsewhere.handOff();
    expect(await elsewhere.ask('It hurts')).toMatchObject({ handledBy: 'waiting' });
    const [{ conversationId }] = (await admin.conversations.list({ handledBy: 'waiting' }))
      .conversations;
    const { messages } = await admin.conversations.messages(conversationId).list();
    expect(messages.filter(({ role }) => role === 'user').map(({ text }) => text)).toEqual([
      'It hurts',
      'big 1 1',
    ]);

    const [bob] = await signIn('bob');
    await bob.ask('big 2000 0');
    const [eve] = await signIn('eve', other);
    expect(await refusal(eve)).toMatchObject({ limit: { name: 'tokensPerDayPerPartner' } });
  });

  it('counts each visitor, and all of them together, and leaves the rest to those who sign in', async () => {
    const { signIn, visit } = partner('visitors');
    const first = visit();
    await first.ask('big 1000 0');
    expect(await refusal(first)).toMatchObject({ limit: { name: 'tokensPerDay' } });
    await visit(other).ask('big 500 0');
    expect(await refusal(visit())).toMatchObject({ limit: { name: 'tokensPerDayForVisitors' } });
    expect(await refusal((await signIn('ann'))[0])).toBe('answered');
    expect(await metrics()).toMatch(/rate_limited_total\{limit="tokensPerDayForVisitors"\} 1/);
  });

  it('queues a user past their budget whose only way to a person was the model', async () => {
    const { admin, signIn } = partner('queues');
    const [ann] = await signIn('ann');
    await ann.ask('big 1000 0');
    expect(await refusal(ann)).toMatchObject({ code: 'rate_limited' });
    expect((await admin.conversations.list()).conversations).toMatchObject([
      { handledBy: 'waiting', reason: expect.stringContaining('limits.tokensPerDay') },
    ]);
  });

  it('tells a webhook, a metric and the list of a rating, once', async () => {
    const { admin, visit } = partner('rating');
    const receiver = await startReceiver();
    const labels = { feedback: 'negative' };
    await admin.webhooks.create({
      eventTypes: ['message.feedback'],
      target: { url: receiver.url },
      labels,
    });
    const rate = async (...ratings) => {
      const client = visit();
      await client.ask('big 1 1');
      const ids = [client.getSnapshot().activeConversationId, messagesOf(client).at(-1).id];
      for (const rating of ratings) await client.sendFeedback(ids[1], rating);
      return ids;
    };
    await rate(true);
    const [conversationId, messageId] = await rate(false, false);
    await rate(true, null);

    await expect
      .poll(() => receiver.requests.map(({ body }) => JSON.parse(body)))
      .toMatchObject([
        {
          type: 'message.feedback',
          conversation_id: conversationId,
          message_id: messageId,
          ...labels,
        },
      ]);
    expect((await admin.conversations.list(labels)).conversations).toMatchObject([
      { conversationId },
    ]);
    expect((await admin.conversations.list({ feedback: 'positive' })).conversations).toHaveLength(
      1,
    );
    expect(await admin.conversations.messages(conversationId).get(messageId)).toMatchObject(labels);
    expect(await metrics()).toMatch(/^sunroom_feedback_total\{feedback="negative"\} 1$/m);
  });

  // Last, since the tokens that the tests sign do not fit the clock afterwards.
  it('answers again after midnight', async () => {
    nowMs = Date.parse(today) + DAY_MS - 1;
    const client = partner('visitors').visit();
    expect(await refusal(client)).toMatchObject({ code: 'rate_limited', retryAfterMs: 1000 });
    nowMs += 1;
    expect(await refusal(client)).toBe('answered');
  });
});
