import { allScopes } from '@sunroom/admin';
import { afterAll, beforeAll, expect } from 'vitest';
import { z } from 'zod';
import { defineTool } from '../../src/index.js';
import { createRealClient, messagesOf } from '../support/client.js';
import { startTestGateway } from '../support/gateway.js';
import { backEnd, createApiKey, managedPartner } from '../support/management.js';
import { createPuppet } from '../support/puppet.js';
import { hasPostgres } from '../support/storage.js';

export const clinic = { name: 'Clinic' };
export const nia = { id: 'staff-nia', name: 'Nia' };
export const omar = { id: 'staff-omar', name: 'Omar' };

/** Two nodes, or one where there is no Postgres, with the partners acme and globex. */
export function useWorld(partnerSettings = {}, globexSettings = {}) {
  const puppet = createPuppet();
  const keys = { acme: createApiKey(allScopes), globex: createApiKey(allScopes) };
  const narrow = {
    released: createApiKey(),
    reader: createApiKey(['conversations:read']),
    writer: createApiKey(['conversations:write']),
  };
  const apiKeys = [keys.acme, ...Object.values(narrow)].map(({ setting }) => setting);
  const world = { puppet, narrow, events: [], reads: [], clockOffsetMs: 0 };
  const probe = ({ hooks }) => {
    hooks.event.push(async (_, event) => void world.events.push(event));
    hooks.read.push(async (read) => void world.reads.push(read));
  };
  const settings = {
    partners: [
      managedPartner('acme', keys.acme, { publicKey: 'pk-acme', apiKeys, ...partnerSettings }),
      // Its short time makes the nodes look at everyone's timers often.
      managedPartner('globex', keys.globex, { unreadAfterMs: 200, ...globexSettings }),
    ],
    agent: puppet.agent,
    tools: {
      book: defineTool({
        description: 'Books a visit',
        inputSchema: z.object({}),
        requiresApproval: true,
        execute: () => 'booked',
      }),
    },
    plugins: [{ name: 'people-probe', setup: probe }],
    webhooks: { allowPrivateTargets: true },
    now: () => Date.now() + world.clockOffsetMs,
    logLevel: 'error',
  };

  beforeAll(async () => {
    const gateway = await startTestGateway(settings);
    world.settings = { ...settings, ...gateway.storage };
    world.gateway = gateway;
    world.other = hasPostgres ? await startTestGateway(world.settings) : gateway;
    // The partner's back end talks to the node that the clients do not.
    world.acme = backEnd(world.other.url, 'acme', keys.acme);
    world.globex = backEnd(world.other.url, 'globex', keys.globex);
    world.desk = world.acme.admin.conversations;
  });
  afterAll(async () => {
    if (hasPostgres) await world.other.stop();
    await world.gateway.close();
  });

  world.signIn = async (subject, node = world.gateway) => {
    const client = createRealClient(node, { idTokenProvider: () => world.acme.idToken(subject) });
    await client.authenticate();
    return client;
  };
  world.post = (message) => world.other.postMessage('acme', { author: clinic, ...message });
  world.eventsOf = (id) => world.events.filter(({ conversationId }) => conversationId === id);
  return world;
}

export const conversationOf = (client, id = client.getSnapshot().activeConversationId) =>
  client.getSnapshot().conversations.find((one) => one.id === id);

/** The transcript, with each notice as its type and each author before their words. */
export const linesOf = (client, id?: string) =>
  messagesOf(client, id).map(({ notice, author, text }) =>
    notice ? `<${notice.type}>` : author ? `${author.name}: ${text}` : text,
  );

export const seesLines = (client, lines, id?: string) =>
  expect.poll(() => linesOf(client, id)).toEqual(lines);
