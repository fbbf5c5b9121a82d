import { createHash } from 'node:crypto';
import { getAssignInstruction, getCreateAccountWithSeedInstruction } from '@solana-program/system';
import {
  getApproveCheckedInstruction,
  getSetAuthorityInstruction,
  getTransferInstruction,
} from '@solana-program/token';
import * as kit from '@solana/kit';
import { afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  newMasterKey,
  outcome,
  rule,
  setRules,
  startWalletGateway,
  walletPartner,
} from './support/gateway.js';
import { createApiKey } from '../../server/test/support/management.js';
import { startRpcProxy } from './support/rpc-proxy.js';
import { later } from './support/sending.js';
import {
  anyAddress,
  decode,
  paySol,
  PLACEHOLDER,
  SOL,
  solanaNetwork as network,
  startSolana,
} from './support/solana.js';

const masterKey = newMasterKey();
const lenientKey = createApiKey();
let solana, proxy, gateway;

beforeAll(async () => {
  solana = await startSolana();
  proxy = await startRpcProxy(solana.url);
  gateway = await startWalletGateway(
    { masterKey, solana: { networks: { [network]: { rpcUrl: proxy.url } } } },
    { partners: [walletPartner('lenient', lenientKey, { unmatched: 'accept' })] },
  );
  return async () => {
    for (const part of [gateway, proxy, solana]) await part.close();
  };
});
afterEach(() => {
  proxy.faults = {};
  Object.assign(solana, { skipsPreflight: false, confirmationStatus: 'confirmed' });
});

async function setUp(partner = gateway.nextPartner()) {
  const cdp = partner.sdk();
  const account = await cdp.solana.createAccount();
  const { address } = account;
  solana.fund(address);
  const to = anyAddress();
  const build = (instructions, options) => solana.build(address, instructions, options);
  const steps = ['created', 'signed', 'broadcast', 'pending', 'confirmed', 'failed'];
  const events = await partner.subscribe(steps.map((step) => `wallet.transaction.${step}`));
  return {
    ...{ partner, cdp, account, address, to, build, events },
    steps: async () => (await events()).map(({ type }) => type.split('.')[2]),
    pay: (amount, recipient = to) => paySol(address, recipient, amount),
    send: (transaction, idempotencyKey) =>
      cdp.solana.sendTransaction({ network, transaction, idempotencyKey }),
    sign: (...instructions) => account.signTransaction({ transaction: build(instructions) }),
  };
}

async function isSignedBy(address, signature, bytes) {
  return kit.verifySignature(await kit.getPublicKeyFromAddress(address), signature, bytes);
}

