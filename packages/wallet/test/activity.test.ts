import { sql } from '@sunroom/server';
import {
  concat,
  encodeFunctionData,
  erc20Abi,
  getAddress,
  keccak256,
  maxUint256,
  toEventSelector,
  toHex,
} from 'viem';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasPostgres } from '../../server/test/support/storage.js';
import { randomAddress } from './support/anvil.js';
import { network, startWalletGateway } from './support/gateway.js';
import { fundedAccount, useChain } from './support/sending.js';

const world = useChain();
const ONCHAIN = ['onchain.activity.detected'];

const values = (events, rows) => async () =>
  (await events(rows)).map(({ body }) => Number((body.data ?? body).parameters?.value));

/** Waits until the watcher has read every block that it may. */
async function caughtUp(gateway, confirmations = 1) {
  const head = Number(await world.anvil.client.getBlockNumber());
  await expect
    .poll(() => gateway.rows(sql`select block::int from wallet_cursors`))
    .toEqual([{ block: head + 1 - confirmations }]);
}

describe('ERC-20 activity', () => {
  it("reaches a subscription in each of CDP's shapes", async () => {
    const { anvil, gateway } = world;
    const [token, to] = [await anvil.deployToken(), randomAddress()];
    const partner = gateway.nextPartner();
    await caughtUp(gateway);
    const onchain = await partner.subscribe(ONCHAIN, { network, 'params.to': to });
    const wallet = await partner.subscribe(['wallet.activity.detected'], { 'params.to': to });
    const { transactionHash, blockNumber } = await token.give(to, 10n ** 24n);

    const { timestamp } = await anvil.client.getBlock({ blockNumber });
    const contract = getAddress(token.address);
    const parameters = { from: anvil.bank, to, value: '1000000000000000000000000' };
    await expect
      .poll(async () => (await onchain())[0]?.body)
      .toEqual({
        network,
        block_number: Number(blockNumber),
        log_index: 0,
        contract_address: contract,
        event_name: 'Transfer',
        event_signature: 'Transfer(address,address,uint256)',
        parameters,
        timestamp: new Date(Number(timestamp) * 1000).toISOString(),
        transaction_hash: transactionHash,
        transaction_from: anvil.bank,
        transaction_to: contract,
      });
    await expect.poll(wallet).toMatchObject([{ type: 'wallet.activity.detected' }]);
    const [{ id, body }] = await wallet();
    expect(body).toMatchObject({
      eventId: id,
      eventType: 'wallet.activity.detected',
      data: { network, transactionHash, blockNumber: String(blockNumber), parameters },
    });
  });

  it.each([
    ['asked of the node', []],
    ['sifted from every log', [[['wallet.activity.detected'], undefined, [10, 3, 4]]]],
  ])('goes only where every label matches, when %s', async (_how, unlabelled) => {
    const { anvil, gateway } = world;
    const [usdc, other] = [await anvil.deployToken(), await anvil.deployToken()];
    const { partner, send, address: ours } = await fundedAccount(anvil, gateway);
    const { address: rivals } = await fundedAccount(anvil, gateway);
    const onUsdc = { network, contract_address: usdc.address };
    await caughtUp(gateway);

    const cases = [
      [ONCHAIN, { ...onUsdc, event_name: 'Transfer' }, [10, 2, 4]],
      [ONCHAIN, { ...onUsdc, 'params.to': ours.toLowerCase() }, [10]],
      [ONCHAIN, { ...onUsdc, 'params.value': '2' }, [2]],
      [ONCHAIN, { ...onUsdc, transaction_from: ours }, [4]],
      [ONCHAIN, { network, 'params.to': ours, transaction_to: other.address }, [3]],
      [['wallet.activity.detected'], { 'params.from': ours }, [4]],
      [['wallet.activity.multi'], { wallet_addresses: `${rivals},${randomAddress()}` }, [2, 4]],
      ...unlabelled,
    ];
    const heard = [];
    for (const [types, labels] of cases) heard.push(values(await partner.subscribe(types, labels)));

    await usdc.give(ours, 10n);
    await usdc.give(rivals, 2n);
    await other.give(ours, 3n);
    const data = encodeFunctionData({
      abi: erc20Abi,
      functionName: 'transfer',
      args: [rivals, 4n],
    });
    await anvil.mined(send({ to: usdc.address, data }));
    await caughtUp(gateway);
    await expect
      .poll(() => Promise.all(heard.map((read) => read())))
      .toEqual(cases.map(([, , expected]) => expected));
  });

  it('has one id in all the subscriptions of a partner, so a receiver can drop repeats', async () => {
    const { anvil, gateway } = world;
    const [token, to] = [await anvil.deployToken(), randomAddress()];
    const [partner, other] = [gateway.nextPartner(), gateway.nextPartner()];
    await caughtUp(gateway);
    const heard = [];
    for (const { subscribe } of [partner, partner, other]) {
      heard.push(await subscribe(ONCHAIN, { network, 'params.to': to }));
    }
    await token.give(to, 1n);
    await token.give(to, 1n);

    for (const events of heard) await expect.poll(values(events)).toEqual([1, 1]);
    const [first, second, others] = await Promise.all(
      heard.map(async (events) => (await events()).map(({ id }) => id)),
    );
    expect(second).toEqual(first);
    expect(new Set([...first, ...others]).size).toBe(4);
  });

  it('refuses labels that could never match', async () => {
    const { subscribe } = world.gateway.nextPartner();
    const cases = [
      [ONCHAIN, {}, /needs the label network/],
      [ONCHAIN, { network: 'base-mainnet' }, /no node for base/],
      [['wallet.activity.detected'], { event_name: 'Approval' }, /only ERC-20 Transfer/],
      [ONCHAIN, { network, event_name: 'Swap' }, /give its declaration/],
      [ONCHAIN, { network, event_signature: 'Swap(uint256)', 'params.a': '1' }, /its declaration/],
      [ONCHAIN, { network, event_signature: 'Swap(' }, /cannot be read/],
      [ONCHAIN, { network, event_name: 'A', event_signature: 'B()' }, /different events/],
      [ONCHAIN, { network, 'params.too': randomAddress() }, /does not have params\.too/],
      [ONCHAIN, { network, 'params.to': '0x12' }, /not a valid address/],
      [ONCHAIN, { network, 'param.to': randomAddress() }, /param\.to/],
      [['wallet.activity.multi'], { wallet_addresses: '0x12' }, /40 hexadecimal/],
    ];
    for (const [types, labels, words] of cases) {
      await expect(subscribe(types, labels)).rejects.toThrow(words);
    }
  });
});

