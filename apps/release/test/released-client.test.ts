// Each release's own client, against today's gateway. scripts/write-released-client.mjs keeps one.
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startGateway } from '@sunroom/server';
import { createTestIssuer } from '@sunroom/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { tabStorage } from './support/clinic.mjs';
import { importReleasedClient, RELEASED_CLIENTS } from './support/released-client.mjs';
import { packageDir } from './support/workspace.ts';

const WebSocket = createRequire(join(packageDir('core'), 'package.json'))('ws');
const until = (read) => expect.poll(read, { timeout: 60_000 });

const codes = new Map();
const booked = [];
let finishSlowReply;

async function* agent(turn) {
  if (turn.text === 'Slowly') {
    const finished = new Promise((resolve) => (finishSlowReply = resolve));
    yield 'One, ';
    await finished;
    yield 'two.';
  } else if (turn.text === 'A nurse') {
    await turn.handOff();
  } else if (turn.files.length > 0) {
    yield turn.files[0].content;
  } else if (turn.text.startsWith('Book')) {
    yield await turn.callTool('book', { slot: turn.text }).catch(({ code }) => code);
  } else {
    yield `Reply ${turn.messages.length} for ${turn.user?.subject ?? turn.user?.email ?? 'a visitor'}`;
  }
}

let gateway, issuer, dataDir;
beforeAll(async () => {
  issuer = await createTestIssuer();
  dataDir = await mkdtemp(join(tmpdir(), 'sunroom-released-'));
  gateway = await startGateway({
    port: 0,
    dataDir,
    agent,
    partners: [
      { identifier: 'acme', publicKey: 'pk', identity: issuer.identity, handOff: { button: true } },
      { identifier: 'portal', publicKey: 'pk', visitors: false },
    ],
    tools: {
      book: {
        description: 'Books a visit',
        inputSchema: z.object({ slot: z.string() }),
        requiresAuth: true,
        requiresApproval: true,
        execute: ({ slot }) => booked.push(slot) && 'Booked.',
      },
    },
    sendCode: async ({ to, code }) => void codes.set(to, code),
  });
});
afterAll(async () => {
  await gateway?.close();
  await rm(dataDir, { recursive: true });
});

function activeTexts(client) {
  const { conversations, activeConversationId } = client.getSnapshot();
  const active = conversations.find(({ id }) => id === activeConversationId);
  return active?.messages.map(({ text }) => text);
}

async function signInByCode(client, email = `${randomUUID()}@example.com`) {
  await client.startPasswordless({ email });
  return client.verifyPasswordless({ code: codes.get(email) });
}

const tokensFor = (subject, claims?) => ({ idTokenProvider: () => issuer.sign(subject, claims) });

