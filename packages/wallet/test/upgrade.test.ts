import { randomBytes } from 'node:crypto';
import { sql } from '@sunroom/server';
import { expect, it, onTestFinished } from 'vitest';
import { startTestGateway } from '../../server/test/support/gateway.js';
import { backEnd, createApiKey } from '../../server/test/support/management.js';
import { MasterKeySigner } from '../src/keys/master-key-signer.js';
import { migrations } from '../src/tables.js';
import { outcome, startWalletGateway, walletPartner } from './support/gateway.js';

it('freezes wallets that the first release handed over, or that lose their user unseen', async () => {
  const [key, masterKey] = [createApiKey(), randomBytes(32).toString('base64')];
  const partners = [walletPartner('acme', key)];
  const plugins = [{ name: 'wallet', migrations: migrations.slice(0, 1), setup() {} }];
  const released = await startTestGateway({ partners, plugins });
  onTestFinished(released.close);
  const userId = await backEnd(released.url, 'acme', key).createUser();
  const addresses = [];
  for (const [name, user] of [
    ['erased-files', null],
    ['erased-0123456789abcdef', null],
    [null, userId],
  ]) {
    const { address, reference } = await new MasterKeySigner(masterKey).createKey('acme');
    await sql`insert into wallet_accounts (address, partner, name, user_id, key_reference, created_at, updated_at)
      values (${address}, 'acme', ${name}, ${user}, ${reference}, now(), now())`.execute(
      released.context.db,
    );
    addresses.push(address);
  }
  await released.stop();

  const gateway = await startWalletGateway({ masterKey }, { partners, ...released.storage });
  onTestFinished(gateway.stop);
  // What the database does when a gateway without the plug-in erases the user.
  await gateway.rows(sql`update wallet_accounts set user_id = null`);
  const { evm } = gateway.partner('acme', key).sdk();
  const outcomes = addresses.map((address) => outcome(evm.signMessage({ address, message: 'hi' })));
  expect(await Promise.all(outcomes)).toEqual(['accepted', 'forbidden', 'forbidden']);
});