describe("any contract's events", () => {
  it('are matched by name, signature or declaration, and by any parameter', async () => {
    const { anvil, gateway } = world;
    const [token, spender] = [await anvil.deployToken(), randomAddress()];
    const { subscribe } = gateway.nextPartner();
    await caughtUp(gateway);
    const declared = 'Approval(address indexed patient, address indexed clinic, uint256 limit)';
    const asDeclared = { patient: anvil.bank, clinic: spender, limit: '7' };
    const standard = (value) => ({ owner: anvil.bank, spender, value });
    const cases = [
      [{ event_name: 'Approval' }, [standard('7'), standard('8')]],
      [
        { event_signature: 'Approval(address,address,uint256)', 'params.value': '8' },
        [standard('8')],
      ],
      [{ event_name: 'Approval', 'params.spender': anvil.bank }, []],
      [{ event_signature: declared, 'params.clinic': spender, 'params.limit': '7' }, [asDeclared]],
      // The same selector, but a log of ERC-721's has one more topic.
      [{ event_name: 'Transfer', 'params.tokenId': '9' }, []],
      [{}, [{ from: anvil.bank, to: spender, value: '9' }]],
    ];
    const heard = [];
    for (const [labels] of cases) {
      heard.push(await subscribe(ONCHAIN, { network, contract_address: token.address, ...labels }));
    }
    const approve = { address: token.address, abi: erc20Abi, functionName: 'approve', chain: null };
    for (const value of [7n, 8n]) {
      await anvil.mined(
        anvil.client.writeContract({ ...approve, args: [spender, value], account: anvil.bank }),
      );
    }
    await token.give(spender, 9n);
    await caughtUp(gateway);
    const parameters = async (events) => (await events()).map(({ body }) => body.parameters);
    await expect
      .poll(() => Promise.all(heard.map(parameters)))
      .toEqual(cases.map(([, all]) => all));
  });

  it('come raw when only the signature is known, and decoded when it is declared', async () => {
    const { anvil, gateway } = world;
    const { subscribe } = gateway.nextPartner();
    await caughtUp(gateway);
    const contract_address = randomAddress();
    const topics = [toEventSelector('Noted(string,int8)'), keccak256(toHex('flu'))];
    // Logs its calldata under the two topics.
    const bytecode = concat(['0x365f5f377f', topics[1], '0x7f', topics[0], '0x365fa2']);
    await anvil.client.setCode({ address: contract_address, bytecode });
    const on = (labels) => subscribe(ONCHAIN, { network, contract_address, ...labels });
    const raw = await on({ event_signature: 'Noted(string,int8)' });
    const event_signature = 'event Noted(string indexed topic, int8 change)';
    const decoded = await on({ event_signature, 'params.topic': 'flu', 'params.change': '-1' });

    const data = toHex(maxUint256);
    for (const each of ['0x01', data]) {
      await anvil.mined(
        anvil.client.sendTransaction({
          account: anvil.bank,
          to: contract_address,
          data: each,
          chain: null,
        }),
      );
    }
    const names = { event_name: 'Noted', event_signature: 'Noted(string,int8)' };
    await expect
      .poll(raw)
      .toMatchObject([{ body: { data: '0x01' } }, { body: { ...names, topics, data } }]);
    await expect
      .poll(decoded)
      .toMatchObject([{ body: { ...names, parameters: { topic: topics[1], change: '-1' } } }]);
  });
});

