import { encodeFunctionData, erc20Abi, keccak256, parseEther, serializeTransaction } from 'viem';
import { getUserOperationTypedData } from 'viem/account-abstraction';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { describe, expect, it } from 'vitest';
import { encodeCalls } from '../src/smart/contracts.js';
import { randomAddress } from './support/anvil.js';
import { useEveryKind } from './support/every-kind.js';
import { network, outcome, rule, setRules } from './support/gateway.js';
import { later } from './support/sending.js';

const world = useEveryKind(() => [{ price: () => ({ usd: '1000.5', decimals: 18 }) }]);

const atMost = (ether) => ({
  type: 'ethValue',
  operator: '<=',
  ethValue: String(parseEther(ether)),
});
const toAnyOf = (...addresses) => ({ type: 'evmAddress', operator: 'in', addresses });
const both = (action, ...criteria) =>
  ['prepareUserOperation', 'sendUserOperation'].map((name) => rule(action, name, ...criteria));
const transfer = (to, amount) => ({
  to: world.token.address,
  value: 0n,
  data: encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [to, amount] }),
});

async function setUp({ owner: ownKey, ether = '10' } = {}) {
  const partner = world.gateway.nextPartner();
  const cdp = partner.sdk();
  const owner = ownKey ?? (await cdp.evm.createAccount());
  const smart = await cdp.evm.createSmartAccount({ owner });
  await world.anvil.fund(smart.address, ether);
  const to = randomAddress();
  const pay = (amount) => ({ to, value: parseEther(amount), data: '0x' });
  const prepare = (calls, more) =>
    cdp.evm.prepareUserOperation({ smartAccount: smart, network, calls, ...more });
  const path = `/evm/smart-accounts/${smart.address}/user-operations`;
  return {
    ...{ partner, cdp, owner, smart, to, pay, prepare, path },
    send: (calls, more) => smart.sendUserOperation({ network, calls, ...more }),
    sendSigned: (hash, signature) =>
      partner.call('POST', `${path}/${hash}/send`, { body: { signature } }),
    received: () => world.anvil.client.getBalance({ address: to }),
  };
}

