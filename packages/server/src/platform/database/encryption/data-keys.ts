import { randomBytes } from 'node:crypto';
import { decrypt, encrypt } from '../../master-key.js';
import type { Connection, Statement } from '../driver.js';
import type { OwnerKind } from './columns.js';
import { KEY_ID_LENGTH, type DataKey } from './format.js';
import type { Owner } from './values.js';

/** The id of the key for what is nobody's. */
export const GATEWAY_KEY_ID = 'gateway'.padEnd(KEY_ID_LENGTH, '-');

const OWNER_ROWS: Record<OwnerKind, { table: string; column: string }> = {
  user_id: { table: 'users', column: 'id' },
  conversation_key: { table: 'conversations', column: 'key' },
  file_key: { table: 'stored_files', column: 'key' },
};

/** Whether this is the column by which data keys name their owners. */
export const isOwnerRow = (table: string, column: string): boolean =>
  Object.values(OWNER_ROWS).some((row) => row.table === table && row.column === column);

export interface KeyRow {
  id: string;
  master_key: string;
  wrapped: string;
  /** Empty for the gateway's. */
  owner: string;
}

export const SELECT_KEYS = `select id, master_key, wrapped,
  concat(user_id, conversation_key, file_key) as owner from data_keys`;

export const newDataKey = (): DataKey => ({
  id: randomBytes((KEY_ID_LENGTH / 4) * 3).toString('base64url'),
  secret: randomBytes(32),
});

/**
 * Wraps, stores and caches data keys. Each master key wraps one secret of its own, which wraps the
 * data keys, so a KMS is asked only when a node starts.
 */
export class DataKeys {
  readonly #secrets: ReadonlyMap<string, Uint8Array>;
  readonly #byId = new Map<string, DataKey>();
  readonly #byOwner = new Map<string, DataKey>();

  /** `secrets` are by the id of their master key. */
  constructor(secrets: ReadonlyMap<string, Uint8Array>) {
    this.#secrets = secrets;
  }

  wrap({ id, secret }: DataKey, owner: string, masterKey: string): string {
    return encrypt(this.#secretOf(masterKey), secret, `${id} ${owner}`).toString('base64');
  }

  unwrap({ id, master_key, wrapped, owner }: KeyRow): DataKey {
    const bytes = Buffer.from(wrapped, 'base64');
    return { id, secret: decrypt(this.#secretOf(master_key), bytes, `${id} ${owner}`) };
  }

  /** Those of the keys that exist, by id. */
  async withIds(connection: Connection, ids: Iterable<string>): Promise<Map<string, DataKey>> {
    const found = new Map<string, DataKey>();
    const missing = [];
    for (const id of ids) {
      const key = this.#byId.get(id);
      if (key) found.set(id, key);
      else missing.push(id);
    }
    for (const [, key] of await this.#load(connection, 'id', missing)) found.set(key.id, key);
    return found;
  }

  /** A key of each of the owners that has one, by the owner's id. */
  async ofOwners(connection: Connection, owners: Owner[]): Promise<Map<string, DataKey>> {
    const found = new Map<string, DataKey>();
    const missing = new Map<OwnerKind, string[]>();
    for (const { kind, id } of owners) {
      const key = this.#byOwner.get(id);
      if (key) found.set(id, key);
      else missing.set(kind, [...(missing.get(kind) ?? []), id]);
    }
    for (const [kind, ids] of missing) {
      for (const [owner, key] of await this.#load(connection, kind, ids)) found.set(owner, key);
    }
    return found;
  }

  /**
   * Stores a key and returns a row, unless its owner is gone. Two nodes may each make one for the
   * same owner, which does no harm: a value names its key, and both go with the owner.
   */
  storing(key: DataKey, { kind, id }: Owner, masterKey: string): Statement {
    const { table, column } = OWNER_ROWS[kind];
    return {
      sql: `insert into data_keys (id, master_key, wrapped, ${kind})
        select $1, $2, $3, ${column} from ${table} where ${column} = $4 for key share returning id`,
      parameters: [key.id, masterKey, this.wrap(key, id, masterKey), id],
    };
  }

  /** Only for a key that is known to be committed. */
  remember(key: DataKey, owner: string): void {
    this.#byId.set(key.id, key);
    this.#byOwner.set(owner, key);
  }

  forgetAll(): void {
    this.#byId.clear();
    this.#byOwner.clear();
  }

  async #load(
    connection: Connection,
    column: OwnerKind | 'id',
    values: string[],
  ): Promise<[owner: string, key: DataKey][]> {
    if (values.length === 0) return [];
    const { rows } = await connection.query(`${SELECT_KEYS} where ${column} = any($1)`, [values]);
    return (rows as KeyRow[]).map((row) => {
      const key = this.unwrap(row);
      this.remember(key, row.owner);
      return [row.owner, key];
    });
  }

  #secretOf(masterKey: string): Uint8Array {
    const secret = this.#secrets.get(masterKey);
    if (secret) return secret;
    throw new Error(`This node does not have the master key ${masterKey} in encryption.keys.`);
  }
}
