import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { chaosAgent, replyTo, shownWith } from './support/chaos-agent.js';
import { createRealClient, messagesOf, storedMessages } from './support/client.js';
import { acme, startTestGateway } from './support/gateway.js';
import { startNginx } from './support/nginx.js';
import { createPartnerKey } from './support/partner-key.js';
import { canRun } from './support/proxies.js';
import { startProxy } from './support/proxy.js';
import { seededRandom } from './support/random.js';
import { startProcess } from './support/start-process.js';
import { hasPostgres } from './support/storage.js';

// The seed fixes the faults and the pauses. How they interleave is up to the machine.
const SEED = Number(process.env.SUNROOM_CHAOS_SEED ?? 1);
const [CLIENTS, MESSAGES_EACH, MESSAGES_EACH_OVER_HTTP] =
  process.env.SUNROOM_CHAOS === 'full' ? [50, 20, 20] : [9, 8, 4];
const TIMEOUT_MS = 1_200_000;

/** Gives most links a fault after a number of bytes that may fall in a handshake, reply or file. */
function chaos(random, counts) {
  return (link) => {
    let bytesLeft = Math.floor(random() * (random() < 0.25 ? 1200 : 30_000));
    const fault = ['cut', 'cut', 'cut', 'stall', 'silence'][Math.floor(random() * 5)];
    const stallMs = random() * 3000;
    let isUpload = false;
    return (chunk) => {
      if (!isUpload && chunk.includes('POST /sdk/files')) {
        isUpload = true;
        // Room for a few pieces.
        bytesLeft *= 8;
      }
      const at = bytesLeft;
      bytesLeft -= chunk.length;
      if (at < 0 || bytesLeft >= 0) return chunk;
      counts[fault]++;
      if (isUpload) counts.inUploads++;
      link[fault](stallMs);
      return fault === 'stall' ? chunk : chunk.subarray(0, at);
    };
  };
}

/** The client would give a silent upload a minute. */
const impatientFetch = (url, init) =>
  fetch(url, { ...init, signal: AbortSignal.any([init.signal, AbortSignal.timeout(4000)]) });

/** Repeats a step of signing in that a cut has failed, as the person would. */
async function insist(step, mayPassNow = () => false) {
  for (;;) {
    try {
      return await step();
    } catch (error) {
      if (!error.retryable && !mayPassNow()) throw error;
    }
  }
}

/** Every fourth message has one or two files, each too large to go in a frame. */
function makeMessage(text, number, random) {
  const makeFile = () =>
    Buffer.alloc(33_000 + Math.floor(random() * 90_000)).map(() => random() * 256);
  const count = number % 4 === 1 ? 1 + Math.round(random()) : 0;
  return { text, files: Array.from({ length: count }, makeFile) };
}

/** Two nodes behind a faulty proxy. One of them freezes until the other has taken it for dead. */
async function startWorld(key, { messagesEach, nginx }) {
  const codes = new Map();
  const answered = { healthy: [], frozen: [] };
  const settings = {
    partners: [{ ...acme, identity: key.identity }],
    limits: { codesPerHourPerClient: 1000, codesPerHour: 100 },
    rateLimits: false,
    nodeTimeoutMs: 8000,
    logLevel: 'error',
  };
  const healthy = await startTestGateway({
    ...settings,
    sendCode: async ({ to, code }) => void codes.set(to, code),
    agent: chaosAgent((text) => void answered.healthy.push(text)),
  });
  onTestFinished(healthy.close);
  const other = await startProcess(
    { ...settings, ...healthy.storage, freezeAt: Math.floor((CLIENTS * messagesEach) / 10) },
    { script: new URL('support/chaos-process.ts', import.meta.url) },
  );
  const counts = { cut: 0, stall: 0, silence: 0, inUploads: 0, interrupted: 0 };
  const targets = [healthy.url, other.url];
  // nginx hands on each request in turn, and goes on handing them to a node that is frozen.
  const front = nginx ? [await startNginx([healthy, other], nginx)] : targets;
  const proxy = await startProxy(front, chaos(seededRandom(SEED), counts));
  onTestFinished(proxy.close);

  const { db } = healthy.context;
  const frozen = new Promise((resolve) => {
    other.onNews(({ answers, to, code, freezesIn }) => {
      if (answers) answered.frozen.push(answers);
      if (code) codes.set(to, code);
      if (freezesIn) resolve();
    });
  });
  const thawed = frozen.then(async () => {
    // As a balancer does, the proxy gives it no new links. Those that it has just hang.
    targets.pop();
    const interrupted = db.selectFrom('messages').select('id').where('status', '=', 'interrupted');
    await expect.poll(() => interrupted.execute(), { timeout: TIMEOUT_MS }).not.toEqual([]);
    other.thaw();
    targets.push(other.url);
  });
  return { proxy, db, codes, answered, counts, thawed };
}

async function signInByCode(client, email, codes) {
  await insist(() => client.startPasswordless({ email }));
  await expect.poll(() => codes.get(email)).toBeDefined();
  // A node that thaws may send the code that it was asked for, which replaces the one before.
  let code;
  await insist(
    () => client.verifyPasswordless({ code: (code = codes.get(email)) }),
    () => code !== codes.get(email),
  );
}