describe.for(readdirSync(RELEASED_CLIENTS))('%s', (name) => {
  let released;
  beforeAll(async () => {
    released = await importReleasedClient(name);
  });

  /** A page. The test fails if the gateway sends it a frame or a field that its release lacks. */
  function open(options = {}) {
    const storage = options.storage ?? tabStorage();
    const [sockets, frames] = [[], []];
    const client = released.createClient({
      ...{ websocketUrl: gateway.url, partnerIdentifier: 'acme', publicKey: 'pk' },
      ...{ ...options, storage },
      WebSocket: class extends WebSocket {
        constructor(...args) {
          super(...args);
          sockets.push(this);
          this.on('message', (data) => frames.push(String(data)));
        }
      },
    });
    onTestFinished(() => {
      client.destroy();
      for (const text of frames) {
        const { status, frame } = released.decodeServerFrame(text);
        expect({ status, frame }).toEqual({ status: 'ok', frame: JSON.parse(text) });
      }
    });
    return {
      client,
      storage,
      cut: () => sockets.at(-1).terminate(),
      reload() {
        client.destroy();
        return open({ ...options, storage });
      },
    };
  }

  test('a visitor chats, reloads, and goes on', async () => {
    const page = open();
    expect((await page.client.ask('Hello')).text).toBe('Reply 0 for a visitor');
    const { client } = page.reload();
    await until(() => activeTexts(client)).toEqual(['Hello', 'Reply 0 for a visitor']);
    expect((await client.ask('Again')).text).toBe('Reply 2 for a visitor');
  });

  test('posted messages are replies, in their place, through a retry, an edit and a reload', async () => {
    const subject = randomUUID();
    const post = (message) =>
      gateway.postMessage('acme', { author: { name: 'Clinic' }, ...message });
    const { conversationId } = await post({ subject, text: 'Welcome.' });
    const page = open(tokensFor(subject));
    await page.client.listConversations();
    await page.client.loadConversation(conversationId);
    page.client.setActiveConversation(conversationId);
    const asked = page.client.ask('Slowly');
    await until(() => activeTexts(page.client)).toEqual(['Welcome.', 'Slowly', 'One, ']);
    await post({ conversationId, text: 'Ready.' });
    await until(() => activeTexts(page.client)).toEqual(['Welcome.', 'Slowly', 'One, ', 'Ready.']);
    finishSlowReply();
    const reply = await asked;
    expect(reply.text).toBe('One, two.');

    const { messageId } = await page.client.retry(reply.id);
    await until(() => activeTexts(page.client)).toEqual(['Welcome.', 'Slowly', 'One, ', 'Ready.']);
    await page.client.editMessage(messageId, 'Edited');
    const texts = ['Welcome.', 'Ready.', 'Edited', `Reply 2 for ${subject}`];
    await until(() => activeTexts(page.client)).toEqual(texts);

    const { client } = open(tokensFor(subject));
    let loaded = await client.loadConversation(conversationId, { limit: 1 });
    while (loaded.hasOlderMessages)
      loaded = await client.loadOlderMessages(conversationId, { limit: 1 });
    expect(loaded.messages.map(({ text }) => text)).toEqual(texts);
    expect(loaded.messages[1]).toMatchObject({ role: 'assistant', status: 'complete' });
  });

  test('writing or editing while waiting for a person leaves nothing replying', async () => {
    const page = open();
    const { conversationId } = await page.client.ask('A nurse');
    expect((await page.client.ask('Anyone?')).text).toBe('');
    const [{ messages }] = page.client.getSnapshot().conversations;
    await page.client.editMessage(messages.at(-1).id, 'Anybody?');
    const texts = ['A nurse', 'Waiting for a person to join.', 'Anyone?', 'Anybody?'];
    await until(() => activeTexts(page.client)).toEqual(texts);
    await until(() => page.client.getSnapshot().conversations[0].isReplying).toBe(false);

    await signInByCode(page.client);
    await gateway.handBack('acme', conversationId);
    const { client } = page.reload();
    await until(() => activeTexts(client)).toEqual([...texts, 'The assistant is back.']);
  });

  test('a code signs in, takes the history along, and outlasts a reload', async () => {
    const page = open();
    const { conversationId } = await page.client.ask('Hello');
    const user = await signInByCode(page.client);
    const { client } = page.reload();
    expect(await client.authenticate()).toEqual(user);
    await until(() => activeTexts(client)).toHaveLength(2);
    expect((await client.ask('Again')).text).toBe(`Reply 2 for ${user.email}`);

    const otherDevice = open().client;
    await signInByCode(otherDevice, user.email);
    expect(await otherDevice.listConversations()).toMatchObject([{ id: conversationId }]);
  });

  test('with migrateHistory off, the conversation goes on outside the account', async () => {
    const page = open({ migrateHistory: false });
    await page.client.ask('Hello');
    const { email } = await signInByCode(page.client);
    expect((await page.client.ask('Again')).text).toBe(`Reply 2 for ${email}`);
    const { client } = page.reload();
    await until(() => activeTexts(client)).toHaveLength(4);

    const otherDevice = open().client;
    await signInByCode(otherDevice, email);
    expect(await otherDevice.listConversations()).toEqual([]);
  });

  test('a token signs in, is renewed, and outlasts a reload', async () => {
    const page = open(tokensFor('ana'));
    expect((await page.client.ask('Hello')).text).toBe('Reply 0 for ana');
    await page.client.setPartnerToken(await issuer.sign('ana'));
    const { client } = page.reload();
    await until(() => activeTexts(client)).toEqual(['Hello', 'Reply 0 for ana']);
    expect((await client.ask('Again')).text).toBe('Reply 2 for ana');
  });

  test("an anonymous token chats with a visitor's rights, until its holder signs up", async () => {
    const claims = { is_anonymous: true };
    const page = open(tokensFor('guest', claims));
    await page.client.createConversation('Knee');
    expect((await page.client.ask('Book Monday')).text).toBe('auth_required');
    await page.client.setPartnerToken(await issuer.sign('guest', claims));
    const { client } = page.reload();
    await until(() => activeTexts(client)).toHaveLength(2);
    expect((await client.ask('Again')).text).toBe('Reply 2 for a visitor');

    claims.is_anonymous = false;
    await client.setPartnerToken(await issuer.sign('guest', claims));
    expect((await client.ask('Hello')).text).toMatch(/for guest$/);
  });

  test('where visitors are refused, a message fails, and goes after a sign-in', async () => {
    const { client } = open({ partnerIdentifier: 'portal' });
    await expect(client.ask('Hello')).rejects.toMatchObject({ code: 'auth_required' });
    const { email } = await signInByCode(client);
    await client.retry(client.getSnapshot().conversations[0].messages[0].id);
    await until(() => activeTexts(client)).toEqual(['Hello', `Reply 0 for ${email}`]);
  });

  test('files go inline, and pages that are bounded in bytes reach every message', async () => {
    const page = open();
    const contents = ['a', 'b', 'c'].map((letter) => btoa(letter.repeat(150_000)));
    for (const content of contents) {
      await page.client.ask('Look', { files: [{ filename: 'scan.bin', content }] });
    }
    const { client } = page.reload();
    await until(() => activeTexts(client)?.length).toBe(2);
    const { activeConversationId } = client.getSnapshot();
    for (let older = 0; older < 2; older++) await client.loadOlderMessages(activeConversationId);
    expect(activeTexts(client)).toEqual(contents.flatMap((content) => ['Look', content]));
  });

  test('a reply is whole after a cut', async () => {
    const { client, cut } = open(tokensFor('ben'));
    const reply = client.ask('Slowly');
    await until(() => activeTexts(client)).toEqual(['Slowly', 'One, ']);
    cut();
    finishSlowReply();
    expect((await reply).text).toBe('One, two.');
    expect(activeTexts(client)).toEqual(['Slowly', 'One, two.']);
  });

  test.for([
    [true, 'Booked.', 1],
    [false, 'approval_denied', 0],
  ])('an approval is answered with %s', async ([approve, text, runs]) => {
    const slot = `Book ${randomUUID()}`;
    const reply = await open(tokensFor('cy')).client.ask(slot, { onApproval: () => approve });
    expect(reply.text).toBe(text);
    expect(booked.filter((made) => made === slot)).toHaveLength(runs);
  });

  test('history is listed, paged, edited, renamed and deleted', async () => {
    const tokens = tokensFor(randomUUID());
    const writer = open(tokens).client;
    const { conversationId: id } = await writer.ask('First');
    await writer.ask('Second');
    await writer.renameConversation(id, 'Knee');

    const { client } = open(tokens);
    expect(await client.listConversations()).toMatchObject([{ id, title: 'Knee' }]);
    expect((await client.loadConversation(id, { limit: 2 })).messages).toHaveLength(2);
    const { messages } = await client.loadOlderMessages(id);
    await client.editMessage(messages[2].id, 'Third');
    await until(() => activeTexts(writer)).toEqual([
      'First',
      messages[1].text,
      'Third',
      messages[3].text,
    ]);
    await client.deleteConversation(id);
    await until(() => writer.getSnapshot().conversations).toEqual([]);
  });

  test('a sign-out ends the session, also for a copy of its storage', async () => {
    const { client, storage } = open();
    await signInByCode(client);
    await client.ask('Hello');
    const copy = tabStorage(storage.getItem());
    await client.signOut();
    expect(client.getSnapshot()).toMatchObject({ auth: { user: null }, conversations: [] });

    const next = open({ storage: copy }).client;
    expect(await next.authenticate()).toBeNull();
    expect((await next.ask('Hello')).text).toBe('Reply 0 for a visitor');
  });
});
