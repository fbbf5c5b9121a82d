// A patient's whole stay, through the public API, with a marker in every kind of field.
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allScopes } from '@sunroom/admin';
import { SunroomError } from '@sunroom/core';
import { expect } from 'vitest';
import { z } from 'zod';
import { agUiRoute, said } from '../../../core/test/endpoints/ag-ui-route.js';
import { serve } from '../../../core/test/endpoints/support.js';
import { pruneChunks } from '../../src/domain/conversations/reply-texts.js';
import { defineTool, remoteAgent, sql, ToolError } from '../../src/index.js';
import { acme } from '../support/gateway.js';
import { exchange } from '../support/http.js';
import { backEnd, createApiKey, managedPartner, startReceiver } from '../support/management.js';
import { connect } from '../support/peer.js';
import { inline, upload, withParts } from '../support/uploads.js';

export const newKey = () => randomBytes(32).toString('base64');

export async function reaches(gateway, state) {
  // A piece that was stored just as its reply ended would otherwise wait a minute for the sweep.
  await pruneChunks(gateway.context.db);
  await expect.poll(() => gateway.encryptionStatus(), { timeout: 40_000 }).toMatchObject({ state });
}

/** Every row of every table, as the database holds it. */
export async function dumpRows({ context: { db } }) {
  const tables = await sql`select tablename from pg_tables where schemaname = 'sunroom'`.execute(
    db,
  );
  const lines = [];
  for (const { tablename } of tables.rows) {
    const all = sql`select whole::text as line from ${sql.id(tablename)} as whole order by 1`;
    lines.push(...(await all.execute(db)).rows.map(({ line }) => `${tablename} ${line}`));
  }
  return lines.join('\n');
}

