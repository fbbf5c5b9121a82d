import { createClient } from '@sunroom/core';
import { sql, ToolError } from '@sunroom/server';
import { generateKeyPairSigner } from '@solana/kit';
import { keccak256, parseEther } from 'viem';
import { expect, it, onTestFinished } from 'vitest';
import { randomAddress } from './support/anvil.js';
import { useEveryKind } from './support/every-kind.js';
import { network, outcome, partnerNames, rule, setRules } from './support/gateway.js';
import { paySol, SOL, solanaNetwork } from './support/solana.js';

/** Pays what the message, which is JSON, says. */
async function* agent(turn) {
  try {
    yield (await turn.callTool('send_payment', JSON.parse(turn.text))).status;
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    yield `${error.code}: ${error.message}`;
  }
}

const world = useEveryKind(() => [
  { userWallets: partnerNames, userAccounts: ['smart', 'solana'] },
  { agent },
]);

/** A signed-in user with funds in all three accounts, who approves every payment. */
async function setUp() {
  const partner = world.gateway.nextPartner();
  const client = createClient({
    websocketUrl: world.gateway.url,
    partnerIdentifier: partner.identifier,
    publicKey: 'pk',
    idTokenProvider: () => partner.idToken('ada'),
  });
  onTestFinished(() => client.destroy());
  await client.authenticate();
  const { id } = client.getSnapshot().auth.user;
  const addresses = (await partner.call('GET', `/users/${id}/wallet`)).body;
  await world.anvil.fund(addresses.address);
  await world.anvil.fund(addresses.smartAccountAddress);
  world.solana.fund(addresses.solanaAddress);
  const [to, solTo] = [randomAddress(), (await generateKeyPairSigner()).address];
  const pay = async (payment) =>
    (await client.ask(JSON.stringify(payment), { onApproval: () => true })).text;
  return {
    ...{ partner, cdp: partner.sdk(), id, to, solTo, ...addresses },
    payEther: (amount) => pay({ to, amount, asset: 'ETH', network, fromSmartAccount: true }),
    paySolana: (amount, changes) =>
      pay({ to: solTo, amount, asset: 'SOL', network: solanaNetwork, ...changes }),
    received: async () => [
      await world.anvil.client.getBalance({ address: to }),
      world.solana.balanceOf(solTo),
    ],
  };
}

/** Every way in which a partner's key could spend from a user's three accounts. */
function attemptsOn(cdp, { address, smartAccountAddress, solanaAddress, to, solTo }) {
  const operation = {
    smartAccount: { address: smartAccountAddress },
    network,
    calls: [{ to, value: 1n, data: '0x' }],
  };
  const transaction = world.solana.build(solanaAddress, [paySol(solanaAddress, solTo, SOL)]);
  return [
    () => cdp.evm.sendTransaction({ address, network, transaction: { to, value: 1n } }),
    () => cdp.evm.signHash({ address, hash: keccak256('0x') }),
    () => cdp.evm.signMessage({ address, message: 'mine' }),
    () => cdp.evm.prepareUserOperation(operation),
    () => cdp.evm.prepareAndSendUserOperation(operation),
    () => cdp.solana.signMessage({ address: solanaAddress, message: 'mine' }),
    () => cdp.solana.signTransaction({ address: solanaAddress, transaction }),
    () => cdp.solana.sendTransaction({ network: solanaNetwork, transaction }),
  ];
}

it("pays from a user's smart and Solana accounts, under the end-user rules", async () => {
  const { cdp, solanaAddress, solTo, payEther, paySolana, received } = await setUp();
  await world.splToken.give(solanaAddress, 5_000_000n);
  await setRules(
    cdp,
    rule('accept', 'sendEndUserOperation', {
      type: 'ethValue',
      operator: '<=',
      ethValue: String(parseEther('1')),
    }),
    rule('accept', 'sendEndUserSolTransaction', {
      type: 'solValue',
      operator: '<=',
      solValue: String(SOL),
    }),
    rule('accept', 'sendEndUserSolTransaction', {
      type: 'splAddress',
      operator: 'in',
      addresses: [solTo],
    }),
  );
  expect([
    await payEther('1'),
    await paySolana('1'),
    await paySolana('1.5', { asset: 'USDC' }),
  ]).toEqual(['sent', 'sent', 'sent']);
  expect(await payEther('1.1')).toMatch(/^policy_violation/);
  expect(await paySolana('1.1')).toMatch(/^policy_violation/);
  expect(await paySolana('1', { to: await world.splToken.accountOf(solTo) })).toMatch(
    /^invalid_arguments.*wallet's address/,
  );
  expect(await paySolana('1', { fromSmartAccount: true })).toMatch(
    /^invalid_arguments.*cannot pay on/,
  );
  expect([await received(), await world.splToken.balanceOf(solTo)]).toEqual([
    [parseEther('1'), SOL],
    1_500_000n,
  ]);
});

it('keeps the funds of all three from the partner, through erasure, until the operator releases them', async () => {
  const user = await setUp();
  const { partner, cdp, id, to, address, smartAccountAddress, solanaAddress, received } = user;
  await user.payEther('1');
  await user.paySolana('1');
  await expect
    .poll(() => partner.admin.users.export(id))
    .toMatchObject({
      wallet: { address, transactions: [] },
      smartAccount: {
        address: smartAccountAddress,
        owners: [address],
        transactions: [{ status: 'confirmed', calls: [{ to }] }],
      },
      solanaAccount: {
        address: solanaAddress,
        transactions: [{ status: 'confirmed', transaction: expect.any(String) }],
      },
    });
  const expectAll = async (expected) => {
    for (const attempt of attemptsOn(cdp, user)) expect(await outcome(attempt())).toBe(expected);
    await expect(cdp.evm.createSmartAccount({ owner: { address } })).rejects.toThrow(
      /user's wallet/,
    );
  };
  await expectAll('not_found');

  await partner.admin.users.erase(id);
  const all = [address, smartAccountAddress, solanaAddress];
  expect(
    await world.gateway.rows(sql`select user_id, t.hash, o.calls from wallet_accounts
      left join wallet_transactions t using (address) left join wallet_operations o using (address)
      where address = any(${all})`),
  ).toEqual(all.map(() => ({ user_id: null, hash: null, calls: null })));
  await cdp.evm.updateAccount({ address, update: { name: 'ours-now' } });
  await expectAll('forbidden');
  expect(await received()).toEqual([parseEther('1'), SOL]);

  await world.gateway.stop();
  const restarted = await world.gateway.startPeer({ releasedWallets: all });
  onTestFinished(restarted.stop);
  for (const attempt of attemptsOn(partner.sdk(restarted.url), user)) await attempt();
  await expect.poll(received).toEqual([parseEther('1') + 2n, 2n * SOL]);
});
