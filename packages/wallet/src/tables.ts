import type { ColumnType, Generated, Kysely, Selectable } from 'kysely';
import type { Address, Hash, Hex } from 'viem';
import type { NetworkName } from './evm/networks.js';

/** A `bigint` column, which Postgres returns as a string and PGlite as a number. */
type BigInteger = ColumnType<string | number, string | number, string | number>;

/** A `json` column, which is written as text. */
type Json<Value> = ColumnType<Value, string, string>;
type OptionalJson<Value> = ColumnType<Value | null, string | undefined, string | undefined>;

export type AccountKind = 'evm' | 'smart' | 'solana';

/** All that fixes a smart account's address. It is stored, so that new settings strand no funds. */
export interface Deployment {
  contract: 'simple' | 'coinbase';
  factory: Address;
  entryPoint: Address;
  /** The first signs. A second is the manager of spend permissions. */
  owners: [Address, ...Address[]];
  salt: Hex;
}

interface AccountsTable {
  seq: Generated<string | number>;
  kind: AccountKind;
  /** Checksummed, or in base58. */
  address: string;
  partner: string;
  name: string | null;
  /** Set on a user's wallet, which the management API cannot reach. */
  user_id: string | null;
  /** Stays true when the user is erased, since the funds are still theirs. */
  made_for_user: Generated<boolean>;
  policy_id: string | null;
  /** Empty for a smart account, which has no key. */
  key_reference: string;
  deployment: OptionalJson<Deployment>;
  created_at: Date;
  updated_at: Date;
}

/** Where a user operation was mined, in the shape of CDP's API. */
export interface OperationReceipt {
  transactionHash: string;
  blockHash: string;
  blockNumber: number;
  gasUsed: string;
  revert?: { data: string; message: string };
}

/** What was sent by any kind of account: a transaction, or a user operation. */
interface TransactionsTable {
  id: Generated<string>;
  kind: AccountKind;
  address: string;
  network: string;
  /** Only EVM transactions compete for one. */
  nonce: ColumnType<string | number | null, number | undefined, never>;
  /** Its name on the network: a hash, or a Solana signature. */
  hash: string;
  /** Stored before it is broadcast, so that a crash in between can neither lose nor double it. */
  signed: string;
  receipt: OptionalJson<OperationReceipt>;
  status: 'open' | 'confirmed' | 'failed' | 'expired';
  is_replacement: boolean;
  idempotency_key: string | null;
  request_hash: string;
  created_at: Date;
  /** Null until a node has taken it. */
  broadcast_at: Date | null;
  /** When to report it as pending. Null once that is done, or pointless. */
  report_pending_at: Date | null;
  /** When it was first seen to be too late: its nonce was used, or its blockhash had expired. */
  outrun_at: Date | null;
  watch_until: Date;
}

export interface Call {
  to: Address;
  /** In wei. */
  value: string;
  data: Hex;
  overrideGasLimit?: string | undefined;
}

/** The user operations that the gateway has prepared, whether or not they were sent. */
interface OperationsTable {
  hash: Hash;
  address: Address;
  network: NetworkName;
  calls: Json<Call[]>;
  /** As the bundler takes it, but for the signature. */
  operation: Json<object>;
  created_at: Date;
  expires_at: Date;
}

/** As CDP's API has it, with numbers as decimal strings. */
export interface SpendPermission {
  account: Address;
  spender: Address;
  token: Address;
  allowance: string;
  period: string;
  start: string;
  end: string;
  salt: string;
  extraData: Hex;
}

/** The permissions that were asked for. Only the chain knows which of them hold. */
interface SpendPermissionsTable {
  seq: Generated<string | number>;
  hash: Hash;
  address: Address;
  network: NetworkName;
  permission: Json<SpendPermission>;
  created_at: Date;
  revoked_at: Date | null;
}

export type WalletTables = {
  wallet_accounts: AccountsTable;
  wallet_transactions: TransactionsTable;
  wallet_operations: OperationsTable;
  wallet_spend_permissions: SpendPermissionsTable;
  wallet_leases: { name: string; holder: string; expires_at: Date };
  /** The last block whose events have been reported. */
  wallet_cursors: { network: NetworkName; block: BigInteger };
};

export type WalletDb = Kysely<WalletTables>;
export type AccountRow = Selectable<AccountsTable>;
export type Account<Kind extends AccountKind = AccountKind> = AccountRow &
  {
    evm: { kind: 'evm'; address: Address };
    smart: { kind: 'smart'; address: Address; deployment: Deployment };
    solana: { kind: 'solana' };
  }[Kind];
export type PreparedOperation = Selectable<OperationsTable>;
export type SentTransaction = Selectable<TransactionsTable>;

export const migrations = [
  `create table wallet_accounts (
    seq bigint generated always as identity,
    address text primary key,
    partner text not null,
    name text,
    user_id text unique references users on delete set null,
    policy_id uuid references policies on delete restrict,
    key_reference text not null,
    created_at timestamptz not null,
    updated_at timestamptz not null,
    constraint wallet_account_names unique (partner, name)
  );
  create index on wallet_accounts (partner, seq);
  create index on wallet_accounts (policy_id) where policy_id is not null;

  create table wallet_transactions (
    id uuid primary key default gen_random_uuid(),
    address text not null references wallet_accounts,
    network text not null,
    nonce bigint not null,
    hash text not null,
    signed text not null,
    status text not null,
    is_replacement boolean not null,
    idempotency_key text,
    request_hash text not null,
    created_at timestamptz not null,
    broadcast_at timestamptz,
    report_pending_at timestamptz,
    outrun_at timestamptz,
    watch_until timestamptz not null
  );
  create index on wallet_transactions (address, network, nonce);
  create index on wallet_transactions (address, idempotency_key) where idempotency_key is not null;
  create index on wallet_transactions (network) where status = 'open';

  create table wallet_leases (
    name text primary key,
    holder text not null,
    expires_at timestamptz not null
  );

  create table wallet_cursors (network text primary key, block bigint not null);`,

  `alter table wallet_accounts
    add column kind text not null default 'evm',
    add column made_for_user boolean not null default false,
    add column deployment json,
    drop constraint wallet_accounts_user_id_key,
    add unique (user_id, kind),
    drop constraint wallet_account_names,
    add constraint wallet_account_names unique (partner, kind, name);
  update wallet_accounts set made_for_user = true
    where user_id is not null or name ~ '^erased-[0-9a-f]{16}$';

  alter table wallet_transactions
    add column kind text not null default 'evm',
    add column receipt json,
    alter column nonce drop not null;
  create index on wallet_transactions (address, request_hash);
  create index on wallet_transactions (hash);

  create table wallet_operations (
    hash text primary key,
    address text not null references wallet_accounts,
    network text not null,
    calls json not null,
    operation json not null,
    created_at timestamptz not null,
    expires_at timestamptz not null
  );
  create index on wallet_operations (address, expires_at);

  create table wallet_spend_permissions (
    seq bigint generated always as identity,
    hash text not null,
    address text not null references wallet_accounts,
    network text not null,
    permission json not null,
    created_at timestamptz not null,
    revoked_at timestamptz,
    primary key (address, network, hash)
  );`,
];