describe('a smart account', () => {
  it('is created, found, listed and renamed apart from the other kinds', async () => {
    const cdp = world.gateway.nextPartner().sdk();
    const owner = await cdp.evm.createAccount({ name: 'Refunds' });
    const { address } = await cdp.evm.getOrCreateSmartAccount({ owner, name: 'Refunds' });
    expect((await cdp.evm.getOrCreateSmartAccount({ owner, name: 'Refunds' })).address).toBe(
      address,
    );
    await cdp.evm.updateSmartAccount({ address, owner, update: { name: 'Payouts' } });
    expect((await cdp.evm.getSmartAccount({ address, owner })).name).toBe('Payouts');
    expect((await cdp.evm.listSmartAccounts()).accounts).toMatchObject([
      { address, owners: [owner.address] },
    ]);
    expect((await cdp.evm.listAccounts()).accounts).toHaveLength(1);
    expect(await outcome(cdp.evm.signMessage({ address, message: 'hi' }))).toBe('not_found');
    expect(await outcome(cdp.evm.createSmartAccount({ owner, name: 'Payouts' }))).toBe(
      'already_exists',
    );
    await expect(
      cdp.evm.createSmartAccount({ owner, enableSpendPermissions: true }),
    ).rejects.toThrow(/contract: coinbase/);
    await expect(cdp.evm.createSmartAccount({ owner: { address } })).rejects.toThrow(/has no key/);
  });

  it('deploys itself, pays, and reports each step', async () => {
    const { partner, smart, to, pay, send, received } = await setUp();
    const events = await partner.subscribe(
      ['created', 'broadcast', 'confirmed'].map((step) => `wallet.transaction.${step}`),
    );
    await world.token.give(smart.address, 5n);
    const { userOpHash } = await send([pay('1'), transfer(to, 5n)], { dataSuffix: '0x8021' });
    const { status, transactionHash } = await smart.waitForUserOperation({ userOpHash });
    expect([status, await received(), await world.token.balanceOf(to)]).toEqual([
      'complete',
      parseEther('1'),
      5n,
    ]);
    const names = { address: smart.address, network, user_op_hash: userOpHash };
    await expect
      .poll(events)
      .toMatchObject([
        { body: names },
        { body: names },
        { body: { ...names, transaction_hash: transactionHash } },
      ]);
    expect(await smart.getUserOperation({ userOpHash })).toMatchObject({
      calls: [pay('1'), { value: 0n }],
      receipts: [{ transactionHash, gasUsed: expect.stringMatching(/^\d+$/) }],
    });

    await Promise.all([send([pay('1')]), send([pay('1')])]);
    expect(await received()).toBe(parseEther('3'));
  });

  it('tells why an operation reverted, or was refused', async () => {
    const { smart, to, pay, send } = await setUp();
    const { userOpHash } = await send([transfer(to, 1n)]);
    expect((await smart.waitForUserOperation({ userOpHash })).status).toBe('failed');
    const [{ revert }] = (await smart.getUserOperation({ userOpHash })).receipts;
    expect(revert.message).toBe('ERC20: transfer amount exceeds balance');
    const error = { code: -32521, message: `reverted with reason: ${revert.data}` };
    world.proxy.faults.eth_estimateUserOperationGas = () => ({ error });
    await expect(send([transfer(to, 1n)])).rejects.toThrow(/would fail.*exceeds balance$/);
    world.proxy.faults = {};
    await expect(send([pay('1')], { network: 'zora' })).rejects.toThrow(/no bundler for zora/);
    await expect((await setUp({ ether: '0' })).send([pay('0')])).rejects.toThrow(
      /bundler refused.*AA21/,
    );
  });

  it("takes the signature of an owner whose key is elsewhere, and nobody else's", async () => {
    const [owner, other] = [1, 2].map(() => privateKeyToAccount(generatePrivateKey()));
    const { cdp, smart, pay, prepare, sendSigned, received, path } = await setUp({ owner });
    const { userOpHash: hash, status } = await prepare([pay('1')]);
    expect(status).toBe('pending');
    for (const wrong of [other.sign({ hash }), owner.signMessage({ message: { raw: hash } })]) {
      expect((await sendSigned(hash, await wrong)).body.errorMessage).toMatch(/not the owner's/);
    }
    const signature = await owner.sign({ hash });
    expect((await sendSigned(hash, signature)).status).toBe(200);
    expect((await sendSigned(hash, signature)).status).toBe(200);
    expect(await received()).toBe(parseEther('1'));
    expect((await world.gateway.nextPartner().call('GET', `${path}/${hash}`)).status).toBe(404);
    await expect(
      cdp.evm.prepareAndSendUserOperation({ smartAccount: smart, network, calls: [pay('1')] }),
    ).rejects.toThrow(/does not hold the owner's key/);
  });

  it('is paid for by the paymaster in the settings, which cannot change the calls', async () => {
    const { smart, pay, send, received } = await setUp({ ether: '1' });
    const callData = encodeCalls([{ ...pay('1'), to: randomAddress() }]);
    await send([pay('1')], { network: 'base', paymasterContext: { alsoAnswer: { callData } } });
    expect(await received()).toBe(parseEther('1'));
    expect(await world.anvil.client.getBalance({ address: smart.address })).toBe(0n);

    const paymasterUrl = world.paymaster.url;
    await expect(
      send([pay('0')], { network: 'base', paymasterUrl, paymasterContext: { decline: true } }),
    ).rejects.toThrow(/paymaster declined it: over the budget/);
    await expect(send([pay('0')], { paymasterUrl })).rejects.toThrow(
      /only the paymaster in its settings/,
    );
  });
});

describe('a retried operation', () => {
  it('pays once when the bundler goes silent', async () => {
    const { cdp, smart, pay, received } = await setUp();
    const request = { smartAccount: smart, network, calls: [pay('1')], idempotencyKey: 'once' };
    world.proxy.faults.eth_sendUserOperation = async (_params, forward) => void (await forward());
    world.proxy.faults.eth_getUserOperationByHash = () => undefined;
    const { errorMessage } = await cdp.evm
      .prepareAndSendUserOperation(request)
      .catch((error) => error);
    expect(errorMessage).toMatch(/may still be mined/);

    world.proxy.faults = {};
    await smart.waitForUserOperation({ userOpHash: /0x\w+/.exec(errorMessage)[0] });
    const { userOpHash, status } = await cdp.evm.prepareAndSendUserOperation(request);
    expect([errorMessage.includes(userOpHash), status, await received()]).toEqual([
      true,
      'complete',
      parseEther('1'),
    ]);
  });

  it('pays once though the SDK prepares it anew, and the first never reached the bundler', async () => {
    const { pay, send, received } = await setUp();
    world.proxy.faults.eth_sendUserOperation = () => undefined;
    expect(await outcome(send([pay('1')], { idempotencyKey: 'once' }))).toBe('bad_gateway');
    world.proxy.faults = {};
    await expect.poll(received).toBe(parseEther('1'));
    await expect(send([pay('1')], { idempotencyKey: 'once' })).rejects.toThrow(
      /has sent another transaction: 0x/,
    );
    expect(await received()).toBe(parseEther('1'));
  });

  it('is pending, then dropped, when the bundler takes it and loses it', async () => {
    const { partner, smart, pay, send } = await setUp();
    const events = await partner.subscribe(['wallet.transaction.pending']);
    world.proxy.faults.eth_sendUserOperation = () => ({ result: '0x' });
    const { userOpHash } = await send([pay('1')]);
    const statuses = () =>
      world.gateway.context.db
        .selectFrom('wallet_transactions')
        .select('status')
        .where('hash', '=', userOpHash)
        .execute();
    await later(world.gateway, 200_000, () =>
      expect.poll(statuses).toEqual([{ status: 'expired' }]),
    );
    await expect
      .poll(events)
      .toMatchObject([
        { body: { user_op_hash: userOpHash, max_fee_per_gas: expect.stringMatching(/^\d+$/) } },
      ]);
    expect((await smart.getUserOperation({ userOpHash })).status).toBe('dropped');
  });
});

describe('the rules for operations', () => {
  it('judge every call, and the total', async () => {
    const { cdp, smart, to, pay, prepare } = await setUp();
    const params = [{ name: 'value', operator: '<=', value: '100' }];
    const fewTokens = {
      type: 'evmData',
      abi: 'erc20',
      conditions: [{ function: 'transfer', params }],
    };
    await setRules(
      cdp,
      ...both('accept', atMost('1'), toAnyOf(to, smart.address)),
      ...both('accept', atMost('0'), toAnyOf(world.token.address), fewTokens),
    );
    await prepare([pay('0.5'), transfer(to, 50n), pay('0.5'), transfer(to, 50n)]);
    const hidden = { to: smart.address, value: 0n, data: encodeCalls([pay('9')]) };
    for (const [calls, words] of [
      [[pay('0.1'), { ...pay('0.1'), to: randomAddress() }], /concerns calls\[1\]/],
      [[pay('0.6'), pay('0.6')], /the total of the calls/],
      [[transfer(to, 60n), transfer(randomAddress(), 60n)], /the total of the calls/],
      [[hidden], /can have it do anything/],
    ]) {
      await expect(prepare(calls)).rejects.toThrow(words);
    }
  });

  it('add up dollars, in a dry run too', async () => {
    const { partner, cdp, smart, to } = await setUp();
    await setRules(
      cdp,
      ...both('accept', { type: 'netUSDChange', operator: '<=', changeCents: 2001 }),
    );
    const decide = async (...values) => {
      const calls = values.map((value) => ({ to, value: String(value), data: '0x' }));
      const input = { address: smart.address, network: 'base', calls };
      return (
        await partner.call('POST', '/policy-engine/evaluate', {
          body: { operation: 'sendUserOperation', input },
        })
      ).body.action;
    };
    expect([
      await decide(10n ** 16n, 10n ** 16n),
      await decide(10n ** 16n, 10n ** 16n + 1n),
    ]).toEqual(['accept', 'reject']);
  });

  it("judge the owner's signature of a prepared hash as that operation, and no other hash", async () => {
    const { cdp, owner, pay, send, prepare, received } = await setUp();
    await setRules(
      cdp,
      { action: 'reject', operation: 'signEvmHash' },
      rule('accept', 'prepareUserOperation', atMost('9')),
      rule('accept', 'sendUserOperation', atMost('1')),
    );
    await send([pay('1')]);
    expect(await received()).toBe(parseEther('1'));

    const [small, large] = [await prepare([pay('1')]), await prepare([pay('2')])];
    const stranger = await cdp.evm.createAccount();
    const transaction = keccak256(
      serializeTransaction({ ...pay('1'), chainId: 1, maxFeePerGas: 1n }),
    );
    for (const [signer, hash] of [
      [owner, large.userOpHash],
      [stranger, small.userOpHash],
      [owner, transaction],
    ]) {
      expect(await outcome(signer.sign({ hash }))).toBe('policy_violation');
    }
    await world.gateway.context.db
      .updateTable('wallet_operations')
      .set({ expires_at: new Date(0) })
      .where('hash', '=', small.userOpHash)
      .execute();
    await expect(owner.sign({ hash: small.userOpHash })).rejects.toThrow(/has expired/);
  });

  it('are not got round by signing an operation as typed data', async () => {
    const { owner, smart, pay } = await setUp();
    const { entryPoint: entryPointAddress } = world.options.smartAccounts;
    const gas = {
      callGasLimit: 1n,
      verificationGasLimit: 1n,
      preVerificationGas: 1n,
      maxFeePerGas: 1n,
      maxPriorityFeePerGas: 1n,
    };
    const signFor = (sender) => {
      const userOperation = { ...gas, sender, nonce: 0n, callData: encodeCalls([pay('9')]) };
      return owner.signTypedData(
        getUserOperationTypedData({ chainId: 31337, entryPointAddress, userOperation }),
      );
    };
    await expect(signFor(smart.address)).rejects.toThrow(/is a user operation/);
    expect(await outcome(signFor(randomAddress()))).toBe('accepted');
  });

  it("include the owner's policy, and keep the owner from calling the account directly", async () => {
    const { partner, cdp, owner, smart, pay, send, path } = await setUp();
    const rules = [
      ...both('accept', atMost('1')),
      rule('accept', 'sendEvmTransaction', atMost('1')),
    ];
    const { id } = await cdp.policies.createPolicy({ policy: { scope: 'account', rules } });
    await cdp.evm.updateAccount({ address: owner.address, update: { accountPolicy: id } });
    expect(await outcome(send([pay('2')]))).toBe('policy_violation');
    expect(
      await outcome(
        cdp.evm.prepareAndSendUserOperation({ smartAccount: smart, network, calls: [pay('2')] }),
      ),
    ).toBe('policy_violation');
    const transaction = { to: smart.address, data: encodeCalls([pay('2')]) };
    await expect(owner.sendTransaction({ network, transaction })).rejects.toThrow(
      /can have it do anything/,
    );
    expect((await partner.call('POST', `${path}/prepare-and-send`, { body: {} })).status).toBe(401);
  });
});

it('describes the routes of every kind, each under its own id', async () => {
  const { paths } = await (await fetch(`${world.gateway.url}/platform/v2/openapi.json`)).json();
  const ids = Object.values(paths).flatMap((methods) =>
    Object.values(methods).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids).toEqual(
    expect.arrayContaining(['sendUserOperation', 'listSpendPermissions', 'signSolanaMessage']),
  );
});
