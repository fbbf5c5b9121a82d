import { randomBytes } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import { sql } from 'kysely';
import type { Db } from '../../../contracts/database.js';
import type { MasterKey } from '../../master-key.js';
import { DataKeys, GATEWAY_KEY_ID, newDataKey, SELECT_KEYS, type KeyRow } from './data-keys.js';
import { Format, type DataKey } from './format.js';

/** What a node with keys needs to seal and open values. */
export interface Vault {
  readonly format: Format;
  readonly keys: DataKeys;
  readonly gatewayKey: DataKey;
  /** The id of the first of this node's master keys. */
  readonly firstMasterKey: string;
  /** The one that wraps new keys. Null while some node has no keys, and so nothing is sealed. */
  masterKey: string | null;
  /** No plain value is left. */
  isConverted: boolean;
}

/** What the master keys have unwrapped, by their ids. */
export type Secrets = Map<string, Uint8Array>;

const contextOf = (id: string): string => `sunroom master key ${id}`;

/** Throws unless `given` opens all that is encrypted. It only reads, and needs no migration. */
export async function checkMasterKeys(db: Db, given: readonly MasterKey[]): Promise<Secrets> {
  const secrets: Secrets = new Map();
  const known = await sql`select where to_regclass('master_keys') is not null`.execute(db);
  if (known.rows.length === 0) return secrets;
  const { rows } = await sql<{ id: string; wrapped: string; is_needed: boolean }>`
    select id, wrapped,
      exists (select from encryption where master_key = master_keys.id)
        or exists (select from data_keys where master_key = master_keys.id) as is_needed
    from master_keys`.execute(db);

  for (const { id, wrapped, is_needed } of rows) {
    const key = given.find((each) => each.id === id);
    if (key) secrets.set(id, await unwrapSecret(key, wrapped));
    else if (is_needed) throw missingKey(id, given);
  }
  return secrets;
}

/** Makes the database's own keys if this is the first start with its first key. Undefined for no keys. */
export async function openVault(
  db: Db,
  schema: string,
  given: readonly MasterKey[],
): Promise<Vault | undefined> {
  const [first] = given;
  if (!first) return undefined;
  return db.transaction().execute(async (tx) => {
    // Nodes that start together take turns, and each checks what those before it have made.
    await sql`select pg_advisory_xact_lock(hashtext(${`encryption ${schema}`}))`.execute(tx);
    const secrets = await checkMasterKeys(tx, given);
    if (!secrets.has(first.id)) secrets.set(first.id, await addMasterKey(tx, first));
    const keys = new DataKeys(secrets);

    const fresh = keys.wrap({ ...newDataKey(), id: GATEWAY_KEY_ID }, '', first.id);
    await sql`insert into data_keys (id, master_key, wrapped)
      values (${GATEWAY_KEY_ID}, ${first.id}, ${fresh}) on conflict do nothing`.execute(tx);
    await sql`insert into encryption (tag) values (${randomBytes(8).toString('hex')})
      on conflict do nothing`.execute(tx);
    const { rows } = await sql<KeyRow & { tag: string; current: string | null }>`
      select own.*, tag, encryption.master_key as current
      from encryption, (${sql.raw(SELECT_KEYS)} where id = ${GATEWAY_KEY_ID}) as own`.execute(tx);
    const [row] = rows as [(typeof rows)[number]];
    const gatewayKey = keys.unwrap(row);
    return {
      format: new Format(row.tag, gatewayKey),
      keys,
      gatewayKey,
      firstMasterKey: first.id,
      masterKey: row.current,
      isConverted: false,
    };
  });
}

async function addMasterKey(tx: Db, key: MasterKey): Promise<Uint8Array> {
  const secret = randomBytes(32);
  const wrapped = await key.wrap(secret, contextOf(key.id)).catch((cause: unknown) => {
    throw unusableKey(key, 'wrap', cause);
  });
  const text = Buffer.from(wrapped).toString('base64');
  await sql`insert into master_keys (id, wrapped) values (${key.id}, ${text})`.execute(tx);
  return secret;
}

async function unwrapSecret(key: MasterKey, wrapped: string): Promise<Uint8Array> {
  try {
    return await key.unwrap(Buffer.from(wrapped, 'base64'), contextOf(key.id));
  } catch (cause) {
    throw unusableKey(key, 'unwrap', cause);
  }
}

function missingKey(id: string, given: readonly MasterKey[]): SunroomError {
  const fault =
    given.length === 0
      ? 'encryption.keys is not set'
      : `encryption.keys has only ${given.map((key) => key.id).join(', ')}`;
  return new SunroomError(
    'invalid_option',
    `The database is encrypted under the master key with the id ${id}, and ${fault}. ` +
      'Add that key. Nothing has been changed.',
  );
}

function unusableKey({ id }: MasterKey, action: string, cause: unknown): SunroomError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = `encryption.keys: the master key ${id} could not ${action} the database's key: ${reason}`;
  return new SunroomError('invalid_option', message, { cause });
}
