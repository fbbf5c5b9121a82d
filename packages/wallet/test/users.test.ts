import { createClient } from '@sunroom/core';
import { sql, ToolError } from '@sunroom/server';
import { getAddress, parseEther, zeroAddress } from 'viem';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createApiKey } from '../../server/test/support/management.js';
import { randomAddress, startAnvil } from './support/anvil.js';
import { network, partnerNames, startWalletGateway, walletPartner } from './support/gateway.js';
import { startRpcProxy } from './support/rpc-proxy.js';

const chatOnlyKey = createApiKey();
let anvil, proxy, token, gateway;

/** Pays what the message, which is JSON, says. */
async function* agent(turn) {
  try {
    yield (await turn.callTool('send_payment', JSON.parse(turn.text))).card;
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    yield `${error.code}: ${error.message}`;
  }
}

beforeAll(async () => {
  anvil = await startAnvil();
  proxy = await startRpcProxy(anvil.url);
  token = await anvil.deployToken();
  const tokens = { USDC: { address: token.address, decimals: 6 } };
  gateway = await startWalletGateway(
    { networks: { [network]: { rpcUrl: proxy.url, tokens } }, userWallets: partnerNames },
    { agent, partners: [walletPartner('chat-only', chatOnlyKey)] },
  );
  return async () => {
    for (const part of [gateway, proxy, anvil]) await part.close();
  };
});

function open(partner, options = {}) {
  const client = createClient({
    websocketUrl: gateway.url,
    partnerIdentifier: partner.identifier,
    publicKey: 'pk',
    ...options,
  });
  onTestFinished(() => client.destroy());
  return client;
}

async function signIn(partner, subject = 'ada') {
  const client = open(partner, { idTokenProvider: () => partner.idToken(subject) });
  await client.authenticate();
  const { id, evmAddress } = client.getSnapshot().auth.user;
  return { client, id, evmAddress };
}

/** A signed-in user with 100 ETH, who approves whatever they are asked unless told otherwise. */
async function payer() {
  const partner = gateway.nextPartner();
  const user = await signIn(partner);
  await anvil.fund(user.evmAddress);
  const to = randomAddress();
  const pay = (changes, onApproval = () => true) => {
    const payment = { to, amount: '0.25', asset: 'ETH', network, ...changes };
    return user.client.ask(JSON.stringify(payment), { onApproval });
  };
  return { ...user, partner, to, pay, received: () => anvil.client.getBalance({ address: to }) };
}

describe("a user's wallet", () => {
  it('is made at sign-in, and is the same in every tab and on every visit', async () => {
    const partner = gateway.nextPartner();
    const tabs = await Promise.all([1, 2, 3].map(() => signIn(partner)));
    const { id, evmAddress } = await signIn(partner);
    expect(evmAddress).toBe(getAddress(evmAddress));
    expect(tabs.map((tab) => tab.evmAddress)).toEqual([evmAddress, evmAddress, evmAddress]);
    expect((await partner.call('GET', `/users/${id}/wallet`)).body).toEqual({
      address: evmAddress,
    });
    const reads = gateway.context.db.selectFrom('access_log').select(['what', 'subjects']);
    expect(await reads.where('partner', '=', partner.identifier).execute()).toContainEqual({
      what: 'wallet',
      subjects: [{ userId: id, conversationId: null }],
    });

    const otherPartner = gateway.nextPartner();
    expect((await signIn(partner, 'grace')).evmAddress).not.toBe(evmAddress);
    expect((await signIn(otherPartner)).evmAddress).not.toBe(evmAddress);
    expect((await otherPartner.call('GET', `/users/${id}/wallet`)).status).toBe(404);
  });

  it('is made at a sign-in by code too', async () => {
    const client = open(gateway.nextPartner());
    await client.startPasswordless({ email: 'ada@example.com' });
    await client.verifyPasswordless({ code: gateway.codes.at(-1).code });
    expect(client.getSnapshot().auth.user.evmAddress).toMatch(/^0x[\da-f]{40}$/i);
  });

  it('exists, with its tool, only for partners that ask for it', async () => {
    const { client, evmAddress } = await signIn(gateway.partner('chat-only', chatOnlyKey));
    expect(evmAddress).toBeFalsy();
    expect((await client.ask('{}')).text).toMatch(/^unknown_tool/);
  });

  it("is out of reach of the partner's API key", async () => {
    const { partner, evmAddress, to } = await payer();
    expect((await partner.send(evmAddress, { to, value: 1n })).status).toBe(404);
    expect((await partner.call('GET', '/evm/accounts')).body.accounts).toEqual([]);
  });

  it('is in their export, and is frozen with its funds when they are erased', async () => {
    const { partner, id, evmAddress, to, pay, received } = await payer();
    const [{ content }] = (await pay()).turn.artifacts;
    const transaction = { network, hash: content.transaction_hash, status: 'confirmed' };
    await expect
      .poll(async () => (await partner.admin.users.export(id)).wallet)
      .toEqual({
        address: evmAddress,
        createdAt: expect.any(String),
        transactions: [
          {
            ...transaction,
            to,
            value: '250000000000000000',
            data: '0x',
            createdAt: expect.any(String),
          },
        ],
      });

    await partner.admin.users.erase(id);
    const kept = await gateway.rows(sql`select a.user_id, t.hash from wallet_accounts a
      left join wallet_transactions t using (address) where address = ${evmAddress}`);
    expect(kept).toEqual([{ user_id: null, hash: null }]);
    expect((await partner.call('GET', '/evm/accounts')).body.accounts).toMatchObject([
      { address: evmAddress, name: expect.stringMatching(/^erased-/) },
    ]);
    expect((await partner.send(evmAddress, { to, value: parseEther('99') })).body).toMatchObject({
      errorType: 'forbidden',
      errorMessage: expect.stringContaining('releasedWallets'),
    });
    expect(await received()).toBe(parseEther('0.25'));
    expect((await signIn(partner)).evmAddress).not.toBe(evmAddress);
  });
});

