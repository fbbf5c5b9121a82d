import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Logger } from 'pino';
import type { Db } from '../../contracts/database.js';
import { toMasterKey } from '../master-key.js';
import { openBus, type Bus } from './bus.js';
import { createDb } from './dialect.js';
import type { Pool } from './driver.js';
import { scrubFiles } from './embedded/scrub.js';
import { ProtectingCompiler } from './encryption/compiler.js';
import { sealingPool } from './encryption/connection.js';
import { Keeper } from './encryption/keeper.js';
import type { EncryptionSettings } from './encryption/settings.js';
import { checkMasterKeys, openVault } from './encryption/vault.js';
import { migrate, type MigrationList } from './migrate.js';
import { openPglite } from './pglite.js';
import { refuseTransactionPooler } from './pooler.js';
import { openPostgres, type PostgresSettings } from './postgres.js';

/** How a node shows that it lives, and deals with one that does not. */
export interface Liveness {
  nodeId: string;
  /** On Postgres, a connection of its own, so that a busy node is never taken for a dead one. */
  db: Db;
  /** Ends another node's connections, which frees its locks. */
  disconnect(nodeId: string): Promise<void>;
}

export interface Database {
  db: Db;
  bus: Bus;
  liveness: Liveness;
  /** Undefined without keys. */
  encryption: Keeper | undefined;
  close(): Promise<void>;
}

interface DatabaseSettings extends Omit<PostgresSettings, 'databaseUrl'> {
  databaseUrl?: string | undefined;
  dataDir: string;
  encryption?: EncryptionSettings | undefined;
}

/** Connects, checks the master keys, and runs those of the migrations that have not run yet. */
export async function openDatabase(
  settings: DatabaseSettings,
  migrations: readonly MigrationList[],
  log: Logger,
): Promise<Database> {
  const { databaseUrl, dataDir, databaseSchema: schema } = settings;
  if (databaseUrl) await refuseTransactionPooler(databaseUrl);
  const nodeId = randomUUID();
  const postgres = databaseUrl
    ? openPostgres({ ...settings, databaseUrl }, nodeId, log)
    : undefined;
  const driver = postgres ?? (await openPglite(dataDir, schema, log));

  try {
    const plain = createDb(driver);
    const masterKeys = settings.encryption?.keys.map((key) => toMasterKey(key, 'data')) ?? [];
    await checkMasterKeys(plain, masterKeys);
    const migrateOn = (pool: Pool): Promise<void> => migrate(createDb(pool), schema, migrations);
    await (postgres ? postgres.withoutTimeouts(migrateOn) : migrateOn(driver));

    const vault = await openVault(plain, schema, masterKeys);
    const sealing = vault && ((pool: Pool): Pool => sealingPool(pool, vault));
    const db = sealing
      ? createDb(postgres?.through(sealing) ?? sealing(driver), ProtectingCompiler)
      : plain;
    const bus = await openBus(driver, schema, log);
    async function scrub(tables: string[]): Promise<void> {
      if (!postgres) return scrubFiles(db, tables);
      // This replaces the planner's samples. Rewriting a table would stop every node meanwhile.
      for (const table of tables) await sql`analyze ${sql.table(table)}`.execute(db);
    }
    const { nodeTimeoutMs } = settings;
    const encryption = vault && new Keeper({ db, bus, log, vault, nodeId, nodeTimeoutMs, scrub });
    return {
      db,
      bus,
      encryption,
      liveness: {
        nodeId,
        db: createDb(postgres?.liveness ?? driver),
        disconnect: async (otherId) => postgres?.disconnect(otherId),
      },
      async close() {
        await encryption?.stop();
        await driver.end();
      },
    };
  } catch (error) {
    await driver.end();
    throw error;
  }
}
