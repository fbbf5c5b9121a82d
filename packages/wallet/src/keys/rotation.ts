import { keyOf } from '../accounts.js';
import type { WalletDb } from '../tables.js';
import type { MasterKeySigner } from './master-key-signer.js';

const BATCH_SIZE = 200;

/**
 * Moves every key that an earlier master key encrypted to the current one. It throws for a key
 * that none of them opens, so a gateway with the wrong master key never starts making accounts.
 */
export async function resealKeys(db: WalletDb, signer: MasterKeySigner): Promise<void> {
  for (;;) {
    const accounts = await db
      .selectFrom('wallet_accounts')
      .selectAll()
      .where('kind', '!=', 'smart')
      .where('key_reference', 'not like', `${signer.currentPrefix}%`)
      .limit(BATCH_SIZE)
      .execute();
    if (accounts.length === 0) return;
    for (const account of accounts) {
      await db
        .updateTable('wallet_accounts')
        .set({ key_reference: await signer.reseal(keyOf(account)) })
        .where('address', '=', account.address)
        .execute();
    }
  }
}
