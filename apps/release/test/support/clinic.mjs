// A gateway that stores something of every kind, and the public calls that read it all back.
import { createAdminClient } from '@sunroom/admin';
import { createClient } from '@sunroom/core';
import { startGateway } from '@sunroom/server';
import { createTestIssuer } from '@sunroom/testing';
import { wallet } from '@sunroom/wallet';
import { CdpClient } from '@coinbase/cdp-sdk';
import { z } from 'zod';

process.env.DISABLE_CDP_ERROR_REPORTING = 'true';
process.env.DISABLE_CDP_USAGE_TRACKING = 'true';

async function* agent(turn) {
  if (turn.text.startsWith('Book')) {
    yield 'Booking. ';
    yield String(await turn.callTool('book', { slot: turn.text }));
    return;
  }
  if (turn.text.startsWith('Explain')) {
    turn.emit({ type: 'reasoning', text: 'The plan has a rule for this.' });
    yield `It is covered ${turn.cite({ title: 'Plan booklet', snippet: 'Page 4' })}.`;
    turn.emit({ type: 'suggestions', suggestions: ['Thanks'] });
    turn.emit({ type: 'usage', model: 'clinic-1', inputTokens: 120, outputTokens: 8 });
    return;
  }
  yield `Reply ${turn.messages.length} for ${turn.user?.profile?.first_name ?? 'you'}: 1~2 \0 😀 `;
  yield await turn.saveArtifact('doctor_profile', { last_name: 'Renée', rating: 4.5 });
}

/** `keys` are made for the fixture, and guard nothing else. */
export async function openClinic(dataDir, keys, { plugins = [], ...settings } = {}) {
  const issuer = await createTestIssuer();
  const codes = [];
  const booked = [];
  const clients = [];
  const gateway = await startGateway({
    port: 0,
    dataDir,
    agent,
    partners: [
      {
        identifier: 'acme',
        publicKey: 'pk-acme',
        identity: issuer.identity,
        plans: [{ id: 'ppo', name: 'Acme PPO' }],
        apiKeys: [{ id: 'root', publicKeyPem: keys.root.publicKeyPem, scopes: keys.scopes }],
        walletPublicKeyPem: keys.wallet.publicKeyPem,
      },
    ],
    tools: {
      book: {
        description: 'Books a visit',
        inputSchema: z.object({ slot: z.string() }),
        requiresApproval: true,
        execute: ({ slot }) => booked.push(slot) && 'Booked.',
      },
    },
    sendCode: async ({ code }) => void codes.push(code),
    webhooks: { allowPrivateTargets: true },
    plugins: [wallet({ masterKey: keys.masterKey, userWallets: ['acme'], solana: {} }), ...plugins],
    ...settings,
  });
  const { url } = gateway;

  function connect(options) {
    const address = { websocketUrl: url, partnerIdentifier: 'acme', publicKey: 'pk-acme' };
    clients.push(createClient({ ...address, ...options }));
    return clients.at(-1);
  }

  return {
    gateway,
    codes,
    booked,
    connect,
    connectAs: (subject, options) =>
      connect({ idTokenProvider: () => issuer.sign(subject), ...options }),
    admin: (name = 'root') =>
      createAdminClient({ url, keyId: keys[name].id, keySecret: keys[name].secret }),
    cdp: new CdpClient({
      apiKeyId: 'root',
      apiKeySecret: keys.root.secret,
      walletSecret: keys.wallet.secret,
      basePath: `${url}/platform`,
    }),
    async close() {
      for (const client of clients) client.destroy();
      await gateway.close();
    },
  };
}

/** A tab's storage, with the one value that the client keeps there. */
export function tabStorage(value = null) {
  return {
    getItem: () => value,
    setItem: (_name, given) => void (value = given),
    removeItem: () => void (value = null),
  };
}

/** All that the management API shows, as JSON. */
export async function readEverything(clinic) {
  const admin = clinic.admin();
  const { users } = await admin.users.list();
  const everything = {
    users,
    exports: await Promise.all(users.map(({ userId }) => admin.users.export(userId))),
    policies: await admin.policies.list(),
    decisions: await admin.decisions.list(),
    subscriptions: await admin.webhooks.list(),
    // Asked with the key that is in the database.
    keys: await clinic.admin('stored').keys.list(),
  };
  return JSON.parse(JSON.stringify(everything));
}

/** A signature by each of the partner's accounts. Each adds a decision to the audit log. */
export async function signWithAccounts(clinic) {
  const { evm, solana } = clinic.cdp;
  const accounts = [
    ...(await evm.listAccounts()).accounts,
    ...(await solana.listAccounts()).accounts,
  ];
  return Promise.all(
    accounts.map(async ({ address, name, signMessage }) => ({
      address,
      name,
      signature: await signMessage({ message: 'Still mine' }),
    })),
  );
}