export async function createClinic() {
  const mark = `m${randomBytes(8).toString('hex')}`;
  const phone = '+14155550177';
  const apiKey = createApiKey(allScopes);
  const logged = [];
  const receiver = await startReceiver((response) => response.end(`seen ${mark}`));
  const endpoint = await serve(agUiRoute([said('a', `From afar ${mark}`)]));
  const remote = remoteAgent({ protocol: 'ag-ui', url: endpoint.url });

  const tool = (fields) =>
    defineTool({
      description: 'For tests',
      inputSchema: z.object({ about: z.string() }),
      ...fields,
    });
  const settings = {
    partners: [managedPartner('acme', apiKey, { publicKey: acme.publicKey })],
    plugins: [remote.plugin],
    tools: {
      lookUp: tool({
        title: ({ about }) => `Looking up ${about}`,
        execute: ({ about }, turn) => `${about} ${turn.cite({ title: mark, snippet: mark })}`,
      }),
      broken: tool({ execute: () => Promise.reject(new ToolError('tool_failed', mark)) }),
      book: tool({ requiresApproval: true, execute: () => mark }),
      inPage: tool({ runsIn: 'client' }),
    },
    async *agent(turn) {
      const [order] = turn.text.split(' ');
      if (order === 'fail') throw new SunroomError('turn_failed', `No ${mark}`);
      if (order === 'remote') return yield* remote(turn);
      yield `About ${mark}: `;
      if (order === 'stall') await new Promise((end) => turn.signal.addEventListener('abort', end));
      if (order === 'book') {
        await turn.saveCheckpoint({ mark });
        yield await turn.callTool('book', { about: mark });
      }
      if (order !== 'work') return;
      turn.emit({ type: 'reasoning', text: mark });
      turn.emit({ type: 'suggestions', suggestions: [mark] });
      yield await turn.callTool('lookUp', { about: mark });
      await turn.callTool('broken', { about: mark }).catch(() => undefined);
      yield await turn.callTool('inPage', { about: mark });
      yield await turn.saveArtifact('note', { mark });
    },
    rateLimits: true,
    webhooks: { allowPrivateTargets: true },
    logLevel: 'debug',
    logStream: { write: (line) => void logged.push(line) },
  };

  /** Leaves an approval open, a code pending and a reply streaming. */
  async function visit(gateway) {
    const partner = backEnd(gateway.url, 'acme', apiKey);
    const { admin } = partner;
    const { subscriptionId } = await admin.webhooks.create({
      eventTypes: ['user.created', 'message.completed', 'tool.called', 'conversation.handed_off'],
      target: { url: receiver.url },
      description: mark,
    });

    // What a visitor wrote moves to the account.
    const peer = await connect(gateway);
    const file = await upload(gateway, peer, `${mark}.txt`, Buffer.from(mark.repeat(100)), 1024);
    const text = { type: 'input_text', text: `Hello ${mark}` };
    const parts = withParts(text, file, inline(`${mark}.csv`, Buffer.from(mark.repeat(3))));
    await peer.ask('first', '', { ...parts, context: { mark }, locale: 'es-MX' });
    const claims = { email: `${mark}@example.com`, phone_number: phone, clinic: mark };
    const idToken = await partner.idToken(`sub-${mark}`, claims);
    const { access_token } = await exchange(gateway.url, 'acme', idToken);
    const { user_id: userId } = await peer.signInByToken(access_token, {
      migrate_history: true,
      user_profile: { last_name: mark },
    });

    const page = { conversation_id: 'first', page_id: 'tab', client_id: 'client' };
    const working = peer.say('first', `work ${mark}`, { page: { id: 'tab', tools: ['inPage'] } });
    let call;
    await expect
      .poll(async () => ([call] = (await peer.request('tool.claim', page)).calls))
      .toHaveLength(1);
    const output = JSON.stringify(mark);
    await peer.request('tool.result', {
      ...page,
      call_id: call.call_id,
      status: 'succeeded',
      output,
    });
    expect(await peer.end(working)).toMatchObject({ type: 'response.completed' });
    const action = { artifact_id: 'card#0', name: 'choose', data: { mark } };
    await peer.ask('first', `I chose ${mark}`, { action });
    await peer.ask('first', `fail ${mark}`);
    await peer.ask('afar', `remote ${mark}`);
    await peer.request('conversation.rename', { conversation_id: 'afar', title: `Title ${mark}` });

    const staff = { id: 'nia', name: `Nia ${mark}` };
    await admin.conversations.handOff('afar', { reason: mark });
    await admin.conversations.take('afar', { staff });
    await admin.conversations.addNote('afar', { text: mark, staff });
    await gateway.postMessage('acme', {
      conversationId: 'afar',
      author: { name: staff.name },
      text: mark,
      files: [{ filename: mark, content: btoa(mark.repeat(3)) }],
      idempotencyKey: 'once',
    });

    peer.say('booking', `book ${mark}`);
    const approval = await peer.nextApproval();

    const visitor = await connect(gateway);
    visitor.send({
      type: 'passwordless.start',
      connection: 'email',
      email: `b${mark}@example.com`,
    });
    await visitor.next('passwordless.otp_sent');
    await upload(gateway, visitor, 'unsent', Buffer.from(mark.repeat(3)));
    visitor.say('stalled', `stall ${mark}`);
    const chunks = sql`select from reply_chunks`;
    await expect.poll(async () => (await chunks.execute(gateway.context.db)).rows).not.toEqual([]);
    const deliveries = admin.webhooks.events(subscriptionId);
    await expect
      .poll(async () => (await deliveries.list({ status: 'succeeded' })).events)
      .not.toEqual([]);
    return { userId, approval, accessToken: access_token };
  }

  // As it is, as `bytea` is dumped, and in base64 at each of the three alignments.
  const forms = [
    mark,
    phone,
    Buffer.from(mark).toString('hex'),
    ...[0, 1, 2].map((skip) => btoa(mark.slice(skip, skip + 15))),
  ];
  const isIn = (data) => forms.some((form) => data.includes(form));
  const filesWithMark = (directory) =>
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .filter((file) => isIn(readIfThere(file)));

  return { mark, phone, apiKey, settings, logged, receiver, visit, isIn, filesWithMark };
}

/** The database may delete a file between the listing and the reading. */
function readIfThere(file) {
  try {
    return readFileSync(file);
  } catch (error) {
    if (error.code === 'ENOENT') return '';
    throw error;
  }
}
