// The policies and subscriptions that CDP's guides show, each with the outcome that its guide gives.
import { createPrivateKey, randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { encodeFunctionData, erc20Abi, getAddress, keccak256, parseEther, zeroAddress } from 'viem';
import { describe, expect, it } from 'vitest';
import { createApiKey, startReceiver } from '../../server/test/support/management.js';
import { randomAddress } from './support/anvil.js';
import { useEveryKind } from './support/every-kind.js';
import { createWalletSecret, network, outcome, rule, walletPartner } from './support/gateway.js';
import { anyAddress, paySol, SOL, solanaNetwork } from './support/solana.js';

const keys = Object.fromEntries(
  ['lenient', 'curl', 'rust'].map((name) => [name, createApiKey(undefined, 'ES256')]),
);
keys.rust.setting.allowTokenReuse = true;
const { walletSecret, walletPublicKeyPem } = createWalletSecret();

const world = useEveryKind(() => [
  { price: () => ({ usd: 2000, decimals: 18 }) },
  {
    partners: [
      walletPartner('lenient', keys.lenient, { unmatched: 'accept' }),
      walletPartner('curl', keys.curl),
      walletPartner('rust', keys.rust, { walletPublicKeyPem }),
    ],
  },
]);

const DEAD = '0x000000000000000000000000000000000000dEaD';
const LISTED = '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913';
const OTHER = randomAddress();
const SOL_LISTED = '7EcDhSYGxXyscszYEp35KHN8vvw3svAuLKTzXwCFLtV';
const TOKEN_PROGRAM = 'TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA';

const ether = (operator, amount) => ({
  type: 'ethValue',
  operator,
  ethValue: String(parseEther(amount)),
});
const to = (operator, ...addresses) => ({ type: 'evmAddress', operator, addresses });
const on = (operator, ...networks) => ({ type: 'evmNetwork', operator, networks });
const erc20 = (name, param) => ({
  type: 'evmData',
  abi: 'erc20',
  conditions: [{ function: name, params: [param] }],
});
const tokenCall = (functionName, ...args) => ({
  to: world.token.address,
  value: 0n,
  data: encodeFunctionData({ abi: erc20Abi, functionName, args }),
});
const usdcLimit = () => [
  to('in', world.token.address),
  erc20('transfer', { name: 'value', operator: '<=', value: '10000' }),
];

const paymentTypes = {
  Payment: [
    { name: 'to', type: 'address' },
    { name: 'message', type: 'string' },
    { name: 'amount', type: 'uint256' },
  ],
};

/** What the examples try, with accounts that have the policy. Each gives a promise. */
async function actionsUnder(cdp, accountPolicy) {
  const account = await cdp.evm.createAccount({ accountPolicy });
  await world.anvil.fund(account.address);
  const gas = { chainId: 8453, gas: 100_000n, maxFeePerGas: 1n, type: 'eip1559' };
  const sendCall = (transaction, where = network) =>
    account.sendTransaction({ network: where, transaction });
  return {
    account,
    sign: (amount, address) =>
      account.signTransaction({ ...gas, to: address, value: parseEther(amount) }),
    signCall: (call) => account.signTransaction({ ...gas, ...call }),
    send: (amount, address = OTHER, where) =>
      sendCall({ to: address, value: parseEther(amount) }, where),
    sendCall,
    say: (message) => account.signMessage({ message }),
    signPayment: (verifyingContract, changes) =>
      account.signTypedData({
        domain: { name: 'Clinic', chainId: 8453, verifyingContract },
        types: paymentTypes,
        primaryType: 'Payment',
        message: { to: LISTED, message: 'Invoice 7', amount: 100n, ...changes },
      }),
    async operate(call, where = network) {
      const smart = await cdp.evm.createSmartAccount({ owner: account });
      await world.anvil.fund(smart.address);
      return smart.sendUserOperation({ network: where, calls: [call] });
    },
    async sendSol(instructionsFrom) {
      const { address } = await cdp.solana.createAccount({ accountPolicy });
      world.solana.fund(address);
      await world.splToken.give(address, 10n);
      const transaction = world.solana.build(address, [await instructionsFrom(address)].flat());
      return cdp.solana.sendTransaction({ network: solanaNetwork, transaction });
    },
  };
}

const signing = (...criteria) => rule('accept', 'signEvmTransaction', ...criteria);
const noSend = (...criteria) => [rule('reject', 'sendEvmTransaction', ...criteria)];
const lamports =
  (amount, recipient = anyAddress()) =>
  (from) =>
    paySol(from, recipient, amount);

/** The rules, and then what is accepted and what is refused. */
const ALLOW_LISTS = {
  'an allowlist': [
    () => [signing(to('in', LISTED))],
    [(a) => a.sign('9', LISTED)],
    [(a) => a.sign('0', OTHER)],
  ],
  'a denylist': [
    () => [signing(to('not in', LISTED))],
    [(a) => a.sign('9', OTHER)],
    [(a) => a.sign('0', LISTED)],
  ],
  'a transaction limit': [
    () => [signing(ether('<=', '2'))],
    [(a) => a.sign('2', OTHER)],
    [(a) => a.sign('2.000000000000000001', OTHER)],
  ],
  'a network restriction': [
    () => [rule('accept', 'sendEvmTransaction', on('in', network))],
    [(a) => a.send('1')],
    [(a) => a.send('1', OTHER, 'base')],
  ],
  'the allowlist first': [
    () => [signing(to('in', LISTED)), signing(ether('<=', '2'))],
    [(a) => a.sign('4', LISTED)],
    [(a) => a.sign('4', OTHER)],
  ],
  'the allowlist second': [
    () => [signing(ether('<=', '1')), signing(ether('<=', '2'), to('in', LISTED))],
    [(a) => a.sign('1.5', LISTED), (a) => a.sign('1', OTHER)],
    [(a) => a.sign('1.5', OTHER)],
  ],
  'a template for messages': [
    () => [
      rule('accept', 'signEvmMessage', {
        type: 'evmMessage',
        match: '^I solemnly swear that I,(.*), am up to no good\\.$',
      }),
    ],
    [(a) => a.say('I solemnly swear that I, Ada, am up to no good.')],
    [(a) => a.say('I solemnly swear that I, Ada, am up to no good!')],
  ],
  'a limit on USDC': [
    () => [
      signing(...usdcLimit()),
      rule('accept', 'sendEvmTransaction', on('in', 'base'), ...usdcLimit()),
    ],
    [
      (a) => a.signCall(tokenCall('transfer', OTHER, 10_000n)),
      (a) =>
        world.token
          .give(a.account.address, 10_000n)
          .then(() => a.sendCall(tokenCall('transfer', OTHER, 10_000n), 'base')),
    ],
    [
      (a) => a.signCall(tokenCall('transfer', OTHER, 10_001n)),
      (a) => a.sendCall(tokenCall('approve', OTHER, 1n), 'base'),
      (a) => a.sendCall(tokenCall('transfer', OTHER, 1n)),
    ],
  ],
  'no typed data for the zero address': [
    () => [
      rule('accept', 'signEvmTypedData', {
        type: 'evmTypedDataVerifyingContract',
        operator: 'not in',
        addresses: [zeroAddress],
      }),
    ],
    [(a) => a.signPayment(LISTED)],
    [(a) => a.signPayment(zeroAddress)],
  ],
  'the fields of typed data': [
    () => [
      rule('accept', 'signEvmTypedData', {
        type: 'evmTypedDataField',
        types: { types: paymentTypes, primaryType: 'Payment' },
        conditions: [
          { path: 'to', operator: 'in', addresses: [LISTED] },
          { path: 'message', match: '^Invoice' },
          { path: 'amount', operator: '<=', value: '100' },
        ],
      }),
    ],
    [(a) => a.signPayment(LISTED)],
    [{ to: OTHER }, { message: 'Gift' }, { amount: 101n }].map(
      (changes) => (a) => a.signPayment(LISTED, changes),
    ),
  ],
  'a limit on USDC for smart accounts': [
    () => [
      rule('accept', 'prepareUserOperation', on('in', 'base'), ...usdcLimit()),
      rule('accept', 'sendUserOperation', ...usdcLimit()),
    ],
    [(a) => a.operate(tokenCall('transfer', OTHER, 10_000n), 'base')],
    [
      (a) => a.operate(tokenCall('transfer', OTHER, 10_001n), 'base'),
      (a) => a.operate(tokenCall('transfer', OTHER, 1n)),
    ],
  ],
  'only some recipients': [
    () => [rule('accept', 'sendEvmTransaction', to('in', DEAD, LISTED))],
    [(a) => a.send('1', LISTED)],
    [(a) => a.send('1')],
  ],
  'only authorizations': [
    () => [rule('accept', 'signEvmMessage', { type: 'evmMessage', match: '^I authorize.*' })],
    [(a) => a.say('I authorize this')],
    [(a) => a.say('Do I authorize this?')],
  ],
  'only some verifying contracts': [
    () => [
      rule('accept', 'signEvmTypedData', {
        type: 'evmTypedDataVerifyingContract',
        operator: 'in',
        addresses: [LISTED],
      }),
    ],
    [(a) => a.signPayment(LISTED)],
    [(a) => a.signPayment(OTHER)],
  ],
  'only one Solana recipient': [
    () => [
      rule('accept', 'sendSolTransaction', {
        type: 'solAddress',
        operator: 'in',
        addresses: [SOL_LISTED],
      }),
    ],
    [(a) => a.sendSol(lamports(SOL, SOL_LISTED))],
    [(a) => a.sendSol(lamports(SOL))],
  ],
};

/** Their guide allows what no rule matches, which here is the setting `unmatched: accept`. */
const DENY_LISTS = {
  'no hashes': [
    () => [{ action: 'reject', operation: 'signEvmHash' }],
    [(a) => a.say('hello')],
    [(a) => a.account.sign({ hash: keccak256('0x') })],
  ],
  'not above 0.1 ETH': [
    () => noSend(ether('>', '0.1')),
    [(a) => a.send('0.1')],
    [(a) => a.send('0.11')],
  ],
  'not above 1 ETH': [() => noSend(ether('>', '1')), [(a) => a.send('1')], [(a) => a.send('1.1')]],
  'no testnets': [
    () => noSend(on('not in', 'ethereum', 'base')),
    [(a) => a.send('1', OTHER, 'base')],
    [(a) => a.send('1')],
  ],
  'no approvals for other spenders': [
    () => noSend(erc20('approve', { name: 'spender', operator: 'not in', values: [LISTED] })),
    [(a) => a.sendCall(tokenCall('approve', LISTED, 1n))],
    [(a) => a.sendCall(tokenCall('approve', OTHER, 1n))],
  ],
  'not above 100 dollars': [
    () => noSend({ type: 'netUSDChange', operator: '>', changeCents: 10_000 }),
    [(a) => a.send('0.05', OTHER, 'base')],
    [(a) => a.send('0.051', OTHER, 'base')],
  ],
  'no user operation above 0.5 ETH': [
    () => [rule('reject', 'sendUserOperation', ether('>', '0.5'))],
    [(a) => a.operate({ to: OTHER, value: parseEther('0.5') })],
    [(a) => a.operate({ to: OTHER, value: parseEther('0.6') })],
  ],
  'not above 1 SOL': [
    () => [
      rule('reject', 'sendSolTransaction', {
        type: 'solValue',
        operator: '>',
        solValue: String(SOL),
      }),
    ],
    [(a) => a.sendSol(lamports(SOL))],
    [(a) => a.sendSol(lamports(SOL + 1n))],
  ],
  'no program but the token program': [
    () => [
      rule('reject', 'sendSolTransaction', {
        type: 'programId',
        operator: 'not in',
        programIds: [TOKEN_PROGRAM],
      }),
    ],
    [(a) => a.sendSol(async (from) => (await world.splToken.pay(from, from, 1n))[1])],
    [(a) => a.sendSol(lamports(SOL))],
  ],
};

const createPolicy = (cdp, scope, rules) => cdp.policies.createPolicy({ policy: { scope, rules } });

describe.each([
  ['allow list', ALLOW_LISTS, () => world.gateway.nextPartner()],
  ['deny list', DENY_LISTS, () => world.gateway.partner('lenient', keys.lenient)],
])('the %s', (_family, examples, partner) => {
  it.each(Object.entries(examples))('%s', async (_name, [rules, accepted, refused]) => {
    const cdp = partner().sdk();
    const policy = await createPolicy(cdp, 'account', rules());
    expect(policy).not.toHaveProperty('warnings');
    const actions = await actionsUnder(cdp, policy.id);
    for (const attempt of accepted) await attempt(actions);
    for (const attempt of refused) expect(await outcome(attempt(actions))).toBe('policy_violation');
  });
});

it('warns of a deny list that the partner has no setting for, until it can accept something', async () => {
  const cdp = world.gateway.nextPartner().sdk();
  const { id, warnings } = await createPolicy(cdp, 'account', noSend(ether('>', '0.1')));
  expect(warnings).toEqual([expect.stringMatching(/can accept nothing.*unmatched: accept/)]);
  expect(
    world.gateway.logs.filter((line) => line.includes(id) && line.includes('unmatched')),
  ).toHaveLength(1);
  const actions = await actionsUnder(cdp, id);
  expect(await outcome(actions.send('0.05'))).toBe('policy_violation');

  const rules = [rule('accept', 'sendEvmTransaction', ether('<=', '0.1'))];
  expect(await cdp.policies.updatePolicy({ id, policy: { rules } })).not.toHaveProperty('warnings');
  await actions.send('0.05');
});

it("combines an account's policy with the project's, and lists and deletes them", async () => {
  const cdp = world.gateway.nextPartner().sdk();
  const upTo = (amount) => [signing(ether('<=', amount), to('in', DEAD))];
  const own = await createPolicy(cdp, 'account', upTo('1'));
  const actions = await actionsUnder(cdp);
  const { address } = actions.account;
  await cdp.evm.updateAccount({ address, update: { accountPolicy: own.id } });
  await actions.sign('1', DEAD);
  expect(await outcome(actions.sign('2', DEAD))).toBe('policy_violation');

  const project = await createPolicy(cdp, 'project', upTo('5'));
  expect((await cdp.evm.getAccount({ address })).policies).toEqual([project.id, own.id]);
  const unattached = await actionsUnder(cdp);
  await unattached.sign('5', DEAD);
  expect(await outcome(unattached.sign('6', DEAD))).toBe('policy_violation');
  await cdp.policies.deletePolicy({ id: project.id });
  expect((await cdp.policies.listPolicies()).policies).toMatchObject([{ id: own.id }]);
});

/** A token as a client other than the TypeScript SDK makes it. */
function tokenOf({ keyId, keySecret }, claims, header) {
  return new SignJWT({ sub: keyId, ...claims })
    .setProtectedHeader({ alg: 'ES256', kid: keyId, typ: 'JWT', ...header })
    .setNotBefore('0s')
    .setExpirationTime('1m')
    .sign(createPrivateKey(keySecret));
}

it("creates an account with the Rust SDK's two tokens, which name no port", async () => {
  const uris = ['POST 127.0.0.1/platform/v2/evm/accounts'];
  const token = await tokenOf(keys.rust, { iss: 'cdp', aud: [], uris });
  const walletToken = await new SignJWT({ uris, jti: randomUUID() })
    .setProtectedHeader({ alg: 'ES256', typ: 'JWT' })
    .setIssuedAt()
    .sign(
      createPrivateKey({ key: Buffer.from(walletSecret, 'base64'), format: 'der', type: 'pkcs8' }),
    );
  const create = () =>
    world.gateway
      .partner('rust', keys.rust)
      .call('POST', '/evm/accounts', { token, headers: { 'x-wallet-auth': walletToken } });
  expect([(await create()).status, (await create()).status]).toEqual([201, 401]);
});

describe('the subscription', () => {
  const bodies = ({ requests }) => requests.map(({ body }) => JSON.parse(body));

  it('to the life of transactions hears of both chains', async () => {
    const cdp = world.gateway.nextPartner().sdk();
    const receiver = await startReceiver();
    const steps = ['created', 'broadcast', 'pending', 'confirmed', 'failed', 'replaced', 'signed'];
    const eventTypes = steps.map((step) => `wallet.transaction.${step}`);
    await cdp.webhooks.createSubscription({
      description: 'Transactions',
      eventTypes,
      targetUrl: receiver.url,
      isEnabled: true,
    });
    const actions = await actionsUnder(cdp);
    const { address } = actions.account;
    await actions.sign('1', OTHER);
    const { transactionHash } = await actions.send('1');
    const { transactionSignature } = await actions.sendSol(lamports(SOL));

    await expect.poll(() => receiver.requests).toHaveLength(7);
    const time = expect.stringMatching(/^\d{4}-.*Z$/);
    expect(bodies(receiver)).toEqual(
      expect.arrayContaining([
        { address, signed_at: time },
        { transaction_hash: transactionHash, address, network, confirmed_at: time },
        { transaction_signature: transactionSignature, network: solanaNetwork, confirmed_at: time },
      ]),
    );
  });

  it("to a wallet's transfers is made with cdpcurl's token, in each of its four forms", async () => {
    const partner = world.gateway.partner('curl', keys.curl);
    const actions = await actionsUnder(partner.sdk());
    const { address } = actions.account;
    const contract_address = getAddress(world.token.address);
    const path = '/data/webhooks/subscriptions';
    const uris = [`POST ${new URL(world.gateway.url).host}/platform/v2${path}`];
    const receivers = [];
    for (const [type, labels] of [
      ['onchain.activity.detected', { network, contract_address, event_name: 'Transfer' }],
      ['wallet.activity.detected', {}],
    ]) {
      for (const party of ['params.from', 'params.to']) {
        const receiver = await startReceiver();
        receivers.push(receiver);
        const token = await tokenOf(
          keys.curl,
          { iss: 'coinbase-cloud', uris },
          { nonce: randomUUID() },
        );
        const body = {
          eventTypes: [type],
          target: { url: receiver.url, method: 'POST' },
          labels: { ...labels, [party]: address },
          isEnabled: true,
        };
        expect(await partner.call('POST', path, { token, body })).toMatchObject({
          status: 201,
          body: { labels: body.labels, metadata: { secret: expect.any(String) } },
        });
      }
    }
    await actions.send('1');
    const { transactionHash } = await world.token.give(address, 1_000_000n);
    await actions.sendCall(tokenCall('transfer', OTHER, 5n));

    // The one chain stands in for two networks, and the wallet types hear of both.
    const heard = (receiver) =>
      bodies(receiver)
        .map((body) => body.data ?? body)
        .filter((body) => body.network === network);
    const outgoing = { parameters: { from: address, to: OTHER, value: '5' } };
    const incoming = { parameters: { from: world.anvil.bank, to: address, value: '1000000' } };
    const details = {
      contract_address,
      event_name: 'Transfer',
      event_signature: 'Transfer(address,address,uint256)',
      transaction_hash: transactionHash,
    };
    await expect
      .poll(() => receivers.map(heard))
      .toMatchObject([[outgoing], [{ ...incoming, ...details }], [outgoing], [incoming]]);
  });
});
