import { randomUUID as uuid } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { deleteExpiredSessions } from '../../src/domain/sessions/store.js';
import { callingAgent, createBookingTools } from '../support/booking.js';
import { storedMessages } from '../support/client.js';
import { acme, globex, startTestGateway } from '../support/gateway.js';
import { connect, userMessage } from '../support/peer.js';
import { createPuppet } from '../support/puppet.js';
import { hasPostgres } from '../support/storage.js';

const MINUTE = 60_000;
const puppet = createPuppet();
const { tools, runsOf } = createBookingTools();
/** What to do, by slot, while the hooks judge a call. */
const whileJudging = new Map();
const judged = [];

// With Postgres, turns run on `gateway` and sign-outs arrive at a second node.
let gateway, otherNode;
beforeAll(async () => {
  const hook = async ({ args, turn, approved }) => {
    judged.push({ slot: args.slot, user: turn.user });
    await whileJudging.get(args.slot)?.(approved);
    return { action: 'accept' };
  };
  const settings = {
    partners: [acme, { ...globex, visitors: false }],
    agent: (turn) => (turn.text.split(' ')[0] in tools ? callingAgent : puppet.agent)(turn),
    agentTimeoutMs: 24 * 60 * MINUTE,
    tools,
    logLevel: 'silent',
    plugins: [{ name: 'judge', setup: ({ hooks }) => void hooks.toolCall.push(hook) }],
  };
  gateway = await startTestGateway(settings);
  otherNode = hasPostgres ? await startTestGateway({ ...settings, ...gateway.storage }) : gateway;
});
afterAll(async () => {
  if (otherNode !== gateway) await otherNode.close();
  await gateway.close();
});

async function signIn(peer, email = `${uuid()}@example.com`, fields = {}) {
  const { user_id } = await peer.signInByCode(gateway, email, fields);
  return Object.assign(peer, { email, userId: user_id });
}
const user = async (email?, options = {}) => signIn(await connect(gateway, options), email);

async function signOut({ resume }) {
  const body = new URLSearchParams({ resume_token: resume.token });
  await fetch(`${otherNode.url}/sdk/signout`, { method: 'POST', body });
}
const expire = () => gateway.advanceClock(30 * MINUTE);
const erase = ({ userId }) => otherNode.eraseUser('acme', userId);

async function runningTurn(peer, id = uuid()) {
  const text = `wait ${uuid()}`;
  const turnId = peer.say(id, text);
  const { turn, ...agent } = await puppet.take(text);
  const call = (name, slot) =>
    turn.callTool(name, { slot }).then(
      () => 'ok',
      ({ code }) => code,
    );
  return { ...agent, id, turnId, call };
}

describe('a running turn', () => {
  it.each([
    ['a sign-out', signOut, 'auth_required'],
    ["the session's expiry", expire, 'auth_required'],
    ["the user's erasure", erase, 'cancelled'],
  ])('runs no tool that needs the user after %s', async (_end, end, code) => {
    const [peer, slot] = [await user(), uuid()];
    const { call, finish } = await runningTurn(peer);
    expect(await call('chart', slot)).toBe('ok');
    await end(peer);
    expect(await call('chart', slot)).toBe(code);
    expect(runsOf(slot)).toMatchObject([{ user: peer.userId }]);
    finish();
  });

  it("runs other tools as a visitor's would, and its reply is kept for the user", async () => {
    const [peer, slot] = [await user(), uuid()];
    const otherDevice = await user(peer.email);
    const { id, turnId, call, say, finish } = await runningTurn(peer);
    await otherDevice.load(id);
    await signOut(peer);
    expect(await call('chart', slot)).toBe('auth_required');
    expect(await call('search', slot)).toBe('ok');
    expect(runsOf(slot)).toMatchObject([{ user: undefined }]);
    expect(judged.at(-1)).toEqual({ slot, user: null });
    say('Done');
    finish();
    expect((await otherDevice.watch(turnId)).text).toBe('Done');
  });

  it('is not touched by the sign-out of another device', async () => {
    const peer = await user();
    const { call, finish } = await runningTurn(peer);
    await signOut(await user(peer.email));
    expect(await call('chart', uuid())).toBe('ok');
    finish();
  });

  it('does not run a call that was being judged at the sign-out', async () => {
    const [peer, slot] = [await user(), uuid()];
    const { call, finish } = await runningTurn(peer);
    whileJudging.set(slot, () => signOut(peer));
    expect(await call('chart', slot)).toBe('auth_required');
    expect(runsOf(slot)).toEqual([]);
    finish();
  });

  it('runs no tool at all where visitors are refused', async () => {
    const peer = await user(undefined, { partner: globex });
    const { call, finish } = await runningTurn(peer);
    await signOut(peer);
    expect(await call('search', uuid())).toBe('auth_required');
    finish();
  });

  it('keeps its user if the first release stored it, with no session', async () => {
    const { turnId, call, finish } = await runningTurn(await user());
    const turns = gateway.context.db.updateTable('turns');
    await turns.set({ session_id: null }).where('id', '=', turnId).execute();
    expect(await call('chart', uuid())).toBe('ok');
    finish();
  });
});