describe('a Solana account', () => {
  it("is created, found, listed and renamed, and is no other partner's", async () => {
    const cdp = gateway.nextPartner().sdk();
    await cdp.evm.createAccount({ name: 'Refunds' });
    const { address } = await cdp.solana.getOrCreateAccount({ name: 'Refunds' });
    expect((await cdp.solana.getOrCreateAccount({ name: 'Refunds' })).address).toBe(address);
    await cdp.solana.updateAccount({ address, update: { name: 'Payouts' } });
    expect((await cdp.solana.listAccounts()).accounts).toMatchObject([
      { address, name: 'Payouts' },
    ]);
    await expect(cdp.solana.exportAccount({ address })).rejects.toThrow(
      /does not support exporting keys/,
    );

    const other = gateway.nextPartner().sdk();
    const transaction = solana.build(address, [paySol(address, anyAddress(), SOL)]);
    expect(await outcome(other.solana.getAccount({ address }))).toBe('not_found');
    expect(await outcome(other.solana.sendTransaction({ network, transaction }))).toBe('not_found');
  });

  it.each(['legacy', 0])(
    'signs a %s transaction, and keeps the other signatures',
    async (version) => {
      const { account, address, pay, events } = await setUp();
      const payer = await kit.generateKeyPairSigner();
      const unsigned = decode(solana.build(payer.address, [pay(SOL)], { version }));
      const transaction = kit.getBase64EncodedWireTransaction(
        await kit.partiallySignTransaction([payer.keyPair], unsigned),
      );
      const { signatures, messageBytes } = decode(
        (await account.signTransaction({ transaction })).signedTransaction,
      );
      for (const signer of [payer.address, address]) {
        expect(await isSignedBy(signer, signatures[signer], messageBytes)).toBe(true);
      }
      await expect
        .poll(events)
        .toMatchObject([{ body: { address, signed_at: expect.any(String) } }]);
    },
  );

  it('signs a message, but never a transaction passed off as one', async () => {
    const { partner, account, address, pay, build } = await setUp();
    const { signature } = await account.signMessage({ message: 'Grüße' });
    expect(
      await isSignedBy(address, kit.getBase58Encoder().encode(signature), Buffer.from('Grüße')),
    ).toBe(true);

    const signBytes = (bytes) =>
      partner.signed('POST', `/solana/accounts/${address}/sign/message`, {
        message: Buffer.from(bytes).toString('base64'),
        encoding: 'base64',
      });
    expect((await signBytes([0xff, 0])).status).toBe(200);
    for (const version of ['legacy', 0]) {
      const { body } = await signBytes(decode(build([pay(SOL)], { version })).messageBytes);
      expect(body.errorMessage).toMatch(/could be a transaction/);
    }
  });

  it('refuses what it cannot read, or is not a signer of', async () => {
    const { account, pay, build, send } = await setUp();
    const whole = Buffer.from(build([pay(SOL)], { version: 'legacy' }), 'base64');
    const lastAccountIndex = whole.length - 14;
    for (const [bytes, words] of [
      [Buffer.from('hello'), /must be a whole/],
      [whole.subarray(0, -1), /cannot be used/],
      [Buffer.concat([whole, Buffer.of(0)]), /standard encoding/],
      [
        Buffer.from(whole).fill(9, lastAccountIndex, lastAccountIndex + 1),
        /account that it does not have/,
      ],
      [Buffer.alloc(1233), /limit of 1232 bytes/],
      [
        Buffer.from(solana.build(anyAddress(), [paySol(anyAddress(), anyAddress(), 1n)]), 'base64'),
        /not a signer/,
      ],
    ]) {
      await expect(
        account.signTransaction({ transaction: bytes.toString('base64') }),
      ).rejects.toThrow(words);
    }
    await expect(send(solana.build(anyAddress(), [pay(SOL)]))).rejects.toThrow(
      /lacks a valid signature/,
    );
    await expect(send(build([pay(SOL)], { blockhash: anyAddress() }))).rejects.toThrow(
      /not a recent one/,
    );
  });
});

