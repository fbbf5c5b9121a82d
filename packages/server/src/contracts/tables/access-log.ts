import type { AccessKind, AccessReader, AccessSubject } from '@sunroom/admin';
import type { ColumnType } from 'kysely';
import type { Json } from './columns.js';

/** The two drivers give a `bigint` in different forms. */
type Sequence = ColumnType<string | number, number, number>;

export interface AccessLogTables {
  /** Ids only, and no foreign key: an entry outlives the people that it names. */
  access_log: {
    partner: string;
    seq: Sequence;
    created_at: Date;
    reader_type: AccessReader['type'];
    reader_id: string | null;
    what: AccessKind;
    subjects: Json<AccessSubject[]>;
    hash: string;
  };
  /** Each partner's last entry. Whoever appends locks this row. */
  access_log_heads: { partner: string; seq: Sequence; hash: string };
}
