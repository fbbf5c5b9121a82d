import { randomBytes } from 'node:crypto';
import { getAddress, parseTransaction } from 'viem';
import type { Address, Hex } from 'viem';
import type { AccountKind, AccountRow, SentTransaction, WalletDb } from '../tables.js';

const EXPORT_KEYS: Record<AccountKind, string> = {
  evm: 'wallet',
  smart: 'smartAccount',
  solana: 'solanaAccount',
};

function accountsOfUser(db: WalletDb, userId: string): Promise<AccountRow[]> {
  return db.selectFrom('wallet_accounts').selectAll().where('user_id', '=', userId).execute();
}

export async function exportWallets(
  db: WalletDb,
  userId: string,
): Promise<Record<string, unknown>> {
  const exported: Record<string, unknown> = {};
  for (const { kind, address, created_at, deployment } of await accountsOfUser(db, userId)) {
    const sent = await db
      .selectFrom('wallet_transactions')
      .selectAll()
      .where('address', '=', address)
      .orderBy('created_at')
      .execute();
    const transactions = [];
    for (const each of sent) {
      const { network, hash, status } = each;
      const createdAt = each.created_at.toISOString();
      transactions.push({ network, hash, status, ...(await contentOf(db, each)), createdAt });
    }
    const createdAt = created_at.toISOString();
    exported[EXPORT_KEYS[kind]] = { address, ...deployment, createdAt, transactions };
  }
  return exported;
}

async function contentOf(db: WalletDb, sent: SentTransaction): Promise<object> {
  switch (sent.kind) {
    case 'evm': {
      const { to, value = 0n, data = '0x' } = parseTransaction(sent.signed as Hex);
      return { to: to && getAddress(to), value: String(value), data };
    }
    case 'smart': {
      const prepared = await db
        .selectFrom('wallet_operations')
        .select('calls')
        .where('hash', '=', sent.hash as Hex)
        .executeTakeFirst();
      return { ...prepared, transactionHash: sent.receipt?.transactionHash };
    }
    case 'solana':
      // As it was sent, since an export must also work after Solana's libraries are removed.
      return { transaction: sent.signed };
  }
}

/**
 * Destroying a key would burn whatever the account holds, or is sent later. So each loses its tie
 * to the person, and stays frozen until the operator releases it for the funds to be returned.
 */
export async function eraseWallets(tx: WalletDb, userId: string, now: Date): Promise<void> {
  for (const { address } of await accountsOfUser(tx, userId)) {
    await tx
      .deleteFrom('wallet_transactions')
      .where('address', '=', address)
      .where('status', '!=', 'open')
      .execute();
    await tx
      .deleteFrom('wallet_operations')
      .where('address', '=', address as Address)
      .execute();
    const name = `erased-${randomBytes(8).toString('hex')}`;
    await tx
      .updateTable('wallet_accounts')
      .set({ user_id: null, made_for_user: true, name, updated_at: now })
      .where('address', '=', address)
      .execute();
  }
}