describe('a send', () => {
  it("moves SOL and tokens, and reports in CDP's shapes once it is confirmed", async () => {
    const { address, to, pay, build, send, events, steps } = await setUp();
    const token = solana.createToken();
    await token.give(address, 100n);
    solana.confirmationStatus = 'processed';
    let looks = 0;
    proxy.faults.getSignatureStatuses = (_params, forward) => forward().finally(() => looks++);
    const { transactionSignature } = await send(
      build([pay(SOL), ...(await token.pay(address, to, 40n))]),
    );
    expect([solana.balanceOf(to), await token.balanceOf(to)]).toEqual([SOL, 40n]);
    await expect.poll(() => looks).toBeGreaterThan(1);
    await expect.poll(steps).toEqual(['created', 'broadcast']);

    solana.confirmationStatus = 'confirmed';
    await expect
      .poll(async () => (await events())[2]?.body)
      .toEqual({
        transaction_signature: transactionSignature,
        network,
        confirmed_at: expect.any(String),
      });
  });

  it('fails when the node refuses it, when it fails on the chain, and when it expires', async () => {
    const { to, pay, build, send, steps } = await setUp();
    await expect(send(build([pay(99n * SOL)]))).rejects.toThrow(/node refused.*simulation failed/);
    solana.skipsPreflight = true;
    await send(build([pay(98n * SOL)]));
    const first = ['created', 'failed', 'created', 'broadcast', 'failed'];
    await expect.poll(steps).toEqual(first);

    proxy.faults.sendTransaction = () => ({ result: 'lost' });
    const { transactionSignature } = await send(build([pay(SOL)]));
    solana.expireBlockhashes();
    const row = () =>
      gateway.context.db
        .selectFrom('wallet_transactions')
        .selectAll()
        .where('hash', '=', transactionSignature)
        .executeTakeFirst();
    await expect.poll(row).toMatchObject({ status: 'open', outrun_at: expect.any(Date) });
    await later(gateway, 31_000, () => expect.poll(row).toMatchObject({ status: 'failed' }));
    await expect.poll(steps).toEqual([...first, 'created', 'broadcast', 'failed']);
    expect(solana.balanceOf(to)).toBe(0n);
  });

  it('pays once when it is retried, and twice when it is meant twice', async () => {
    const { to, pay, build, send } = await setUp();
    const open = build([pay(SOL)], { blockhash: PLACEHOLDER });
    proxy.faults.sendTransaction = async (_params, forward) => void (await forward());
    proxy.faults.getSignatureStatuses = () => undefined;
    const { errorMessage } = await send(open, 'first').catch((error) => error);
    proxy.faults = {};
    await expect.poll(() => outcome(send(open, 'first'))).toBe('accepted');
    expect(errorMessage).toContain((await send(open, 'first')).transactionSignature);
    expect(solana.balanceOf(to)).toBe(SOL);

    // A node that is behind gives the same blockhash again.
    let stale;
    let asked = 0;
    proxy.faults.getLatestBlockhash = async (_params, forward) =>
      ++asked > 2 ? forward() : (stale ??= await forward());
    await Promise.all([send(open, 'second'), send(open, 'third')]);
    expect([solana.balanceOf(to), asked]).toEqual([3n * SOL, 3]);

    const complete = build([pay(SOL)]);
    const answer = await send(complete);
    solana.expireBlockhashes();
    expect([await send(complete), solana.balanceOf(to)]).toEqual([answer, 4n * SOL]);
  });

  it('is signed by each of the accounts that it names, under the policy of each', async () => {
    const { cdp, to, pay, build, send } = await setUp();
    const rules = [
      rule('accept', 'sendSolTransaction', {
        type: 'solValue',
        operator: '<=',
        solValue: String(2n * SOL),
      }),
    ];
    const { id } = await cdp.policies.createPolicy({ policy: { scope: 'account', rules } });
    const { address } = await cdp.solana.createAccount({ accountPolicy: id });
    solana.fund(address);
    expect(await outcome(send(build([paySol(address, to, 3n * SOL)])))).toBe('policy_violation');
    await send(build([pay(SOL), paySol(address, to, SOL)]));
    expect(solana.balanceOf(to)).toBe(2n * SOL);
  });
});

