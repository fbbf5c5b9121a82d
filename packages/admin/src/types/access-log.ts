import type { PageQuery } from './paging';

/** `gateway` is the program that started the gateway. */
export type AccessReader = { type: 'staff' | 'apiKey'; id: string } | { type: 'gateway' };

export const accessKinds = [
  'conversations',
  'conversation',
  'messages',
  'notes',
  'file',
  'users',
  'user',
  'export',
  'decisions',
  'usage',
  'wallet',
  'erasure',
] as const;

export type AccessKind = (typeof accessKinds)[number];

export interface AccessSubject {
  /** Null for a visitor. */
  userId: string | null;
  conversationId: string | null;
}

/** One read of people's data, or one erasure. It holds ids only. */
export interface AccessEntry {
  partnerId: string;
  /** Counts the partner's entries from 1, with no gaps. */
  sequence: number;
  createdAt: string;
  reader: AccessReader;
  what: AccessKind;
  /** Whose data it was. A filter by user or conversation leaves out the others. */
  subjects: AccessSubject[];
  /** Of the whole entry and the hash of the one before. See `hashAccessEntry`. */
  hash: string;
}

export interface AccessQuery extends PageQuery {
  userId?: string;
  conversationId?: string;
  /** The id of a member of staff or of an API key. */
  readerId?: string;
  readerType?: AccessReader['type'];
  what?: AccessKind;
  /** Times, as ISO 8601. */
  minCreatedAt?: string;
  maxCreatedAt?: string;
  /** Default `desc`: newest first. */
  order?: 'asc' | 'desc';
  /** 1 to 1000; 20 by default. */
  pageSize?: number;
}

/** `head` names the last entry, as `sequence:hash`. It is null for an empty log. */
export type AccessLogCheck =
  | { isIntact: true; entries: number; head: string | null }
  | { isIntact: false; sequence: number; problem: string };
