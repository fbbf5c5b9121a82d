import { sql } from 'kysely';
import type { Logger } from 'pino';
import type { Db } from '../../../contracts/database.js';
import { Job } from '../../job.js';
import type { Metrics } from '../../metrics.js';
import type { Bus } from '../bus.js';
import { PROTECTED_TABLES, type ProtectedTable } from './columns.js';
import { convertBatch, guardTable, isUnderOtherThan, rewrapBatch } from './conversion.js';
import type { Vault } from './vault.js';

const TOPIC = 'encryption';
const CHECK_MS = 2000;
/** With nothing left to do. A node that joins with another key sends a notice. */
const IDLE_CHECK_MS = 15_000;
/** How long it converts before it looks at the other nodes and its progress again. */
const WORK_MS = 2000;
const REPORT_MS = 10_000;
/** The longest that a destroyed key stays in a node's memory, if the notice of it is lost. */
const KEY_CACHE_MS = 30_000;

export interface EncryptionStatus {
  /**
   * `waiting`: some node has other keys, or none. `converting`: plain values are being sealed.
   * `rotating`: data keys are being moved to the first master key. `on`: nothing is left to do.
   */
  state: 'off' | 'waiting' | 'converting' | 'rotating' | 'on';
  /** The tables that may still hold plain values. */
  tablesLeft: string[];
  rowsConverted: number;
  /** The data keys that are still under an earlier master key. */
  keysLeft: number;
}

export const ENCRYPTION_OFF: EncryptionStatus = {
  state: 'off',
  tablesLeft: [],
  rowsConverted: 0,
  keysLeft: 0,
};

export interface KeeperDeps {
  db: Db;
  bus: Bus;
  log: Logger;
  vault: Vault;
  nodeId: string;
  nodeTimeoutMs: number;
  /** Clears what the database still has of the plain values in these tables, as far as it can. */
  scrub(tables: string[]): Promise<void>;
}

interface Step {
  name: string;
  done: boolean;
  after: string[] | null;
  converted: number;
}

interface OtherNode {
  id: string;
  first_master_key: string | null;
  master_key: string | null;
}

const TABLES = [...PROTECTED_TABLES.values()];
/** Steps are named by their columns, so a version that protects one more does the table again. */
const stepOf = ({ name, protect }: ProtectedTable): string => [name, ...protect.keys()].join(' ');
const SCRUB_STEP = `scrub ${TABLES.reduce((sum, { protect }) => sum + protect.size, 0)} columns`;

/**
 * Brings the database to the state that the settings ask for, while it serves.
 *
 * A master key comes into use once every node has it first, so that no node meets what it cannot
 * open. Once every node uses it, one of them converts what is stored, and notes how far it has come.
 */
export class Keeper {
  status: EncryptionStatus = { ...ENCRYPTION_OFF, state: 'waiting' };
  private readonly job: Job;
  private readonly forgetting: NodeJS.Timeout;
  private readonly guarded = new Set<string>();
  private isStopping = false;
  private reported = { state: '', atMs: 0 };

  constructor(private readonly deps: KeeperDeps) {
    const { bus, log, vault } = deps;
    const forget = (): void => vault.keys.forgetAll();
    this.job = new Job('encryption', log, () => this.advance());
    this.forgetting = setInterval(forget, KEY_CACHE_MS).unref();
    bus.subscribe('user', forget);
    bus.onGap(forget);
  }

  /** Before the node writes anything. A node that is alone seals from its first write. */
  async prepare(): Promise<void> {
    await this.agree(await this.otherNodes(this.deps.nodeTimeoutMs));
    await this.readProgress(false);
  }

  /** Once the node is in `nodes`. */
  start(metrics: Pick<Metrics, 'gauge'>): void {
    const gauge = (name: string, help: string, read: (status: EncryptionStatus) => number): void =>
      metrics.gauge(`sunroom_encryption_${name}`, help, () => read(this.status));
    gauge('on', '1 once all is under the first key.', ({ state }) => Number(state === 'on'));
    gauge('tables_left', 'Tables still to convert.', ({ tablesLeft }) => tablesLeft.length);
    gauge('rows_converted', 'Rows that were sealed in place.', (status) => status.rowsConverted);
    gauge('keys_left', 'Data keys under an earlier master key.', ({ keysLeft }) => keysLeft);
    this.deps.bus.subscribe(TOPIC, () => this.job.run());
    this.job.run();
  }

  stop(): Promise<void> {
    this.isStopping = true;
    clearInterval(this.forgetting);
    return this.job.stop();
  }

  private async advance(): Promise<void> {
    const { vault, nodeId } = this.deps;
    const others = await this.otherNodes();
    await this.agree(others);
    const { masterKey, firstMasterKey } = vault;
    const isAgreed =
      masterKey === firstMasterKey && others.every((node) => node.master_key === masterKey);
    const steps = await this.readProgress(isAgreed);
    this.report();

    const leads = isAgreed && others.every(({ id }) => id > nodeId);
    if (leads && (await this.work(steps))) this.job.run();
    else this.job.runIn(this.status.state === 'on' ? IDLE_CHECK_MS : CHECK_MS);
  }