describe('a turn that is still in line at the sign-out', () => {
  async function queueAndSignOut(options = {}) {
    const peer = await user(undefined, options);
    const otherDevice = await user(peer.email, options);
    const { id, finish } = await runningTurn(peer);
    const message_id = peer.say(id, `hello ${id}`);
    await peer.next('chat.ack', { message_id });
    await otherDevice.load(id);
    await signOut(peer);
    finish();
    const { type, code } = await otherDevice.watch(message_id);
    return { type, code, turn: puppet.turns.find(({ text }) => text === `hello ${id}`) };
  }

  it('starts without a user', async () => {
    expect(await queueAndSignOut()).toMatchObject({
      type: 'response.completed',
      turn: { user: null },
    });
  });

  it('fails without reaching the agent where visitors are refused', async () => {
    const outcome = await queueAndSignOut({ partner: globex });
    expect(outcome).toEqual({ type: 'response.failed', code: 'auth_required', turn: undefined });
  });
});

describe('an approval', () => {
  async function askToBook() {
    const [peer, slot] = [await user(), uuid()];
    const turn = await runningTurn(peer);
    const outcome = turn.call('book', slot).finally(turn.finish);
    return { peer, slot, id: turn.id, outcome, approval: await peer.nextApproval() };
  }

  it('counts if the user gives it after signing in again', async () => {
    const { peer, slot, id, outcome, approval } = await askToBook();
    await signOut(peer);
    const nextPerson = await connect(gateway, peer.resume);
    expect((await nextPerson.answer(id, approval.id, true)).code).toBe('not_found');
    await (await user(peer.email)).answer(id, approval.id, true);
    expect(await outcome).toBe('ok');
    expect(runsOf(slot)).toMatchObject([{ user: peer.userId }]);
  });

  it('does not outlive the session that gave it', async () => {
    const { peer, slot, id, outcome, approval } = await askToBook();
    const otherDevice = await user(peer.email);
    whileJudging.set(slot, (approved) => approved && signOut(otherDevice));
    await otherDevice.answer(id, approval.id, true);
    expect(await outcome).toBe('auth_required');
    expect(runsOf(slot)).toEqual([]);
  });
});

describe("a visitor's conversation that is kept out of the account", () => {
  const apart = { migrate_history: false };
  const listed = async (peer) => (await peer.request('conversation.list')).conversations;
  const exported = async ({ userId }) => JSON.stringify(await gateway.exportUser('acme', userId));

  async function carryOnAfterSignIn() {
    const [peer, id] = [await connect(gateway), uuid()];
    await peer.ask(id, 'private words');
    await signIn(peer, undefined, apart);
    const otherDevice = await user(peer.email);
    const { text } = await peer.ask(id, `chart ${id}`);
    return { peer, otherDevice, id, text };
  }

  it('goes on as the user in that session, and shows nowhere else', async () => {
    const { peer, otherDevice, id, text } = await carryOnAfterSignIn();
    expect(text).toBe('<chart:ok>');
    expect(runsOf(id)).toMatchObject([{ user: peer.userId }]);

    const reloaded = await connect(gateway, peer.resume);
    await reloaded.ask(id, 'more');
    expect(puppet.turns.at(-1).user.id).toBe(peer.userId);
    expect(puppet.turns.at(-1).messages[0].text).toBe('private words');

    expect([await listed(reloaded), await listed(otherDevice)]).toEqual([[], []]);
    expect((await otherDevice.load(id)).code).toBe('not_found');
    expect(JSON.stringify(otherDevice.frames) + (await exported(peer))).not.toContain('private');
  });

  it.each([
    ['a sign-out', signOut],
    ["the session's expiry", () => (expire(), deleteExpiredSessions(gateway.context))],
    ["the user's erasure", erase],
  ])('is deleted at %s', async (_end, end) => {
    const { peer, id } = await carryOnAfterSignIn();
    expect(await storedMessages(gateway.context.db, id)).toHaveLength(4);
    await end(peer);
    expect(await storedMessages(gateway.context.db, id)).toEqual([]);
  });

  it("of a base client is closed to the id's holders, and follows its user to a new socket", async () => {
    const id = uuid();
    const baseClient = () => connect(gateway, { capabilities: null });
    const chat = (peer, text) => {
      peer.send({ type: 'chat', conversation_id: id, items: [userMessage(text)] });
      return peer.next(['response.output_text.done', 'error']);
    };
    const peer = await baseClient();
    await chat(peer, 'private words');
    await signIn(peer, undefined, apart);
    expect((await chat(peer, `chart ${id}`)).text).toBe('<chart:ok>');

    const others = [await baseClient(), await signIn(await baseClient()), await user(peer.email)];
    for (const other of others) expect((await chat(other, 'hello')).code).toBe('not_found');
    const back = await signIn(await baseClient(), peer.email, apart);
    expect((await chat(back, 'hello')).text).toBe('You said: hello');
    expect(await listed(back)).toEqual([]);
    expect(await exported(peer)).not.toContain('private');
  });
});