describe('the rules', () => {
  const accept = (...criteria) => rule('accept', 'signSolTransaction', ...criteria);
  const among = (type, ...addresses) => ({ type, operator: 'in', addresses });
  const atMost = (type, amount) => ({ type, operator: '<=', [type]: String(amount) });
  const priorityFee = {
    programAddress: 'ComputeBudget111111111111111111111111111111',
    data: Uint8Array.of(3, 1, 0, 0, 0, 0, 0, 0, 0),
  };
  const call = (programAddress, address, ...data) => ({
    programAddress,
    accounts: [{ address, role: kit.AccountRole.WRITABLE_SIGNER }],
    data: Uint8Array.from(data),
  });

  it('judge every instruction, and the total of each asset', async () => {
    const { cdp, address, to, pay, sign } = await setUp();
    const [usdc, other, trusted] = [solana.createToken(), solana.createToken(), anyAddress()];
    await setRules(
      cdp,
      accept(among('solAddress', to), atMost('solValue', SOL)),
      accept(among('splAddress', to), among('mintAddress', usdc.mint), atMost('splValue', 100)),
      accept({ type: 'programId', operator: 'in', programIds: [trusted] }),
    );
    const tokens = (amount, recipient = to) => usdc.pay(address, recipient, amount);
    await sign(
      priorityFee,
      pay(SOL / 2n),
      pay(SOL / 2n),
      ...(await tokens(100n)),
      call(trusted, address),
    );

    const [source, destination] = [await usdc.accountOf(address), await usdc.accountOf(to)];
    for (const [instructions, words] of [
      [[pay(1n), pay(1n, anyAddress())], /concerns instructions\[1\]/],
      [[pay(SOL), pay(1n)], /the total of the transfers/],
      [[...(await tokens(60n)), ...(await tokens(60n))], /the total of the transfers/],
      [await tokens(1n, anyAddress()), /concerns instructions\[1\]/],
      [await other.pay(address, to, 1n), /concerns instructions\[1\]/],
      [[pay(1n), (await tokens(1n))[0]], /concerns instructions\[1\]/],
      [
        [getTransferInstruction({ source, destination, authority: address, amount: 1n })],
        /does not name its mint/,
      ],
      [[pay(1n), call(anyAddress(), address)], /no plain transfer/],
      [[priorityFee], /no policy rule matches/],
    ]) {
      await expect(sign(...instructions)).rejects.toThrow(words);
    }
  });

  it('that only reject are not got round by another way of moving funds', async () => {
    const { cdp, address, to, pay, sign } = await setUp(gateway.partner('lenient', lenientKey));
    const above = (type) =>
      rule('reject', 'signSolTransaction', { type, operator: '>', [type]: '100' });
    await setRules(cdp, above('solValue'), above('splValue'));
    await sign(pay(100n));
    const [signer, source] = [kit.createNoopSigner(address), anyAddress()];
    const approval = getApproveCheckedInstruction({
      source,
      mint: anyAddress(),
      delegate: to,
      owner: signer,
      amount: 101n,
      decimals: 6,
    });
    for (const instruction of [
      getCreateAccountWithSeedInstruction({
        payer: signer,
        newAccount: to,
        baseAccount: signer,
        base: address,
        seed: 'abc',
        amount: 101n,
        space: 0n,
        programAddress: to,
      }),
      getAssignInstruction({ account: signer, programAddress: to }),
      approval,
      { ...approval, programAddress: 'TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb' },
      getSetAuthorityInstruction({
        owned: source,
        owner: signer,
        authorityType: 2,
        newAuthority: to,
      }),
      call(anyAddress(), address),
    ]) {
      expect(await outcome(sign(instruction))).toBe('policy_violation');
    }
  });

  it('see through a lookup table, and refuse one that cannot be read', async () => {
    const { partner, cdp, account, address, to, pay, build, send } = await setUp();
    await setRules(
      cdp,
      ...['signSolTransaction', 'sendSolTransaction'].map((name) =>
        rule('accept', name, among('solAddress', to)),
      ),
    );
    const stranger = anyAddress();
    const tables = solana.createLookupTable([stranger, to]);
    await send(build([pay(SOL)], { tables }));
    expect(solana.balanceOf(to)).toBe(SOL);
    expect(await outcome(send(build([pay(SOL, stranger)], { tables })))).toBe('policy_violation');
    await expect(send(build([pay(SOL)], { tables: { [anyAddress()]: [to] } }))).rejects.toThrow(
      /has no entry 0/,
    );

    const transaction = build([pay(SOL)], { tables });
    await expect(account.signTransaction({ transaction })).rejects.toThrow(/only with a network/);
    expect(
      (
        await partner.signed('POST', `/solana/accounts/${address}/sign/transaction`, {
          transaction,
          network,
        })
      ).status,
    ).toBe(200);
  });

  it("read instructions by the known programs' layouts, or by an Anchor IDL", async () => {
    const { cdp, address, to, pay, sign } = await setUp();
    const program = anyAddress();
    const discriminator = [...createHash('sha256').update('global:book').digest().subarray(0, 8)];
    const args = [
      { name: 'ward', type: 'string' },
      { name: 'change', type: 'i16' },
      { name: 'notes', type: 'bytes' },
    ];
    const idls = [
      'SystemProgram',
      'TokenProgram',
      'AssociatedTokenProgram',
      { address: program, instructions: [{ name: 'book', discriminator, args }] },
    ];
    const is = (name, operator, value) => ({
      name,
      operator,
      [Array.isArray(value) ? 'values' : 'value']: value,
    });
    const solData = (...conditions) => accept({ type: 'solData', idls, conditions });
    for (const [condition, words] of [
      [{ instruction: 'pay' }, /no IDL has an instruction pay/],
      [{ instruction: 'transfer', params: [is('wei', '<', '1')] }, /no transfer has wei/],
      [{ instruction: 'book', params: [is('notes', '==', '')] }, /not a primitive/],
      [{ instruction: 'book', params: [is('ward', '<', 'a')] }, /has no order/],
    ]) {
      await expect(setRules(cdp, solData(condition))).rejects.toThrow(words);
    }
    await setRules(
      cdp,
      solData(
        { instruction: 'transfer', params: [is('lamports', '<=', '1000')] },
        {
          instruction: 'transfer_checked',
          params: [is('amount', '<=', '5'), is('decimals', '==', '6')],
        },
        { instruction: 'book', params: [is('ward', 'in', ['A']), is('change', '<', '0')] },
      ),
    );
    const token = solana.createToken();
    const book = (ward, ...change) =>
      call(program, address, ...discriminator, 1, 0, 0, 0, ward.charCodeAt(0), ...change);
    await sign(pay(1000n), ...(await token.pay(address, to, 5n)), book('A', 0xff, 0xff));
    for (const instructions of [
      [pay(1001n)],
      [pay(600n), pay(600n)],
      await token.pay(address, to, 6n),
      [book('B', 0xff, 0xff)],
      [book('A', 1, 0)],
      [book('A', 0xff)],
    ]) {
      expect(await outcome(sign(...instructions))).toBe('policy_violation');
    }
  });

  it('judge the network of a send, and the text of a message', async () => {
    const { partner, cdp, account, pay, build, send } = await setUp();
    await setRules(
      cdp,
      rule('accept', 'sendSolTransaction', {
        type: 'solNetwork',
        operator: 'in',
        networks: ['solana'],
      }),
      rule('accept', 'signSolMessage', { type: 'solMessage', match: '^Sign in' }),
    );
    const transaction = build([pay(SOL)]);
    const body = { operation: 'sendSolTransaction', input: { network: 'solana', transaction } };
    expect((await partner.call('POST', '/policy-engine/evaluate', { body })).body.action).toBe(
      'accept',
    );
    expect(await outcome(send(transaction))).toBe('policy_violation');
    expect(await outcome(account.signMessage({ message: 'Sign in now' }))).toBe('accepted');
    expect(await outcome(account.signMessage({ message: 'Pay now' }))).toBe('policy_violation');
  });
});

it("keeps its keys through a change of master key, and refuses the mainnet's node as devnet", async () => {
  const { partner, address, pay, build } = await setUp();
  await gateway.stop();
  const restarted = await gateway.startPeer({
    masterKey: newMasterKey(),
    previousMasterKeys: [masterKey],
  });
  onTestFinished(restarted.stop);
  const cdp = partner.sdk(restarted.url);
  const { signature } = await cdp.solana.signMessage({ address, message: 'still' });
  expect(
    await isSignedBy(address, kit.getBase58Encoder().encode(signature), Buffer.from('still')),
  ).toBe(true);

  proxy.faults.getGenesisHash = () => ({ result: '5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d' });
  await expect(
    cdp.solana.sendTransaction({ network, transaction: build([pay(SOL)]) }),
  ).rejects.toThrow(/serves Solana's mainnet/);
});
