import { randomBytes } from 'node:crypto';
import type { Statement } from './driver.js';

/** A statement is frequent once a node has sent it this often within `WINDOW_MS`. */
const FREQUENT_USES = 10;
const WINDOW_MS = 10_000;
/** Each takes some tens of kilobytes of Postgres's memory, for as long as its connection lasts. */
const MAX_PREPARED = 100;
const MAX_COUNTED = 1000;
const PLAN_LIFETIME_MS = 30_000;
/** Any `*` but that of `count(*)`. */
const ALL_COLUMNS = /\*(?!\))/;

export interface Column {
  name: string;
  parse: (text: string) => unknown;
}

export interface Prepared {
  readonly name: string;
  /** Of its result. Undefined unless its last run succeeded, and so it is sure to exist. */
  columns: Column[] | undefined;
}

/**
 * Picks the statements that are worth preparing. Parsing and planning are most of what a turn's
 * statements cost. A rare one, such as a sweep, is better planned for its values each time.
 */
export class StatementUses {
  private readonly counts = new Map<string, number>();
  private sinceMs = 0;

  /** Counts a use. */
  isFrequent(sql: string): boolean {
    const nowMs = performance.now();
    if (nowMs - this.sinceMs > WINDOW_MS || this.counts.size >= MAX_COUNTED) {
      this.counts.clear();
      this.sinceMs = nowMs;
    }
    const count = (this.counts.get(sql) ?? 0) + 1;
    this.counts.set(sql, count);
    return count >= FREQUENT_USES;
  }
}

/** The statements that one connection has prepared. */
export class PreparedStatements {
  private readonly bySql = new Map<string, Prepared>();
  /** A pooler may hand over a connection that still has an earlier client's statements. */
  private readonly prefix = randomBytes(6).toString('hex');

  private plannedAtMs = performance.now();

  constructor(private readonly uses: StatementUses) {}

  /**
   * True once each time that the plans are due to be made again. One that was made for a nearly
   * empty table may read all of it, and Postgres keeps that plan until autovacuum comes round.
   */
  takeReplanning(): boolean {
    const nowMs = performance.now();
    if (nowMs - this.plannedAtMs < PLAN_LIFETIME_MS) return false;
    this.plannedAtMs = nowMs;
    return true;
  }

  /** Undefined for a statement that is to be parsed afresh. */
  find({ sql, parameters }: Statement): Prepared | undefined {
    if (parameters.length === 0) return undefined;
    const known = this.bySql.get(sql);
    if (known || this.bySql.size >= MAX_PREPARED) return known;
    // Prepared, `select *` would fail once a newer node's migration has added a column.
    if (ALL_COLUMNS.test(sql) || !this.uses.isFrequent(sql)) return undefined;
    const prepared = { name: `${this.prefix}_${this.bySql.size}`, columns: undefined };
    this.bySql.set(sql, prepared);
    return prepared;
  }
}