  /** Heartbeats remove the dead. Before this node has one, it goes by `silentMs`. */
  private async otherNodes(silentMs?: number): Promise<OtherNode[]> {
    const { db, nodeId } = this.deps;
    const isHeard = silentMs
      ? sql`seen_at > now() - make_interval(secs => ${silentMs / 1000})`
      : sql`true`;
    const { rows } = await sql<OtherNode>`select id, first_master_key, master_key from nodes
      where id <> ${nodeId} and ${isHeard}`.execute(db);
    return rows;
  }

  /** Learns or sets the master key that is in use, and only then tells the others that it uses it. */
  private async agree(others: OtherNode[]): Promise<void> {
    const { db, bus, vault, nodeId } = this.deps;
    const first = vault.firstMasterKey;
    const { rows } = await sql<{ master_key: string | null }>`table encryption`.execute(db);
    vault.masterKey = rows[0]?.master_key ?? vault.masterKey;
    if (vault.masterKey !== first && others.every((node) => node.first_master_key === first)) {
      await sql`update encryption set master_key = ${first} returning ${bus.notice(TOPIC, '')}`.execute(
        db,
      );
      vault.masterKey = first;
    }
    await sql`update nodes set first_master_key = ${first}, master_key = ${vault.masterKey}
      where id = ${nodeId}
        and (first_master_key is null or master_key is distinct from ${vault.masterKey})
      returning ${bus.notice(TOPIC, '')}`.execute(db);
  }

  private async readProgress(isAgreed: boolean): Promise<Map<string, Step>> {
    const { db, vault } = this.deps;
    const { rows } = await sql<Step>`
      select name, done, after, converted::float8 from encryption_steps`.execute(db);
    const steps = new Map(rows.map((step) => [step.name, step]));
    const tablesLeft = TABLES.filter((table) => !steps.get(stepOf(table))?.done).map(
      ({ name }) => name,
    );
    const keysLeft = await this.countKeysLeft();
    vault.isConverted = tablesLeft.length === 0;

    let state: EncryptionStatus['state'] = 'on';
    if (!isAgreed) state = 'waiting';
    else if (!vault.isConverted || !steps.get(SCRUB_STEP)?.done) state = 'converting';
    else if (keysLeft > 0) state = 'rotating';
    const rowsConverted = rows.reduce((sum, { converted }) => sum + converted, 0);
    this.status = { state, tablesLeft, rowsConverted, keysLeft };
    return steps;
  }

  private async countKeysLeft(): Promise<number> {
    const { db, vault } = this.deps;
    const { rows } = await sql<{ count: number }>`select count(*)::integer from data_keys
      where ${isUnderOtherThan(vault.firstMasterKey)}`.execute(db);
    return rows[0]?.count ?? 0;
  }

  /** Does a short piece of what is left, and says whether to go on at once. */
  private async work(steps: Map<string, Step>): Promise<boolean> {
    const { db, vault } = this.deps;
    const due = TABLES.filter((table) => !steps.get(stepOf(table))?.done);
    // All are guarded before any is converted, so that nothing plain appears behind the conversion.
    for (const table of due.filter(({ name }) => !this.guarded.has(name))) {
      await guardTable(db, table, vault);
      this.guarded.add(table.name);
    }
    const untilMs = performance.now() + WORK_MS;
    let hasAdvanced = false;
    for (const table of due) {
      let after = steps.get(stepOf(table))?.after ?? null;
      for (let next = 'more'; next === 'more';) {
        if (this.isStopping || performance.now() > untilMs) return true;
        const batch = await convertBatch(db, table, vault, after);
        ({ after, next } = batch);
        await this.save({ ...batch, name: stepOf(table), done: next === 'done' });
        hasAdvanced ||= next !== 'blocked';
      }
    }
    if (due.length > 0) return hasAdvanced;

    if (!steps.get(SCRUB_STEP)?.done) {
      if (this.status.rowsConverted > 0) await this.scrub();
      await this.save({ name: SCRUB_STEP, done: true, after: null, converted: 0 });
      return true;
    }
    while (this.status.keysLeft > 0 && !this.isStopping && performance.now() < untilMs) {
      if ((await rewrapBatch(db, vault, vault.firstMasterKey)) === 0) break;
      hasAdvanced = true;
    }
    return hasAdvanced;
  }

  private async scrub(): Promise<void> {
    await this.deps.scrub(TABLES.map(({ name }) => name)).catch((err: unknown) => {
      this.deps.log.warn({ err }, "Could not clear the plain values' old copies from the database");
    });
  }

  private async save({ name, done, after, converted }: Step): Promise<void> {
    await sql`insert into encryption_steps as old (name, done, after, converted)
      values (${name}, ${done}, ${JSON.stringify(after)}::text::json, ${converted})
      on conflict (name) do update set done = old.done or excluded.done, after = excluded.after,
        converted = old.converted + excluded.converted`.execute(this.deps.db);
  }

  private report(): void {
    const { status, reported, deps } = this;
    const nowMs = performance.now();
    const isDue = status.state !== 'on' && nowMs - reported.atMs > REPORT_MS;
    if (status.state === reported.state && !isDue) return;
    this.reported = { state: status.state, atMs: nowMs };
    // A short wait is part of every start beside other nodes.
    if (status.state === 'waiting' && reported.state === 'waiting') {
      deps.log.warn(
        'Encryption waits for every node to have the same first key in encryption.keys',
      );
    } else {
      deps.log.info({ ...status, masterKey: deps.vault.masterKey }, 'Encryption');
    }
  }
}