describe('the watcher', () => {
  async function watchNewToken(settings = {}) {
    const token = await world.anvil.deployToken();
    const networks = { [network]: { ...world.networks[network], ...settings } };
    const gateway = await startWalletGateway({ networks });
    onTestFinished(gateway.close);
    const account = await fundedAccount(world.anvil, gateway);
    const to = randomAddress();
    const events = await account.partner.subscribe(ONCHAIN, { network, 'params.to': to });
    await caughtUp(gateway, settings.confirmations);
    return { gateway, account, events, give: (value) => token.give(to, value) };
  }

  it('misses nothing and repeats nothing across a restart', async () => {
    const { gateway, account, events, give } = await watchNewToken();
    const { client } = world.anvil;
    await give(1n);
    await expect.poll(values(events)).toEqual([1]);
    await client.setAutomine(false);
    await account.send({ to: account.address });
    await gateway.stop();

    await client.mine({ blocks: 1 });
    await client.setAutomine(true);
    for (const value of [2n, 3n, 4n]) {
      await give(value);
      await client.mine({ blocks: 9 });
    }
    world.proxy.faults.eth_getLogs = ([{ fromBlock, toBlock }], forward) =>
      toBlock - fromBlock < 4 ? forward() : { error: { code: -32005, message: 'range too wide' } };
    // Two come back at once, where they can.
    const nodes = await Promise.all(
      [gateway.startPeer(), hasPostgres ? gateway.startPeer() : []].flat(),
    );
    for (const node of nodes) onTestFinished(node.stop);
    const [{ rows }] = nodes;
    await give(5n);

    await caughtUp(nodes[0]);
    await expect.poll(values(events, rows)).toEqual([1, 2, 3, 4, 5]);
    await expect
      .poll(async () => (await account.events(rows)).map(({ type }) => type.split('.')[2]))
      .toEqual(['created', 'broadcast', 'confirmed']);
  });

  it('waits for confirmations, so a block that is undone reports nothing', async () => {
    const { gateway, account, events, give } = await watchNewToken({ confirmations: 3 });
    const { client } = world.anvil;
    const id = await client.snapshot();
    await give(1n);
    await account.send({ to: account.address });
    await caughtUp(gateway, 3);
    await client.revert({ id });

    await give(2n);
    await client.mine({ blocks: 2 });
    await caughtUp(gateway, 3);
    await expect.poll(values(events)).toEqual([2]);
    expect(await account.stored()).toMatchObject([{ status: 'open' }]);
  });
});
