// Adds a data directory, as this version writes it, to the fixtures that all later versions must open.
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allScopes as scopes, generateApiKey } from '@sunroom/admin';
import { create } from 'tar';
import {
  openClinic,
  readEverything,
  signWithAccounts,
  tabStorage,
} from '../test/support/clinic.mjs';

const [format = ''] = process.argv.slice(2);
const file = join(import.meta.dirname, `../test/fixtures/format-${format}.tar.br`);
if (!/^\d+(-encrypted)?$/.test(format) || existsSync(file)) {
  console.error('Give a new format, as 3 or 3-encrypted. A fixture is never written again.');
  process.exit(2);
}

function createKeys() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return {
    scopes,
    root: { ...generateApiKey(), id: 'root' },
    stored: generateApiKey(),
    masterKey: randomBytes(32).toString('base64'),
    ...(format.endsWith('encrypted') && {
      encryption: { keys: randomBytes(32).toString('base64') },
    }),
    wallet: {
      secret: privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64'),
      publicKeyPem: publicKey.export({ type: 'spki', format: 'pem' }),
    },
  };
}

async function manage(clinic, keys, userId) {
  const admin = clinic.admin();
  keys.stored.id = (await admin.keys.create({ publicKeyPem: keys.stored.publicKeyPem, scopes })).id;
  const criteria = [{ type: 'toolName', operator: 'in', names: ['book'] }];
  const rules = [{ action: 'ask', operation: 'callTool', criteria }];
  await admin.users.setPolicy(
    userId,
    (await admin.policies.create({ scope: 'account', rules })).id,
  );
  await admin.webhooks.create({
    eventTypes: ['user.created'],
    isEnabled: false,
    target: { url: 'http://127.0.0.1:9/hook' },
  });
  await clinic.cdp.evm.createAccount({ name: 'treasury' });
  await clinic.cdp.solana.createAccount({ name: 'refunds' });
}

async function chatByToken(clinic, keys) {
  const person = { first_name: 'Ana', last_name: 'Reyes', date_of_birth: '1988-02-29' };
  const client = clinic.connectAs('ana', {
    context: () => ({ page: '/visits' }),
    authUpgradeProfileSync: {
      user_profile: person,
      user_address: { address_line_1: '1 Elm St', city: 'Salem', state: 'MA', zip_code: '01970' },
      insurances: [{ partner_plan_id: 'ppo', member_id: 'M100', group_id: 'G7' }],
      dependents: [{ ...person, first_name: 'Leo', relationship_code: '19' }],
    },
  });
  const user = await client.authenticate();
  await manage(clinic, keys, user.id);

  const reply = await client.ask('A rash', {
    files: [
      { filename: 'a.txt', content: btoa('scan') },
      // Large enough to be uploaded in pieces.
      { filename: 'b.bin', content: Buffer.alloc(100_000, 'scan\0').toString('base64') },
    ],
  });
  await client.sendFeedback(reply.id, true);
  await client.renameConversation(reply.conversationId, 'My skin');
  await client.ask('Book Monday', { onApproval: () => true });
  await client.ask('Book Friday').catch((error) => {
    if (error.code !== 'approval_required') throw error;
  });
  return { user, conversation: await client.loadConversation(reply.conversationId) };
}

/** A reply with its work, a message from the back end, and a nurse who still has the conversation. */
async function chatWithStaff(clinic) {
  const client = clinic.connectAs('ana');
  await client.authenticate();
  const { conversationId } = await client.ask('Explain my plan', { newConversation: true });
  const admin = clinic.admin();
  const staff = { id: 'staff-17', name: 'Nia' };
  await admin.postMessage({
    conversationId,
    text: 'Your results are ready.',
    files: [{ filename: 'labs.txt', content: btoa('normal') }],
    author: { name: 'Acme Clinic' },
    idempotencyKey: 'labs-1',
  });
  await admin.conversations.handOff(conversationId, { reason: 'Asks about results' });
  await admin.conversations.take(conversationId, { staff });
  await admin.conversations.addNote(conversationId, { text: 'Call back', staff });
  await client.ask('Is that good?', { conversationId });
  return client.loadConversation(conversationId);
}

async function chatInTab(clinic, email) {
  const storage = tabStorage();
  const client = clinic.connect({ storage });
  const { conversationId } = await client.ask('Hello');
  if (email) {
    await client.startPasswordless({ email });
    await client.verifyPasswordless({ code: clinic.codes.at(-1) });
  }
  return {
    stored: storage.getItem(),
    user: client.getSnapshot().auth.user,
    conversation: await client.loadConversation(conversationId),
  };
}

const folder = await mkdtemp(join(tmpdir(), 'sunroom-fixture-'));
const keys = createKeys();
const clinic = await openClinic(join(folder, 'data'), keys, { encryption: keys.encryption });
const record = {
  keys,
  byToken: await chatByToken(clinic, keys),
  withStaff: await chatWithStaff(clinic),
  tabs: [await chatInTab(clinic), await chatInTab(clinic, 'sam@example.com')],
  signatures: await signWithAccounts(clinic),
  everything: await readEverything(clinic),
  writtenAtMs: Date.now(),
};
await clinic.close();
await writeFile(join(folder, 'record.json'), JSON.stringify(record, null, 2));
await create({ file, cwd: folder, brotli: true, portable: true }, ['data', 'record.json']);
await rm(folder, { recursive: true });