describe('the payment tool', () => {
  it('pays after the approval, and answers with a card', async () => {
    const { partner, id, evmAddress, to, pay, received } = await payer();
    const events = await partner.subscribe(['wallet.transaction.confirmed']);
    const asked = [];
    const reply = await pay({}, async (approval) => asked.push([approval, await received()]) > 0);

    const payment = { to, amount: '0.25', asset: 'ETH', network };
    expect(asked).toMatchObject([[{ name: 'send_payment', arguments: payment }, 0n]]);
    expect(reply.turn.artifacts).toMatchObject([
      { itemType: 'payment', content: { ...payment, from: evmAddress, status: 'sent' } },
    ]);
    const { transaction_hash } = reply.turn.artifacts[0].content;
    await expect.poll(events).toMatchObject([{ body: { transaction_hash, user_id: id } }]);
    expect(await received()).toBe(parseEther('0.25'));
  });

  it('pays in a configured token', async () => {
    const { evmAddress, to, pay } = await payer();
    await token.give(evmAddress, 20_000_000n);
    await pay({ asset: 'USDC', amount: '12.500001' });
    await expect.poll(() => token.balanceOf(to)).toBe(12_500_001n);
  });

  it('pays nothing when the user declines, or for a visitor', async () => {
    const { partner, to, pay, received } = await payer();
    expect((await pay({}, () => false)).text).toMatch(/^approval_denied/);
    const payment = JSON.stringify({ to, amount: '1', asset: 'ETH', network });
    expect((await open(partner).ask(payment)).text).toContain('auth_required');
    expect(await received()).toBe(0n);
  });

  it('obeys the wallet rules, which no approval outranks', async () => {
    const { partner, pay, received } = await payer();
    const criteria = [{ type: 'ethValue', operator: '<=', ethValue: String(parseEther('1')) }];
    const rules = [{ action: 'accept', operation: 'sendEndUserEvmTransaction', criteria }];
    await partner.admin.policies.create({ scope: 'project', rules });

    expect((await pay({ amount: '1.01' })).text).toMatch(/^policy_violation: Nothing was paid/);
    await pay({ amount: '1' });
    await expect.poll(received).toBe(parseEther('1'));
  });

  it('obeys the tool rules, which refuse before asking but never waive the approval', async () => {
    const { partner, pay, received } = await payer();
    const criteria = [{ type: 'toolArgument', path: 'amount', operator: '<=', value: '1' }];
    const rules = [{ action: 'accept', operation: 'callTool', criteria }];
    await partner.admin.policies.create({ scope: 'project', rules });

    expect((await pay({ amount: '2' }, () => false)).text).toMatch(/^policy_violation/);
    expect((await pay({ amount: '1' }, () => false)).text).toMatch(/^approval_denied/);
    expect(await received()).toBe(0n);
  });

  it('refuses a payment that would go astray, before asking', async () => {
    const { pay } = await payer();
    const cases = [
      [{ to: '0x000000000000000000000000000000000000DeaD' }, /checksummed/],
      [{ to: zeroAddress }, /zero address/],
      [{ to: token.address }, /token's own contract/],
      [{ asset: 'USDC', amount: '0.0000015' }, /at most 6 decimal places/],
      [{ amount: '0.0' }, /above zero/],
      [{ amount: '1e3' }, /decimal number/],
      [{ asset: 'DOGE' }, /one of ETH, USDC/],
      [{ network: 'base' }, /network/],
    ];
    for (const [changes, words] of cases) {
      const { text } = await pay(changes, () => false);
      expect(text).toMatch(/^invalid_arguments/);
      expect(text).toMatch(words);
    }
  });

  it('says that nothing was paid only when that is certain', async () => {
    const { pay, received } = await payer();
    expect((await pay({ amount: '500' })).text).toMatch(/^tool_failed: Nothing was paid.*funds/i);

    proxy.faults.eth_sendRawTransaction = () => undefined;
    const reply = await pay().finally(() => (proxy.faults = {}));
    expect(reply.turn.artifacts).toMatchObject([{ content: { status: 'unconfirmed' } }]);
    await expect.poll(received).toBe(parseEther('0.25'));
  });
});
