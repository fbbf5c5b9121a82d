import { ApiError } from '@sunroom/server';
import type { Insertable, SelectQueryBuilder } from 'kysely';
import { getAddress } from 'viem';
import { awaitSigner } from './keys/signer.js';
import type { Signer, StoredKey } from './keys/signer.js';
import type { Runtime } from './runtime.js';
import type { Account, AccountKind, AccountRow, WalletDb, WalletTables } from './tables.js';

export type NewAccount = Insertable<WalletTables['wallet_accounts']>;

/** The row of an account with a new key. Make it outside any transaction: a KMS can be slow. */
export async function newAccount(
  { settings, now }: Runtime,
  partner: string,
  kind: 'evm' | 'solana' = 'evm',
): Promise<NewAccount> {
  const { address, reference } = await awaitSigner(createKey(settings.signer, partner, kind));
  const createdAt = now();
  return {
    partner,
    kind,
    address: kind === 'evm' ? getAddress(address) : address,
    key_reference: reference,
    created_at: createdAt,
    updated_at: createdAt,
  };
}

function createKey(
  signer: Signer,
  partner: string,
  kind: 'evm' | 'solana',
): Promise<Omit<StoredKey<string>, 'partner'>> {
  if (kind === 'evm') return signer.createKey(partner);
  if (!signer.createSolanaKey) throw new Error('The signer has no createSolanaKey.');
  return signer.createSolanaKey(partner);
}

export function keyOf<Row extends AccountRow>(account: Row): StoredKey<Row['address']> {
  return { partner: account.partner, address: account.address, reference: account.key_reference };
}

type AccountQuery<Kind extends AccountKind> = SelectQueryBuilder<
  WalletTables,
  'wallet_accounts',
  Account<Kind>
>;

/** The partner's accounts of one kind, with its users' wallets. */
export function accountsOf<Kind extends AccountKind>(
  db: WalletDb,
  partner: string,
  kind: Kind,
): AccountQuery<Kind> {
  const match: Partial<AccountRow> = { partner, kind };
  const query = db.selectFrom('wallet_accounts').selectAll();
  return query.where((row) => row.and(match)) as unknown as AccountQuery<Kind>;
}

/** The accounts that the partner's API keys may use: its own, and not its users' wallets. */
export function partnerAccounts<Kind extends AccountKind>(
  db: WalletDb,
  partner: string,
  kind: Kind,
): AccountQuery<Kind> {
  return accountsOf(db, partner, kind).where('user_id', 'is', null);
}

export async function getAccount<Kind extends AccountKind>(
  db: WalletDb,
  partner: string,
  kind: Kind,
  match: { address: string } | { name: string },
): Promise<Account<Kind>> {
  const [account] = await partnerAccounts(db, partner, kind)
    .where((row) => row.and(match))
    .execute();
  if (!account) throw new ApiError('not_found', 'There is no such account.');
  return account as Account<Kind>;
}

/** Of any partner. */
export async function isSmartAccount(db: WalletDb, address: string): Promise<boolean> {
  const found = await db
    .selectFrom('wallet_accounts')
    .select('address')
    .where((row) => row.and({ address: getAddress(address), kind: 'smart' }))
    .executeTakeFirst();
  return found !== undefined;
}
