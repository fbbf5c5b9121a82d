import { once } from 'node:events';
import { createServer } from 'node:http';
import { createTestClient } from '@sunroom/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startWorld } from '../../e2e/test/support/world.ts';
import { bundleApp } from './support/metro.ts';
import { AppState, createAsyncStorage, startPhone } from './support/phone.ts';

let world;
let bundle;
beforeAll(async () => {
  [world, bundle] = await Promise.all([startWorld(), bundleApp()]);
});
afterAll(() => world.close());

function clientOn(phone, options = {}) {
  const client = phone.core.createClient({ ...world.config, ...options });
  onTestFinished(() => client.destroy());
  return client;
}

async function openScreen(phone, options) {
  const screen = phone.open({ ...world.config, ...options });
  onTestFinished(() => screen.close());
  await expect.poll(() => screen.client).toBeDefined();
  return screen;
}

async function signInByCode(client, email) {
  await client.startPasswordless({ email });
  await expect.poll(() => world.codes.at(-1)?.to).toBe(email);
  await client.verifyPasswordless({ code: world.codes.at(-1).code });
}

test('the hooks chat, sign in by code, return after a restart, and sign out for good', async () => {
  const storage = createAsyncStorage();
  const phone = startPhone(bundle);
  const screen = await openScreen(phone, { storage });
  world.puppet.nextReply().end('¡Hola! 👋');
  screen.send('Hello');
  await expect.poll(screen.texts).toEqual(['Visitor', 'Hello', '¡Hola! 👋']);
  await signInByCode(screen.client, 'native@example.com');
  await expect.poll(() => [...storage.values.values()]).toEqual([expect.stringMatching(/^code /)]);
  screen.close();

  expect(phone.sentFrames.filter((frame) => frame.next_resume_token)).toEqual([]);
  for (const name of ['crypto', 'TextDecoder']) expect(phone.globals[name]).toBeUndefined();
  expect(new phone.globals.AbortController().signal.throwIfAborted).toBeUndefined();

  const again = await openScreen(startPhone(bundle), { storage });
  await expect.poll(again.texts).toEqual(['native@example.com', 'Hello', '¡Hola! 👋']);
  await again.client.signOut();
  await expect.poll(again.texts).toEqual(['Visitor']);
  await expect.poll(() => storage.values.size).toBe(0);
});

test('a token user streams, sends a file and stops a reply', async () => {
  const phone = startPhone(bundle);
  const client = clientOn(phone, { idTokenProvider: () => world.signToken('zoë'), userKey: 'zoë' });
  const files = [{ filename: 'labs.txt', content: btoa('x'.repeat(2_000_000)) }];
  const replies = client.stream('Read this', { files });
  const reply = world.puppet.nextReply();
  reply.write('Reading');
  let step;
  do step = await replies.next();
  while (step.value.text !== 'Reading');

  expect(world.puppet.turns.at(-1)).toMatchObject({ user: { subject: 'zoë' } });
  expect(world.puppet.turns.at(-1).files).toMatchObject([{ filename: 'labs.txt' }]);
  await replies.return();
  await expect.poll(() => world.puppet.turns.at(-1).signal.aborted).toBe(true);
});

test('the HTTP fallback loads, and works with a fetch that cannot stream', async () => {
  const phone = startPhone(bundle);
  const client = clientOn(phone, { connectWith: 'http' });
  world.puppet.nextReply().end('¡Hola! 👋');
  expect(await client.ask('¿Qué tal?')).toMatchObject({ text: '¡Hola! 👋' });
  expect(phone.sentFrames).toEqual([]);
});

test('an AI SDK endpoint answers with no gateway', async () => {
  const chunks = [
    { type: 'text-start', id: 'a' },
    { type: 'text-delta', id: 'a', delta: '¡Hola!' },
    { type: 'text-end', id: 'a' },
    { type: 'finish' },
  ];
  const endpoint = createServer((_, response) => {
    response.setHeader('content-type', 'text/event-stream');
    response.end(chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`).join(''));
  });
  await once(endpoint.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void endpoint.close());
  const { createChatClient, aiSdkTransport } = startPhone(bundle).core;
  const url = `http://127.0.0.1:${endpoint.address().port}/api/chat`;
  const client = createChatClient({ transport: aiSdkTransport({ url }) });
  expect(await client.ask('Hello')).toMatchObject({ text: '¡Hola!', status: 'complete' });
});

test("an abort keeps its reason, though React Native's signals have none", async () => {
  const client = clientOn(startPhone(bundle), { idTokenProvider: () => new Promise(() => {}) });
  const signingIn = client.authenticate();
  client.destroy();
  await expect(signingIn).rejects.toMatchObject({ code: 'destroyed' });
});

test('the return to the foreground checks the socket', async () => {
  const phone = startPhone(bundle);
  const appState = new AppState();
  const client = clientOn(phone, { appState });
  await client.ask('Hello');
  const pings = () => phone.sentFrames.filter(({ type }) => type === 'ping').length;
  appState.emit('change', 'background');
  expect(pings()).toBe(0);
  appState.emit('change', 'active');
  expect(pings()).toBe(1);
  client.destroy();
  expect(appState.listenerCount('change')).toBe(0);
});

test("a message that waits for the storage is sent, but never as the next user's", async () => {
  const storage = createAsyncStorage();
  let open;
  storage.gate = new Promise((resolve) => (open = resolve));
  let user = 'ana';
  const options = { storage, userKey: () => user, idTokenProvider: () => world.signToken(user) };
  const client = clientOn(startPhone(bundle), options);
  const anas = client.ask("Ana's question");
  user = 'ben';
  const bens = client.ask("Ben's question");
  open();

  await expect(anas).rejects.toMatchObject({ code: 'user_changed' });
  await bens;
  expect(world.puppet.turns.at(-1).user.subject).toBe('ben');
  expect(world.puppet.turns.map(({ text }) => text)).not.toContain("Ana's question");
});

test('a storage that fails is reported, and the chat goes on', async () => {
  const fail = () => Promise.reject(new Error('locked'));
  const warnings = [];
  const client = clientOn(startPhone(bundle), {
    storage: { getItem: fail, setItem: fail, removeItem: fail },
    logger: { warn: (message) => warnings.push(message) },
  });
  expect(await client.ask('Hello')).toMatchObject({ status: 'complete' });
  expect(warnings[0]).toContain('storage failed');
});

test("with the app's own crypto, the credential changes at sign-in", async () => {
  const phone = startPhone(bundle, { crypto });
  await signInByCode(clientOn(phone), 'crypto@example.com');
  const verify = phone.sentFrames.find(({ type }) => type === 'passwordless.verify');
  expect(verify.next_resume_token).toMatch(/^[\w-]{72}$/);
});

test('without it, a visitor is not let onto a server that guards a chat by its id', async () => {
  const { server, options } = createTestClient({ extensions: [], autoStart: false });
  await expect(clientOn(startPhone(bundle), options).ask('Hello')).rejects.toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining('secure randomness'),
  });
  expect(server.messages).toEqual([]);
  await clientOn(startPhone(bundle, { crypto }), options).ask('Hello');
  expect(server.messages).toHaveLength(1);
});