async function liveThroughChaos({ connectWith, messagesEach, nginx = undefined }) {
  const key = createPartnerKey();
  const { proxy, db, codes, answered, counts, thawed } = await startWorld(key, {
    messagesEach,
    nginx,
  });

  async function live(index) {
    const random = seededRandom(SEED * 1000 + index);
    const kind = ['visitor', 'token', 'code'][index % 3];
    const client = createRealClient(proxy, {
      timeouts: { heartbeatMs: 1000, pongMs: 1500 },
      connectWith,
      fetch: impatientFetch,
      ...(kind === 'token' && { idTokenProvider: () => key.sign({ sub: `user-${index}` }) }),
    });
    if (kind === 'token') await insist(() => client.authenticate());

    const sent = Array.from({ length: messagesEach }, (_, n) =>
      makeMessage(`${kind} ${index}, message ${n}`, index + n, random),
    );
    const asked = [];
    for (const [n, { text, files }] of sent.entries()) {
      if (kind === 'code' && n === messagesEach / 2) {
        await signInByCode(client, `user-${index}@example.com`, codes);
      }
      const attached = files.map((bytes) => ({
        filename: 'scan',
        content: bytes.toString('base64'),
      }));
      asked.push(
        client.ask(text, { files: attached }).then(
          (reply) => reply.turn.messages.map((message) => message.text),
          (error) => (error.code === 'interrupted' ? error.code : error),
        ),
      );
      // Some wait for the reply, and some type on through the outage.
      await (random() < 0.4 ? asked.at(-1) : sleep(random() * 200));
    }
    const outcomes = await Promise.all(asked);
    expect(outcomes.filter((outcome) => outcome instanceof Error)).toEqual([]);
    return { client, sent, outcomes };
  }

  async function check({ client, sent, outcomes }) {
    const wholeReplies = [];
    const transcript = [];
    const stored = await storedMessages(db, client.getSnapshot().activeConversationId);
    const questions = stored.filter(({ role }) => role === 'user');
    expect(questions.map(({ text }) => text)).toEqual(sent.map(({ text }) => text));
    for (const [n, { text, files }] of sent.entries()) {
      const end = questions[n + 1] && stored.indexOf(questions[n + 1]);
      const replies = stored.slice(stored.indexOf(questions[n]) + 1, end);
      // A turn that was interrupted before its reply was stored is shown with an empty one.
      const empty = { id: `${questions[n].id}:end`, role: 'assistant', text: '' };
      const [reply = { ...empty, status: 'interrupted' }, ...more] = replies;
      transcript.push(questions[n], reply);
      const whole = replyTo(text, sent[n - 1]?.text, files);
      const runs = [...answered.healthy, ...answered.frozen].filter((other) => other === text);
      expect(more).toEqual([]);
      if (reply.status === 'interrupted') {
        counts.interrupted++;
        expect(outcomes[n]).toBe('interrupted');
        // Half an emoji is not stored as it came.
        expect(whole).toContain(reply.text.replace(/\uFFFD$/, ''));
        expect(answered.healthy).not.toContain(text);
        expect(runs.length).toBeLessThanOrEqual(1);
      } else {
        expect([outcomes[n], reply.text, runs.length]).toEqual([[whole], whole, 1]);
        wholeReplies.push(shownWith(text, whole));
      }
    }
    const essence = ({ id, role, text }) => ({ id, role, text });
    await expect.poll(() => messagesOf(client).map(essence)).toEqual(transcript.map(essence));
    const shownBy = (messages) => messages.map(({ content, sources }) => ({ content, sources }));
    const isWhole = ({ role, status }) => role === 'assistant' && status === 'complete';
    expect(shownBy(messagesOf(client).filter(isWhole))).toEqual(wholeReplies);
    // What was interrupted is as the gateway has it, too.
    const live = shownBy(messagesOf(client));
    await insist(() => client.loadConversation(client.getSnapshot().activeConversationId));
    expect(shownBy(messagesOf(client))).toEqual(live);
    client.destroy();
  }

  const lives = await Promise.all(Array.from({ length: CLIENTS }, (_, index) => live(index)));
  expect(counts.inUploads).toBeGreaterThan(0);
  // Checked after the thaw, so that anything which the frozen node then wrote would show.
  await thawed;
  for (const life of lives) await check(life);

  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(0);
  console.info(`Seed ${SEED}, over ${connectWith}:`, { ...nginx, ...counts });
}

it.runIf(hasPostgres)(
  `stores and answers each of ${CLIENTS * MESSAGES_EACH} messages once and in order, with its files, through cuts, stalls, silence and a frozen node`,
  { timeout: TIMEOUT_MS },
  () => liveThroughChaos({ connectWith: 'websocket', messagesEach: MESSAGES_EACH }),
);

it.runIf(hasPostgres)(
  'does the same over HTTP behind a round-robin nginx, with buffering on and off',
  { timeout: TIMEOUT_MS },
  async ({ skip }) => {
    skip(!canRun('nginx'), 'nginx is not installed');
    const overHttp = { connectWith: 'http', messagesEach: MESSAGES_EACH_OVER_HTTP };
    // Side by side, since each spends most of its time waiting.
    await Promise.all(
      [true, false].map((buffers) => liveThroughChaos({ ...overHttp, nginx: { buffers } })),
    );
  },
);
