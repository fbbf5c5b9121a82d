import { readFileSync } from 'node:fs';
import solc from 'solc';
import { concat, parseEther } from 'viem';
import { toCoinbaseSmartAccount } from 'viem/account-abstraction';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, expect, it } from 'vitest';
import { CONTRACTS, encodeCalls, PERMISSION_MANAGER } from '../src/smart/contracts.js';
import { randomAddress } from './support/anvil.js';
import { deploy, deployEntryPoint, startBundler, startPaymaster } from './support/bundler.js';
import { network, outcome, rule, setRules } from './support/gateway.js';
import { useChain } from './support/sending.js';

function compileStandIns() {
  const content = readFileSync(new URL('support/CoinbaseStandIns.sol', import.meta.url), 'utf8');
  const outputSelection = {
    '*': { '*': ['abi', 'evm.bytecode.object', 'evm.deployedBytecode.object'] },
  };
  const input = {
    language: 'Solidity',
    sources: { all: { content } },
    settings: { outputSelection },
  };
  const { contracts, errors } = JSON.parse(solc.compile(JSON.stringify(input)));
  if (!contracts) throw new Error(errors[0].formattedMessage);
  return contracts.all;
}

const services = [];
const world = useChain(async ({ anvil, networks }) => {
  const { Factory, Manager } = compileStandIns();
  const entryPoint = await deployEntryPoint(anvil, '0.6');
  const factory = await deploy(
    anvil,
    { abi: Factory.abi, bytecode: `0x${Factory.evm.bytecode.object}` },
    entryPoint,
  );
  const bytecode = `0x${Manager.evm.deployedBytecode.object}`;
  await anvil.client.setCode({ address: PERMISSION_MANAGER, bytecode });
  services.push(
    await startBundler(anvil, entryPoint, '0.6'),
    await startPaymaster(anvil, entryPoint, '0.6'),
  );
  Object.assign(networks[network], { bundlerUrl: services[0].url, paymasterUrl: services[1].url });
  return { smartAccounts: { contract: 'coinbase', factory, entryPoint } };
});
afterAll(() => Promise.all(services.map(({ close }) => close())));

async function setUp(enableSpendPermissions = true) {
  const partner = world.gateway.nextPartner();
  const cdp = partner.sdk();
  const [owner, spender] = [await cdp.evm.createAccount(), await cdp.evm.createAccount()];
  const smart = await cdp.evm.createSmartAccount({ owner, enableSpendPermissions });
  await world.anvil.fund(spender.address);
  const terms = {
    account: smart.address,
    spender: spender.address,
    token: 'eth',
    allowance: parseEther('1'),
  };
  const grant = (changes) =>
    cdp.evm.createSpendPermission({
      network,
      spendPermission: {
        ...terms,
        periodInDays: 1,
        start: new Date(Date.now() - 3600_000),
        ...changes,
      },
    });
  const list = async () =>
    (await cdp.evm.listSpendPermissions({ address: smart.address })).spendPermissions;
  return { partner, cdp, smart, spender, grant, list };
}

it('grants a permission that the SDK can spend from, until it is revoked', async () => {
  const { cdp, smart, spender, grant, list } = await setUp();
  const balance = () => world.anvil.client.getBalance({ address: smart.address });
  // The paymaster pays, so the account needs nothing yet.
  expect(await smart.waitForUserOperation(await grant())).toMatchObject({ status: 'complete' });
  await world.anvil.fund(smart.address, '5');

  const [{ permission, permissionHash, ...state }] = await list();
  expect(state).toMatchObject({ network, revoked: false });
  expect(permission).toMatchObject({
    spender: spender.address,
    allowance: parseEther('1'),
    period: 86_400,
  });
  const spend = (ether) =>
    spender.useSpendPermission({ spendPermission: permission, value: parseEther(ether), network });
  await world.anvil.mined((await spend('0.6')).transactionHash);
  await expect(spend('0.6')).rejects.toThrow(/over the allowance/);
  expect(await balance()).toBe(parseEther('4.4'));

  await smart.waitForUserOperation(
    await cdp.evm.revokeSpendPermission({ address: smart.address, permissionHash, network }),
  );
  expect(await list()).toMatchObject([{ revoked: true, revokedAt: expect.any(String) }]);
  await expect(spend('0.1')).rejects.toThrow(/no permission/);
});

it('is no way round a limit on value, and is listed only if it reached the chain', async () => {
  const { cdp, grant, list } = await setUp();
  const small = { type: 'ethValue', operator: '<=', ethValue: '1' };
  const manager = { type: 'evmAddress', operator: 'in', addresses: [PERMISSION_MANAGER] };
  const rules = (criterion) =>
    ['prepareUserOperation', 'sendUserOperation'].map((name) => rule('accept', name, criterion));
  const { id } = await setRules(cdp, ...rules(small));
  await expect(grant()).rejects.toThrow(/a spend permission has no fixed value/);
  expect(await list()).toEqual([]);

  await cdp.policies.updatePolicy({ id, policy: { rules: [...rules(small), ...rules(manager)] } });
  await grant();
  expect(await list()).toHaveLength(1);
});

it('needs the wallet token, an account made for it, and terms that can hold', async () => {
  const { partner, cdp, smart, grant } = await setUp(false);
  for (const end of ['', '/revoke']) {
    const path = `/evm/smart-accounts/${smart.address}/spend-permissions${end}`;
    expect((await partner.call('POST', path, { body: {} })).status).toBe(401);
  }
  await expect(grant()).rejects.toThrow(/enableSpendPermissions/);
  await expect(grant({ allowance: 2n ** 160n })).rejects.toThrow(/allowance.*below 2\^160/);
  await expect(grant({ end: new Date(0) })).rejects.toThrow(/end: must be after start/);
  const permissionHash = `0x${'1'.repeat(64)}`;
  expect(
    await outcome(
      cdp.evm.revokeSpendPermission({ address: smart.address, permissionHash, network }),
    ),
  ).toBe('not_found');
});

it("encodes for Coinbase Smart Wallet exactly as viem's own account does", async () => {
  const owner = privateKeyToAccount(generatePrivateKey());
  const owners = [owner.address, PERMISSION_MANAGER];
  const peer = await toCoinbaseSmartAccount({
    client: world.anvil.client,
    address: randomAddress(),
    owners: [{ ...owner, sign: async () => signature }, PERMISSION_MANAGER],
    nonce: 7n,
    version: '1.1',
  });
  const signature = concat([`0x${'12'.repeat(64)}`, '0x1b']);
  const { factoryCall, wrapSignature, defaultEntryPoint } = CONTRACTS.coinbase;
  const calls = [1n, 2n].map((value) => ({ to: randomAddress(), value, data: '0xabcd' }));
  const gas = {
    callGasLimit: 1n,
    verificationGasLimit: 1n,
    preVerificationGas: 1n,
    maxFeePerGas: 1n,
    maxPriorityFeePerGas: 1n,
  };

  expect(defaultEntryPoint).toBe(peer.entryPoint.address);
  expect(factoryCall('createAccount', { owners, salt: '0x07' })).toBe(
    (await peer.getFactoryArgs()).factoryData,
  );
  for (const some of [calls, calls.slice(1)])
    expect(encodeCalls(some)).toBe(await peer.encodeCalls(some));
  expect(wrapSignature(signature)).toBe(
    await peer.signUserOperation({ ...gas, chainId: 1, nonce: 0n, callData: '0x' }),
  );
});
